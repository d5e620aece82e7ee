#include "front/haskell/instance.h"

#include "base/guard.h"
#include "front/haskell/desugar.h"
#include "front/haskell/types.h"
#include "term/unify.h"

/* Past these, a definition is taken to call itself at ever larger types. */
enum {
    LARGEST_TYPE = 200,
    MOST_INSTANCES = 1000
};

const HsChoice *hs_choose(const HsChoice *choices, unsigned variable, const Type *type)
{
    HsChoice choice = {variable, type, choices};
    return COPY_ARRAY(HsChoice, &choice, 1);
}

static const Type *chosen_leaf(void *context, const Type *leaf)
{
    for (const HsChoice *choice = context; choice && leaf->kind == TYPE_VARIABLE;
         choice = choice->next)
        if (choice->variable == leaf->as.index)
            return choice->type;
    return leaf;
}

const Type *hs_chosen(const HsChoice *choices, const Type *type)
{
    return hs_map_type(type, chosen_leaf, (void *)choices);
}

static void add_key(Text *key, const Type *type)
{
    text_printf(key, "%p ", type->kind == TYPE_DATA ? (const void *)type->as.data : NULL);
    for (unsigned at = 0; at < type->count; at++)
        add_key(key, type->arguments[at]);
}

const char *hs_type_key(const Type *type)
{
    if (type->size > LARGEST_TYPE)
        return NULL;
    Text key = {0};
    add_key(&key, type);
    return text_string(&key);
}

const HsData *hs_stand_in(HsWorld *world, size_t number)
{
    while (world->stand_ins.count <= number) {
        HsData *data = hs_data_new(world, (HsEntity){.name = symbol_of("a")}, 0, false);
        data->comparison = variable_new(symbol_of("cmp"), NULL, false);
        VECTOR_PUSH(&world->stand_ins, data);
    }
    return world->stand_ins.items[number];
}

const Type *hs_comparison_type(const HsWorld *world, const Type *type)
{
    return type_function(type, type_function(type, hs_plain_type(world->ordering)));
}

static const Type *renumber_leaf(void *context, const Type *leaf)
{
    HsNumbering *numbering = context;
    if (leaf->kind == TYPE_DATA && !hs_data_of(numbering->world, leaf->as.data)->comparison)
        return leaf;
    /* Addresses are even, so the odd keys are free for variables. */
    uint64_t key = leaf->kind == TYPE_DATA      ? (uintptr_t)leaf->as.data
                   : leaf->kind == TYPE_UNKNOWN ? (uintptr_t)leaf->as.unknown
                                                : 2 * (uint64_t)leaf->as.index + 1;
    if (!map_get_number(&numbering->numbers, key))
        map_put_number(&numbering->numbers, key, type_variable((unsigned)numbering->numbers.count));
    return map_get_number(&numbering->numbers, key);
}

const Type *hs_renumber(HsNumbering *numbering, const Type *type)
{
    return hs_map_type(type, renumber_leaf, numbering);
}

static bool is_users(const HsInstance *instance)
{
    return instance->binding && !instance->binding->entity.home->built_in;
}

HsInstance *hs_instance_new(const HsInstance *caller, const Symbol *name, Span use)
{
    HsInstance *instance = NEW(HsInstance);
    *instance = (HsInstance){.world = caller->world,
                             .agenda = caller->agenda,
                             .function = function_new(name),
                             .origin = is_users(caller) ? use : caller->origin};
    return instance;
}

static void capture(HsInstance *instance, const Variable *variable, const Type *type)
{
    if (variables_contain(&instance->captured, variable))
        return;
    VECTOR_PUSH(&instance->captured, variable);
    VECTOR_PUSH(&instance->captured_types, type);
}

static const Type *capture_leaf(void *context, const Type *leaf)
{
    HsInstance *instance = context;
    const HsData *data =
        leaf->kind == TYPE_DATA ? hs_data_of(instance->world, leaf->as.data) : NULL;
    if (data && data->comparison)
        capture(instance, data->comparison, hs_comparison_type(instance->world, leaf));
    return leaf;
}

void hs_capture_comparisons(HsInstance *instance, const Type *type)
{
    hs_map_type(type, capture_leaf, instance);
}

