#include "front/hll/resolve.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/substitute.h"

#include <string.h>

enum {
    GREATEST_NUMERAL = 1000000
};

typedef struct Local {
    bool bound;
    unsigned level;
} Local;

static bool is_wildcard(const Symbol *name)
{
    return strcmp(name->text, "_") == 0;
}

/* The hint that a binder leaves in the core term. */
static const Symbol *hint(const Symbol *name)
{
    return is_wildcard(name) ? NULL : name;
}

static Local *local_named(HllResolver *resolver, const Symbol *name)
{
    Local *local = map_get(&resolver->locals, name);
    if (!local) {
        local = NEW_ATOMIC_ARRAY(Local, 1);
        map_put(&resolver->locals, name, local);
    }
    return local;
}

static const Term *located(HllResolver *resolver, const HllNode *node, const Term *term)
{
    if (!resolver->terse)
        map_put(&resolver->origins, term, node);
    return term;
}

/* Resolves `body` under a binder for each of the `count` named nodes. */
static const Term *resolve_under(HllResolver *resolver, HllNode *const *binders, size_t count,
                                 const HllNode *body)
{
    Local *hidden = NEW_ATOMIC_ARRAY(Local, count);
    for (size_t at = 0; at < count; at++) {
        Local *local = local_named(resolver, binders[at]->name);
        hidden[at] = *local;
        *local = (Local){!is_wildcard(binders[at]->name), resolver->depth++};
    }
    const Term *term = hll_resolve(resolver, body);
    for (size_t at = count; at-- > 0; resolver->depth--)
        *local_named(resolver, binders[at]->name) = hidden[at];
    return term;
}

void hll_demand(HllResolver *resolver, HllEntity *entity)
{
    if (entity->value)
        VECTOR_PUSH(&resolver->pending, (HllPending){entity, entity->value});
    entity->value = NULL;
}

static const Term *free_variable(HllResolver *resolver, const HllNode *node)
{
    HllFree *free = map_get(&resolver->free_by_name, node->name);
    if (!free) {
        free = NEW(HllFree);
        *free = (HllFree){variable_new(node->name, NULL, false), node->span, false};
        map_put(&resolver->free_by_name, node->name, free);
        VECTOR_PUSH(&resolver->free, free);
    }
    return resolver->terse ? free->variable->term : term_variable(free->variable);
}

static const Term *resolve_name(HllResolver *resolver, const HllNode *node)
{
    const Local *local = map_get(&resolver->locals, node->name);
    if (local && local->bound)
        return term_bound(resolver->depth - 1 - local->level);
    if (is_wildcard(node->name)) {
        diagnose_error(resolver->diagnostics, node->span,
                       "_ stands for a variable that is not used, so it has no value");
        return term_bottom();
    }
    if (!hll_scope_has(resolver->scope, HLL_SPACE_FUNCTIONS, node->name)) {
        if (strcmp(node->name->text, "undefined") == 0)
            return term_bottom();
        if (resolver->open)
            return free_variable(resolver, node);
    }
    HllEntity *entity =
        hll_scope_find(resolver->scope, HLL_SPACE_FUNCTIONS, node, resolver->diagnostics);
    if (!entity)
        return term_bottom();
    hll_demand(resolver, entity);
    return resolver->terse ? entity->function->term : term_function(entity->function);
}

static const Constructor *find_constructor(HllResolver *resolver, const HllNode *node)
{
    const HllEntity *entity =
        hll_scope_find(resolver->scope, HLL_SPACE_CONSTRUCTORS, node, resolver->diagnostics);
    return entity ? entity->constructor : NULL;
}

static const Term *resolve_argument(HllResolver *resolver, const HllNode *node);

/* Where it is `passed` as an argument, a constructor may lack arguments of its own, and is a
   function of those. Anywhere else that is taken for a slip, as in HOSC. */
