#include "front/curry/facts.h"

#include "base/guard.h"
#include "front/curry/tree.h"

static bool has_function(const Type *type, Map *seen)
{
    guard_stack();
    if (type->kind != TYPE_DATA)
        return type->kind == TYPE_FUNCTION;
    for (unsigned i = 0; i < type->count; i++)
        if (has_function(type->arguments[i], seen))
            return true;
    const DataType *data = type->as.data;
    if (!map_add(seen, data))
        return false;
    for (size_t i = 0; i < data->constructors.count; i++)
        for (unsigned j = 0; j < data->constructors.items[i]->arity; j++)
            if (has_function(data->constructors.items[i]->fields[j], seen))
                return true;
    return false;
}

bool type_is_first_order(const Type *type)
{
    return !has_function(type, &(Map){0});
}

/* A recursive type has parts without end, so counting them tells it from a finite one. */
static bool has_few_parts(const Type *type, size_t *allowance)
{
    if (type->kind != TYPE_DATA || *allowance == 0)
        return false;
    --*allowance;
    const DataType *data = type->as.data;
    for (size_t i = 0; i < data->constructors.count; i++)
        for (unsigned j = 0; j < data->constructors.items[i]->arity; j++)
            if (!has_few_parts(type_of_field(data->constructors.items[i], j, type), allowance))
                return false;
    return true;
}

bool type_is_finite(const Type *type)
{
    size_t allowance = 32;
    return has_few_parts(type, &allowance);
}

static unsigned data_features(const DataType *data)
{
    const Type **parameters = NEW_ARRAY(const Type *, data->arity);
    for (unsigned i = 0; i < data->arity; i++)
        parameters[i] = type_variable(i);
    return type_is_first_order(type_data(data, parameters)) ? 0 : FEATURE_FUNCTION_IN_DATA;
}

static unsigned core_features(const Core *core)
{
    guard_stack();
    unsigned features = core->kind == CORE_CHOICE ? FEATURE_CHOICE : 0;
    if (core->kind == CORE_APPLY || core_missing(core) > 0)
        features |= FEATURE_HIGHER_ORDER;
    if (core->kind == CORE_CONSTRUCTOR)
        features |= data_features(core->as.constructor->data);
    for (size_t i = 0; i < core->count; i++)
        features |= core_features(core->arguments[i]);
    return features;
}

static unsigned leaf_features(const Dispatch *leaf)
{
    const CoreRule *rule = leaf->as.leaf.rule;
    unsigned features = core_features(rule->body);
    if (leaf->as.leaf.again.count > 0)
        features |= FEATURE_EQUALITY;
    if (leaf->as.leaf.matched.count > 0)
        features |= FEATURE_FUNCTION_PATTERN;
    Variables extra = rule_extra_variables(rule);
    for (size_t i = 0; i < extra.count; i++) {
        features |= FEATURE_EXTRA_VARIABLE;
        if (!type_is_finite(map_get(&rule->types, extra.items[i])))
            features |= FEATURE_ENDLESS_VARIABLE;
    }
    return features;
}

static unsigned tree_features(const Dispatch *tree)
{
    guard_stack();
    unsigned features = 0;
    switch (tree->kind) {
    case DISPATCH_CASE:
        for (size_t i = 0; i < tree->as.inspect.data->constructors.count; i++)
            if (tree->as.inspect.arms[i].next)
                features |= tree_features(tree->as.inspect.arms[i].next);
        return features | data_features(tree->as.inspect.data);
    case DISPATCH_EITHER:
        for (size_t i = 0; i < tree->as.either.count; i++)
            features |= FEATURE_CHOICE | tree_features(tree->as.either.items[i]);
        return features;
    case DISPATCH_RULE:
        return leaf_features(tree);
    }
    UNREACHABLE();
}

static unsigned own_features(const Operation *operation)
{
    return operation_is(operation, "seq") ? FEATURE_SEQ
                                          : tree_features(definitional_tree(operation).root);
}

const Operation *facts_resolve(const Facts *facts, const Operation *operation)
{
    const Operation *replacement = map_get(&facts->replaced, operation);
    return replacement ? replacement : operation;
}

/* An operation whose features are being gathered, and those of its kind that call it. */
typedef struct Gathering {
    unsigned features;
    VECTOR(struct Gathering *) callers;
} Gathering;

/* Features only grow, so each operation passes news on at most once for each feature. */
static void spread(Gathering *gathering, unsigned features)
{
    guard_stack();
    if ((features & ~gathering->features) == 0)
        return;
    gathering->features |= features;
    for (size_t i = 0; i < gathering->callers.count; i++)
        spread(gathering->callers.items[i], features);
}

static Gathering *gather(Facts *facts, const Operation *operation)
{
    guard_stack();
    operation = facts_resolve(facts, operation);
    Gathering *gathering = map_get(&facts->gathered, operation);
    if (gathering)
        return gathering;
    gathering = NEW(Gathering);
    gathering->features = own_features(operation);
    map_put(&facts->gathered, operation, gathering);
    Operations callees = operation_callees(operation);
    for (size_t i = 0; i < callees.count; i++) {
        Gathering *callee = gather(facts, callees.items[i]);
        VECTOR_PUSH(&callee->callers, gathering);
        spread(gathering, callee->features);
    }
    return gathering;
}

unsigned facts_features(Facts *facts, const Operation *operation)
{
    return gather(facts, operation)->features;
}

unsigned facts_expression(Facts *facts, const Core *core)
{
    CoreRule *rule = core_rule(core->span, (Cores){0}, core);
    Operations callees = operation_callees(&(Operation){.rules = {.items = &rule, .count = 1}});
    unsigned features = core_features(core);
    for (size_t i = 0; i < callees.count; i++)
        features |= facts_features(facts, callees.items[i]);
    return features;
}
