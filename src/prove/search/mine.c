/* mine.c: lemmas with mined premises. A goal often holds of a subterm only for what is true of that
   subterm: the two halves of a quicksort lie on either side of the pivot. So tests that the subterm
   passes on random inputs become premises of the lemma, and subgoals of their own.

   The tests are the invariants that lemmas state, the predicates of the claim, and bounds on all
   the integers in a value. */
#include "base/guard.h"
#include "conjecture/vocabulary.h"
#include "prove/search/generalize.h"
#include "prove/search/profile.h"
#include "prove/search/record.h"
#include "prove/search/search.h"
#include "term/integer.h"

enum {
    LARGEST_GOAL = 70,
    MOST_SUBTERMS = 3,
    MOST_FUNCTIONS = 16,
    MOST_CANDIDATES = 16, /* For one subterm. */
};

/* `atMost n v` and `atLeast n v`, which compare each integer in a value of `type` with n. */
typedef struct Bounders {
    const Type *type;
    const Function *functions[2];
} Bounders;

static const Term *conjunction(const Term *first, const Term *second)
{
    return second ? term_if(first, second, term_boolean(false)) : first;
}

/* Null if the type has no integer field. */
static const Function *bounder_new(const Type *type, bool is_upper)
{
    const DataType *data = type->as.data;
    Function *function = function_new(symbol_of(is_upper ? "atMost" : "atLeast"));
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count + 1);
    bool compares = false;
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        const Term *bound = term_bound(constructor->arity + 1);
        const Term *all = NULL;
        for (unsigned j = constructor->arity; j-- > 0;) {
            const Type *field_type = type_of_field(constructor, j, type);
            const Term *field = term_bound(constructor->arity - 1 - j);
            compares |= type_is_integer(field_type);
            if (type_is_integer(field_type))
                all = conjunction(term_primitive(PRIMITIVE_LESS_EQUAL, is_upper ? field : bound,
                                                 is_upper ? bound : field),
                                  all);
            else if (type_equal(field_type, type))
                all =
                    conjunction(term_apply(function->term, 2, (const Term *[]){bound, field}), all);
        }
        branches[i] = all ? all : term_boolean(true);
    }
    function->type = type_function(integer_type(), type_function(type, boolean_type()));
    function->body = term_lambda(
        symbol_of("n"),
        term_lambda(symbol_of("x"), term_case(patterns_new(data, NULL), term_bound(0), branches)));
    function->auxiliary = true;
    return compares ? function : NULL;
}

static const Bounders *bounders_of(Prover *prover, const Type *type)
{
    if (type->kind != TYPE_DATA || type->variables > 0)
        return NULL;
    Bounders *known = map_get(&prover->bounders, type->as.data);
    if (!known) {
        known = NEW(Bounders);
        *known = (Bounders){type, {bounder_new(type, true), bounder_new(type, false)}};
        map_put(&prover->bounders, type->as.data, known);
    }
    return known->functions[0] && type_equal(known->type, type) ? known : NULL;
}

/* Adds the largest calls of recursive functions in `term` that a premise mentions too. */
static void collect_shared(const Goal *goal, const Term *term, Terms *found)
{
    guard_stack();
    Prover *prover = goal->draft->prover;
    const Function *function =
        term->kind == TERM_APPLY && term->loose == 0 ? called_function(prover, term) : NULL;
    const Equations *premises = &goal->sequent->premises;
    for (size_t i = 0; function && profile_of(prover, function)->recursive && i < premises->count;
         i++) {
        if (term_contains(premises->items[i].left, term)) {
            terms_add(found, term);
            return;
        }
    }
    for (unsigned i = 0; i < term->count; i++)
        collect_shared(goal, term->kids[i], found);
}

static void offer(const Goal *goal, const Term *test, Terms *tests)
{
    const Type *type = tests->count < MOST_CANDIDATES ? goal_type_of(goal, test) : NULL;
    if (type && type_equal(type, boolean_type()) && !sequent_contains(goal->sequent, test))
        VECTOR_PUSH(tests, test);
}

/* Tests of `term`, alone or with a variable that the generalised goal still has. */
static Terms candidate_tests(const Goal *goal, const Term *term, const Sequent *general)
{
    Prover *prover = goal->draft->prover;
    const Type *type = goal_type_of(goal, term);
    const Bounders *bounders = type ? bounders_of(prover, type) : NULL;
    Functions predicates = vocabulary_of(prover->claim, MOST_FUNCTIONS).functions;
    if (bounders) {
        VECTOR_PUSH(&predicates, bounders->functions[0]);
        VECTOR_PUSH(&predicates, bounders->functions[1]);
    }
    Variables variables = sequent_variables(goal->sequent);
    Terms tests = {0};
    for (size_t i = predicates.count; i-- > 0;) {
        const Function *predicate = predicates.items[i];
        if (!predicate->body || !profile_of(prover, predicate)->recursive)
            continue;
        budget_spend(prover->budget, term->size * (1 + variables.count));
        unsigned arity = type_arity(predicate->type);
        if (arity == 1)
            offer(goal, term_apply1(predicate->term, term), &tests);
        for (size_t j = 0; arity == 2 && j < variables.count; j++)
            if (sequent_mentions(general, variables.items[j]))
                offer(goal,
                      term_apply(predicate->term, 2,
                                 (const Term *[]){variables.items[j]->term, term}),
                      &tests);
    }
    return tests;
}

