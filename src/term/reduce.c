#include "term/reduce.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/substitute.h"

enum {
    LONGEST_PRODUCT = 1 << 16, /* In bits. Squaring would fill the memory in a few dozen steps. */
    STEPS_WORTH_REMEMBERING = 32,
};

void focus_enter(Focus *focus, const Term *term)
{
    for (;; term = term->kids[0]) {
        if (term->kind == TERM_CASE)
            VECTOR_PUSH(&focus->frames, (Frame){true, term});
        else if (term->kind == TERM_APPLY)
            for (unsigned i = term->count - 1U; i > 0; i--)
                VECTOR_PUSH(&focus->frames, (Frame){false, term->kids[i]});
        else
            break;
    }
    focus->head = term;
}

Focus focus_on(const Term *term)
{
    Focus focus = {0};
    focus_enter(&focus, term);
    return focus;
}

/* Each of these returns what the head becomes, having popped the frames that it used; or null. */

/* Where `body` starts by examining one of its `values` that is a constructor, the next step selects
   a branch. Taken before they are put in, it costs nothing for the other branches. */
static const Term *known_branch(const Term *body, Terms *values)
{
    if (body->kind != TERM_CASE || body->kids[0]->kind != TERM_BOUND
        || body->kids[0]->as.index >= values->count)
        return NULL;
    const Term *value = values->items[values->count - 1 - body->kids[0]->as.index];
    if (value->kind != TERM_CONSTRUCTOR || value->as.constructor->data != body->as.patterns->data)
        return NULL;
    for (unsigned i = 0; i < value->count; i++)
        VECTOR_PUSH(values, value->kids[i]);
    return body->kids[1 + value->as.constructor->index];
}

/* Adds to `*steps` the branches that it selects as well, up to `most`. */
static const Term *apply_lambda(Focus *focus, size_t *steps, size_t most)
{
    const Term *body = focus->head;
    size_t count = 0;
    while (body->kind == TERM_LAMBDA && count < focus->frames.count
           && !focus->frames.items[focus->frames.count - 1 - count].is_case) {
        body = body->kids[0];
        count++;
    }
    if (count == 0)
        return NULL;
    const Term *few[8];
    Terms values = {few, 0, COUNT_OF(few)};
    while (values.count < count)
        VECTOR_PUSH(&values, VECTOR_POP(&focus->frames).term);
    for (const Term *branch; *steps < most && (branch = known_branch(body, &values)); ++*steps)
        body = branch;
    return term_instantiate(body, values.count, values.items);
}

static const Term *select_branch(Focus *focus)
{
    const Constructor *constructor = focus->head->as.constructor;
    if (focus->frames.count == 0 || !VECTOR_LAST(&focus->frames).is_case
        || VECTOR_LAST(&focus->frames).term->as.patterns->data != constructor->data)
        return NULL;
    const Term *branch = VECTOR_POP(&focus->frames).term->kids[1 + constructor->index];
    return term_instantiate(branch, constructor->arity, focus->head->kids);
}

static const Term *unfold_let(const Term *let)
{
    const Term *value = let->kids[0];
    value = term_mentions_index(value, 0) ? term_with_kid(let, 1, value) : term_shift(value, -1);
    return term_instantiate(let->kids[1], 1, &value);
}

static const Term *discard_frames(Focus *focus)
{
    if (focus->frames.count == 0)
        return NULL;
    focus->frames.count = 0;
    return focus->head;
}

static const Term *contract(Focus *focus, size_t *steps, size_t most)
{
    switch (focus->head->kind) {
    case TERM_FUNCTION:
        return focus->head->as.function->body;
    case TERM_LAMBDA:
        return apply_lambda(focus, steps, most);
    case TERM_CONSTRUCTOR:
        return select_branch(focus);
    case TERM_LET:
        return unfold_let(focus->head);
    case TERM_BOTTOM:
        return discard_frames(focus);
    case TERM_VARIABLE:
    case TERM_BOUND:
    case TERM_APPLY:
    case TERM_CASE:
        return NULL;
    }
    UNREACHABLE();
}

typedef struct Evaluated {
    const Term *operand; /* Keeps its address from being used again. */
    const Term *literal;
    size_t steps;
} Evaluated;