static const Term *resolve_construction(HllResolver *resolver, const HllNode *node, bool passed)
{
    HllNodes arguments = hll_arguments(node);
    const Constructor *constructor = find_constructor(resolver, hll_head(node));
    if (!constructor)
        return term_bottom();
    if (arguments.count > constructor->arity || (arguments.count < constructor->arity && !passed)) {
        diagnose_error(resolver->diagnostics, node->span,
                       "the constructor %s takes %s, but is given %zu", constructor->name->text,
                       hll_counted(constructor->arity, "argument"), arguments.count);
        return term_bottom();
    }
    unsigned missing = constructor->arity - (unsigned)arguments.count;
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
    resolver->depth += missing;
    for (unsigned at = 0; at < constructor->arity; at++)
        fields[at] = at < arguments.count
                         ? resolve_argument(resolver, arguments.items[at])
                         : located(resolver, node, term_bound(constructor->arity - 1 - at));
    resolver->depth -= missing;
    const Term *term = term_constructor(constructor, fields);
    while (missing-- > 0)
        term = term_lambda(NULL, located(resolver, node, term));
    return term;
}

static const Term *resolve_argument(HllResolver *resolver, const HllNode *node)
{
    guard_stack();
    if (hll_head(node)->kind == HLL_CONSTRUCTOR)
        return located(resolver, node, resolve_construction(resolver, node, true));
    return hll_resolve(resolver, node);
}

static const Term *resolve_application(HllResolver *resolver, const HllNode *node)
{
    if (hll_head(node)->kind == HLL_CONSTRUCTOR)
        return resolve_construction(resolver, node, false);
    const Term *head = hll_resolve(resolver, hll_head(node));
    if (head->kind == TERM_VARIABLE)
        ((HllFree *)map_get(&resolver->free_by_name, head->as.variable->name))->applied = true;
    HllNodes nodes = hll_arguments(node);
    const Term **arguments = NEW_ARRAY(const Term *, nodes.count);
    for (size_t at = 0; at < nodes.count; at++)
        arguments[at] = resolve_argument(resolver, nodes.items[at]);
    return term_apply(head, nodes.count, arguments);
}

static const Constructor *numeral_constructor(HllResolver *resolver, const char *text,
                                              unsigned arity)
{
    HllNode name = {.kind = HLL_CONSTRUCTOR, .name = symbol_of(text)};
    const HllEntity *entity =
        hll_scope_find(resolver->scope, HLL_SPACE_CONSTRUCTORS, &name, &(Diagnostics){0});
    return entity && entity->constructor->arity == arity ? entity->constructor : NULL;
}

static const Term *resolve_integer(HllResolver *resolver, const HllNode *node)
{
    const char *text = node->name->text;
    if (resolver->scope->integers)
        return term_constructor(term_numeral(text + (*text == '+'), 10)->as.constructor, NULL);
    diagnose_error(resolver->diagnostics, node->span,
                   "a numeral with a sign is an integer, which needs `import Integer;`");
    return term_bottom();
}

static const Term *resolve_numeral(HllResolver *resolver, const HllNode *node)
{
    if (strchr("+-", node->name->text[0]))
        return resolve_integer(resolver, node);
    const Constructor *zero = numeral_constructor(resolver, "Z", 0);
    const Constructor *successor = numeral_constructor(resolver, "S", 1);
    unsigned long long value = strtoull(node->name->text, NULL, 10);
    if (!zero || !successor) {
        diagnose_error(resolver->diagnostics, node->span,
                       "a numeral needs the constructors Z and S, as in data Nat = Z | S Nat%s",
                       resolver->scope->integers ? "; an integer has a sign, as in +1" : "");
        return term_bottom();
    }
    if (value > GREATEST_NUMERAL) {
        diagnose_error(resolver->diagnostics, node->span,
                       "numerals are unary, and none may be greater than %d", GREATEST_NUMERAL);
        return term_bottom();
    }
    const Term *term = term_constructor(zero, NULL);
    while (value-- > 0)
        term = term_constructor(successor, &term);
    return term;
}

