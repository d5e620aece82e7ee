#include "prove/refute/experiment.h"

#include "base/guard.h"
#include "eval/number.h"
#include "eval/readback.h"

#include <string.h>

enum {
    PATIENCE_PER_PAIR = 8,
    PAIR_COST = 2,
    CHOICE_COST = 6,
    GOAL = 0,
};

/* Two values to compare, and how they were reached from an earlier pair. */
typedef struct Pair {
    Value *left;
    Value *right;
    Domain *domain;
    size_t parent;
    const Constructor *constructor;
    unsigned field;
    const Hole *argument;
} Pair;

/* How far the comparison of an equation has come. Pairs are taken in breadth-first order, so that
   an infinite part hides nothing. They are only ever appended, so this is all there is to undo. */
typedef struct Progress {
    size_t next;
    size_t end;
    Finding finding; /* Of the goal. A premise is open, closed, or else has no pair left. */
} Progress;

typedef struct Snapshot {
    const struct Snapshot *older;
    Progress progress[];
} Snapshot;

typedef VECTOR(Pair) Pairs;

struct Experiment {
    const Problem *problem;
    Machine *machine;
    Budget *budget;
    uint64_t patience;
    const Sketch *const *inputs;
    Hole *holes;
    Pairs *pairs;       /* By equation. */
    Progress *progress; /* By equation. */
    const Snapshot *snapshot;
    bool impatient;
};

static const Finding closed = {.standing = STANDING_CLOSED};

static Finding waiting_for(Hole *hole)
{
    return (Finding){.standing = STANDING_OPEN, .hole = hole};
}

static Hole *holes_new(const Experiment *experiment, size_t count, Domain *const *domains,
                       unsigned size)
{
    Hole *holes = machine_scratch(experiment->machine, count * sizeof(Hole));
    for (size_t i = 0; i < count; i++)
        holes[i] = (Hole){.value = machine_hole(experiment->machine, &holes[i]),
                          .domain = domains[i],
                          .size = size};
    return holes;
}

static bool is_open(const Hole *hole)
{
    return value_owner(hole->value) == hole;
}

static Value **values_of(const Experiment *experiment, const Hole *holes, size_t count)
{
    Value **values = machine_scratch(experiment->machine, count * sizeof(Value *));
    for (size_t i = 0; i < count; i++)
        values[i] = holes[i].value;
    return values;
}

static void fill_with_form(const Experiment *experiment, Hole *hole, const Form *form)
{
    hole->form = form;
    hole->parts = holes_new(experiment, form->count, form->parts, hole->size / 2);
    Value **parts = values_of(experiment, hole->parts, form->count);
    machine_fill(experiment->machine, hole->value, form_value(experiment->machine, form, parts));
}

static void fill_with_value(const Experiment *experiment, Hole *hole, Value *value)
{
    hole->form = NULL;
    hole->twin = value_owner(value);
    machine_fill(experiment->machine, hole->value, value);
}

/* False if the equation has had its share of pairs. */
static bool add_pair(Experiment *experiment, size_t equation, Pair pair)
{
    Progress *progress = &experiment->progress[equation];
    if (value_same(pair.left, pair.right))
        return true;
    if (progress->end > experiment->patience / PATIENCE_PER_PAIR) {
        experiment->impatient = true;
        return false;
    }
    pair.parent = progress->next;
    experiment->pairs[equation].count = progress->end++;
    VECTOR_PUSH(&experiment->pairs[equation], pair);
    return true;
}

static bool add_fields(Experiment *experiment, size_t equation, Domain *domain, Head left,
                       Head right)
{
    const Constructor *constructor = left.constructor;
    if (constructor->arity == 0)
        return true;
    Domain *const *domains = domain_fields(domain, constructor);
    bool fits = true;
    for (unsigned i = 0; i < constructor->arity; i++)
        fits &= add_pair(experiment, equation,
                         (Pair){left.fields[i], right.fields[i], domains[i],
                                .constructor = constructor, .field = i});
    return fits;
}

/* What depends on an unspecified value is stuck on no hole. So is a loop that breaks a promise. */
static Head force(Experiment *experiment, Value *value)
{
    Budget share = {.limit = experiment->patience, .checkpoint = experiment->patience};
    Head head = machine_force(experiment->machine, value, &share);
    (void)budget_spend(experiment->budget, share.spent + PAIR_COST / 2);
    experiment->impatient |= head.outcome == OUTCOME_EXHAUSTED;
    if (head.outcome == OUTCOME_BOTTOM && head.black_hole && experiment->problem->promised)
        return (Head){.outcome = OUTCOME_STUCK, .obstacle = value};
    return head;
}

static Hole *hole_needed(Head head)
{
    return head.outcome == OUTCOME_STUCK ? value_owner(head.obstacle) : NULL;
}

static bool are_numbers(const Pair *pair)
{
    return value_is_number(pair->left) && value_is_number(pair->right);
}

/* Premises */

/* Makes an open hole agree with the head of the other side, which spares a search through its
   forms. Returns no hole to wait for, so that the pair is looked at again. */
