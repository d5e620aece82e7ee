#include "prove/refute/replay.h"

#include "base/guard.h"
#include "eval/number.h"
#include "eval/readback.h"
#include "eval/strict.h"
#include "prove/refute/loop.h"

enum {
    /* Beside the difference, a small value is shown whole, and a large one only begun. */
    WHOLE_DEPTH = 48,
    BEGUN_DEPTH = 3,
    DISPLAY_STEPS = 2000,

    LEAST_LOOP_STEPS = 1 << 11,
    MOST_LOOP_STEPS = 1 << 17,

    STRICT_MARGIN = 4, /* Call by value also does the work that nothing needs. */
};

typedef struct Replay {
    const Problem *problem;
    const Witness *witness;
    Machine *machine;
    uint64_t patience;
    Budget *budget;
} Replay;

static Budget allowance(const Replay *run, uint64_t steps)
{
    return (Budget){.limit = steps, .deadline = run->budget->deadline};
}

static Head force(const Replay *run, Value *value)
{
    Budget budget = allowance(run, run->patience);
    Head head = machine_force(run->machine, value, &budget);
    budget_settle(run->budget, &budget);
    if (head.outcome == OUTCOME_BOTTOM && head.black_hole && run->problem->promised)
        head.outcome = OUTCOME_STUCK;
    return head;
}

/* True only if the two values are certainly equal. */
static bool holds(const Replay *run, const Equation *premise)
{
    VECTOR(Value *) pending = {0};
    VECTOR_PUSH(&pending, machine_load(run->machine, premise->left));
    VECTOR_PUSH(&pending, machine_load(run->machine, premise->right));
    for (uint64_t pairs = 0; pending.count > 0 && pairs < run->patience; pairs++) {
        Value *right_value = VECTOR_POP(&pending);
        Value *left_value = VECTOR_POP(&pending);
        if (value_same(left_value, right_value))
            continue;
        Head left = force(run, left_value);
        Head right = force(run, right_value);
        if (left.outcome == OUTCOME_BOTTOM && right.outcome == OUTCOME_BOTTOM)
            continue;
        if (!left.constructor || left.constructor != right.constructor)
            return false;
        if (value_is_number(left_value) && value_is_number(right_value)) {
            if (!value_numbers_equal(left_value, right_value))
                return false;
            continue;
        }
        for (unsigned i = 0; i < left.constructor->arity; i++) {
            VECTOR_PUSH(&pending, left.fields[i]);
            VECTOR_PUSH(&pending, right.fields[i]);
        }
    }
    return pending.count == 0;
}

/* One side of the goal, followed along the path. */
typedef struct Trace {
    const Term *term; /* At the end of the path. */
    Value **values;   /* Before each turn, and after the last. */
    Head end;
} Trace;

static const Term *select_field(const Term *term, Turn turn)
{
    const DataType *data = turn.constructor->data;
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    branches[turn.constructor->index] = term_bound(turn.constructor->arity - 1 - turn.field);
    return term_case(patterns_new(data, NULL), term, branches);
}

/* False if the side does not have the constructors of the path. */
static bool follow(const Replay *run, const Term *side, Trace *trace)
{
    size_t turns = run->witness->path.count;
    *trace = (Trace){.term = side, .values = NEW_ARRAY(Value *, turns + 1)};
    trace->values[0] = machine_load(run->machine, side);
    for (size_t i = 0; i < turns; i++) {
        Turn turn = run->witness->path.items[i];
        if (turn.argument) {
            const Term *term = sketch_term(turn.argument);
            Value *argument = machine_load(run->machine, term);
            trace->values[i + 1] = machine_apply(run->machine, trace->values[i], 1, &argument);
            trace->term = term_apply1(trace->term, term);
            continue;
        }
        Head head = force(run, trace->values[i]);
        if (head.constructor != turn.constructor)
            return false;
        trace->values[i + 1] = head.fields[turn.field];
        trace->term = select_field(trace->term, turn);
    }
    return true;
}

static bool is_proved_loop(const Replay *run, const Term *term)
{
    uint64_t steps = LEAST_LOOP_STEPS + run->patience;
    Budget budget = allowance(run, steps < MOST_LOOP_STEPS ? steps : MOST_LOOP_STEPS);
    bool loops = !run->problem->promised && term_diverges(term, &budget);
    budget_settle(run->budget, &budget);
    return loops;
}

static Head head_at_end(const Replay *run, const Trace *trace, size_t side)
{
    if (!run->witness->slow[side])
        return force(run, trace->values[run->witness->path.count]);
    return (Head){.outcome = is_proved_loop(run, trace->term) ? OUTCOME_BOTTOM : OUTCOME_EXHAUSTED};
}

static bool differ(const Replay *run, const Trace *left, const Trace *right)
{
    if (!left->end.constructor || !right->end.constructor) {
        const Trace *other = left->end.constructor ? right : left;
        return (left->end.constructor || right->end.constructor)
               && other->end.outcome == OUTCOME_BOTTOM;
    }
    const Value *a = left->values[run->witness->path.count];
    const Value *b = right->values[run->witness->path.count];
    if (value_is_number(a) && value_is_number(b))
        return !value_numbers_equal(a, b);
    return left->end.constructor != right->end.constructor;
}

