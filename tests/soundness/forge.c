#include "soundness/forge.h"

#include "prove/arithmetic/solver.h"
#include "soundness/claims.h"
#include "support/generate.h"
#include "term/infer.h"

enum {
    FUEL = 300, /* Rules to try in all. */
    DEEPEST = 16,
    TRIES = 3, /* Rules that apply, for one goal. */
    LEMMA_DRAWS = 30,
    GOAL_DRAWS = 4,
    LARGEST_GOAL = 200,
    SOLVER_STEPS = 5000,
};

typedef struct Forger {
    Random *random;
    Kernel *kernel;
    const Lemmas *lemmas;
    VECTOR(const Proof *) above;
    Proof *new_root; /* What the latest step cites, if that is still to be proved. */
    size_t fuel;
    bool numeric; /* The claim has to do with integers. */
} Forger;

/* Fills in a step for its statement. False if it has nothing to propose. */
typedef bool Tactic(Forger *forger, Proof *step);

static bool one_in(const Forger *forger, size_t odds)
{
    return random_below(forger->random, odds) == 0;
}

static size_t some_side(const Forger *forger, const Sequent *goal)
{
    return random_below(forger->random, one_in(forger, 3) ? sequent_sides(goal) : 2);
}

static const Term *some_place(const Forger *forger, Proof *step)
{
    step->place = (Place){.side = some_side(forger, step->statement)};
    return random_subterm(forger->random, sequent_side(step->statement, step->place.side),
                          &step->place.path);
}

static bool reduce_at_place(const Forger *forger, Proof *step, const Term *term)
{
    Focus focus = focus_on(term);
    size_t most = one_in(forger, 3) ? 1 : 3 + random_below(forger->random, 6);
    step->rule = RULE_REDUCE;
    while (step->steps < most && focus_step(&focus))
        step->steps++;
    return step->steps > 0;
}

static bool reduce_head(Forger *forger, Proof *step)
{
    step->place.side = some_side(forger, step->statement);
    return reduce_at_place(forger, step, sequent_side(step->statement, step->place.side));
}

static bool reduce_inside(Forger *forger, Proof *step)
{
    return reduce_at_place(forger, step, some_place(forger, step));
}

static const Type *type_in(const Sequent *goal, const Term *term)
{
    return term->loose > 0 ? NULL : infer_type(term, sequent_type_variables(goal));
}

/* Fields are claimed total more often than they are. */
static bool split(const Forger *forger, Proof *step, const Term *term)
{
    step->rule = RULE_SPLIT;
    step->term = term;
    step->type = type_in(step->statement, term);
    if (!step->type || step->type->kind != TYPE_DATA)
        return false;
    bool total = one_in(forger, 6) || kernel_is_total(forger->kernel, term);
    const DataType *data = step->type->as.data;
    if (data_is_integer(data))
        VECTOR_PUSH(&step->fresh, variable_new(symbol_of("v"), step->type, true));
    for (size_t i = 0; i < data->constructors.count; i++)
        for (unsigned j = 0; j < data->constructors.items[i]->arity; j++)
            VECTOR_PUSH(&step->fresh,
                        variable_new(symbol_of("v"),
                                     type_of_field(data->constructors.items[i], j, step->type),
                                     total));
    return true;
}

static bool split_stuck(Forger *forger, Proof *step)
{
    Focus focus = focus_on(sequent_side(step->statement, some_side(forger, step->statement)));
    size_t outer = focus.frames.count;
    while (outer > 0 && !focus.frames.items[outer - 1].is_case)
        outer--;
    return focus.head->kind == TERM_VARIABLE
           && split(forger, step, focus_plug(&focus, focus.head, outer, focus.frames.count));
}

static bool split_anything(Forger *forger, Proof *step)
{
    return split(forger, step, some_place(forger, step));
}

static bool decompose(Forger *forger, Proof *step)
{
    const Type *type = step->statement->goal.type;
    step->rule = type->kind == TYPE_FUNCTION ? RULE_ETA : RULE_CONSTRUCTOR;
    if (step->rule == RULE_ETA)
        VECTOR_PUSH(&step->fresh,
                    variable_new(symbol_of("v"), type->arguments[0], one_in(forger, 4)));
    return true;
}