static Finding solve(const Experiment *experiment, Hole *hole, Value *other, Head head)
{
    Hole *other_hole = value_owner(other);
    if (other_hole && domain_is_total(hole->domain)) {
        fill_with_value(experiment, other_hole, hole->value);
    } else if (other_hole || (value_is_number(other) && domain_is_integer(hole->domain))) {
        fill_with_value(experiment, hole, other);
    } else if (hole_needed(head)) {
        return waiting_for(hole_needed(head));
    } else if (head.constructor && domain_is_integer(hole->domain)) {
        return waiting_for(hole);
    } else {
        bool is_known = head.constructor || head.outcome == OUTCOME_BOTTOM;
        const Form *form = is_known ? domain_form_of(hole->domain, head.constructor) : NULL;
        if (!form)
            return closed;
        fill_with_form(experiment, hole, form);
    }
    return waiting_for(NULL);
}

static Finding match_pair(Experiment *experiment, size_t equation, const Pair *pair)
{
    if (domain_type(pair->domain)->kind == TYPE_FUNCTION)
        return closed;
    Head left = force(experiment, pair->left);
    if (hole_needed(left) && !value_owner(pair->left))
        return waiting_for(hole_needed(left));
    Head right = force(experiment, pair->right);
    bool equal = value_same(pair->left, pair->right);
    if (!equal && value_owner(pair->left))
        return solve(experiment, value_owner(pair->left), pair->right, right);
    if (!equal && value_owner(pair->right))
        return solve(experiment, value_owner(pair->right), pair->left, left);
    if (!equal && hole_needed(right))
        return waiting_for(hole_needed(right));

    if (equal || (left.outcome == OUTCOME_BOTTOM && right.outcome == OUTCOME_BOTTOM))
        equal = true;
    else if (are_numbers(pair))
        equal = value_numbers_equal(pair->left, pair->right);
    else if (left.constructor && left.constructor == right.constructor)
        equal = add_fields(experiment, equation, pair->domain, left, right);
    experiment->progress[equation].next++;
    return equal ? waiting_for(NULL) : closed;
}

/* The goal */

static void apply_pair(Experiment *experiment, const Pair *pair)
{
    Domain *domain = domain_argument(pair->domain);
    const Hole *argument = holes_new(experiment, 1, &domain, 2);
    Value *left = machine_apply(experiment->machine, pair->left, 1, &argument->value);
    Value *right = machine_apply(experiment->machine, pair->right, 1, &argument->value);
    (void)add_pair(experiment, GOAL,
                   (Pair){left, right, domain_result(pair->domain), .argument = argument});
}

static Finding contrast_heads(Experiment *experiment, const Pair *pair, Head left, Head right)
{
    static const Finding differs = {.standing = STANDING_DIFFERS};
    if (left.constructor && right.constructor) {
        if (are_numbers(pair))
            return value_numbers_equal(pair->left, pair->right) ? waiting_for(NULL) : differs;
        if (left.constructor != right.constructor)
            return differs;
        (void)add_fields(experiment, GOAL, pair->domain, left, right);
    } else if (left.constructor || right.constructor) {
        Outcome other = left.constructor ? right.outcome : left.outcome;
        if (other == OUTCOME_BOTTOM)
            return differs;
        if (other == OUTCOME_EXHAUSTED && !experiment->problem->promised)
            return (Finding){STANDING_SUSPECT, .slow = left.constructor ? pair->right : pair->left};
    }
    return waiting_for(NULL);
}

static Finding contrast_pair(Experiment *experiment, const Pair *pair)
{
    Finding finding = waiting_for(NULL);
    if (domain_type(pair->domain)->kind == TYPE_FUNCTION) {
        apply_pair(experiment, pair);
    } else {
        Head left = force(experiment, pair->left);
        if (hole_needed(left) && !value_owner(pair->left))
            return waiting_for(hole_needed(left));
        Head right = force(experiment, pair->right);
        if (!value_same(pair->left, pair->right)) {
            Hole *hole = hole_needed(right) ? hole_needed(right) : hole_needed(left);
            finding = hole ? waiting_for(hole) : contrast_heads(experiment, pair, left, right);
        }
    }
    if (finding.standing == STANDING_OPEN && !finding.hole)
        experiment->progress[GOAL].next++;
    return finding;
}

/* All equations together */

static bool can_advance(const Progress *progress)
{
    const Finding *finding = &progress->finding;
    return finding->standing == STANDING_OPEN && progress->next < progress->end
           && (!finding->hole || !is_open(finding->hole));
}

/* False if the equation closes the experiment. */
static bool advance_equation(Experiment *experiment, size_t equation)
{
    Progress *progress = &experiment->progress[equation];
    while (can_advance(progress) && !experiment->budget->exhausted) {
        Pair pair = experiment->pairs[equation].items[progress->next];
        progress->finding = equation == GOAL ? contrast_pair(experiment, &pair)
                                             : match_pair(experiment, equation, &pair);
    }
    return progress->finding.standing != STANDING_CLOSED && !experiment->budget->exhausted
           && (equation != GOAL || progress->next < progress->end);
}

