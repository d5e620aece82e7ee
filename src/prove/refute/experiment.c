#include "prove/refute/experiment.h"

#include "eval/number.h"
#include "prove/refute/demand.h"

enum {
    PATIENCE_PER_PAIR = 8,
    CHOICE_COST = 6,
    INPUT_SIZE = 4,
    ARGUMENT_SIZE = 2,
};

/* The values at one place in the two sides of the goal, and the way there from an earlier pair. */
typedef struct Pair {
    Value *left;
    Value *right;
    Domain *domain;
    size_t parent;
    const Constructor *constructor;
    unsigned field;
    const Hole *argument;
} Pair;

/* Pairs are compared in breadth-first order, so that an infinite part hides nothing. They are only
   ever appended, so this is all there is to undo. */
typedef struct State {
    Demands premises;
    size_t next; /* The pair that is being compared. */
    size_t end;
    Finding goal;
    Checkpoint condition;      /* Set in an older state, if there is a path condition. */
    const struct State *older; /* Before the latest choice. */
} State;

struct Experiment {
    Prober *prober;
    Machine *machine;
    Solver solver;
    const Sketch *const *inputs;
    Hole *holes;
    VECTOR(Pair) pairs;
    State state;
};

static const Finding closed = {.standing = STANDING_CLOSED};
static const Finding differs = {.standing = STANDING_DIFFERS};
static const Finding agrees = {.standing = STANDING_OPEN}; /* Of one pair, and so far. */

static Finding waiting_for(Hole *hole)
{
    return (Finding){.standing = STANDING_OPEN, .hole = hole};
}

static void add_pair(Experiment *experiment, Pair pair)
{
    State *state = &experiment->state;
    if (value_same(pair.left, pair.right))
        return;
    if (state->end > experiment->prober->patience / PATIENCE_PER_PAIR) {
        experiment->prober->impatient = true;
        return;
    }
    pair.parent = state->next;
    experiment->pairs.count = state->end++;
    VECTOR_PUSH(&experiment->pairs, pair);
}

static Finding compare_functions(Experiment *experiment, const Pair *pair)
{
    Machine *machine = experiment->machine;
    Domain *domain = domain_argument(pair->domain);
    if (domain_forms(domain)->count == 0)
        return agrees;
    const Hole *argument = holes_new(experiment->prober, 1, &domain, ARGUMENT_SIZE);
    Value *left = machine_apply(machine, pair->left, 1, &argument->value);
    Value *right = machine_apply(machine, pair->right, 1, &argument->value);
    add_pair(experiment, (Pair){left, right, domain_result(pair->domain), .argument = argument});
    return agrees;
}

static Finding compare_constructors(Experiment *experiment, const Pair *pair, Head left, Head right)
{
    const Constructor *constructor = left.constructor;
    if (constructor != right.constructor)
        return differs;
    if (value_is_number(pair->left))
        return prober_relate(experiment->prober, pair->left, pair->right, false) ? differs : agrees;
    Domain *const *domains =
        constructor->arity > 0 ? domain_fields(pair->domain, constructor) : NULL;
    for (unsigned i = 0; i < constructor->arity; i++)
        add_pair(experiment, (Pair){left.fields[i], right.fields[i], domains[i],
                                    .constructor = constructor, .field = i});
    return agrees;
}

static Finding compare_data(Experiment *experiment, const Pair *pair)
{
    Head left = prober_force(experiment->prober, pair->left);
    if (hole_needed(left) && !value_owner(pair->left))
        return waiting_for(hole_needed(left));
    Head right = prober_force(experiment->prober, pair->right);
    if (left.constructor && right.constructor)
        return compare_constructors(experiment, pair, left, right);
    if (value_same(pair->left, pair->right))
        return agrees;
    if (hole_needed(left) || hole_needed(right))
        return waiting_for(hole_needed(right) ? hole_needed(right) : hole_needed(left));
    if (!left.constructor && !right.constructor)
        return agrees;
    Outcome other = left.constructor ? right.outcome : left.outcome;
    if (other == OUTCOME_EXHAUSTED && !experiment->prober->problem->promised)
        return (Finding){STANDING_SUSPECT, .slow = left.constructor ? pair->right : pair->left};
    return other == OUTCOME_BOTTOM ? differs : agrees;
}

static void advance_goal(Experiment *experiment)
{
    State *state = &experiment->state;
    while (state->goal.standing == STANDING_OPEN
           && !(state->goal.hole && hole_is_open(state->goal.hole))) {
        if (state->next == state->end || experiment->prober->budget->exhausted) {
            state->goal = closed;
            return;
        }
        Pair pair = experiment->pairs.items[state->next];
        bool is_function = domain_type(pair.domain)->kind == TYPE_FUNCTION;
        state->goal =
            is_function ? compare_functions(experiment, &pair) : compare_data(experiment, &pair);
        state->next += state->goal.standing == STANDING_OPEN && !state->goal.hole;
    }
}

