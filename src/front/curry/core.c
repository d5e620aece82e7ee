#include "front/curry/core.h"

#include "base/guard.h"

#include <string.h>
#include <unictype.h>
#include <unistr.h>

/* A copy of `root` over these arguments. */
static const Core *assemble(const Core *root, size_t count, const Core *const *arguments)
{
    Core *core = memory_alloc(sizeof(Core) + count * sizeof(const Core *));
    *core = *root;
    core->count = count;
    core->passive =
        core->kind == CORE_VARIABLE || core->kind == CORE_CONSTRUCTOR || core_missing(core) > 0;
    for (size_t i = 0; i < count; i++) {
        core->arguments[i] = arguments[i];
        core->passive = core->passive && arguments[i]->passive;
    }
    return core;
}

const Core *core_variable(Span span, const Variable *variable)
{
    return assemble(&(Core){.kind = CORE_VARIABLE, .span = span, .as.variable = variable}, 0, NULL);
}

const Core *core_constructor(Span span, const Constructor *constructor, size_t count,
                             const Core *const *arguments)
{
    return assemble(&(Core){.kind = CORE_CONSTRUCTOR, .span = span, .as.constructor = constructor},
                    count, arguments);
}

const Core *core_call(Span span, const Operation *operation, size_t count,
                      const Core *const *arguments)
{
    if (count == 2 && operation_is(operation, "?"))
        return core_choice(span, arguments[0], arguments[1]);
    return assemble(&(Core){.kind = CORE_CALL, .span = span, .as.operation = operation}, count,
                    arguments);
}

const Core *core_choice(Span span, const Core *left, const Core *right)
{
    return assemble(&(Core){.kind = CORE_CHOICE, .span = span}, 2, (const Core *[]){left, right});
}

const Core *core_apply(Span span, const Core *function, size_t count, const Core *const *arguments)
{
    size_t taken = core_missing(function) < count ? core_missing(function) : count;
    if (taken > 0) {
        size_t total = function->count + taken;
        const Core **all = NEW_ARRAY(const Core *, total);
        for (size_t i = 0; i < total; i++)
            all[i] = i < function->count ? function->arguments[i] : arguments[i - function->count];
        function = function->kind == CORE_CALL
                       ? core_call(span, function->as.operation, total, all)
                       : core_constructor(span, function->as.constructor, total, all);
    }
    for (size_t i = taken; i < count; i++)
        function = assemble(&(Core){.kind = CORE_APPLY, .span = span}, 2,
                            (const Core *[]){function, arguments[i]});
    return function;
}

const Core *core_rebuild(const Core *core, size_t count, const Core *const *arguments)
{
    if (core->kind == CORE_APPLY)
        return core_apply(core->span, arguments[0], 1, arguments + 1);
    return assemble(core, count, arguments);
}

const Core *core_fresh(const char *name)
{
    return core_variable((Span){0}, variable_new(symbol_of(name), NULL, false));
}

size_t core_missing(const Core *core)
{
    if (core->kind == CORE_CONSTRUCTOR)
        return core->as.constructor->arity - core->count;
    return core->kind == CORE_CALL ? core->as.operation->arity - core->count : 0;
}

bool core_same_root(const Core *a, const Core *b)
{
    if (a->kind != b->kind || a->count != b->count)
        return false;
    switch (a->kind) {
    case CORE_VARIABLE:
        return a->as.variable == b->as.variable;
    case CORE_CONSTRUCTOR:
        return a->as.constructor == b->as.constructor;
    case CORE_CALL:
        return a->as.operation == b->as.operation;
    case CORE_APPLY:
    case CORE_CHOICE:
        return true;
    }
    UNREACHABLE();
}

bool core_equal(const Core *a, const Core *b)
{
    guard_stack();
    bool equal = core_same_root(a, b);
    for (size_t i = 0; equal && i < a->count; i++)
        equal = core_equal(a->arguments[i], b->arguments[i]);
    return equal;
}

bool core_is_term(const Core *core)
{
    guard_stack();
    bool term =
        core->kind == CORE_VARIABLE || (core->kind == CORE_CONSTRUCTOR && !core_missing(core));
    for (size_t i = 0; term && i < core->count; i++)
        term = core_is_term(core->arguments[i]);
    return term;
}

const Core *core_substitute(const Core *core, const Map *values)
{
    guard_stack();
    if (core->kind == CORE_VARIABLE) {
        const Core *value = map_get(values, core->as.variable);
        return value ? value : core;
    }
    const Core **arguments = NEW_ARRAY(const Core *, core->count);
    for (size_t i = 0; i < core->count; i++)
        arguments[i] = core_substitute(core->arguments[i], values);
    return core_rebuild(core, core->count, arguments);
}

Cores cores_substitute(const Cores *cores, const Map *values)
{
    Cores result = {0};
    for (size_t i = 0; i < cores->count; i++)
        VECTOR_PUSH(&result, core_substitute(cores->items[i], values));
    return result;
}

void core_collect_variables(const Core *core, Map *seen, Variables *found)
{
    guard_stack();
    if (core->kind == CORE_VARIABLE && map_add(seen, core->as.variable))
        VECTOR_PUSH(found, core->as.variable);
    for (size_t i = 0; i < core->count; i++)
        core_collect_variables(core->arguments[i], seen, found);
}

