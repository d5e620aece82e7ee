#include "front/haskell/resolver.h"

#include "base/guard.h"
#include "front/haskell/data.h"
#include "front/haskell/desugar.h"
#include "front/haskell/modules.h"

#include <string.h>

typedef struct HsShadowed {
    HsBinding **cell;
    HsBinding *before;
} HsShadowed;

HsMark hs_mark(const HsResolver *resolver)
{
    return (HsMark){resolver->shadowed.count, resolver->type_names};
}

void hs_restore(HsResolver *resolver, HsMark mark)
{
    while (resolver->shadowed.count > mark.shadowed) {
        HsShadowed shadowed = VECTOR_POP(&resolver->shadowed);
        *shadowed.cell = shadowed.before;
    }
    resolver->type_names = mark.type_names;
}

static HsBinding **cell_of(HsResolver *resolver, const Symbol *name)
{
    HsBinding **cell = map_get(&resolver->locals, name);
    if (!cell) {
        cell = NEW(HsBinding *);
        map_put(&resolver->locals, name, cell);
    }
    return cell;
}

static void make_local(HsBinding *binding, HsBinding *parent)
{
    binding->parent = parent;
    binding->variable = variable_new(hs_stem(binding->entity.name), NULL, false);
}

void hs_bind(HsResolver *resolver, HsBinding *binding)
{
    HsBinding **cell = cell_of(resolver, binding->entity.name);
    VECTOR_PUSH(&resolver->shadowed, (HsShadowed){cell, *cell});
    *cell = binding;
    make_local(binding, resolver->current);
}

static HsBinding *local_named(const HsResolver *resolver, const HsNode *name)
{
    HsBinding *const *cell = name->qualifier ? NULL : map_get(&resolver->locals, name->name);
    return cell ? *cell : NULL;
}

/* The entity of a name, with no more trouble than an ambiguity. */
static HsEntity *look_up(HsResolver *resolver, const HsNode *name)
{
    HsBinding *local = local_named(resolver, name);
    if (local)
        return &local->entity;
    HsEntity *entity = hs_look_up(resolver->module, HS_VALUES, name, resolver->trouble);
    return entity ? entity : hs_connective(resolver->module->world, name);
}

const HsBinding *hs_peek(HsResolver *resolver, const HsNode *node)
{
    const HsEntity *entity = node->kind == HS_VARIABLE ? look_up(resolver, node) : NULL;
    return entity && !entity->obstacle ? (const HsBinding *)entity : NULL;
}

static HsBinding *binding_new(const HsResolver *resolver, const HsNode *name)
{
    HsBinding *binding = NEW(HsBinding);
    binding->entity = hs_entity(name, resolver->module);
    return binding;
}

/* Makes `name` a variable of the question, from here to its end. */
static HsBinding *imply(HsResolver *resolver, const HsNode *name)
{
    HsBinding *binding = binding_new(resolver, name);
    make_local(binding, &resolver->question->binding);
    *cell_of(resolver, name->name) = binding;
    VECTOR_PUSH(&resolver->question->implied, binding);
    return binding;
}

/* True for a name such as x, ys or f1'. */
static bool is_conventional(const Symbol *name)
{
    const char *rest = name->text + 1;
    rest += strspn(rest, "s");
    return rest[strspn(rest, "0123456789'")] == 0;
}

/* True if `name`, which is not in scope, may be read as a variable. Where an import may supply it,
   that is left to terms, and to the names that are variables by convention: a proof for all their
   values covers the imported one, and claims.c accepts no counterexample. */
static bool may_imply(const HsResolver *resolver, const HsNode *name)
{
    const HsQuestion *question = resolver->question;
    if (!question || !question->open || name->qualifier || hs_is_operator(name->name))
        return false;
    return question->node->kind != HS_CLAIM || is_conventional(name->name)
           || !hs_possible_supplier(resolver->module, name);
}

