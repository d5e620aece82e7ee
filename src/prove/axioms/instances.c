#include "prove/axioms/instances.h"

#include "base/guard.h"
#include "prove/arithmetic/ring.h"
#include "prove/search/arithmetic.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"
#include "prove/search/splits.h"

enum {
    MOST_CALLS = 40,
    INSTANCES_PER_ROUND = 16,
    MOST_SPLITS = 3,
    MATCH_COST = 10,
};

static void collect_calls(const Term *term, Terms *calls)
{
    guard_stack();
    TermKind head = term_head(term)->kind;
    if (term->kind == TERM_APPLY && term->loose == 0 && !term_operation(term)
        && (head == TERM_FUNCTION || head == TERM_VARIABLE) && calls->count < MOST_CALLS)
        terms_add(calls, term);
    for (unsigned i = 0; i < term->count; i++)
        collect_calls(term->kids[i], calls);
}

Terms sequent_calls(const Sequent *sequent)
{
    Terms calls = {0};
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        collect_calls(sequent_side(sequent, side), &calls);
    return calls;
}

bool takes_integer(const Term *call, unsigned at)
{
    const Term *head = call->kids[0];
    const Type *type =
        head->kind == TERM_FUNCTION ? head->as.function->type : head->as.variable->type;
    for (; at > 1 && type->kind == TYPE_FUNCTION; at--)
        type = type->arguments[1];
    return type->kind == TYPE_FUNCTION && type_is_integer(type->arguments[0]);
}

static const Term *minus(const Term *left, const Term *right)
{
    return ring_normal_form(term_primitive(PRIMITIVE_SUBTRACT, left, right));
}

const Term *solve_for(const Term *unknown, const Term *excess)
{
    const Term *value = minus(unknown, excess);
    if (term_contains(value, unknown))
        value = ring_normal_form(term_primitive(PRIMITIVE_ADD, unknown, excess));
    return term_contains(value, unknown) ? NULL : value;
}

static Variables unbound_in(const Term *pattern, const Substitution *values)
{
    Variables all = {0};
    Variables unbound = {0};
    term_collect_variables(pattern, &all);
    for (size_t i = 0; i < all.count; i++)
        if (!substitution_find(values, all.items[i]))
            VECTOR_PUSH(&unbound, all.items[i]);
    return unbound;
}

static bool match_integer(const Term *pattern, const Term *term, Substitution *values, Terms *gaps)
{
    Variables unbound = unbound_in(pattern, values);
    if (unbound.count == 0) {
        const Term *gap = minus(term_substitute(pattern, values), term);
        if (!term_number(gap))
            VECTOR_PUSH(gaps, gap);
        return !term_number(gap) || mpz_sgn(term_number(gap)) == 0;
    }
    if (term_match(pattern, term, values))
        return true;
    if (unbound.count > 1 || !type_is_integer(unbound.items[0]->type))
        return false;
    /* A hypothesis shares its variables with the goal. */
    const Term *unknown = variable_new(NULL, integer_type(), true)->term;
    VECTOR_PUSH(values, (Binding){unbound.items[0], unknown});
    const Term *value = solve_for(unknown, minus(term_substitute(pattern, values), term));
    VECTOR_LAST(values).value = value;
    values->count -= !value;
    return value != NULL;
}

bool match_call(const Term *trigger, const Term *call, Substitution *values, Terms *gaps)
{
    if (trigger->count != call->count || trigger->kids[0]->kind != call->kids[0]->kind
        || !term_match(trigger->kids[0], call->kids[0], values))
        return false;
    /* A sum can be solved once its other variables are bound, so sums come last. */
    for (int sums = 0; sums < 2; sums++) {
        for (unsigned i = 1; i < call->count; i++) {
            const Term *pattern = trigger->kids[i];
            if ((term_operation(pattern) != PRIMITIVE_NONE) == sums
                && !(takes_integer(call, i) ? match_integer(pattern, call->kids[i], values, gaps)
                                            : term_match(pattern, call->kids[i], values)))
                return false;
        }
    }
    return true;
}