Variables core_variables(const Core *core)
{
    return cores_variables(&(Cores){.items = &core, .count = 1});
}

Variables cores_variables(const Cores *cores)
{
    Map seen = {0};
    Variables found = {0};
    for (size_t i = 0; i < cores->count; i++)
        core_collect_variables(cores->items[i], &seen, &found);
    return found;
}

size_t core_occurrences(const Core *core, const Variable *variable)
{
    guard_stack();
    size_t count = core->kind == CORE_VARIABLE && core->as.variable == variable;
    for (size_t i = 0; i < core->count; i++)
        count += core_occurrences(core->arguments[i], variable);
    return count;
}

Cores cores_of_variables(const Variables *variables)
{
    Cores cores = {0};
    for (size_t i = 0; i < variables->count; i++)
        VECTOR_PUSH(&cores, core_variable((Span){0}, variables->items[i]));
    return cores;
}

CoreRule *core_rule(Span span, Cores patterns, const Core *body)
{
    CoreRule *rule = NEW(CoreRule);
    *rule = (CoreRule){.span = span, .patterns = patterns, .body = body};
    return rule;
}

bool rule_has_function_pattern(const CoreRule *rule)
{
    for (size_t i = 0; i < rule->patterns.count; i++)
        if (!core_is_term(rule->patterns.items[i]))
            return true;
    return false;
}

Variables rule_extra_variables(const CoreRule *rule)
{
    Map seen = {0};
    Variables bound = {0};
    for (size_t i = 0; i < rule->patterns.count; i++)
        core_collect_variables(rule->patterns.items[i], &seen, &bound);
    Variables extra = {0};
    core_collect_variables(rule->body, &seen, &extra);
    return extra;
}

bool rule_refers(const Operation *operation, const CoreRule *rule, size_t at)
{
    const Core *pattern = rule->patterns.items[at];
    if (pattern->kind != CORE_VARIABLE)
        return false;
    const Type *type = map_get(&rule->types, pattern->as.variable);
    if (at >= operation->captured && type->kind != TYPE_FUNCTION)
        return false;
    for (size_t i = 0; i < rule->patterns.count; i++) {
        const Core *other = rule->patterns.items[i];
        if (!core_is_term(other) && core_occurrences(other, pattern->as.variable) > 0)
            return true;
    }
    return false;
}

Operation *operation_new(const Symbol *name, Span span, Provenance provenance, size_t arity)
{
    Operation *operation = NEW(Operation);
    *operation = (Operation){.name = name, .span = span, .provenance = provenance, .arity = arity};
    return operation;
}

bool operation_is(const Operation *operation, const char *standard)
{
    return operation->standard && strcmp(operation->standard->text, standard) == 0;
}

static void collect_operations(const Core *core, Map *seen, Operations *found)
{
    guard_stack();
    if (core->kind == CORE_CALL && map_add(seen, core->as.operation))
        VECTOR_PUSH(found, core->as.operation);
    for (size_t i = 0; i < core->count; i++)
        collect_operations(core->arguments[i], seen, found);
}

static void collect_callees(const Operation *operation, Map *seen, Operations *found)
{
    for (size_t i = 0; i < operation->rules.count; i++) {
        const CoreRule *rule = operation->rules.items[i];
        for (size_t j = 0; j < rule->patterns.count; j++)
            collect_operations(rule->patterns.items[j], seen, found);
        collect_operations(rule->body, seen, found);
    }
}

Operations operation_callees(const Operation *operation)
{
    Map seen = {0};
    Operations found = {0};
    collect_callees(operation, &seen, &found);
    return found;
}

Operations operations_reachable(const Operations *roots)
{
    Map seen = {0};
    for (size_t i = 0; i < roots->count; i++)
        map_add(&seen, roots->items[i]);
    Operations found = {0};
    for (size_t i = 0; i < roots->count; i++) {
        size_t next = found.count;
        VECTOR_PUSH(&found, roots->items[i]);
        for (; next < found.count; next++)
            collect_callees(found.items[next], &seen, &found);
    }
    return found;
}

bool data_is_list(const DataType *data)
{
    return data->name->text[0] == '[';
}

bool data_is_tuple(const DataType *data)
{
    return data->name->text[0] == '(';
}

bool name_is_operator(const Symbol *name)
{
    ucs4_t first = 0;
    u8_mbtouc(&first, (const uint8_t *)name->text, name->length);
    return first != '_' && first != '[' && first != '(' && !uc_is_alnum(first);
}

const char *operation_unsupported(const Operation *root)
{
    Operations needed = operations_reachable(&(Operations){.items = &root, .count = 1});
    for (size_t i = 0; i < needed.count; i++)
        if (needed.items[i]->unsupported)
            return needed.items[i]->unsupported;
    return NULL;
}

bool data_is_character(const DataType *data)
{
    return data->name == symbol_of("Char") && data->constructors.count == 1
           && data->constructors.items[0]->name == symbol_of(CURRY_CHARACTER);
}