/* The goal, with each test of `terms` that seems to have one answer as a further premise. */
static const Sequent *with_mined_premises(const Goal *goal, const Terms *terms,
                                          const Sequent *general)
{
    Prover *prover = goal->draft->prover;
    const Sequent *informed = goal->sequent;
    for (size_t i = 0; i < terms->count; i++) {
        Terms tests = candidate_tests(goal, terms->items[i], general);
        for (size_t j = 0; j < 2 * tests.count; j++) {
            Equation fact = {tests.items[j / 2], term_boolean(j % 2 == 0), boolean_type()};
            if (seems_true(prover, sequent_new(goal->sequent->premises, fact)))
                informed = sequent_with_premise(informed, fact);
        }
    }
    return informed;
}

static const Sequent *generalized(const Sequent *sequent, const Terms *terms,
                                  const Terms *variables)
{
    for (size_t i = 0; i < terms->count; i++)
        sequent = sequent_replace(sequent, terms->items[i], variables->items[i]);
    return sequent;
}

/* Shows each premise of `lemma` that the goal lacks. It tries them all, for what they suggest. */
static bool establish(Goal *goal, const Sequent *lemma, Allowance allowance)
{
    bool established = true;
    const Sequent *given = goal->sequent;
    for (size_t i = 0; i < lemma->premises.count; i++) {
        const Equation *premise = &lemma->premises.items[i];
        if (sequent_contains(given, premise->left))
            continue;
        Proof *cut = step_cutting(goal, premise->left, premise->right);
        Goals parts = {0};
        if (!cut || !goal_apply(goal, cut, NULL, &parts))
            return false;
        established &= solve(parts.items[0], allowance);
        *goal = parts.items[1];
    }
    return established;
}

/* Cites `guess`, once the premises that it adds to the goal are shown. */
static bool by_informed_guess(const Goal *goal, Guess guess, Allowance allowance)
{
    size_t moves = goal->draft->moves.count;
    Goal onward = *goal;
    allowance.is_mined = true;
    bool established = establish(&onward, guess.instance, allowance);
    if (by_guess(&onward, guess) && established)
        return true;
    goal->draft->moves.count = moves;
    return false;
}

static bool may_mine(const Goal *goal, Allowance allowance)
{
    return allowance.effort.guesses && !allowance.is_mined && goal->draft->prover->claim
           && sequent_is_total(goal->sequent) && sequent_weight(goal->sequent) <= LARGEST_GOAL;
}

static const Term *find_instance(const Term *pattern, const Term *term)
{
    guard_stack();
    if (term->loose == 0 && term_match(pattern, term, &(Substitution){0}))
        return term;
    const Term *found = NULL;
    for (unsigned i = 0; !found && i < term->count; i++)
        found = find_instance(pattern, term->kids[i]);
    return found;
}

bool by_invariant(const Goal *goal, Allowance allowance)
{
    Prover *prover = goal->draft->prover;
    const Sequent *sequent = goal->sequent;
    for (size_t i = 0; i < prover->lemmas.count && may_mine(goal, allowance); i++) {
        const Sequent *lemma = prover->lemmas.items[i]->statement;
        const Term *pattern = sequent_invariant_subject(lemma);
        const Term *call = pattern ? find_instance(pattern, sequent->goal.left) : NULL;
        if (!call || !term_contains(sequent->goal.right, call))
            continue;
        Equation invariant = lemma->goal;
        invariant.left = term_with_kid(invariant.left, 1, call);
        const Term *variable = variable_for(prover, call);
        const Sequent *informed = sequent_with_premise(sequent, invariant);
        Guess guess = {sequent_replace(informed, call, variable), informed};
        if (seems_true(prover, guess.general) && by_informed_guess(goal, guess, allowance))
            return true;
    }
    return false;
}

bool by_mining(const Goal *goal, Allowance allowance)
{
    Prover *prover = goal->draft->prover;
    const Sequent *sequent = goal->sequent;
    if (!may_mine(goal, allowance))
        return false;
    Terms terms = {0};
    collect_shared(goal, sequent->goal.left, &terms);
    collect_shared(goal, sequent->goal.right, &terms);
    Terms variables = {0};
    for (size_t i = 0; i < terms.count; i++)
        VECTOR_PUSH(&variables, variable_for(prover, terms.items[i]));
    const Sequent *general = generalized(sequent, &terms, &variables);
    if (terms.count == 0 || terms.count > MOST_SUBTERMS || seems_true(prover, general))
        return false;

    const Sequent *informed = with_mined_premises(goal, &terms, general);
    Guess guess = {generalized(informed, &terms, &variables), informed};
    if (informed == sequent || !seems_true(prover, guess.general))
        return false;
    return by_informed_guess(goal, without_premises(prover, guess), allowance);
}
