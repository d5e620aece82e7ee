#include "front/curry/typing.h"

#include "base/guard.h"
#include "front/curry/show.h"
#include "term/unify.h"

/* An entry of a rule's `types`, which is generalised when its group is done. */
typedef struct Note {
    CoreRule *rule;
    const void *key;
} Note;

typedef struct Guard {
    const Core *call;
    const Type *type;
} Guard;

/* The inference of one group of mutually recursive operations. */
typedef struct Typing {
    const CurryProgram *program;
    Diagnostics *diagnostics;
    Map assumed; /* The type of each member, which is not yet polymorphic. */
    VECTOR(Note) notes;
    VECTOR(Guard) guards;
    CoreRule *rule;
} Typing;

/* What is left of a function type after `count` arguments. */
static const Type *type_after(const Type *type, size_t count)
{
    for (; count > 0; count--)
        type = type_resolve(type)->arguments[1];
    return type;
}

static bool too_large(Typing *typing, Span span, const Type *type)
{
    if (type_fits(type))
        return false;
    diagnose_error(typing->diagnostics, span, "the type of this is too large: it has over %d parts",
                   TYPE_SIZE_LIMIT);
    return true;
}

static bool expect(Typing *typing, Span span, const Type *actual, const Type *expected)
{
    if (type_unify(actual, expected))
        return true;
    const Type *both = type_function(actual, expected);
    if (too_large(typing, span, both))
        return false;
    both = type_scheme(both);
    diagnose_error(typing->diagnostics, span, "this has type %s, but type %s is expected",
                   curry_show_type(both->arguments[0]), curry_show_type(both->arguments[1]));
    return false;
}

static const Type *note(Typing *typing, const void *key, const Type *type)
{
    map_put(&typing->rule->types, key, type);
    VECTOR_PUSH(&typing->notes, (Note){typing->rule, key});
    return type;
}

static const Type *constructor_type(const Constructor *constructor)
{
    const Type **parameters = type_unknowns(constructor->data->arity, 0);
    const Type *type = type_data(constructor->data, parameters);
    for (unsigned i = constructor->arity; i-- > 0;)
        type = type_function(type_substitute(constructor->fields[i], parameters), type);
    return type;
}

/* The signature of a local operation leaves out what it captures, so it is only checked. */
static bool has_full_signature(const Operation *operation)
{
    return operation->signature && operation->captured == 0;
}

static const Type *call_type(Typing *typing, const Core *call)
{
    const Operation *operation = call->as.operation;
    if (operation_is(operation, CURRY_GUARD)) {
        Guard guard = {call, type_unknown(0)};
        VECTOR_PUSH(&typing->guards, guard);
        return note(typing, call,
                    type_function(guard.type, type_data(typing->program->boolean, NULL)));
    }
    const Type *scheme = has_full_signature(operation) ? operation->signature : operation->type;
    return note(typing, call,
                scheme ? type_instantiate(scheme, 0) : map_get(&typing->assumed, operation));
}

/* The type of the root of `core`, as a function of its arguments. */
static const Type *root_type(Typing *typing, const Core *core)
{
    const Type *type = NULL;
    switch (core->kind) {
    case CORE_VARIABLE:
        type = map_get(&typing->rule->types, core->as.variable);
        return type ? type : note(typing, core->as.variable, type_unknown(0));
    case CORE_CONSTRUCTOR:
        return constructor_type(core->as.constructor);
    case CORE_CALL:
        return call_type(typing, core);
    case CORE_APPLY:
        type = type_function(type_unknown(0), type_unknown(0));
        return type_function(type, type);
    case CORE_CHOICE:
        type = type_unknown(0);
        return type_function(type, type_function(type, type));
    }
    UNREACHABLE();
}

static const Type *function_of_unknowns(size_t arity)
{
    const Type *type = type_unknown(0);
    while (arity-- > 0)
        type = type_function(type_unknown(0), type);
    return type;
}

static bool check(Typing *typing, const Core *core, const Type *expected)
{
    guard_stack();
    const Type *type = function_of_unknowns(core->count);
    if (!expect(typing, core->span, root_type(typing, core), type)
        || !expect(typing, core->span, type_after(type, core->count), expected))
        return false;
    for (size_t i = 0; i < core->count; i++, type = type->arguments[1])
        if (!check(typing, core->arguments[i], type->arguments[0]))
            return false;
    return true;
}