static const Term *show_value(const Replay *run, Value *value)
{
    Budget budget = allowance(run, DISPLAY_STEPS + run->patience);
    Reading reading = value_read(run->machine, value, WHOLE_DEPTH, &budget);
    budget_settle(run->budget, &budget);
    if (!reading.cut && !reading.exhausted)
        return reading.term;
    budget = allowance(run, DISPLAY_STEPS);
    reading = value_read(run->machine, value, BEGUN_DEPTH, &budget);
    budget_settle(run->budget, &budget);
    return reading.term;
}

/* The whole side, with the path in full. It stops at a function, which is shown as it is. */
static const Term *show(const Replay *run, const Trace *trace)
{
    size_t at = 0;
    while (at < run->witness->path.count && !run->witness->path.items[at].argument)
        at++;
    bool is_bottom = at == run->witness->path.count && trace->end.outcome == OUTCOME_BOTTOM;
    const Term *term = is_bottom ? term_bottom() : show_value(run, trace->values[at]);
    while (at-- > 0) {
        Head head = force(run, trace->values[at]);
        const Term **fields = NEW_ARRAY(const Term *, head.constructor->arity);
        for (unsigned i = 0; i < head.constructor->arity; i++)
            fields[i] =
                i == run->witness->path.items[at].field ? term : show_value(run, head.fields[i]);
        term = term_constructor(head.constructor, fields);
    }
    return term;
}

/* Fills in the inputs, and returns the sequent with all of them put in; or null if a total
   variable or argument would get a partial value. */
static const Sequent *close_sequent(const Replay *run, Counterexample *found)
{
    const Problem *problem = run->problem;
    Substitution all = {0};
    found->total = true;
    for (size_t i = 0; i < problem->variables.count; i++) {
        const Sketch *input = run->witness->inputs[i];
        Binding binding = {problem->variables.items[i], sketch_term(input)};
        bool total = sketch_is_total(input);
        if (binding.variable->total && !total)
            return NULL;
        VECTOR_PUSH(&all, binding);
        found->total &= total;
        if (i < problem->own_variables)
            VECTOR_PUSH(&found->inputs, binding);
        else
            VECTOR_PUSH(&found->arguments, binding.value);
    }
    for (size_t i = 0; i < run->witness->path.count; i++) {
        const Sketch *argument = run->witness->path.items[i].argument;
        bool total = !argument || sketch_is_total(argument);
        if (domain_is_total(problem->output) && !total)
            return NULL;
        found->total &= total;
    }
    return sequent_substitute(problem->sequent, &all);
}

/* True if the kernel needs no promise to see that `terms` are total. */
static bool are_shown_total(Kernel *kernel, const Terms *terms)
{
    Program reached = {0};
    for (size_t i = 0; i < terms->count; i++) {
        if (!kernel_is_total(kernel, terms->items[i]))
            return false;
        program_add_reachable(&reached, terms->items[i]);
    }
    Functions promises = {0};
    for (size_t i = 0; i < reached.functions.count; i++)
        kernel_add_promises(kernel, reached.functions.items[i], &promises);
    return promises.count == 0;
}

/* Laziness can get a constructor out of a call that never ends, such as f x = S (f x). Where the
   source promises that there is no such call, it has no meaning, and nor has what is made of it. */
static bool keeps_promise(const Replay *run, const Sequent *closed, const Trace *left,
                          const Trace *right)
{
    Terms terms = {0};
    for (size_t side = 0; side < sequent_sides(closed); side++)
        VECTOR_PUSH(&terms, sequent_side(closed, side));
    if (are_shown_total(run->problem->kernel, &terms))
        return true;
    terms.items[SIDE_LEFT] = left->term;
    terms.items[SIDE_RIGHT] = right->term;
    Budget budget = allowance(run, STRICT_MARGIN * run->patience);
    bool kept = terms_terminate(&terms, &budget);
    budget_settle(run->budget, &budget);
    return kept;
}

static const Counterexample *check(const Replay *run)
{
    Counterexample *found = NEW(Counterexample);
    const Sequent *closed = close_sequent(run, found);
    if (!closed)
        return NULL;
    for (size_t i = 0; i < closed->premises.count; i++)
        if (!holds(run, &closed->premises.items[i]))
            return NULL;
    Trace left;
    Trace right;
    if (!follow(run, closed->goal.left, &left) || !follow(run, closed->goal.right, &right))
        return NULL;
    left.end = head_at_end(run, &left, SIDE_LEFT);
    right.end = head_at_end(run, &right, SIDE_RIGHT);
    if (!differ(run, &left, &right))
        return NULL;
    if (run->problem->promised && !keeps_promise(run, closed, &left, &right))
        return NULL;
    found->left = show(run, &left);
    found->right = show(run, &right);
    return found;
}

/* An integer can reach an input by many ways, so its range is checked here, at the end. */
static bool is_in_range(const Sketch *sketch)
{
    guard_stack();
    for (unsigned i = 0; i < sketch->form->count; i++)
        if (!is_in_range(sketch->parts[i]))
            return false;
    mpz_srcptr number = term_number(sketch->form->term);
    return !number || domain_admits(sketch->domain, number);
}

const Counterexample *replay(const Problem *problem, const Witness *witness, uint64_t patience,
                             Budget *budget)
{
    for (size_t i = 0; i < problem->variables.count; i++)
        if (!is_in_range(witness->inputs[i]))
            return NULL;
    for (size_t i = 0; i < witness->path.count; i++)
        if (witness->path.items[i].argument && !is_in_range(witness->path.items[i].argument))
            return NULL;
    machine_mark(problem->machine);
    const Counterexample *found =
        check(&(Replay){problem, witness, problem->machine, patience, budget});
    machine_undo(problem->machine);
    return found;
}