Finding experiment_advance(Experiment *experiment)
{
    size_t equations = experiment->problem->equations;
    /* A premise may fill a hole that an earlier one waits for. */
    for (bool moved = equations > 1; moved;) {
        moved = false;
        for (size_t i = 1; i < equations; i++) {
            moved |= can_advance(&experiment->progress[i]) && i > 1;
            if (!advance_equation(experiment, i))
                return closed;
        }
    }
    if (!advance_equation(experiment, GOAL))
        return closed;
    for (size_t i = 1; i < equations; i++)
        if (experiment->progress[i].next < experiment->progress[i].end)
            return experiment->progress[i].finding;
    return experiment->progress[GOAL].finding;
}

static Value **input_values(Experiment *experiment)
{
    const Problem *problem = experiment->problem;
    size_t count = problem->variables.count;
    if (!experiment->inputs) {
        experiment->holes = holes_new(experiment, count, problem->inputs, 4);
        return values_of(experiment, experiment->holes, count);
    }
    Value **values = machine_scratch(experiment->machine, count * sizeof(Value *));
    for (size_t i = 0; i < count; i++)
        values[i] = sketch_value(experiment->machine, experiment->inputs[i]);
    return values;
}

Experiment *experiment_new(const Problem *problem, const Sketch *const *inputs, uint64_t patience,
                           Budget *budget)
{
    Experiment *experiment = NEW(Experiment);
    *experiment = (Experiment){problem, problem->machine, budget, patience, .inputs = inputs};
    experiment->pairs = NEW_ARRAY(Pairs, problem->equations);
    experiment->progress = NEW_ARRAY(Progress, problem->equations);
    Value **values = input_values(experiment);
    for (size_t i = 0; i < problem->equations; i++) {
        Value *left = machine_instantiate(experiment->machine, problem->sides[2 * i], values);
        Value *right = machine_instantiate(experiment->machine, problem->sides[2 * i + 1], values);
        (void)add_pair(experiment, i, (Pair){left, right, .domain = problem->outputs[i]});
    }
    (void)budget_spend(budget, CHOICE_COST * (problem->equations + problem->variables.count));
    return experiment;
}

Hole *experiment_holes(const Experiment *experiment)
{
    return experiment->holes;
}

void experiment_choose(Experiment *experiment, Hole *hole, const Form *form)
{
    machine_mark(experiment->machine);
    size_t bytes = experiment->problem->equations * sizeof(Progress);
    Snapshot *snapshot = machine_scratch(experiment->machine, sizeof(Snapshot) + bytes);
    snapshot->older = experiment->snapshot;
    memcpy(snapshot->progress, experiment->progress, bytes);
    experiment->snapshot = snapshot;
    fill_with_form(experiment, hole, form);
    (void)budget_spend(experiment->budget, CHOICE_COST);
}

void experiment_retract(Experiment *experiment)
{
    memcpy(experiment->progress, experiment->snapshot->progress,
           experiment->problem->equations * sizeof(Progress));
    experiment->snapshot = experiment->snapshot->older;
    machine_undo(experiment->machine);
}

bool experiment_was_impatient(const Experiment *experiment)
{
    return experiment->impatient;
}

static const Sketch *sketch_of(const Experiment *experiment, const Hole *hole)
{
    guard_stack();
    if (is_open(hole))
        return domain_least(hole->domain);
    if (!hole->form && hole->twin)
        return sketch_of(experiment, hole->twin);
    if (!hole->form) {
        Budget budget = budget_new(1, 0);
        const Term *number = value_read(experiment->machine, hole->value, 1, &budget).term;
        return sketch_new(hole->domain, form_constant(experiment->problem->domains, number));
    }
    Sketch *sketch = sketch_new(hole->domain, hole->form);
    for (unsigned i = 0; i < hole->form->count; i++)
        sketch->parts[i] = sketch_of(experiment, &hole->parts[i]);
    return sketch;
}

Witness experiment_witness(const Experiment *experiment)
{
    size_t count = experiment->problem->variables.count;
    Witness witness = {.inputs = NEW_ARRAY(const Sketch *, count)};
    for (size_t i = 0; i < count; i++)
        witness.inputs[i] = experiment->inputs ? experiment->inputs[i]
                                               : sketch_of(experiment, &experiment->holes[i]);

    const Pair *pairs = experiment->pairs[GOAL].items;
    size_t turns = 0;
    for (size_t at = experiment->progress[GOAL].next; at > 0; at = pairs[at].parent)
        turns++;
    witness.path.items = NEW_ARRAY(Turn, turns);
    witness.path.count = witness.path.capacity = turns;
    for (size_t at = experiment->progress[GOAL].next; at > 0; at = pairs[at].parent) {
        const Pair *pair = &pairs[at];
        const Sketch *argument = pair->argument ? sketch_of(experiment, pair->argument) : NULL;
        witness.path.items[--turns] = (Turn){pair->constructor, pair->field, argument};
    }
    return witness;
}
