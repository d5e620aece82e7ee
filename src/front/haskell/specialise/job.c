#include "front/haskell/specialise/job.h"

#include "base/guard.h"

#include <limits.h>
#include <string.h>

/* Of one definition, for one request. Their number can grow exponentially with the program. */
enum {
    MOST_COPIES = 500
};

/* Faults */

const Term *job_fail(Job *job, const Fault *fault)
{
    if (!job->fault)
        job->fault = fault;
    return term_bottom();
}

const Term *job_lack(Job *job, const char *what)
{
    return job->fault ? term_bottom() : job_fail(job, fault_unsupported(job->origin, what));
}

const Term *job_need(Job *job, const TyVar *variable, const char *what)
{
    if (job->fault)
        return term_bottom();
    job->blocker = variable;
    if (!map_get(&job->open, variable))
        return job_lack(job,
                        text_format("%s at a type that a forall or an existential hides", what));

    return job_lack(job, text_format("%s at the type variable %s", what, variable->name->text));
}

void job_take_back(Job *job, const Definition *definition)
{
    map_add(&job->specialiser->misjudged, definition);
    job->must_restart = true;
    job_lack(job, "a wrong guess");
}

bool job_admit_copy(Job *job, const Definition *definition)
{
    if (!map_get(&job->copy_counts, definition))
        map_put(&job->copy_counts, definition, NEW(size_t));
    size_t *count = map_get(&job->copy_counts, definition);
    if (++*count > MOST_COPIES)
        job_lack(job, text_format("using %s at over %d types",
                                  entity_stem(&definition->entity)->text, MOST_COPIES));
    return !job->fault;
}

bool job_accept(Job *job, const Eraser *eraser)
{
    if (eraser->blocker)
        job_need(job, eraser->blocker, "a type constructor");
    else if (eraser->fault)
        job_fail(job, eraser->fault);
    return !eraser_failed(eraser);
}

/* Frames */

void frame_visit(const Frame *frame, Span span)
{
    if (frame->is_users && span.source)
        frame->job->origin = span;
}

void frame_bind_types(Frame *frame, TyVars variables, TyPairs types)
{
    if (variables.count != types.count) {
        job_lack(frame->job, "this use of a polymorphic value");
        return;
    }
    for (size_t at = 0; at < variables.count; at++)
        map_put(&frame->types, variables.items[at], COPY_ARRAY(TyPair, &types.items[at], 1));
}

Frame *frame_inside(Frame *parent, TyVars variables, TyPairs types)
{
    Frame *frame = NEW(Frame);
    *frame = (Frame){.job = parent->job,
                     .copy = parent->copy,
                     .parent = parent,
                     .caller = parent,
                     .is_users = parent->is_users};
    frame_bind_types(frame, variables, types);
    return frame;
}

static TyPair frame_variable(const Frame *frame, const Ty *variable)
{
    for (; frame; frame = frame->parent) {
        const TyPair *bound = map_get(&frame->types, variable->as.variable);
        if (bound)
            return *bound;
    }
    return (TyPair){variable, variable};
}

TyPair frame_type(const Frame *frame, const Ty *type)
{
    guard_stack();
    type = ty_follow(type);
    switch (type->kind) {
    case TY_VARIABLE:
        return frame_variable(frame, type);
    case TY_CONSTRUCTOR:
        return (TyPair){type, type};
    case TY_APPLY: {
        TyPair function = frame_type(frame, type->as.apply.function);
        TyPair argument = frame_type(frame, type->as.apply.argument);
        return (TyPair){ty_apply(function.actual, 1, &argument.actual),
                        ty_apply(function.general, 1, &argument.general)};
    }
    case TY_FORALL: {
        TyPair body = frame_type(frame, type->as.forall.body);
        return (TyPair){ty_forall(type->as.forall.variables, (Tys){0}, body.actual),
                        ty_forall(type->as.forall.variables, (Tys){0}, body.general)};
    }
    case TY_UNKNOWN:
        return pair_apply(world_type(frame->job->specialiser->world, "()"), 0, NULL);
    }
    UNREACHABLE();
}