Finding experiment_advance(Experiment *experiment)
{
    State *state = &experiment->state;
    if (!demands_advance(&experiment->solver, &state->premises))
        return closed;
    advance_goal(experiment);
    if (state->goal.standing == STANDING_CLOSED || state->premises.count == 0)
        return state->goal;
    return waiting_for(state->premises.items[0]->waiting);
}

static Value **input_values(Experiment *experiment)
{
    const Problem *problem = experiment->prober->problem;
    size_t count = problem->variables.count;
    if (!experiment->inputs) {
        experiment->holes = holes_new(experiment->prober, count, problem->inputs, INPUT_SIZE);
        return holes_values(experiment->machine, experiment->holes, count);
    }
    Value **values = machine_scratch(experiment->machine, count * sizeof(Value *));
    for (size_t i = 0; i < count; i++)
        values[i] = sketch_value(experiment->machine, experiment->inputs[i]);
    return values;
}

Experiment *experiment_new(Prober *prober, const Sketch *const *inputs, bool opposing)
{
    const Problem *problem = prober->problem;
    Machine *machine = problem->machine;
    Experiment *experiment = NEW(Experiment);
    *experiment = (Experiment){prober, machine, .solver = {.prober = prober}, .inputs = inputs};
    Value *tuple = machine_instantiate(machine, problem->sides, input_values(experiment));
    Value *const *sides = machine_force(machine, tuple, prober->budget).fields;

    size_t premises = problem->sequent->premises.count;
    Demand *demands = machine_scratch(machine, (premises + 1) * sizeof(Demand));
    const Demand **list = machine_scratch(machine, (premises + 1) * sizeof(Demand *));
    for (size_t i = 0; i <= premises; i++) {
        size_t side = i < premises ? SIDE_FIRST_PREMISE + 2 * i : SIDE_LEFT;
        demands[i] = (Demand){sides[side], sides[side + 1], NULL};
        list[i] = &demands[i];
    }
    Demand *goal = &demands[premises];
    if (opposing && problem->opposite) {
        goal->right = machine_construct(machine, problem->opposite, NULL);
        experiment->state = (State){.premises = {list, premises + 1}, .goal = differs};
    } else {
        experiment->state.premises = (Demands){list, premises};
        add_pair(experiment, (Pair){goal->left, goal->right, .domain = problem->output});
    }
    (void)budget_spend(prober->budget, CHOICE_COST * (1 + premises + problem->variables.count));
    return experiment;
}

Hole *experiment_holes(const Experiment *experiment)
{
    return experiment->holes;
}

PathCondition *experiment_condition(const Experiment *experiment)
{
    return experiment->prober->condition;
}

size_t experiment_constraints(const Experiment *experiment)
{
    return experiment->state.premises.count;
}

static void begin_choice(Experiment *experiment)
{
    machine_mark(experiment->machine);
    State *older = machine_scratch(experiment->machine, sizeof(State));
    *older = experiment->state;
    if (experiment->prober->condition)
        older->condition = condition_save(experiment->prober->condition);
    experiment->state.older = older;
    (void)budget_spend(experiment->prober->budget, CHOICE_COST);
}

bool experiment_choose(Experiment *experiment, Hole *hole, const Form *form)
{
    begin_choice(experiment);
    return hole_take_form(experiment->prober, hole, form);
}

void experiment_choose_integer(Experiment *experiment, Hole *hole, long number)
{
    begin_choice(experiment);
    hole_take_value(experiment->machine, hole, machine_integer(experiment->machine, number));
}

void experiment_retract(Experiment *experiment)
{
    experiment->state = *experiment->state.older;
    if (experiment->prober->condition)
        condition_restore(experiment->prober->condition, experiment->state.condition);
    machine_undo(experiment->machine);
}

Witness experiment_witness(const Experiment *experiment)
{
    const Problem *problem = experiment->prober->problem;
    Witness witness = {.inputs = NEW_ARRAY(const Sketch *, problem->variables.count)};
    for (size_t i = 0; i < problem->variables.count; i++)
        witness.inputs[i] = experiment->inputs
                                ? experiment->inputs[i]
                                : hole_sketch(experiment->prober, &experiment->holes[i]);

    const Pair *pairs = experiment->pairs.items;
    if (experiment->state.goal.standing == STANDING_SUSPECT)
        witness.slow[experiment->state.goal.slow == pairs[experiment->state.next].right] = true;
    size_t turns = 0;
    for (size_t at = experiment->state.next; at > 0; at = pairs[at].parent)
        turns++;
    witness.path.items = NEW_ARRAY(Turn, turns);
    witness.path.count = witness.path.capacity = turns;
    for (size_t at = experiment->state.next; at > 0; at = pairs[at].parent) {
        const Pair *pair = &pairs[at];
        const Sketch *argument =
            pair->argument ? hole_sketch(experiment->prober, pair->argument) : NULL;
        witness.path.items[--turns] = (Turn){pair->constructor, pair->field, argument};
    }
    return witness;
}
