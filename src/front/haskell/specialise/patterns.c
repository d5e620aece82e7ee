#include "front/haskell/specialise/patterns.h"

#include "base/guard.h"
#include "front/haskell/specialise/expression.h"
#include "front/haskell/specialise/locals.h"
#include "front/haskell/specialise/primitives.h"

/* Each function here adds the variables that it binds to `bound`. */
static const Pattern *translate(Frame *frame, const Pat *pattern, Variables *bound);

/* Each variable matches the whole pattern when it is used. */
static const Pattern *delayed(const Pattern *pattern, const Variables *bound, size_t first)
{
    const Pattern *result = pattern_wildcard();
    for (size_t at = bound->count; at-- > first;) {
        Row row = {&pattern, bound->items[at]->term, NULL};
        const Term *selector = match_function(1, &(Rows){&row, 1, 1});
        result = pattern_both(pattern_image(bound->items[at], selector), result);
    }
    return result;
}

typedef enum Demand {
    DEMAND_NONE,     /* The pattern matches at once. */
    DEMAND_POSSIBLE, /* It runs code that may or may not force the value. */
    DEMAND_SURE,
} Demand;

static Demand demand_of(const Pat *pattern)
{
    guard_stack();
    switch (pattern->kind) {
    case PAT_WILDCARD:
    case PAT_LAZY:
        return DEMAND_NONE;
    case PAT_BIND:
        return pattern->as.bind.pattern ? demand_of(pattern->as.bind.pattern) : DEMAND_NONE;
    case PAT_TYPED:
        return demand_of(pattern->as.annotated.pattern);
    case PAT_CONSTRUCTOR:
        return pattern->as.constructor.constructor->entity.owner->kind == TYCON_NEWTYPE
                   ? demand_of(pattern->as.constructor.fields.items[0])
                   : DEMAND_SURE;
    case PAT_BANG:
    case PAT_LITERAL:
    case PAT_VIEW:
    case PAT_EXPRESSION:
        return DEMAND_POSSIBLE;
    }
    UNREACHABLE();
}

/* The box of a newtype is opened only when what is inside is needed. */
static const Pattern *boxed_pattern(Frame *frame, const Constructor *box, const Pat *field,
                                    Variables *bound)
{
    size_t first = bound->count;
    const Pattern *inner = translate(frame, field, bound);
    const Term *content = term_bound(0);
    switch (demand_of(field)) {
    case DEMAND_NONE:
        return delayed(pattern_constructor(box, &inner), bound, first);
    case DEMAND_POSSIBLE:
        return pattern_through(
            term_lambda(NULL, term_case(patterns_new(box->data, NULL), term_bound(0), &content)),
            inner);
    case DEMAND_SURE:
        return pattern_constructor(box, &inner);
    }
    UNREACHABLE();
}

/* The fields of a record are matched in the order written (Haskell 2010, 3.17.3). */
static const Pattern *in_order(const Constructor *constructor, const Pattern *const *fields,
                               const size_t *order)
{
    const Pattern *rest = pattern_wildcard();
    for (size_t turn = constructor->arity; turn-- > 0;) {
        const Pattern **one = NEW_ARRAY(const Pattern *, constructor->arity);
        for (unsigned at = 0; at < constructor->arity; at++)
            one[at] = at == order[turn] ? fields[at] : pattern_wildcard();
        rest = pattern_both(pattern_constructor(constructor, one), rest);
    }
    return rest;
}

static const Pattern *forcer_pattern(Frame *frame, const Pat *pattern, size_t number,
                                     Variables *bound)
{
    const DataCon *constructor = pattern->as.constructor.constructor;
    const TyVar *declared = constructor_forcers(constructor).items[number];
    size_t at = 0;
    while (constructor->existentials.items[at] != declared)
        at++;
    const Variable *variable = untyped_variable("force");
    VECTOR_PUSH(bound, variable);
    VECTOR_PUSH(&frame->forcers,
                (Forcer){pattern->as.constructor.existentials.items[at], variable});
    return pattern_variable(variable);
}

static const Pattern *constructor_pattern(Frame *frame, const Pat *pattern, Variables *bound)
{
    const DataCon *constructor = pattern->as.constructor.constructor;
    TyCon *owner = constructor->entity.owner;
    Pat *const *written = pattern->as.constructor.fields.items;
    bool is_boxed = core_types_box(frame->job->specialiser->types, owner);
    if (owner->kind == TYCON_NEWTYPE && !is_boxed)
        return translate(frame, written[0], bound);
    const DataType *data = decide_data(frame->job, frame_type(frame, pattern->type));
    if (!data)
        return pattern_wildcard();
    const Constructor *core = data->constructors.items[constructor->index];
    if (is_boxed)
        return boxed_pattern(frame, core, written[0], bound);

    /* The functions that force come last, and are bound first. */
    const Pattern **fields = NEW_ARRAY(const Pattern *, core->arity);
    size_t *order = NEW_ATOMIC_ARRAY(size_t, core->arity);
    size_t extra = core->arity - constructor->arity;
    bool is_reordered = false;
    for (size_t turn = 0; turn < core->arity; turn++) {
        const size_t *given = pattern->as.constructor.order;
        size_t at = turn < extra ? constructor->arity + turn
                    : given      ? given[turn - extra]
                                 : turn - extra;
        order[turn] = at;
        fields[at] = turn < extra ? forcer_pattern(frame, pattern, turn, bound)
                                  : translate(frame, written[at], bound);
        is_reordered |= at != turn;
    }
    return is_reordered ? in_order(core, fields, order) : pattern_constructor(core, fields);
}

static const Pattern *binding_pattern(Frame *frame, const Pat *pattern, Variables *bound)
{
    const Variable *variable = local_bind_variable(frame, pattern->as.bind.variable);
    VECTOR_PUSH(bound, variable);
    const Pattern *whole = pattern_variable(variable);
    const Pat *inner = pattern->as.bind.pattern;
    return inner ? pattern_both(whole, translate(frame, inner, bound)) : whole;
}

static const Pattern *translate(Frame *frame, const Pat *pattern, Variables *bound)
{
    guard_stack();
    frame_visit(frame, pattern->span);
    switch (pattern->kind) {
    case PAT_WILDCARD:
        return pattern_wildcard();
    case PAT_BIND:
        return binding_pattern(frame, pattern, bound);
    case PAT_CONSTRUCTOR:
        return constructor_pattern(frame, pattern, bound);
    case PAT_LITERAL:
        return specialise_literal_pattern(frame, &pattern->as.literal);
    case PAT_LAZY: {
        size_t first = bound->count;
        return delayed(translate(frame, pattern->as.inner, bound), bound, first);
    }
    case PAT_BANG: {
        if (demand_of(pattern->as.inner) == DEMAND_SURE)
            return translate(frame, pattern->as.inner, bound);
        const Pattern *force = forcing_pattern(frame, frame_type(frame, pattern->type));
        return pattern_both(force, translate(frame, pattern->as.inner, bound));
    }
    case PAT_TYPED:
        return translate(frame, pattern->as.annotated.pattern, bound);
    case PAT_VIEW: {
        const Term *function = specialise_tree(frame, pattern->as.view.function);
        return pattern_through(function, translate(frame, pattern->as.view.pattern, bound));
    }
    case PAT_EXPRESSION:
        job_lack(frame->job, "a function pattern");
        return pattern_wildcard();
    }
    UNREACHABLE();
}

const Pattern *specialise_pattern(Frame *frame, const Pat *pattern)
{
    return translate(frame, pattern, &(Variables){0});
}