static size_t run_operand(Runner *runner, const Term **operand, size_t most)
{
    guard_stack();
    const Evaluated *known = map_get(&runner->operands, *operand);
    if (known && known->steps <= most) {
        *operand = known->literal;
        return known->steps;
    }
    Focus focus = focus_on(*operand);
    size_t taken = runner_run(runner, &focus, most);
    if (taken == 0)
        return 0;
    Evaluated result = {*operand, focus_term(&focus), taken};
    if (taken >= STEPS_WORTH_REMEMBERING && term_number(result.literal))
        map_put(&runner->operands, result.operand, COPY_ARRAY(Evaluated, &result, 1));
    *operand = result.literal;
    return taken;
}

/* Takes up to `most` steps of a primitive at the head, and returns how many. An operand is run in
   one go, so that a step costs nothing for the operations around it. */
static size_t calculate(Runner *runner, Focus *focus, size_t most)
{
    if (focus->frames.count < 2 || VECTOR_LAST(&focus->frames).is_case
        || focus->frames.items[focus->frames.count - 2].is_case)
        return 0;
    Frame *left = &VECTOR_LAST(&focus->frames);
    Frame *right = left - 1;
    const Term *result = term_bottom();
    if (left->term->kind != TERM_BOTTOM && right->term->kind != TERM_BOTTOM) {
        mpz_srcptr a = term_number(left->term);
        mpz_srcptr b = term_number(right->term);
        if (!a || !b)
            return run_operand(runner, a ? &right->term : &left->term, most);
        Primitive primitive = focus->head->as.function->primitive;
        if (primitive == PRIMITIVE_MULTIPLY
            && mpz_sizeinbase(a, 2) + mpz_sizeinbase(b, 2) > LONGEST_PRODUCT)
            return 0;
        result = primitive_result(primitive, a, b);
    }
    focus->frames.count -= 2;
    focus->head = result;
    return 1;
}

size_t runner_run(Runner *runner, Focus *focus, size_t most)
{
    size_t taken = 0;
    while (taken < most && (!runner->budget || budget_spend(runner->budget, runner->cost))) {
        size_t steps = 1;
        const Term *next = contract(focus, &steps, most - taken);
        if (next)
            focus_enter(focus, next);
        else if (focus->head->kind == TERM_FUNCTION && focus->head->as.function->primitive)
            steps = calculate(runner, focus, most - taken);
        else
            steps = 0;
        if (steps == 0)
            break;
        taken += steps;
    }
    return taken;
}

size_t focus_run(Focus *focus, size_t most)
{
    return runner_run(&(Runner){0}, focus, most);
}

bool focus_step(Focus *focus)
{
    return focus_run(focus, 1) == 1;
}

const Term *focus_plug(const Focus *focus, const Term *hole, size_t outer, size_t inner)
{
    const Frame *frames = focus->frames.items;
    while (inner > outer) {
        if (frames[inner - 1].is_case) {
            hole = term_with_kid(frames[--inner].term, 0, hole);
            continue;
        }
        size_t count = 1;
        while (inner - count > outer && !frames[inner - count - 1].is_case)
            count++;
        const Term *few[8];
        const Term **arguments = SCRATCH(few, count);
        for (size_t i = 0; i < count; i++)
            arguments[i] = frames[--inner].term;
        hole = term_apply(hole, count, arguments);
    }
    return hole;
}

const Term *focus_term(const Focus *focus)
{
    return focus_plug(focus, focus->head, 0, focus->frames.count);
}

const Term *term_reduce(const Term *term, size_t count)
{
    Frame few[16];
    Focus focus = {.frames = {few, 0, COUNT_OF(few)}};
    focus_enter(&focus, term);
    return focus_run(&focus, count) == count ? focus_term(&focus) : NULL;
}

const Term *term_at(const Term *term, const Path *path)
{
    for (size_t i = 0; i < path->count; i++) {
        if (path->items[i] >= term->count)
            return NULL;
        term = term->kids[path->items[i]];
    }
    return term;
}

static const Term *put(const Term *term, const Path *path, size_t depth, const Term *part)
{
    if (depth == path->count)
        return part;
    guard_stack();
    unsigned at = path->items[depth];
    return term_with_kid(term, at, put(term->kids[at], path, depth + 1, part));
}

const Term *term_put(const Term *term, const Path *path, const Term *part)
{
    return put(term, path, 0, part);
}