bool add_instance(Goal *goal, const Fact *fact, Substitution values)
{
    const Equation *conclusion = &fact->statement->goal;
    Proof *cut = step_cutting(goal, term_substitute(conclusion->left, &values),
                              term_substitute(conclusion->right, &values));
    Proof *instance = step_citing(RULE_INSTANCE, (Directed){fact, false}, values);
    instance->citation.bound = goal_bound(goal, fact, &values);
    size_t moves = goal->draft->moves.count;
    Goals parts = {0};
    Goals premises = {0};
    bool added = cut && goal_apply(goal, cut, NULL, &parts)
                 && goal_apply(&parts.items[0], instance, fact, &premises);
    for (size_t i = 0; added && i < premises.count; i++)
        added = simplify(&premises.items[i]);
    if (added)
        *goal = parts.items[1];
    else
        goal->draft->moves.count = moves;
    return added;
}

/* The work on one branch. Instances and congruences are remembered by their two sides. */
typedef struct Branch {
    Goal goal;
    Terms added;
    Terms tried;
    const Term *undecided; /* The first comparison that an instance was wanting; or null. */
    /* Of the present round. */
    Terms calls;
    System premises;
    size_t instances;
} Branch;

static Prover *prover_of(const Branch *branch)
{
    return branch->goal.draft->prover;
}

static void begin_round(Branch *branch)
{
    const Sequent *sequent = branch->goal.sequent;
    budget_spend(prover_of(branch)->budget, 2 * sequent_size(sequent));
    branch->calls = sequent_calls(sequent);
    branch->premises = system_of(prover_of(branch)->kernel, &sequent->premises);
    branch->instances = 0;
}

static bool is_implied(Branch *branch, const Term *left, const Term *right)
{
    return step_calculating(prover_of(branch), &branch->premises, left, right) != NULL;
}

/* False unless arithmetic shows each premise that is a comparison. */
static bool meets_comparisons(Branch *branch, const Equations *premises)
{
    const Term *undecided = NULL;
    for (size_t i = 0; i < premises->count; i++) {
        const Equation *premise = &premises->items[i];
        if (!primitive_compares(term_operation(premise->left))
            || premise->right->kind != TERM_CONSTRUCTOR
            || is_implied(branch, premise->left, premise->right))
            continue;
        if (branch->undecided
            || is_implied(branch, premise->left,
                          term_boolean(premise->right->as.constructor->index == 0)))
            return false;
        undecided = undecided ? undecided : premise->left;
    }
    if (undecided)
        branch->undecided = undecided;
    return !undecided;
}

static void try_instance(Branch *branch, const Fact *fact, const Substitution *values)
{
    const Sequent *instance = sequent_substitute(fact->statement, values);
    const Term *key = term_apply1(instance->goal.left, instance->goal.right);
    for (size_t side = SIDE_FIRST_PREMISE; side < sequent_sides(instance); side++)
        key = term_apply1(key, sequent_side(instance, side));
    if (goal_may_cite(&branch->goal, fact, values) && terms_add(&branch->tried, key)
        && meets_comparisons(branch, &instance->premises)
        && add_instance(&branch->goal, fact, *values)) {
        VECTOR_PUSH(&branch->added, key);
        branch->instances++;
    }
}

static bool are_zero(Branch *branch, const Terms *gaps)
{
    for (size_t i = 0; i < gaps->count; i++) {
        if (is_implied(branch, gaps->items[i], term_small(0)))
            continue;
        const Term *test = term_primitive(PRIMITIVE_EQUAL, gaps->items[i], term_small(0));
        if (!branch->undecided && !is_implied(branch, test, term_boolean(false)))
            branch->undecided = test;
        return false;
    }
    return true;
}

/* Binds the rest of the variables of `fact` by the triggers from number `first` on. */
static void match_triggers(Branch *branch, const Fact *fact, const Terms *triggers, size_t first,
                           Substitution values)
{
    guard_stack();
    for (size_t i = first; i < triggers->count; i++) {
        if (values.count > 0 && unbound_in(triggers->items[i], &values).count == 0)
            continue;
        for (size_t j = 0; j < branch->calls.count && branch->instances < INSTANCES_PER_ROUND;
             j++) {
            Substitution more = values;
            Terms gaps = {0};
            VECTOR_DETACH(&more);
            if (!budget_spend(prover_of(branch)->budget, MATCH_COST))
                return;
            if (!match_call(triggers->items[i], branch->calls.items[j], &more, &gaps)
                || !are_zero(branch, &gaps))
                continue;
            if (more.count < fact->variables.count)
                match_triggers(branch, fact, triggers, i + 1, more);
            if (more.count == fact->variables.count
                || (fact->anchor && complete_values(&branch->goal, fact, &more)))
                try_instance(branch, fact, &more);
        }
    }
}

