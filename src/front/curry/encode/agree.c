#include "front/curry/encode/agree.h"

#include "base/guard.h"
#include "front/curry/tree.h"
#include "term/inhabit.h"

typedef struct Agreement {
    Facts *facts;
    Map visited[2]; /* Operations, by whether their result may be left unfinished. */
} Agreement;

static bool operation_agrees(Agreement *agreement, const Operation *operation, bool in_part);

static bool has_value(Facts *facts, const Core *core)
{
    guard_stack();
    if (core->kind == CORE_CHOICE)
        return has_value(facts, core->arguments[0]) || has_value(facts, core->arguments[1]);
    bool has = core->kind != CORE_APPLY;
    if (core->kind == CORE_CALL && core_missing(core) == 0)
        has = !(facts_features(facts, core->as.operation) & FEATURES_OF_PARTIALITY);
    for (size_t i = 0; has && i < core->count; i++)
        has = has_value(facts, core->arguments[i]);
    return has;
}

static bool is_needed(const Core *core, size_t at)
{
    if (core->kind != CORE_CALL || core_missing(core) > 0)
        return core->kind == CORE_APPLY && at == 0;
    DefinitionalTree tree = definitional_tree(core->as.operation);
    const Dispatch *root = tree.root;
    if (root->kind == DISPATCH_RULE && root->as.leaf.again.count > 0)
        return core->count == 2;
    return root->kind == DISPATCH_CASE && root->as.inspect.subject == tree.parameters.items[at];
}

/* `in_part` says that evaluation may stop before the value of `core` is finished. */
static bool agrees(Agreement *agreement, const Core *core, bool in_part)
{
    guard_stack();
    /* Which function is applied is not known, nor whether its result can be finished. */
    if (core->kind == CORE_APPLY && in_part)
        return false;
    if (core->kind == CORE_CALL
        && !operation_agrees(agreement, core->as.operation, in_part && core_missing(core) == 0))
        return false;
    bool passes_on =
        core->kind == CORE_CHOICE || (core->kind == CORE_CONSTRUCTOR && core_missing(core) == 0);
    for (size_t i = 0; i < core->count; i++) {
        const Core *argument = core->arguments[i];
        bool may_skip = passes_on ? in_part && core->kind != CORE_CHOICE
                                  : !argument->passive && !is_needed(core, i);
        if ((may_skip && !argument->passive && !has_value(agreement->facts, argument))
            || !agrees(agreement, argument, in_part || !passes_on))
            return false;
    }
    return true;
}

static bool operation_agrees(Agreement *agreement, const Operation *operation, bool in_part)
{
    if (!map_add(&agreement->visited[in_part], operation))
        return true;
    for (size_t i = 0; i < operation->rules.count; i++) {
        const CoreRule *rule = operation->rules.items[i];
        for (size_t j = 0; j < rule->patterns.count; j++)
            if (!agrees(agreement, rule->patterns.items[j], false))
                return false;
        if (!agrees(agreement, rule->body, in_part))
            return false;
    }
    return true;
}

/* A free variable counts as a value only if its type has one. */
static bool all_types_have_values(const CurryProgram *program)
{
    for (size_t i = 0; i < program->declared.count; i++)
        if (!type_has_total_value(type_over_parameters(program->declared.items[i])))
            return false;
    return true;
}

/* A function that is not known may use the results of one that it is given only in part. */
static bool may_be_given_functions(const CoreRule *rule)
{
    Variables variables = rule_extra_variables(rule);
    for (size_t i = 0; i < variables.count; i++) {
        const Type *type = map_get(&rule->types, variables.items[i]);
        bool simple = type->kind == TYPE_FUNCTION ? type_is_first_order(type->arguments[0])
                                                        && type_is_first_order(type->arguments[1])
                                                  : type_is_first_order(type);
        if (!simple)
            return true;
    }
    return false;
}

bool semantics_agree(const CurryProgram *program, Facts *facts, const Operation *operation)
{
    const CoreRule *rule = operation->rules.items[0];
    bool guesses =
        facts_expression(facts, rule->body) & (FEATURE_EXTRA_VARIABLE | FEATURE_FUNCTION_PATTERN);
    return (!guesses || all_types_have_values(program)) && !may_be_given_functions(rule)
           && operation_agrees(&(Agreement){.facts = facts}, operation, false);
}