/* Cites some lemma or some goal above, and returns its equation, turned at random. */
static Equation cite(const Forger *forger, Proof *step, bool lemma)
{
    if (lemma && forger->lemmas->count > 0)
        step->citation.theorem =
            forger->lemmas->items[random_below(forger->random, forger->lemmas->count)];
    else if (one_in(forger, 2))
        step->citation.node = forger->above.items[0];
    else
        step->citation.node =
            forger->above.items[random_below(forger->random, forger->above.count)];
    Equation cited = (step->citation.node ? step->citation.node->statement
                                          : theorem_statement(step->citation.theorem))
                         ->goal;
    step->reversed = one_in(forger, 3);
    return step->reversed ? (Equation){cited.right, cited.left, cited.type} : cited;
}

/* Variables that matching left open stand for themselves, where the goal has them. */
static void bind_the_rest(Proof *step)
{
    Citation *citation = &step->citation;
    Variables variables = sequent_variables(citation->node ? citation->node->statement
                                                           : theorem_statement(citation->theorem));
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        if (!substitution_find(&citation->values, variable))
            VECTOR_PUSH(&citation->values,
                        (Binding){variable, sequent_mentions(step->statement, variable)
                                                ? variable->term
                                                : term_bottom()});
    }
}

static bool match_goal(Proof *step, Equation cited)
{
    Citation *citation = &step->citation;
    Substitution right = {0};
    if (!term_match(cited.left, step->statement->goal.left, &citation->values)
        || !term_match(cited.right, step->statement->goal.right, &right))
        return false;
    for (size_t i = 0; i < right.count; i++) {
        const Term *left = substitution_find(&citation->values, right.items[i].variable);
        if (!left || !term_equal(left, right.items[i].value))
            VECTOR_PUSH(left ? &citation->right_values : &citation->values, right.items[i]);
    }
    return true;
}

/* A lone variable matches anything, and mostly leads nowhere. */
static bool match_part(const Forger *forger, Proof *step, Equation cited)
{
    return (cited.left->kind != TERM_VARIABLE || one_in(forger, 10))
           && term_match(cited.left, some_place(forger, step), &step->citation.values);
}

static Terms integers_of(const Sequent *goal)
{
    Variables variables = sequent_variables(goal);
    Terms integers = {0};
    for (size_t i = 0; i < variables.count; i++)
        if (type_is_integer(variables.items[i]->type))
            VECTOR_PUSH(&integers, variables.items[i]->term);
    return integers;
}

/* An integer over the variables of `goal`, or null. It is mostly total. */
static const Term *some_measure(const Forger *forger, const Sequent *goal)
{
    Terms integers = integers_of(goal);
    if (integers.count == 0)
        return NULL;
    const Term *measure = integers.items[random_below(forger->random, integers.count)];
    if (one_in(forger, 4))
        measure = one_in(forger, 2) ? term_primitive(PRIMITIVE_SUBTRACT, term_small(4), measure)
                                    : generate_integer(forger->random, &integers, 1);
    return kernel_is_total(forger->kernel, measure) || one_in(forger, 20) ? measure : NULL;
}

static void bound_the_measure(const Forger *forger, Proof *step)
{
    const Term *measure = step->citation.node ? step->citation.node->measure : NULL;
    if (measure && !one_in(forger, 8))
        step->citation.bound = one_in(forger, 6) ? some_measure(forger, step->statement) : measure;
}

static bool use_statement(const Forger *forger, Proof *step, Rule rule)
{
    bool lemma = one_in(forger, 2);
    for (size_t i = 0; i < (lemma ? LEMMA_DRAWS : GOAL_DRAWS); i++) {
        *step = (Proof){.statement = step->statement, .rule = rule};
        Equation cited = cite(forger, step, lemma);
        if (rule == RULE_INSTANCE ? match_goal(step, cited) : match_part(forger, step, cited)) {
            bind_the_rest(step);
            bound_the_measure(forger, step);
            return true;
        }
    }
    return false;
}

static bool instance(Forger *forger, Proof *step)
{
    return use_statement(forger, step, RULE_INSTANCE);
}

static bool rewrite(Forger *forger, Proof *step)
{
    return use_statement(forger, step, RULE_REWRITE);
}

/* The goal follows from a new root, in which a variable stands for one of its subterms. */
static bool generalise(Forger *forger, Proof *step)
{
    const Term *term = some_place(forger, step);
    const Type *type = type_in(step->statement, term);
    if (!type || term->kind == TERM_VARIABLE)
        return false;
    const Variable *variable = variable_new(symbol_of("g"), type, one_in(forger, 2));
    Proof *root = NEW(Proof);
    root->statement = sequent_replace(step->statement, term, variable->term);
    step->rule = RULE_INSTANCE;
    step->citation.node = forger->new_root = root;
    VECTOR_PUSH(&step->citation.values, (Binding){variable, term});
    bind_the_rest(step);
    for (size_t side = 0; side < sequent_sides(root->statement); side++)
        if (!infer_check(&(Inference){0}, sequent_side(root->statement, side),
                         sequent_equation(root->statement, side)->type))
            return false;
    return true;
}