TyPairs frame_types(const Frame *frame, Tys types)
{
    TyPairs pairs = {0};
    for (size_t at = 0; at < types.count; at++)
        VECTOR_PUSH(&pairs, frame_type(frame, types.items[at]));
    return pairs;
}

TyPair pair_apply(TyCon *head, size_t count, const TyPair *arguments)
{
    TyPair whole = {ty_constructor(head), ty_constructor(head)};
    for (size_t at = 0; at < count; at++)
        whole = (TyPair){ty_apply(whole.actual, 1, &arguments[at].actual),
                         ty_apply(whole.general, 1, &arguments[at].general)};
    return whole;
}

TyPairs pair_arguments(TyPair type)
{
    Tys actual = {0};
    Tys general = {0};
    ty_spine(type.actual, &actual);
    ty_spine(type.general, &general);
    TyPairs pairs = {0};
    for (size_t at = 0; at < actual.count && at < general.count; at++)
        VECTOR_PUSH(&pairs, (TyPair){actual.items[at], general.items[at]});
    return pairs;
}

/* Decisions */

const Ty *general_unknown(void)
{
    /* So deep that no variable counts as escaping into it. */
    return ty_unknown(UINT_MAX);
}

static const Ty *quantify(const Ty *type, Map *variables)
{
    guard_stack();
    type = ty_follow(type);
    if (type->kind == TY_APPLY) {
        const Ty *function = quantify(type->as.apply.function, variables);
        const Ty *argument = quantify(type->as.apply.argument, variables);
        return ty_apply(function, 1, &argument);
    }
    if (type->kind == TY_FORALL)
        return ty_forall(type->as.forall.variables, (Tys){0},
                         quantify(type->as.forall.body, variables));
    if (type->kind != TY_UNKNOWN)
        return type;
    if (!map_get(variables, type->as.unknown))
        map_put(variables, type->as.unknown, ty_variable(tyvar_new(symbol_of("a"))));
    return map_get(variables, type->as.unknown);
}

const Ty *general_scheme(const Ty *type)
{
    return quantify(type, &(Map){0});
}

void decide_alike(Job *job, const Ty *general, const Ty *other)
{
    if (!ty_unify(general, other))
        job_lack(job, text_format("specialising to the type %s", ty_show(general)));
}

void decide_by_pattern(Job *job, TyPair type, const Ty *pattern)
{
    TyVars variables = {0};
    ty_collect_variables(pattern, &variables);
    Map fresh = {0};
    for (size_t at = 0; at < variables.count; at++)
        map_put(&fresh, variables.items[at], general_unknown());
    decide_alike(job, type.general, ty_substitute(pattern, &fresh));
}

bool decide_by_shape(Job *job, TyPair type)
{
    Eraser eraser = {.types = job->specialiser->types};
    const Ty *shape = erase_shape(&eraser, type.actual);
    if (job_accept(job, &eraser))
        decide_by_pattern(job, type, shape);
    return !job->fault;
}

const DataType *decide_data(Job *job, TyPair type)
{
    if (!decide_by_shape(job, type))
        return NULL;
    Eraser eraser = {.types = job->specialiser->types};
    const DataType *data = erase_data(&eraser, type.actual);
    return job_accept(job, &eraser) ? data : NULL;
}

/* Names */

const Constructor *base_constructor(Specialiser *specialiser, const char *name)
{
    const DataCon *constructor = world_constructor(specialiser->world, name);
    return specialiser_data(specialiser, constructor->entity.owner)
        ->constructors.items[constructor->index];
}

const Variable *untyped_variable(const char *name)
{
    return variable_new(symbol_of(name), NULL, false);
}

const Symbol *entity_stem(const Entity *entity)
{
    return symbol_intern(entity->name->text, strcspn(entity->name->text, " "));
}