HsBinding *hs_use(HsResolver *resolver, const HsNode *name)
{
    HsEntity *entity = look_up(resolver, name);
    HsBinding *binding = (HsBinding *)entity;
    if (!entity && may_imply(resolver, name))
        binding = imply(resolver, name);
    else if (!entity || entity->obstacle)
        binding = (HsBinding *)hs_find(resolver->module, HS_VALUES, name, resolver->trouble);

    /* It is free in each definition from here out to the one that it is local to. */
    for (HsBinding *user = resolver->current; binding && user != binding->parent;
         user = user->parent)
        if (map_add(&user->mentioned, binding))
            VECTOR_PUSH(&user->mentions, binding);
    return binding;
}

static HsFixity fixity_of(void *context, const HsNode *name)
{
    HsResolver *resolver = context;
    const HsEntity *entity = look_up(resolver, name);
    if (!entity || entity->obstacle)
        hs_find(resolver->module, HS_VALUES, name, resolver->trouble);
    return entity ? entity->fixity : HS_DEFAULT_FIXITY;
}

const HsNode *hs_shaped(HsResolver *resolver, const HsNode *node)
{
    if (node->kind != HS_INFIX)
        return node;
    Diagnostics clashes = {0};
    const HsNode *shaped = hs_resolve_infix(node, fixity_of, resolver, &clashes);
    if (!shaped)
        hs_fail(resolver->trouble, clashes.list.items[0].span, "%s", clashes.list.items[0].message);
    return shaped ? shaped : hs_node(HS_WILDCARD, node->span, (HsNodes){0});
}

const Type *hs_annotation(HsResolver *resolver, const HsNode *type)
{
    HsTypeReader reader = {resolver->module, resolver->trouble, HS_UNBOUND_UNKNOWN,
                           resolver->type_names};
    HsScheme scheme = hs_read_scheme(&reader, type);
    resolver->type_names = reader.names;
    return scheme.type;
}

/* Patterns */

typedef struct Matching {
    HsResolver *resolver;
    Map bound;
    HsNodes *deferred;
} Matching;

static HsPattern *resolve_pattern(Matching *matching, const HsNode *node);

static HsPattern *pattern_new(Matching *matching, HsPatternKind kind, Span span, HsNodes parts)
{
    HsPattern *pattern = NEW(HsPattern);
    *pattern = (HsPattern){.kind = kind, .span = span};
    for (size_t at = 0; at < parts.count; at++) {
        HsPattern *part = resolve_pattern(matching, parts.items[at]);
        VECTOR_PUSH(&pattern->kids, part);
    }
    return pattern;
}

static HsPattern *binder(Matching *matching, const HsNode *name, HsNodes inner)
{
    HsResolver *resolver = matching->resolver;
    if (name->qualifier || !map_add(&matching->bound, name->name))
        hs_fail(resolver->trouble, name->span,
                name->qualifier ? "%s cannot be qualified in a pattern"
                                : "%s appears twice in these patterns",
                name->name->text);
    HsPattern *pattern = pattern_new(matching, HS_MATCHES_AS, name->span, inner);
    pattern->binding = binding_new(resolver, name);
    hs_bind(resolver, pattern->binding);
    return pattern;
}

static HsPattern *constructed(Matching *matching, const HsConstructor *constructor, Span span,
                              HsNodes fields)
{
    if (constructor && constructor->surface->arity != fields.count)
        hs_fail(matching->resolver->trouble, span,
                "the constructor %s has %u field%s, but this pattern gives it %zu",
                constructor->entity.name->text, constructor->surface->arity,
                constructor->surface->arity == 1 ? "" : "s", fields.count);
    HsPattern *pattern = pattern_new(matching, HS_MATCHES_CONSTRUCTOR, span, fields);
    pattern->constructor = constructor;
    return pattern;
}

static HsPattern *list_pattern(Matching *matching, const HsNode *node)
{
    HsConstructor *const *constructors =
        matching->resolver->module->world->list->constructors.items;
    HsPatterns elements = pattern_new(matching, HS_MATCHES_ANYTHING, node->span, node->kids)->kids;
    HsPattern *list = constructed(matching, constructors[0], node->span, (HsNodes){0});
    while (elements.count > 0) {
        HsPattern *cell = pattern_new(matching, HS_MATCHES_CONSTRUCTOR, node->span, (HsNodes){0});
        cell->constructor = constructors[1];
        VECTOR_PUSH(&cell->kids, VECTOR_POP(&elements));
        VECTOR_PUSH(&cell->kids, list);
        list = cell;
    }
    return list;
}

