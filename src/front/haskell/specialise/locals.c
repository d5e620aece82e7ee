#include "front/haskell/specialise/locals.h"

#include "front/common/lift.h"
#include "front/common/match.h"
#include "front/haskell/specialise/copies.h"
#include "front/haskell/specialise/expression.h"
#include "term/substitute.h"

#include <assert.h>

typedef struct Lifted {
    TyPair arguments; /* The types, as those of (). */
    const Function *function;
} Lifted;

/* It is a variable, an argument, or else a definition to be lifted. */
typedef struct Local {
    const Variable *variable;
    const Tree *argument;
    Frame *frame; /* That its tree belongs to. */
    Closure closure;
    VECTOR(Lifted) instances;
    Function *generic; /* The one that serves at all types, or null. */
} Local;

/* Where a variable comes from. */
typedef struct Binder {
    const Definition *definition;
    const Frame *frame;
} Binder;

static void bind(Frame *frame, const Definition *definition, Local local)
{
    map_put(&frame->locals, definition, COPY_ARRAY(Local, &local, 1));
}

Frame *local_home(Frame *frame, const Definition *definition)
{
    while (frame && !map_get(&frame->locals, definition))
        frame = frame->parent;
    assert(frame);
    return frame;
}

static Local *find(Frame *frame, const Definition *definition)
{
    return map_get(&local_home(frame, definition)->locals, definition);
}

const Variable *local_bind_variable(Frame *frame, const Definition *definition)
{
    const Variable *variable = variable_new(entity_stem(&definition->entity), NULL, false);
    map_put(&frame->job->binders, variable, COPY_ARRAY(Binder, (&(Binder){definition, frame}), 1));
    bind(frame, definition, (Local){.variable = variable});
    return variable;
}

/* All of `mentions` are in scope by now. */
static void describe_closure(Local *local, Definitions mentions)
{
    for (const Frame *scope = local->frame; scope; scope = scope->parent)
        for (size_t at = 0; at < scope->forcers.count; at++)
            closure_use(&local->closure, scope->forcers.items[at].variable);
    for (size_t at = 0; at < mentions.count; at++) {
        if (!mentions.items[at]->is_local)
            continue;
        Local *other = find(local->frame, mentions.items[at]);
        if (other->variable)
            closure_use(&local->closure, other->variable);
        else
            closure_call(&local->closure, &other->closure);
    }
}

void local_bind_argument(Frame *frame, const Definition *parameter, const Tree *argument,
                         Frame *caller)
{
    bind(frame, parameter, (Local){.argument = argument, .frame = caller});
    describe_closure(find(frame, parameter), tree_mentions(argument));
}

/* Lifting */

static void define_lifted(Local *local, const Definition *definition, Function *function,
                          Frame *inside)
{
    const Variables *captured = closure_captured(&local->closure);
    function->body =
        term_lambdas(captured->count, captured->items, specialise_tree(inside, definition->body));
    /* It has been called at a type whose forcer is bound further in. */
    if (function->body->variables)
        job_lack(inside->job, "seq or a bang at a type that an existential hides");
}

/* Polymorphic recursion cannot be inferred, so the type is declared where that can be done. It ties
   the code around it to its actual types. */
static void declare_generic(Local *local, const Definition *definition)
{
    Job *job = local->frame->job;
    const Variables *captured = closure_captured(&local->closure);
    TyPair type = frame_type(local->frame, ty_body(definition->type));
    for (size_t at = captured->count; at-- > 0;) {
        const Binder *binder = map_get(&job->binders, captured->items[at]);
        if (!binder)
            return;
        TyPair parts[] = {frame_type(binder->frame, binder->definition->type), type};
        type = pair_apply(world_type(job->specialiser->world, "->"), 2, parts);
    }
    Eraser eraser = {.types = job->specialiser->types};
    const Type *declared = erase_type(&eraser, type.actual);
    if (eraser_failed(&eraser) || eraser.met_hidden)
        return;
    decide_by_pattern(job, type, type.actual);
    local->generic->type = declared;
}

/* Guesses that the code does not depend on its type arguments, and so leaves those hidden. */
static const Term *generic_call(Local *local, const Definition *definition, TyPairs types)
{
    Job *job = local->frame->job;
    TyVars variables = ty_quantified(definition->type);
    bool is_recursive = local->generic && !local->generic->body;
    if (!local->generic) {
        local->generic = copy_add_auxiliary(local->frame, entity_stem(&definition->entity));
        define_lifted(local, definition, local->generic,
                      frame_inside(local->frame, (TyVars){0}, (TyPairs){0}));
    }
    for (size_t at = 0; at < variables.count; at++) {
        if (job->blocker == variables.items[at])
            job_take_back(job, definition);
        if (is_recursive && definition->signature && !local->generic->type
            && !ty_equal(types.items[at].actual, ty_variable(variables.items[at])))
            declare_generic(local, definition);
    }
    return closure_apply(&local->closure, local->generic);
}

