#include "prove/refute/loop.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/reduce.h"
#include "term/substitute.h"

enum {
    STEP_COST = 4,       /* A step on terms, in steps of the machine. */
    LARGEST_CALL = 4096, /* As a tree. Arguments are shared, so this can double at each step. */
    ANCESTORS = 4,       /* How many earlier calls of a function each call is compared with. */
    LOOKBACK = 64,       /* How many unfinished calls are searched for them. */
    TIDY_STEPS = 32,
    TIDY_DEPTH = 2,
};

/* A call that has not yet reached a value. */
typedef struct Call {
    const Term *term;
    size_t context; /* The number of frames around it. */
    uint64_t step;
} Call;

typedef struct Watcher {
    Budget *budget;
    /* Reduce arguments before comparing calls. That never lengthens a head reduction, so each turn
       of the loop still needs more steps than the next, which no finite number can. */
    bool tidy;
    VECTOR(Call) calls;
} Watcher;

/* The same term, with constructors exposed where a few steps do that. */
static const Term *tidied(const Term *term, unsigned depth, Budget *budget)
{
    Focus focus = focus_on(term);
    unsigned steps = 0;
    while (steps < TIDY_STEPS && focus_step(&focus))
        steps++;
    (void)budget_spend(budget, (uint64_t)STEP_COST * (steps + 1));
    if (focus.frames.count > 0 || steps == TIDY_STEPS || focus.head->kind == TERM_LAMBDA)
        return term;
    term = focus.head;
    for (unsigned i = 0; depth > 1 && term->kind == TERM_CONSTRUCTOR && i < term->count; i++)
        term = term_with_kid(term, i, tidied(term->kids[i], depth - 1, budget));
    return term;
}

static size_t arguments_at(const Focus *focus)
{
    size_t count = 0;
    while (count < focus->frames.count
           && !focus->frames.items[focus->frames.count - 1 - count].is_case)
        count++;
    return count;
}

/* The operand that a primitive at the head is waiting for, or null. */
static const Term *awaited_operand(const Focus *focus)
{
    if (focus->head->kind != TERM_FUNCTION || !focus->head->as.function->primitive
        || arguments_at(focus) < 2)
        return NULL;
    const Frame *left = &VECTOR_LAST(&focus->frames);
    const Frame *right = left - 1;
    if (right->term->kind == TERM_BOTTOM || term_number(left->term))
        return term_number(right->term) ? NULL : right->term;
    return left->term;
}

/* A primitive is strict, as a case expression is. So the operand that it waits for comes into
   focus, inside a frame that holds the operation with a hole in its place. Calls in operands then
   show, and a step costs nothing for the operations around it. */
static bool take_step(Focus *focus)
{
    const Term *operand = awaited_operand(focus);
    if (operand) {
        const Term *left = VECTOR_POP(&focus->frames).term;
        const Term *right = VECTOR_POP(&focus->frames).term;
        const Term *operands[] = {left, right};
        operands[operand != left] = term_bound(0);
        VECTOR_PUSH(&focus->frames, (Frame){true, term_apply(focus->head, 2, operands)});
        focus_enter(focus, operand);
        return true;
    }
    if (!term_number(focus->head) || focus->frames.count == 0)
        return focus_step(focus);
    const Term *operation = VECTOR_POP(&focus->frames).term;
    focus_enter(focus, term_with_kid(operation, operation->kids[1]->kind == TERM_BOUND ? 1 : 2,
                                     focus->head));
    return true;
}

/* The head with its first `count` arguments, or null if that is too large to compare. */
static const Term *call_at(const Watcher *watcher, const Focus *focus, size_t count)
{
    const Term *call =
        focus_plug(focus, focus->head, focus->frames.count - count, focus->frames.count);
    for (unsigned i = 1; watcher->tidy && i <= count; i++)
        call = term_with_kid(call, i, tidied(call->kids[i], TIDY_DEPTH, watcher->budget));
    return call->size <= LARGEST_CALL ? call : NULL;
}

typedef struct Difference {
    const Term *earlier;
    const Term *later;
    const Variable *variable;
} Difference;

typedef VECTOR(Difference) Differences;