static const Term *resolve_lambda(HllResolver *resolver, const HllNode *node)
{
    size_t count = node->kids.count - 1;
    const Term *term = resolve_under(resolver, node->kids.items, count, VECTOR_LAST(&node->kids));
    while (count-- > 0)
        term = located(resolver, node, term_lambda(hint(node->kids.items[count]->name), term));
    return term;
}

static const Term *resolve_let(HllResolver *resolver, const HllNode *node)
{
    HllNode *binder = &(HllNode){.name = node->name};
    const Term *value = resolve_under(resolver, &binder, 1, node->kids.items[0]);
    const Term *body = resolve_under(resolver, &binder, 1, node->kids.items[1]);
    return term_let(hint(node->name), value, body);
}

/* The names that a branch binds. Null after a diagnostic. */
static const Symbol **pattern_names(HllResolver *resolver, const HllNode *branch,
                                    const Constructor *constructor)
{
    size_t count = branch->kids.count - 2;
    if (count != constructor->arity) {
        diagnose_error(resolver->diagnostics,
                       span_join(branch->kids.items[0]->span, branch->kids.items[count]->span),
                       "the constructor %s has %s, but this pattern gives it %zu",
                       constructor->name->text, hll_counted(constructor->arity, "field"), count);
        return NULL;
    }
    const Symbol **names = NEW_ARRAY(const Symbol *, count);
    Map seen = {0};
    for (size_t at = 0; at < count; at++) {
        const HllNode *variable = branch->kids.items[at + 1];
        names[at] = hint(variable->name);
        if (count > 1 && names[at] && !map_add(&seen, names[at])) {
            diagnose_error(resolver->diagnostics, variable->span,
                           "the variable %s appears twice in this pattern", names[at]->text);
            return NULL;
        }
    }
    return names;
}

/* The constructor of a branch, if it belongs beside the earlier ones. Null after a diagnostic. */
static const Constructor *branch_constructor(HllResolver *resolver, const HllNode *branch,
                                             const DataType *data, const Term *const *earlier)
{
    const HllNode *name = branch->kids.items[0];
    const Constructor *constructor = find_constructor(resolver, name);
    if (!constructor)
        return NULL;
    if (constructor->data != data)
        diagnose_error(resolver->diagnostics, name->span,
                       "%s is a constructor of %s, but the first branch matches one of %s",
                       name->name->text, constructor->data->name->text, data->name->text);
    else if (earlier[constructor->index])
        diagnose_error(resolver->diagnostics, name->span, "this case already has a branch for %s",
                       name->name->text);
    else
        return constructor;
    return NULL;
}

/* Resolves `node` under `count` binders that it cannot name. */
static const Term *resolve_deeper(HllResolver *resolver, unsigned count, const HllNode *node)
{
    resolver->depth += count;
    const Term *term = hll_resolve(resolver, node);
    resolver->depth -= count;
    return term;
}

static bool contains_case(const HllNode *node)
{
    guard_stack();
    bool found = node->kind == HLL_CASE;
    for (size_t at = 0; !found && at < node->kids.count; at++)
        found = contains_case(node->kids.items[at]);
    return found;
}

/* The body of a final branch for `_`. If it is shared, the nearest binder holds it. */
typedef struct Default {
    const HllNode *body;
    bool shared;
} Default;

static void fill_branches(HllResolver *resolver, const DataType *data, const Term **branches,
                          Default fallback)
{
    size_t errors = resolver->diagnostics->errors;
    for (size_t at = 0; at < data->constructors.count; at++) {
        unsigned arity = data->constructors.items[at]->arity;
        if (branches[at] || resolver->diagnostics->errors > errors)
            continue;
        branches[at] = fallback.shared ? located(resolver, fallback.body, term_bound(arity))
                                       : resolve_deeper(resolver, arity, fallback.body);
    }
}