static bool use_premise(Forger *forger, Proof *step)
{
    static const Rule rules[] = {RULE_PREMISE, RULE_PREMISE,   RULE_INJECT,
                                 RULE_INJECT,  RULE_ELIMINATE, RULE_DROP};
    const Equations *premises = &step->statement->premises;
    if (premises->count == 0)
        return false;
    step->rule = rules[random_below(forger->random, COUNT_OF(rules))];
    step->premise = random_below(forger->random, premises->count);
    step->reversed = one_in(forger, 3);
    const Term *old = sequent_side(step->statement, 2 + 2 * step->premise + step->reversed);
    for (size_t i = 0; i < DEEPEST && step->rule == RULE_PREMISE; i++)
        if (term_equal(some_place(forger, step), old))
            break;
    return true;
}

static bool cut(Forger *forger, Proof *step)
{
    const Term *left = some_place(forger, step);
    step->rule = RULE_CUT;
    step->fact = (Equation){left, some_place(forger, step), type_in(step->statement, left)};
    return step->fact.type != NULL;
}

/* The comparison at the head of a side, and its place; or null. */
static const Term *test_at_head(const Forger *forger, Proof *step)
{
    step->place = (Place){.side = random_below(forger->random, 2)};
    const Term *term = sequent_side(step->statement, step->place.side);
    for (; term->kind == TERM_CASE; term = term->kids[0])
        VECTOR_PUSH(&step->place.path, 0);
    return primitive_compares(term_operation(term)) ? term : NULL;
}

static bool split_test(Forger *forger, Proof *step)
{
    const Term *test = test_at_head(forger, step);
    return test && split(forger, step, test);
}

/* Takes whatever the solver finds, if anything. */
static bool calculate(const Forger *forger, Proof *step, const Term *old, const Term *replacement)
{
    step->rule = RULE_ARITHMETIC;
    step->term = replacement;
    System system = system_of(forger->kernel, &step->statement->premises);
    Budget budget = budget_new(SOLVER_STEPS, 0);
    if (system_deny(&system, old, replacement))
        step->deduction = solver_refute(&system, &budget).deduction;
    return !term_equal(old, replacement);
}

static bool decide_test(Forger *forger, Proof *step)
{
    const Term *test = test_at_head(forger, step);
    return test && calculate(forger, step, test, term_boolean(!one_in(forger, 3)));
}

static bool calculate_goal(Forger *forger, Proof *step)
{
    const Equation *goal = &step->statement->goal;
    return type_is_integer(goal->type) && calculate(forger, step, goal->left, goal->right);
}

static bool calculate_inside(Forger *forger, Proof *step)
{
    const Term *replacement = one_in(forger, 2) ? term_small(0) : some_place(forger, step);
    const Term *old = some_place(forger, step);
    return primitive_is_ring(term_operation(old)) && calculate(forger, step, old, replacement);
}

static bool name(Forger *forger, Proof *step)
{
    step->rule = RULE_NAME;
    step->term = some_place(forger, step);
    step->type = type_in(step->statement, step->term);
    VECTOR_PUSH(&step->fresh, variable_new(symbol_of("v"), step->type, true));
    return step->type && step->term->kind == TERM_APPLY;
}

static bool prove(Forger *forger, Proof *step);

static bool prove_subgoals(Forger *forger, Proof *step, const Sequents *subgoals)
{
    if (forger->new_root && !prove(forger, forger->new_root))
        return false;
    for (size_t i = 0; i < subgoals->count; i++) {
        Proof *child = NEW(Proof);
        child->statement = subgoals->items[i];
        VECTOR_PUSH(&step->children, child);
        if (!prove(forger, child))
            return false;
    }
    return true;
}

/* True if `step` cites a goal above it, and none has been split or decomposed on the way. */
static bool cites_idly(const Forger *forger, const Proof *step)
{
    for (size_t i = forger->above.count; i-- > 0;) {
        const Proof *above = forger->above.items[i];
        if (above->rule == RULE_SPLIT || above->rule == RULE_CONSTRUCTOR
            || (above->rule == RULE_REDUCE && one_in(forger, 6)))
            return false;
        if (above == step->citation.node)
            return true;
    }
    return false;
}

