#include "front/haskell/property.h"

#include "base/guard.h"
#include "front/haskell/desugar.h"
#include "front/haskell/types.h"

#include <string.h>

bool hs_is_property(const HsBinding *binding)
{
    static const char prefix[] = "prop_";
    return strncmp(binding->entity.name->text, prefix, sizeof prefix - 1) == 0;
}

const HsEntity *hs_invariant(const HsData *data)
{
    const HsModule *home = data->entity.home;
    if (!hs_is_newtype(data) || !home->built_in)
        return NULL;
    return map_get(&home->own.by_name[HS_VALUES],
                   symbol_of(text_format("_is%s", data->entity.name->text)));
}

static HsNode *call_of(const HsEntity *function, Span span, HsNodes arguments)
{
    HsNode *head = hs_made_up(function->name->text, span);
    head->meaning = function;
    return hs_call(span, head, arguments);
}

/* A variable for argument number `at`, named after what `pattern` binds; that may be null. */
static HsNode *argument_variable(const HsNode *pattern, size_t at, Span span)
{
    while (pattern && (pattern->kind == HS_TYPED || hs_arguments(pattern).count == 1))
        pattern = pattern->kids.items[pattern->kind == HS_APPLY];
    const char *name =
        pattern && pattern->kind == HS_VARIABLE ? pattern->name->text : text_format("x%zu", at + 1);
    return hs_made_up(text_format("%s %zu", name, at), span);
}

/* The claim that `statement` holds for all arguments that match `patterns` and pass the tests of
   their modifiers. */
static HsNode *claim_node(const HsBinding *property, HsNodes patterns, HsNode *statement)
{
    Span span = statement->span;
    HsNodes binders = {0};
    HsNodes statements = {0};
    const Type *type = property->scheme.type;
    for (size_t at = 0; at < patterns.count; at++, type = type->arguments[1]) {
        HsNode *binder = patterns.items[at];
        const Type *own = type->arguments[0];
        const HsEntity *test =
            own->kind == TYPE_DATA
                ? hs_invariant(hs_data_of(property->entity.home->world, own->as.data))
                : NULL;
        if (test) {
            HsNode *whole = argument_variable(binder, patterns.count + at, span);
            binder = hs_pair(HS_AS, binder->span, whole, binder);
            VECTOR_PUSH(&statements, call_of(test, span, hs_append((HsNodes){0}, whole)));
        }
        VECTOR_PUSH(&binders, binder);
    }
    HsNode *claim = hs_pair(HS_CLAIM, span, hs_node(HS_BLOCK, span, binders),
                            hs_node(HS_BLOCK, span, hs_append(statements, statement)));
    VECTOR_PUSH(&claim->kids, hs_node(HS_BLOCK, span, (HsNodes){0}));
    return claim;
}

/* True if each of the patterns matches every finite, fully defined value. */
static bool always_match(const HsModule *module, HsNodes patterns)
{
    guard_stack();
    for (size_t at = 0; at < patterns.count; at++) {
        const HsNode *pattern = patterns.items[at];
        const HsEntity *entity =
            hs_head(pattern)->kind == HS_CONSTRUCTOR
                ? hs_look_up(module, HS_VALUES, hs_head(pattern), &(HsTrouble){0})
                : NULL;
        HsNodes parts = pattern->kind == HS_TYPED ? hs_leading(pattern) : pattern->kids;
        if (entity && entity->owner->constructors.count == 1)
            parts = hs_arguments(pattern);
        else if (pattern->kind != HS_VARIABLE && pattern->kind != HS_WILDCARD
                 && pattern->kind != HS_TUPLE && pattern->kind != HS_TYPED)
            return false;
        if (!always_match(module, parts))
            return false;
    }
    return true;
}

/* True if the one equation of the property says something of all arguments. */
static bool is_direct(const HsBinding *property, HsNodes parameters, const HsNode *body)
{
    const HsNode *inner = body->kind == HS_LET ? body->kids.items[1] : body;
    return property->equations.count == 1 && inner->kind != HS_GUARDS
           && parameters.count == type_arity(property->scheme.type)
           && always_match(property->entity.home, parameters);
}

/* The claim that the property is True of all its arguments. */
static HsProperty by_call(const HsBinding *property, HsNodes parameters)
{
    Span span = property->entity.span;
    HsNodes variables = {0};
    Text text = {0};
    text_add(&text, property->entity.name->text);
    for (size_t at = 0; at < type_arity(property->scheme.type); at++) {
        VECTOR_PUSH(&variables, argument_variable(
                                    at < parameters.count ? parameters.items[at] : NULL, at, span));
        text_printf(&text, " %s", hs_stem(VECTOR_LAST(&variables)->name)->text);
    }
    return (HsProperty){
        .text = text_string(&text),
        .claim = claim_node(property, variables, call_of(&property->entity, span, variables))};
}

static const HsTrouble *obstacle_of(const HsBinding *property)
{
    const HsEntity *entity = &property->entity;
    if (entity->obstacle)
        return entity->obstacle;
    const Type *result = property->scheme.type;
    while (result->kind == TYPE_FUNCTION)
        result = result->arguments[1];
    if (result->kind == TYPE_DATA && result->as.data != entity->home->world->boolean->surface)
        return hs_obstacle(entity->span, "a property whose result is neither Bool nor Property");
    return NULL;
}

HsProperty hs_read_property(const HsBinding *binding)
{
    HsProperty property = {.text = binding->entity.name->text, .obstacle = obstacle_of(binding)};
    if (binding->equations.count == 0)
        return property;
    const HsNode *equation = binding->equations.items[0];
    HsNodes parameters = {0};
    hs_defined(equation->kids.items[0], &parameters);
    HsNode *body = equation->kids.items[1];
    if (parameters.count == 0 && body->kind == HS_LAMBDA) {
        parameters = hs_leading(body);
        body = VECTOR_LAST(&body->kids);
    }
    if (binding->equations.count == 1)
        property.text = tokens_text(&binding->entity.home->file->tokens, body->span);
    if (property.obstacle)
        return property;
    if (!is_direct(binding, parameters, body))
        return by_call(binding, parameters);
    property.claim = claim_node(binding, parameters, body);
    property.signature = binding->signature;
    return property;
}