/* The case on `data` with the first `count` branches of `node`. */
static const Term *resolve_branches(HllResolver *resolver, const HllNode *node, size_t count,
                                    const DataType *data, Default fallback)
{
    const Term *scrutinee = hll_resolve(resolver, VECTOR_LAST(&node->kids));
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    const Symbol *const **names = NEW_ARRAY(const Symbol *const *, data->constructors.count);
    for (size_t at = 0; at < count; at++) {
        const HllNode *branch = node->kids.items[at];
        const Constructor *constructor = branch_constructor(resolver, branch, data, branches);
        const Symbol **bound = constructor ? pattern_names(resolver, branch, constructor) : NULL;
        if (!bound)
            return term_bottom();
        names[constructor->index] = bound;
        branches[constructor->index] = resolve_under(
            resolver, branch->kids.items + 1, constructor->arity, VECTOR_LAST(&branch->kids));
    }
    if (fallback.body)
        fill_branches(resolver, data, branches, fallback);
    return term_case(patterns_new(data, names), scrutinee, branches);
}

/* An empty case is bottom. A let keeps the scrutinee's variables, and has it checked. */
static const Term *resolve_empty_case(HllResolver *resolver, const HllNode *node)
{
    const Term *scrutinee = resolve_deeper(resolver, 1, node->kids.items[0]);
    if (scrutinee->count == 0 && scrutinee->kind != TERM_VARIABLE)
        return term_bottom();
    return term_let(NULL, scrutinee, term_bottom());
}

static const Term *resolve_case(HllResolver *resolver, const HllNode *node)
{
    size_t count = node->kids.count - 1;
    if (count == 0)
        return resolve_empty_case(resolver, node);
    const Constructor *first = find_constructor(resolver, node->kids.items[0]->kids.items[0]);
    if (!first)
        return term_bottom();
    const HllNode *last = node->kids.items[count - 1];
    if (last->kids.items[0]->kind == HLL_CONSTRUCTOR)
        return resolve_branches(resolver, node, count, first->data, (Default){0});

    /* Copies of defaults within defaults would multiply, and one with no copy must be checked. */
    size_t copies = first->data->constructors.count - (count - 1);
    Default fallback = {VECTOR_LAST(&last->kids), false};
    fallback.shared = copies == 0 || (copies > 1 && contains_case(fallback.body));
    if (!fallback.shared)
        return resolve_branches(resolver, node, count - 1, first->data, fallback);
    resolver->depth++;
    const Term *body = resolve_branches(resolver, node, count - 1, first->data, fallback);
    resolver->depth--;
    return term_let(symbol_of("other"), resolve_deeper(resolver, 1, fallback.body),
                    located(resolver, node, body));
}

static const Term *resolve_node(HllResolver *resolver, const HllNode *node)
{
    switch (node->kind) {
    case HLL_NAME:
        return resolve_name(resolver, node);
    case HLL_CONSTRUCTOR:
        return resolve_construction(resolver, node, false);
    case HLL_NUMERAL:
        return resolve_numeral(resolver, node);
    case HLL_BOTTOM:
        return term_bottom();
    case HLL_APPLY:
        return resolve_application(resolver, node);
    case HLL_LAMBDA:
        return resolve_lambda(resolver, node);
    case HLL_CASE:
        return resolve_case(resolver, node);
    case HLL_LET:
        return resolve_let(resolver, node);
    case HLL_PATH:
    case HLL_BRANCH:
    case HLL_ARROW:
    case HLL_EQUATION:
    case HLL_SEQUENT:
    case HLL_NEVER:
        break; /* The grammar allows none of these as a term. */
    }
    UNREACHABLE();
}

const Term *hll_resolve(HllResolver *resolver, const HllNode *node)
{
    guard_stack();
    return located(resolver, node, resolve_node(resolver, node));
}