static void add_instances(Branch *branch, const Fact *fact)
{
    Terms triggers = sequent_calls(fact->statement);
    match_triggers(branch, fact, &triggers, 0, (Substitution){0});
}

/* Adds that two calls are equal, if their integer arguments are and the others are the same. */
static void add_congruence(Branch *branch, const Term *left, const Term *right)
{
    if (left->count != right->count || !term_equal(left->kids[0], right->kids[0]))
        return;
    VECTOR(Proof *) steps = {0};
    for (unsigned i = 1; i < left->count; i++) {
        if (term_equal(left->kids[i], right->kids[i]))
            continue;
        Proof *step = takes_integer(left, i) && !term_number(minus(left->kids[i], right->kids[i]))
                          ? step_calculating(prover_of(branch), &branch->premises, left->kids[i],
                                             right->kids[i])
                          : NULL;
        if (!step)
            return;
        VECTOR_PUSH(&step->place.path, i);
        VECTOR_PUSH(&steps, step);
    }
    Proof *cut = step_cutting(&branch->goal, left, right);
    Goals parts = {0};
    bool proved = cut && terms_add(&branch->added, term_apply1(left, right))
                  && goal_apply(&branch->goal, cut, NULL, &parts);
    for (size_t i = 0; proved && i < steps.count; i++)
        proved = goal_advance(&parts.items[0], steps.items[i]);
    if (proved && goal_close_same(&parts.items[0]))
        branch->goal = parts.items[1];
}

/* True if that closes the goal. */
static bool close_by_congruence(Branch *branch)
{
    const Sequent *before = branch->goal.sequent;
    begin_round(branch);
    for (size_t i = 0; i < branch->calls.count; i++)
        for (size_t j = 0; j < i && budget_spend(prover_of(branch)->budget, MATCH_COST); j++)
            add_congruence(branch, branch->calls.items[i], branch->calls.items[j]);
    return branch->goal.sequent != before && simplify(&branch->goal);
}

static bool close_branch(Goal goal, Terms added, const Facts *facts, unsigned depth,
                         unsigned splits)
{
    guard_stack();
    Branch branch = {.goal = goal, .added = added, .tried = added};
    VECTOR_DETACH(&branch.added);
    VECTOR_DETACH(&branch.tried);
    if (simplify(&branch.goal) || close_by_congruence(&branch))
        return true;
    for (unsigned round = 0; round < depth; round++) {
        begin_round(&branch);
        for (const Hypothesis *above = goal.hypotheses; above; above = above->outer)
            add_instances(&branch, &above->fact);
        for (size_t i = 0; i < facts->count; i++)
            add_instances(&branch, facts->items[i]);
        if (branch.instances == 0)
            break;
        if (simplify(&branch.goal) || close_by_congruence(&branch))
            return true;
    }
    if (solve(branch.goal, allowance_for((Effort){0})))
        return true;
    Proof *split =
        splits > 0 && branch.undecided ? step_splitting(&branch.goal, branch.undecided) : NULL;
    Goals cases = {0};
    bool closed = split && goal_apply(&branch.goal, split, NULL, &cases);
    for (size_t i = 0; closed && i < cases.count; i++)
        closed = close_branch(cases.items[i], branch.added, facts, depth, splits - 1);
    return closed;
}

bool by_instances(const Goal *goal, const Facts *facts, unsigned depth)
{
    size_t moves = goal->draft->moves.count;
    unsigned splits = depth <= MOST_SPLITS ? depth - 1 : MOST_SPLITS;
    if (close_branch(*goal, (Terms){0}, facts, depth, splits))
        return true;
    goal->draft->moves.count = moves;
    return false;
}