static const Term *variable_for(Differences *differences, const Term *earlier, const Term *later)
{
    for (size_t i = 0; i < differences->count; i++) {
        const Difference *known = &differences->items[i];
        if (term_equal(known->earlier, earlier) && term_equal(known->later, later))
            return known->variable->term;
    }
    const Variable *variable = variable_new(symbol_of("x"), NULL, false);
    VECTOR_PUSH(differences, (Difference){earlier, later, variable});
    return variable->term;
}

/* What the two have in common, or null if they differ in a bound variable. */
static const Term *generalised(Differences *differences, const Term *earlier, const Term *later)
{
    guard_stack();
    if (term_equal(earlier, later))
        return earlier;
    const Term *common = NULL;
    if (term_same_root(earlier, later) && term_same_root(term_head(earlier), term_head(later)))
        common = earlier;
    for (unsigned i = 0; common && i < earlier->count; i++) {
        const Term *kid = generalised(differences, earlier->kids[i], later->kids[i]);
        common = kid ? term_with_kid(common, i, kid) : NULL;
    }
    if (common || earlier->loose > 0 || later->loose > 0)
        return common;
    return variable_for(differences, earlier, later);
}

/* The check on which everything rests: `call` leads to an instance of itself within `steps`. */
static bool recurs(const Watcher *watcher, const Term *call, uint64_t steps)
{
    Focus focus = focus_on(call);
    const Term *head = focus.head;
    size_t count = focus.frames.count;
    while (steps-- > 0 && budget_spend(watcher->budget, STEP_COST) && take_step(&focus)) {
        if (!term_same_root(head, focus.head) || arguments_at(&focus) < count)
            continue;
        const Term *next = call_at(watcher, &focus, count);
        if (next && term_match(call, next, &(Substitution){0}))
            return true;
    }
    return false;
}

static bool repeats_an_ancestor(const Watcher *watcher, Call call)
{
    unsigned tried = 0;
    for (size_t back = 1; back <= watcher->calls.count && back <= LOOKBACK && tried < ANCESTORS;
         back++) {
        const Call *ancestor = &watcher->calls.items[watcher->calls.count - back];
        if (!term_same_root(ancestor->term, call.term)
            || !term_same_root(term_head(ancestor->term), term_head(call.term)))
            continue;
        tried++;
        if (!budget_spend(watcher->budget, call.term->size))
            return false;
        const Term *pattern = generalised(&(Differences){0}, ancestor->term, call.term);
        if (recurs(watcher, pattern, 2 * (call.step - ancestor->step)))
            return true;
    }
    return false;
}

/* A value ends every call that has no frame between itself and the value. */
static void drop_finished(Watcher *watcher, const Focus *focus)
{
    size_t frames = focus->frames.count;
    bool is_value = focus->head->kind == TERM_CONSTRUCTOR;
    while (watcher->calls.count > 0 && VECTOR_LAST(&watcher->calls).context + is_value > frames)
        watcher->calls.count--;
}

static bool watch(const Term *term, bool tidy, Budget *whole, uint64_t steps)
{
    Budget budget = budget_share(whole, steps);
    Watcher watcher = {.budget = &budget, .tidy = tidy};
    Focus focus = focus_on(term);
    bool diverges = false;
    bool unfolded = false; /* The head is the body of the call that was just looked at. */
    for (uint64_t step = 0; !diverges && budget_spend(&budget, STEP_COST); step++) {
        drop_finished(&watcher, &focus);
        TermKind kind = focus.head->kind;
        size_t count = arguments_at(&focus);
        bool is_call = (kind == TERM_FUNCTION && focus.head->as.function->body) || kind == TERM_LET
                       || (kind == TERM_LAMBDA && !unfolded);
        const Term *called = is_call ? call_at(&watcher, &focus, count) : NULL;
        if (called) {
            Call call = {called, focus.frames.count - count, step};
            diverges = repeats_an_ancestor(&watcher, call);
            VECTOR_PUSH(&watcher.calls, call);
        }
        diverges |= kind == TERM_BOTTOM;
        unfolded = kind == TERM_FUNCTION;
        if (!take_step(&focus))
            break;
    }
    budget_settle(whole, &budget);
    return diverges;
}

bool term_diverges(const Term *term, Budget *budget)
{
    uint64_t half = budget_share(budget, UINT64_MAX).limit / 2;
    return watch(term, false, budget, half) || watch(term, true, budget, half);
}