static bool try_tactics(Forger *forger, Proof *step)
{
    static Tactic *const tactics[] = {
        reduce_head, reduce_head, reduce_head, reduce_head,   reduce_head, reduce_head, reduce_head,
        split_stuck, split_stuck, split_stuck, split_stuck,   decompose,   decompose,   decompose,
        decompose,   decompose,   instance,    instance,      instance,    instance,    rewrite,
        use_premise, use_premise, use_premise, reduce_inside, rewrite,
    };
    static Tactic *const rare[] = {split_anything, generalise, cut};
    static Tactic *const numeric[] = {split_test,  split_test,     decide_test,      decide_test,
                                      decide_test, calculate_goal, calculate_inside, name};
    const Sequent *goal = step->statement;
    const Term *measure = some_measure(forger, goal);
    size_t tries = 0;
    for (size_t draws = 0; draws < 2 * COUNT_OF(tactics) && tries < TRIES && forger->fuel > 0;
         draws++) {
        Tactic *tactic = one_in(forger, 40)
                             ? rare[random_below(forger->random, COUNT_OF(rare))]
                             : tactics[random_below(forger->random, COUNT_OF(tactics))];
        if (forger->numeric && one_in(forger, 2))
            tactic = numeric[random_below(forger->random, COUNT_OF(numeric))];
        Sequents subgoals = {0};
        *step = (Proof){.statement = goal};
        forger->new_root = NULL;
        /* An idle citation is wrong too plainly to be worth many attempts. */
        if (!tactic(forger, step) || (cites_idly(forger, step) && !one_in(forger, 50))
            || !kernel_subgoals(forger->kernel, goal, step, &subgoals))
            continue;
        step->measure = measure;
        forger->fuel--;
        tries++;
        if (prove_subgoals(forger, step, &subgoals))
            return true;
    }
    return false;
}

static bool prove(Forger *forger, Proof *step)
{
    const Sequent *goal = step->statement;
    if (term_equal(goal->goal.left, goal->goal.right))
        return true;
    if (forger->above.count == DEEPEST || sequent_size(goal) > LARGEST_GOAL)
        return false;
    VECTOR_PUSH(&forger->above, step);
    bool proved = try_tactics(forger, step);
    forger->above.count--;
    return proved;
}

Kernel *forge_kernel(const Lemmas *lemmas)
{
    if (lemmas->count > 0 && theorem_in_fragment(lemmas->items[0]))
        return kernel_for_fragment();
    Theorems terminations = {0};
    for (size_t i = 0; i < lemmas->count; i++)
        if (theorem_proof(lemmas->items[i])->rule == RULE_TERMINATE)
            VECTOR_PUSH(&terminations, lemmas->items[i]);
    Kernel *kernel = kernel_new();
    kernel_rely_on(kernel, terminations);
    return kernel;
}

static Forger forger_new(Random *random, const Sequent *goal, const Lemmas *lemmas)
{
    Program reached = {0};
    program_add_reachable_sequent(&reached, goal);
    return (Forger){.random = random,
                    .kernel = forge_kernel(lemmas),
                    .lemmas = lemmas,
                    .fuel = FUEL,
                    .numeric = map_get(&reached.members, integer_type()->as.data) != NULL};
}

const Proof *forge_termination(Random *random, const Function *function, const Lemmas *lemmas)
{
    const Term *call = function->term;
    const Type *type = function->type;
    for (; type->kind == TYPE_FUNCTION; type = type->arguments[1])
        call = term_apply1(call, variable_new(symbol_of("n"), type->arguments[0], true)->term);
    Equations premises = {0};
    if (random_below(random, 2) == 0)
        VECTOR_PUSH(&premises,
                    (Equation){term_primitive(PRIMITIVE_LESS_EQUAL, term_small(0), call->kids[1]),
                               term_boolean(true), boolean_type()});
    Proof *root = NEW(Proof);
    root->rule = RULE_TERMINATE;
    root->statement = sequent_new(premises, (Equation){call, call, type});
    Forger forger = forger_new(random, root->statement, lemmas);
    root->measure = some_measure(&forger, root->statement);
    VECTOR_PUSH(&forger.above, root);
    Sequents subgoals = {0};
    return kernel_subgoals(forger.kernel, root->statement, root, &subgoals)
                   && prove_subgoals(&forger, root, &subgoals)
               ? root
               : NULL;
}

const Proof *forge(Random *random, const Sequent *goal, const Lemmas *lemmas)
{
    Forger forger = forger_new(random, goal, lemmas);
    Proof *root = NEW(Proof);
    root->statement = goal;
    return prove(&forger, root) ? root : NULL;
}
