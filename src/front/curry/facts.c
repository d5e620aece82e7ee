#include "front/curry/facts.h"

#include "base/guard.h"
#include "front/curry/descent.h"
#include "front/curry/tree.h"
#include "term/calls.h"
#include "term/program.h"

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

DataTypes type_data_types(const Type *type)
{
    Program reached = {0};
    program_add_reachable_type(&reached, type);
    return reached.data_types;
}

bool type_is_flat(const Type *type)
{
    bool flat = type->kind == TYPE_DATA;
    for (size_t i = 0; flat && i < type->as.data->constructors.count; i++)
        flat = type->as.data->constructors.items[i]->arity == 0;
    return flat;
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
    return data->constructors.count > 0;
}

bool type_is_finite(const Type *type)
{
    size_t allowance = 32;
    return has_few_parts(type, &allowance);
}

static unsigned data_features(const DataType *data)
{
    return type_is_first_order(type_over_parameters(data)) ? 0 : FEATURE_FUNCTION_IN_DATA;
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

/* True if some rule applies whatever the arguments are. */
static bool is_exhaustive(const Dispatch *tree)
{
    guard_stack();
    if (tree->kind == DISPATCH_RULE)
        return tree->as.leaf.again.count == 0 && tree->as.leaf.matched.count == 0;
    bool all = tree->kind == DISPATCH_CASE;
    for (size_t i = 0; all && i < tree->as.inspect.data->constructors.count; i++)
        all = tree->as.inspect.arms[i].next && is_exhaustive(tree->as.inspect.arms[i].next);
    for (size_t i = 0; tree->kind == DISPATCH_EITHER && !all && i < tree->as.either.count; i++)
        all = is_exhaustive(tree->as.either.items[i]);
    return all;
}

static unsigned own_features(const Operation *operation)
{
    if (operation_is(operation, "seq"))
        return FEATURE_SEQ;
    if (operation->builtin == BUILTIN_ERROR)
        return FEATURE_ERROR | FEATURE_LOOP;
    if (operation->builtin == BUILTIN_ARITHMETIC)
        return 0;
    if (operation->builtin == BUILTIN_EQUAL || operation->builtin == BUILTIN_LESS_EQUAL)
        return FEATURE_EQUALITY;
    const Dispatch *tree = definitional_tree(operation).root;
    return tree_features(tree) | (is_exhaustive(tree) ? 0 : FEATURE_FAILURE);
}

const Operation *facts_resolve(const Facts *facts, const Operation *operation)
{
    const Operation *replacement = map_get(&facts->replaced, operation);
    return replacement ? replacement : operation;
}

/* The groups that it calls have their features by now. */
static void gather_group(Facts *facts, const Operations *group)
{
    unsigned features = group_descends(group, &facts->replaced) ? 0 : FEATURE_LOOP;
    for (size_t i = 0; i < group->count; i++) {
        features |= own_features(group->items[i]);
        Operations callees = operation_callees(group->items[i]);
        for (size_t j = 0; j < callees.count; j++) {
            const unsigned *known =
                map_get(&facts->gathered, facts_resolve(facts, callees.items[j]));
            features |= known ? *known : 0;
        }
    }
    for (size_t i = 0; i < group->count; i++)
        map_put(&facts->gathered, group->items[i], COPY_ARRAY(unsigned, &features, 1));
}

/* Each operation is in the call graph as a function that only mentions those that it calls. */
typedef struct Gathering {
    CallGraph graph;
    Operations operations; /* In the graph's order. */
    Map functions;
} Gathering;

static Function *function_for(Gathering *gathering, const Operation *operation)
{
    Function *function = map_get(&gathering->functions, operation);
    if (!function) {
        function = function_new(operation->name);
        map_put(&gathering->functions, operation, function);
        call_graph_add(&gathering->graph, function);
        VECTOR_PUSH(&gathering->operations, operation);
    }
    return function;
}

static void gather(Facts *facts, const Operation *root)
{
    Gathering gathering = {0};
    function_for(&gathering, root);
    for (size_t i = 0; i < gathering.operations.count; i++) {
        Operations callees = operation_callees(gathering.operations.items[i]);
        Terms calls = {0};
        for (size_t j = 0; j < callees.count; j++) {
            const Operation *callee = facts_resolve(facts, callees.items[j]);
            if (!map_get(&facts->gathered, callee))
                VECTOR_PUSH(&calls, term_function(function_for(&gathering, callee)));
        }
        Function *function = function_for(&gathering, gathering.operations.items[i]);
        function->body = term_apply(term_function(function), calls.count, calls.items);
    }
    call_graph_link(&gathering.graph, false);
    const Components *groups = &gathering.graph.groups;
    for (size_t i = 0; i < groups->count; i++) {
        Operations group = {0};
        for (size_t j = 0; j < groups->members[i].count; j++)
            VECTOR_PUSH(&group, gathering.operations.items[groups->members[i].items[j]]);
        gather_group(facts, &group);
    }
}

unsigned facts_features(Facts *facts, const Operation *operation)
{
    operation = facts_resolve(facts, operation);
    if (!map_get(&facts->gathered, operation))
        gather(facts, operation);
    return *(const unsigned *)map_get(&facts->gathered, operation);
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