/* Captures the local variables that `binding` mentions, itself or through local functions. */
static void capture_locals(HsInstance *instance, const HsBinding *binding, Map *visited)
{
    guard_stack();
    if (!binding->parent || !map_add(visited, binding))
        return;
    for (size_t at = 0; at < binding->mentions.count; at++) {
        const HsBinding *other = binding->mentions.items[at];
        if (hs_is_lifted(other))
            capture_locals(instance, other, visited);
        else
            capture(instance, other->variable, other->scheme.type);
    }
}

void hs_set_type(HsInstance *instance, const Type *type)
{
    for (size_t at = instance->captured_types.count; at-- > 0;)
        type = type_function(instance->captured_types.items[at], type);
    HsNumbering numbering = {.world = instance->world};
    const Type *surface = hs_renumber(&numbering, hs_chosen(instance->choices, type));
    instance->function->type = hs_erase(instance->world, surface);
}

const Term *hs_instance_term(const HsInstance *instance)
{
    const Term *term = term_function(instance->function);
    for (size_t at = 0; at < instance->captured.count; at++)
        term = term_apply1(term, term_variable(instance->captured.items[at]));
    return term;
}

const Term *hs_spoil(const HsInstance *instance, const HsTrouble *obstacle, Span use)
{
    HsTrouble trouble = {0};
    hs_meet(&trouble, obstacle, is_users(instance) ? use : instance->origin);
    if (!map_get(&instance->world->obstacles, instance->function))
        map_put(&instance->world->obstacles, instance->function,
                COPY_ARRAY(HsTrouble, &trouble, 1));
    return term_bottom();
}

const HsTrouble *hs_find_obstacle(HsWorld *world, const Function *function)
{
    Functions reached = {0};
    Map seen = {0};
    VECTOR_PUSH(&reached, function);
    for (size_t at = 0; at < reached.count; at++) {
        const Function *next = reached.items[at];
        if (map_get(&world->obstacles, next))
            return map_get(&world->obstacles, next);
        if (next->body && !map_get(&world->usable, next))
            term_collect_functions(next->body, &seen, &reached);
    }
    for (size_t at = 0; at < reached.count; at++)
        map_add(&world->usable, reached.items[at]);
    return NULL;
}

/* As much of `type` as is needed. */
static const Type *trimmed(const HsWorld *world, const Type *type, unsigned needs)
{
    if (needs & HS_NEEDS_WHOLE)
        return type;
    type = hs_unwrap(world, type);
    return type_rebuild(type, type_unknowns(type->count, 0));
}

/* The choices for `binding` and the definitions around it. */
static const HsChoice *choose_for(const HsInstance *caller, const HsBinding *binding,
                                  const Types *types)
{
    const HsChoice *choices = NULL;
    for (const HsBinding *owner = binding; owner; owner = owner->parent) {
        for (unsigned at = 0; at < owner->scheme.count; at++) {
            unsigned variable = owner->scheme.first + at;
            unsigned needs = caller->world->type_variables.items[variable].needs;
            if (needs == 0)
                continue;
            const Type *type =
                owner == binding && types->count > 0 ? types->items[at] : type_variable(variable);
            type = trimmed(caller->world, hs_chosen(caller->choices, type), needs);
            choices = hs_choose(choices, variable, type);
        }
    }
    return choices;
}

static const Symbol *choices_key(const HsChoice *choices)
{
    Text key = {0};
    for (; choices; choices = choices->next) {
        const char *part = hs_type_key(choices->type);
        if (!part)
            return NULL;
        text_printf(&key, "%s,", part);
    }
    return symbol_of(text_string(&key));
}

const Term *hs_call_instance(HsInstance *caller, HsBinding *binding, const Types *types, Span use)
{
    const HsChoice *choices = choose_for(caller, binding, types);
    const Symbol *key = choices_key(choices);
    HsInstance *instance = key ? map_get(&binding->instances, key) : NULL;
    if (instance)
        return hs_instance_term(instance);
    if (!key || binding->instances.count == MOST_INSTANCES)
        return hs_spoil(caller, hs_obstacle((Span){0}, "overloading at ever larger types"), use);

    instance = hs_instance_new(caller, hs_stem(binding->entity.name), use);
    instance->binding = binding;
    instance->choices = choices;
    instance->function->auxiliary =
        binding->parent || instance->function->name != binding->entity.name;
    for (; choices; choices = choices->next)
        hs_capture_comparisons(instance, choices->type);
    capture_locals(instance, binding, &(Map){0});
    hs_set_type(instance, binding->scheme.type);
    map_put(&binding->instances, key, instance);
    VECTOR_PUSH(instance->agenda, instance);
    return hs_instance_term(instance);
}