static HsPattern *lazy_pattern(Matching *matching, const HsNode *node)
{
    HsNode *whole = hs_made_up("lazy", node->span);
    VECTOR_PUSH(matching->deferred, hs_pair(HS_EQUATION, node->span, (HsNode *)node, whole));
    return binder(matching, whole, (HsNodes){0});
}

static HsPattern *record_pattern(Matching *matching, const HsNode *node)
{
    HsResolver *resolver = matching->resolver;
    HsPattern *pattern =
        resolve_pattern(matching, hs_positional(resolver->module, node, true, resolver->trouble));
    HsNodes fields = hs_leading(node);
    for (size_t at = 0; !resolver->trouble->message && at < fields.count; at++)
        VECTOR_PUSH(&pattern->order,
                    hs_label_position(pattern->constructor, fields.items[at]->kids.items[0]->name));
    return pattern;
}

static HsPattern *resolve_pattern(Matching *matching, const HsNode *node)
{
    guard_stack();
    HsResolver *resolver = matching->resolver;
    HsModule *module = resolver->module;
    node = hs_shaped(resolver, node);
    if (node->kind == HS_RECORD && VECTOR_LAST(&node->kids)->kind == HS_CONSTRUCTOR)
        return record_pattern(matching, node);
    if (node->kind == HS_NEGATE && node->kids.items[0]->kind == HS_INTEGER)
        node = hs_desugar(module, node, resolver->trouble);

    if (hs_head(node)->kind == HS_CONSTRUCTOR) {
        const HsEntity *entity = hs_find(module, HS_VALUES, hs_head(node), resolver->trouble);
        return constructed(matching, (const HsConstructor *)entity, node->span, hs_arguments(node));
    }
    if (node->kind == HS_VARIABLE)
        return binder(matching, node, (HsNodes){0});
    if (node->kind == HS_AS)
        return binder(matching, node->kids.items[0], hs_append((HsNodes){0}, node->kids.items[1]));
    if (node->kind == HS_TUPLE)
        return constructed(matching,
                           hs_tuple_data(module->world, node->kids.count)->constructors.items[0],
                           node->span, node->kids);
    if (node->kind == HS_LIST || (node->kind == HS_STRING && node->kids.count > 0))
        return list_pattern(matching, node);
    if (node->kind == HS_LAZY)
        return lazy_pattern(matching, node);
    if (node->kind == HS_BANG)
        return pattern_new(matching, HS_MATCHES_FORCED, node->span, node->kids);
    if (node->kind == HS_TYPED) {
        HsPattern *pattern = pattern_new(matching, HS_MATCHES_TYPED, node->span, hs_leading(node));
        pattern->type = hs_annotation(resolver, node->kids.items[1]);
        return pattern;
    }
    if (node->kind == HS_STRING)
        return resolve_pattern(matching, hs_empty_string(node->span));

    HsPattern *pattern = pattern_new(matching, HS_MATCHES_ANYTHING, node->span, (HsNodes){0});
    if (node->kind == HS_INTEGER || node->kind == HS_CHARACTER)
        *pattern = (HsPattern){.kind = HS_MATCHES_LITERAL, .span = node->span, .literal = node};
    else if (node->kind == HS_UNSUPPORTED)
        hs_lack(resolver->trouble, node->span, node->name->text);
    else if (node->kind != HS_WILDCARD)
        hs_fail(resolver->trouble, node->span, "this is not a pattern");
    return pattern;
}

HsPatterns hs_resolve_patterns(HsResolver *resolver, HsNodes nodes, HsNodes *deferred)
{
    Matching matching = {.resolver = resolver, .deferred = deferred};
    return pattern_new(&matching, HS_MATCHES_ANYTHING, (Span){0}, nodes)->kids;
}