static const Term *lifted_call(Local *local, const Definition *definition, TyPairs types)
{
    Job *job = local->frame->job;
    if (ty_context(definition->type).count == 0
        && !map_get(&job->specialiser->misjudged, definition))
        return generic_call(local, definition, types);

    TyPair arguments =
        pair_apply(world_type(job->specialiser->world, "()"), types.count, types.items);
    for (size_t at = 0, depth = 0; at < local->instances.count; at++) {
        const Lifted *known = &local->instances.items[at];
        if (ty_equal(known->arguments.actual, arguments.actual)) {
            decide_alike(job, known->arguments.general, arguments.general);
            return closure_apply(&local->closure, known->function);
        }
        if (!known->function->body
            && type_is_runaway(arguments.actual, known->arguments.actual, ++depth))
            return job_lack(job, "overloading at ever larger types");
    }
    if (!job_admit_copy(job, definition))
        return term_bottom();
    Function *function = copy_add_auxiliary(local->frame, entity_stem(&definition->entity));
    VECTOR_PUSH(&local->instances, (Lifted){arguments, function});
    define_lifted(local, definition, function,
                  frame_inside(local->frame, ty_quantified(definition->type), types));
    return closure_apply(&local->closure, function);
}

const Term *local_reference(Frame *frame, const Definition *definition, TyPairs types)
{
    Local *local = find(frame, definition);
    if (local->variable)
        return local->variable->term;
    return local->argument ? specialise_instance(local->frame, local->argument, types)
                           : lifted_call(local, definition, types);
}

/* Groups */

static bool is_lifted(const Definition *definition)
{
    const Tree *body = definition->body;
    return (body->kind == TREE_MATCH && body->as.match.arity > 0)
           || ty_quantified(definition->type).count > 0;
}

void local_open_group(Frame *frame, Definitions group)
{
    for (size_t at = 0; at < group.count; at++) {
        const Definition *definition = group.items[at];
        if (is_lifted(definition))
            bind(frame, definition, (Local){.frame = frame});
        else
            local_bind_variable(frame, definition);
    }
    for (size_t at = 0; at < group.count; at++)
        if (is_lifted(group.items[at]))
            describe_closure(find(frame, group.items[at]), group.items[at]->mentions);
}

static const Term *bind_value(const Variable *variable, const Term *value, const Term *body)
{
    if (value->count > 0 || term_mentions(value, variable))
        return match_let(variable, value, body);
    Binding binding = {variable, value};
    return term_substitute(body, &(Substitution){&binding, 1, 1});
}

/* Values that depend on each other are the fields of one recursive tuple. */
static const Term *bind_knot(Specialiser *specialiser, const Variables *variables,
                             const Terms *values, const Term *body)
{
    Text name = {0};
    for (size_t at = 0; at <= variables->count; at++)
        text_add(&name, at == 0 ? "(" : at == variables->count ? ")" : ",");
    const Constructor *tuple = base_constructor(specialiser, text_string(&name));
    const Variable *knot = untyped_variable("knot");
    Substitution parts = {0};
    for (size_t at = 0; at < variables->count; at++) {
        const Term *field = term_bound(variables->count - 1 - at);
        VECTOR_PUSH(&parts,
                    (Binding){variables->items[at],
                              term_case(patterns_new(tuple->data, NULL), knot->term, &field)});
    }
    const Term *whole = term_constructor(tuple, values->items);
    return match_let(knot, term_substitute(whole, &parts), term_substitute(body, &parts));
}

const Term *local_close_group(Frame *frame, Definitions group, const Term *body)
{
    Variables variables = {0};
    bool is_used = false;
    for (size_t at = 0; at < group.count; at++) {
        if (is_lifted(group.items[at]))
            continue;
        VECTOR_PUSH(&variables, find(frame, group.items[at])->variable);
        is_used = is_used || term_mentions(body, VECTOR_LAST(&variables));
    }
    if (!is_used)
        return body;
    Terms values = {0};
    for (size_t at = 0; at < group.count; at++)
        if (!is_lifted(group.items[at]))
            VECTOR_PUSH(&values, specialise_tree(frame, group.items[at]->body));
    return values.count == 1 ? bind_value(variables.items[0], values.items[0], body)
                             : bind_knot(frame->job->specialiser, &variables, &values, body);
}
