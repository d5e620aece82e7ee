#include "prove/search/equations.h"

#include "base/guard.h"
#include "prove/search/goal.h"

enum {
    MOST_EQUATIONS = 40,
    LARGEST_LEAF = 60,
};

/* The way to a leaf, on top of the goal: so many steps, then a premise for the scrutinee. */
typedef struct Leg {
    size_t steps;
    const struct Leg *before;
} Leg;

typedef struct Derivation {
    Prover *prover;
    Facts equations;
} Derivation;

const Fact *fact_new(const Theorem *theorem)
{
    Fact *fact = NEW(Fact);
    const Sequent *statement = theorem_statement(theorem);
    *fact = (Fact){statement, sequent_variables(statement), .theorem = theorem};
    return fact;
}

/* Replays the legs up to `leg`, and returns how many premises they used. */
static size_t replay(Goal *goal, const Leg *leg)
{
    guard_stack();
    size_t premises = 0;
    if (leg->before) {
        Proof *test = step_new(RULE_PREMISE);
        test->premise = replay(goal, leg->before);
        premises = test->premise + 1;
        VECTOR_PUSH(&test->place.path, 0);
        goal_advance(goal, test);
    }
    Proof *reduction = step_new(RULE_REDUCE);
    reduction->steps = leg->steps;
    goal_advance(goal, reduction);
    return premises;
}

static void add_leaf(Derivation *derivation, const Sequent *untyped, const Leg *leg)
{
    const Term *leaf = untyped->goal.right;
    const Sequent *statement = leaf->size <= LARGEST_LEAF ? sequent_infer(untyped, NULL) : NULL;
    if (!statement)
        return;
    Goal goal = goal_begin(derivation->prover, statement);
    replay(&goal, leg);
    const Theorem *theorem = goal_close_same(&goal) ? goal_finish(&goal) : NULL;
    if (theorem)
        VECTOR_PUSH(&derivation->equations, fact_new(theorem));
}

static const Term *some_value(const Patterns *patterns, unsigned index)
{
    const Constructor *constructor = patterns->data->constructors.items[index];
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
    for (unsigned i = 0; i < constructor->arity; i++)
        fields[i] = variable_new(patterns_name(patterns, index, i), NULL, false)->term;
    return term_constructor(constructor, fields);
}

/* `sequent` says that the call is equal to a part of the body, which `leg` leads to. */
static void descend(Derivation *derivation, const Sequent *sequent, Leg leg)
{
    guard_stack();
    const Term *part = sequent->goal.right;
    if (derivation->equations.count >= MOST_EQUATIONS
        || !budget_spend(derivation->prover->budget, part->size))
        return;
    bool is_redex = part->kind == TERM_CASE ? part->kids[0]->kind == TERM_CONSTRUCTOR
                    : part->kind == TERM_LET
                        ? !term_mentions_index(part->kids[0], 0)
                        : part != term_head(part) && part->kids[0]->kind == TERM_LAMBDA;
    if (is_redex) {
        leg.steps++;
        descend(derivation, sequent_with_side(sequent, SIDE_RIGHT, term_reduce(part, 1)), leg);
    } else if (part->kind != TERM_CASE) {
        add_leaf(derivation, sequent, &leg);
    }
    for (unsigned i = 0; !is_redex && part->kind == TERM_CASE && i + 1 < part->count; i++) {
        const Term *scrutinee = part->kids[0];
        const Term *value = some_value(part->as.patterns, i);
        if (scrutinee->kind == TERM_VARIABLE) {
            descend(derivation, sequent_replace(sequent, scrutinee, value), leg);
            continue;
        }
        const Sequent *tested = sequent_with_premise(sequent, (Equation){scrutinee, value, NULL});
        descend(derivation, sequent_with_side(tested, SIDE_RIGHT, term_with_kid(part, 0, value)),
                (Leg){0, &leg});
    }
}

Facts defining_equations(Prover *prover, const Function *function)
{
    Derivation derivation = {prover, {0}};
    const Term *call = function->term;
    for (const Term *body = function->body; body->kind == TERM_LAMBDA; body = body->kids[0])
        call = term_apply1(call, variable_new(body->as.name, NULL, false)->term);
    size_t steps = call == function->term ? 1 : 2;
    Equation unfolded = {call, term_reduce(call, steps), NULL};
    descend(&derivation, sequent_new((Equations){0}, unfolded), (Leg){steps, NULL});
    return derivation.equations;
}
