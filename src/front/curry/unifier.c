#include "front/curry/unifier.h"

#include "base/guard.h"

static const Core *resolve(const Unifier *unifier, const Core *core)
{
    while (core->kind == CORE_VARIABLE && map_get(&unifier->values, core->as.variable))
        core = map_get(&unifier->values, core->as.variable);
    return core;
}

const Core *unifier_apply(const Unifier *unifier, const Core *core)
{
    guard_stack();
    core = resolve(unifier, core);
    const Core **arguments = NEW_ARRAY(const Core *, core->count);
    for (size_t i = 0; i < core->count; i++)
        arguments[i] = unifier_apply(unifier, core->arguments[i]);
    return core_rebuild(core, core->count, arguments);
}

static bool postpone(Unifier *unifier, const Core *blocker)
{
    if (!unifier->blocker)
        unifier->blocker = blocker;
    return true;
}

static bool assign(Unifier *unifier, const Variable *variable, const Core *value)
{
    const Core *whole = unifier_apply(unifier, value);
    if (core_occurrences(whole, variable) > 0)
        return !core_is_term(whole) && postpone(unifier, value);
    map_put(&unifier->values, variable, value);
    return true;
}

bool unifier_equate(Unifier *unifier, const Core *a, const Core *b)
{
    guard_stack();
    a = resolve(unifier, a);
    b = resolve(unifier, b);
    if (a->kind == CORE_VARIABLE)
        return core_same_root(a, b) || assign(unifier, a->as.variable, b);
    if (b->kind == CORE_VARIABLE)
        return assign(unifier, b->as.variable, a);
    if (a->kind != CORE_CONSTRUCTOR || b->kind != CORE_CONSTRUCTOR)
        return postpone(unifier, a->kind == CORE_CONSTRUCTOR ? b : a);
    bool equal = core_same_root(a, b);
    for (size_t i = 0; equal && i < a->count; i++)
        equal = unifier_equate(unifier, a->arguments[i], b->arguments[i]);
    return equal;
}

bool core_match(const Core *pattern, const Core *core, Map *values)
{
    guard_stack();
    if (pattern->kind == CORE_VARIABLE) {
        const Core *known = map_get(values, pattern->as.variable);
        if (!known)
            map_put(values, pattern->as.variable, core);
        return !known || core_equal(known, core);
    }
    bool matches = core_same_root(pattern, core);
    for (size_t i = 0; matches && i < core->count; i++)
        matches = core_match(pattern->arguments[i], core->arguments[i], values);
    return matches;
}

const Core *core_replace(const Core *core, const Core *old, const Core *replacement)
{
    guard_stack();
    if (core == old)
        return replacement;
    const Core **arguments = NEW_ARRAY(const Core *, core->count);
    for (size_t i = 0; i < core->count; i++)
        arguments[i] = core_replace(core->arguments[i], old, replacement);
    return core_rebuild(core, core->count, arguments);
}

const Core *core_match_then(const Operation *outer, const Core *subject, const Core *pattern,
                            const Map *known, const Core *body)
{
    Variables used =
        cores_variables(&(Cores){.items = (const Core *[]){pattern, body}, .count = 2});
    Variables passed = {0};
    for (size_t i = 0; i < used.count; i++)
        if (map_get(known, used.items[i]) || core_occurrences(pattern, used.items[i]) == 0)
            VECTOR_PUSH(&passed, used.items[i]);
    Cores patterns = cores_of_variables(&passed);
    Cores arguments = cores_of_variables(&passed);
    VECTOR_PUSH(&patterns, pattern);
    VECTOR_PUSH(&arguments, subject);
    Operation *helper = operation_new(outer->name, outer->span, PROVENANCE_MADE, patterns.count);
    VECTOR_PUSH(&helper->rules, core_rule(outer->span, patterns, body));
    return core_call(outer->span, helper, arguments.count, arguments.items);
}