static bool check_rule(Typing *typing, CoreRule *rule, const Type *type)
{
    typing->rule = rule;
    rule->types = (Map){0};
    for (size_t i = 0; i < rule->patterns.count; i++, type = type->arguments[1])
        if (!check(typing, rule->patterns.items[i], type->arguments[0]))
            return false;
    return check(typing, rule->body, type);
}

static bool settle_guards(Typing *typing)
{
    const CurryProgram *program = typing->program;
    for (size_t i = 0; i < typing->guards.count; i++) {
        Guard guard = typing->guards.items[i];
        const Type *type = type_resolve(guard.type);
        if (type->kind == TYPE_DATA && type->as.data == program->success)
            ((Core *)guard.call)->as.operation = curry_standard(program, CURRY_SUCCEEDED);
        else if (!expect(typing, guard.call->span, type, type_data(program->boolean, NULL)))
            return false;
    }
    return true;
}

static bool meets_signature(Typing *typing, const Operation *operation)
{
    const Type *own = type_after(operation->type, operation->captured);
    if (type_match(own, operation->signature, NEW_ARRAY(const Type *, own->variables)))
        return true;
    diagnose_error(typing->diagnostics, operation->span, "this has type %s, but is declared as %s",
                   curry_show_scheme(own), curry_show_type(operation->signature));
    return false;
}

static bool generalize_group(Typing *typing, const Operations *group)
{
    const Operation *first = group->items[0];
    unsigned next = has_full_signature(first) ? first->signature->variables : 0;
    for (size_t i = 0; i < group->count; i++) {
        Operation *operation = (Operation *)group->items[i];
        const Type *type = map_get(&typing->assumed, operation);
        if (too_large(typing, operation->span, type))
            return false;
        operation->type = type_generalize(type, &next);
        if (operation->signature && !meets_signature(typing, operation))
            return false;
    }
    for (size_t i = 0; i < typing->notes.count; i++) {
        Note entry = typing->notes.items[i];
        const Type *type = map_get(&entry.rule->types, entry.key);
        if (too_large(typing, entry.rule->span, type))
            return false;
        map_put(&entry.rule->types, entry.key, type_generalize(type, &next));
    }
    return true;
}

static bool infer_group(Typing *typing, const Operations *group)
{
    for (size_t i = 0; i < group->count; i++) {
        const Operation *operation = group->items[i];
        const Type *type = function_of_unknowns(operation->arity);
        map_put(&typing->assumed, operation, type);
        if (has_full_signature(operation) && !type_unify(type, operation->signature)) {
            diagnose_error(typing->diagnostics, operation->span,
                           "this rule has more arguments than the type %s",
                           curry_show_type(operation->signature));
            return false;
        }
    }
    for (size_t i = 0; i < group->count; i++) {
        const Operation *operation = group->items[i];
        for (size_t j = 0; j < operation->rules.count; j++)
            if (!check_rule(typing, operation->rules.items[j],
                            map_get(&typing->assumed, operation)))
                return false;
    }
    return settle_guards(typing) && generalize_group(typing, group);
}

bool curry_infer(const CurryProgram *program, const Operations *roots, Diagnostics *diagnostics)
{
    CallGraph graph = {0};
    for (size_t i = 0; i < roots->count; i++)
        if (!roots->items[i]->type)
            graph_vertex(&graph, roots->items[i]);
    for (size_t i = 0; i < graph.vertices.count; i++) {
        Operations callees = operation_callees(graph.vertices.items[i]);
        Indices successors = {0};
        for (size_t j = 0; j < callees.count; j++) {
            if (callees.items[j]->type)
                continue;
            size_t vertex = graph_vertex(&graph, callees.items[j]);
            if (!has_full_signature(callees.items[j]))
                VECTOR_PUSH(&successors, vertex);
        }
        VECTOR_PUSH(&graph.edges, successors);
    }
    Groups groups = graph_groups(&graph);
    for (size_t i = 0; i < groups.count; i++)
        if (!infer_group(&(Typing){.program = program, .diagnostics = diagnostics},
                         &groups.items[i]))
            return false;
    return true;
}
