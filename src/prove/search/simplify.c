#include "prove/search/simplify.h"

#include "base/guard.h"
#include "prove/search/arithmetic.h"
#include "prove/search/profile.h"

enum {
    FUEL = 20000, /* Steps for one goal. Rewriting can loop, and then just stops. */
    LARGEST_TERM = 4000,
    DEEPEST_PLACE = 500, /* Each step of a proof spells out its path. */
    PREMISE_ROUNDS = 24,
    LARGEST_COUNT = 32,
};

/* A path, from the inside out. */
typedef struct Spot {
    const struct Spot *outer;
    unsigned kid;
    unsigned depth;
} Spot;

/* A step taken. Most are undone, so they become Proof nodes only at the end. */
typedef struct Entry {
    const Spot *position;
    size_t steps; /* Of reduction, if `step` is null. */
    Proof *step;
} Entry;

/* A call whose result is being simplified. */
typedef struct Unfolding {
    const Term *call;
    const struct Unfolding *outer;
} Unfolding;

typedef struct Simplifier {
    Goal *goal;
    Prover *prover;
    size_t side;
    size_t fuel;
    Map normal;
    Map *blockers;
    VECTOR(Entry) log;
    const Unfolding *unfolding;
    const System *system; /* Of the premises, but for the one that is being simplified; or null. */
    const Term *summand;  /* An operand of a sum or a product, which is normalised as a whole. */
} Simplifier;

static const Term *normalize(Simplifier *state, const Term *term, const Spot *at);

static const Spot *inside(const Spot *outer, unsigned kid)
{
    Spot *position = NEW(Spot);
    *position = (Spot){outer, kid, outer ? outer->depth + 1 : 1};
    return position;
}

static bool burn(Simplifier *state, const Term *term)
{
    if (state->fuel == 0 || term->size > LARGEST_TERM)
        return false;
    if (state->prover->credit > 0 && !state->prover->budget->exhausted) {
        state->prover->credit--;
        return true;
    }
    if (!budget_spend(state->prover->budget, 4))
        return false;
    state->fuel--;
    return true;
}

static const Term *reduce(Simplifier *state, const Term *term, const Spot *at, size_t steps)
{
    VECTOR_PUSH(&state->log, (Entry){at, steps, NULL});
    return term_reduce(term, steps);
}

/* Which way a premise rewrites: towards a constructor, else towards the smaller side. */
static bool premise_is_reversed(const Equation *premise)
{
    if (is_evaluated(premise->left) != is_evaluated(premise->right))
        return is_evaluated(premise->left);
    return premise->left->size < premise->right->size;
}

static const Term *by_premises(Simplifier *state, const Term *term, const Spot *at)
{
    const Equations *premises = &state->goal->sequent->premises;
    for (size_t i = 0; i < premises->count; i++) {
        const Equation *premise = &premises->items[i];
        if (term->hash != premise->left->hash && term->hash != premise->right->hash)
            continue;
        bool reversed = premise_is_reversed(premise);
        const Term *from = reversed ? premise->right : premise->left;
        const Term *to = reversed ? premise->left : premise->right;
        if (state->side / 2 == i + 1 || !term_equal(term, from) || term_contains(to, from))
            continue;
        Proof *step = step_new(RULE_PREMISE);
        step->premise = i;
        step->reversed = reversed;
        VECTOR_PUSH(&state->log, (Entry){at, 0, step});
        return to;
    }
    return NULL;
}

static const System *system_for(Simplifier *state)
{
    if (!state->system) {
        const Sequent *sequent = state->goal->sequent;
        System system = system_of(state->prover->kernel, &sequent->premises);
        budget_spend(state->prover->budget, sequent_size(sequent));
        if (state->side >= SIDE_FIRST_PREMISE)
            system.constraints.items[state->side / 2] = (Constraint){SIGN_ZERO, {0}};
        state->system = COPY_ARRAY(System, &system, 1);
    }
    return state->system;
}

/* Tries first the answer that the equation hopes for. A premise's own comparison is left alone. */
static Proof *step_deciding(Simplifier *state, const Term *comparison, const Spot *at)
{
    if (!at && state->side >= SIDE_FIRST_PREMISE)
        return NULL;
    const Term *other = sequent_side(state->goal->sequent, state->side ^ 1);
    bool first = !term_equal(other, term_boolean(false));
    Proof *step =
        step_calculating(state->prover, system_for(state), comparison, term_boolean(first));
    return step || (!at && is_evaluated(other))
               ? step
               : step_calculating(state->prover, system_for(state), comparison,
                                  term_boolean(!first));
}

static const Term *by_calculating(Simplifier *state, const Term *term, const Spot *at, bool is_part)
{
    Primitive operation = term_operation(term);
    if (!operation)
        return NULL;
    const Term *left = term->kids[1];
    const Term *right = term->kids[2];
    if (left->kind == TERM_BOTTOM || right->kind == TERM_BOTTOM
        || (term_number(left) && term_number(right)))
        return reduce(state, term, at, 1);
    Proof *step = NULL;
    if (primitive_compares(operation))
        step = step_deciding(state, term, at);
    else if (primitive_is_ring(operation) && !is_part)
        step = step_normalizing(state->prover, term);
    if (step)
        VECTOR_PUSH(&state->log, (Entry){at, 0, step});
    return step ? step->term : NULL;
}

/* A proof of a lemma's premise that needs no search: the goal has it, or arithmetic shows it. */
static const Proof *proof_of_condition(Simplifier *state, Equation condition)
{
    const Equations *premises = &state->goal->sequent->premises;
    Proof *step = NULL;
    if (condition.left->loose > 0 || condition.right->loose > 0)
        return NULL;
    for (size_t i = 0; !step && i < premises->count; i++) {
        if (i + 1 != state->side / 2 && term_equal(premises->items[i].left, condition.left)
            && term_equal(premises->items[i].right, condition.right)) {
            step = step_new(RULE_PREMISE);
            step->premise = i;
        }
    }
    if (!step && is_arithmetic(&condition))
        step = step_calculating(state->prover, system_for(state), condition.left, condition.right);
    if (step)
        VECTOR_PUSH(&step->children, step_new(RULE_SAME));
    return step;
}

static Proof *step_rewriting(Simplifier *state, Directed rule, Substitution values)
{
    Proof *step = step_citing(RULE_REWRITE, rule, values);
    const Equations *conditions = &rule.fact->statement->premises;
    VECTOR_PUSH(&step->children, NULL);
    for (size_t i = 0; i < conditions->count; i++) {
        Equation condition = conditions->items[i];
        condition.left = term_substitute(condition.left, &values);
        condition.right = term_substitute(condition.right, &values);
        const Proof *met = proof_of_condition(state, condition);
        if (!met)
            return NULL;
        VECTOR_PUSH(&step->children, met);
    }
    return step;
}

static const Term *by_lemmas(Simplifier *state, const Term *term, const Spot *at)
{
    /* A bound among the premises is there for the solver, which does not see lemmas. */
    if (!at && state->side >= SIDE_FIRST_PREMISE && term_operation(term))
        return NULL;
    const Term *head = term_head(term);
    const Directeds *rules =
        head->kind == TERM_FUNCTION ? map_get(&state->prover->shorteners, head->as.function) : NULL;
    Binding few[8];
    for (size_t i = 0; rules && i < rules->count; i++) {
        Equation equation = directed_equation(rules->items[i]);
        Substitution values = {few, 0, COUNT_OF(few)};
        budget_spend(state->prover->budget, 1);
        Proof *step = term_match(equation.left, term, &values)
                              && goal_may_cite(state->goal, rules->items[i].fact, &values)
                          ? step_rewriting(state, rules->items[i], values)
                          : NULL;
        const Term *result = step ? term_substitute(equation.right, &values) : NULL;
        if (result && (result->size < term->size || !term_contains(result, term))) {
            VECTOR_PUSH(&state->log, (Entry){at, 0, step});
            return result;
        }
    }
    return NULL;
}

/* Takes the steps at the root of `term` that unfold no function, simplifying scrutinees on the
   way. If a scrutinee stays stuck, `*blocker` is set to it. */
static const Term *settle(Simplifier *state, const Term *term, const Spot *at, const Term **blocker)
{
    while (burn(state, term)) {
        const Term *head = term_head(term);
        bool applied = head != term;
        if (head->kind == TERM_CASE) {
            const Term *scrutinee =
                normalize(state, head->kids[0], inside(applied ? inside(at, 0) : at, 0));
            head = term_with_kid(head, 0, scrutinee);
            term = applied ? term_with_kid(term, 0, head) : head;
            /* Rewriting ignores types, so a constructor may be of another one. */
            if (!is_evaluated(scrutinee)
                || (scrutinee->kind == TERM_CONSTRUCTOR
                    && scrutinee->as.constructor->data != head->as.patterns->data)) {
                *blocker = scrutinee;
                break;
            }
        } else if (head->kind == TERM_LET
                       ? term_mentions_index(head->kids[0], 0)
                       : !applied || (head->kind != TERM_LAMBDA && head->kind != TERM_BOTTOM)) {
            break;
        }
        term = reduce(state, term, at, 1);
    }
    return term;
}

/* True for a small number that has moved one step. */
static bool is_counting(const Term *before, const Term *after)
{
    return term_number(before) && term_number(after) && !term_equal(before, after)
           && mpz_cmpabs_ui(term_number(after), LARGEST_COUNT) <= 0;
}

/* Within the unfolding of a function, it unfolds again only on a smaller constructor term, or on
   another small number. */
static bool may_unfold(const Simplifier *state, const Term *call)
{
    const Unfolding *outer = state->unfolding;
    while (outer && term_head(outer->call)->as.function != term_head(call)->as.function)
        outer = outer->outer;
    for (unsigned i = 1; outer && i < call->count && i < outer->call->count; i++)
        if ((outer->call->kids[i]->kind == TERM_CONSTRUCTOR
             && call->kids[i]->size < outer->call->kids[i]->size)
            || is_counting(outer->call->kids[i], call->kids[i]))
            return true;
    return !outer;
}

/* True if the function starts by examining an argument that is a constructor of the right type. */
static bool selects_branch(const Term *call, const Profile *profile)
{
    if (profile->examined == profile->arity)
        return false;
    const Term *argument = call->kids[1 + profile->examined];
    const Term *body = term_head(call)->as.function->body;
    while (body->kind == TERM_LAMBDA)
        body = body->kids[0];
    return argument->kind == TERM_CONSTRUCTOR
           && argument->as.constructor->data == body->as.patterns->data;
}

/* The normal form of a call whose arguments are normal, or null if it stays a call. */
static const Term *by_unfolding(Simplifier *state, const Term *call, const Spot *at)
{
    const Function *function = called_function(state->prover, call);
    if (!function)
        return NULL;
    const Profile *profile = profile_of(state->prover, function);
    const Term *blocker = NULL;
    const Term *result = NULL;
    if (profile->examined < profile->arity && !is_evaluated(call->kids[1 + profile->examined])) {
        blocker = call->kids[1 + profile->examined];
    } else if (profile->endless || (profile->recursive && !may_unfold(state, call))) {
        blocker = call;
    } else {
        size_t logged = state->log.count;
        const Unfolding unfolding = {call, state->unfolding};
        state->unfolding = &unfolding;
        /* Steps that are taken together never build the other branches. */
        size_t steps = 1 + (profile->arity > 0);
        steps += selects_branch(call, profile) && burn(state, call);
        result = settle(state, reduce(state, call, at, steps), at, &blocker);
        result = blocker ? NULL : normalize(state, result, at);
        state->unfolding = unfolding.outer;
        if (blocker)
            state->log.count = logged;
    }
    if (blocker)
        map_put(state->blockers, call, blocker);
    return result;
}

static bool is_inert(const Term *term)
{
    return term->count == 0 && term->kind != TERM_FUNCTION && term->kind != TERM_VARIABLE;
}

/* An uninterpreted function never applies its argument. So one such as `id` or `f . g` has to be
   unfolded to a lambda, for axioms to see what it is. */
static bool is_partial_call(Simplifier *state, const Term *term)
{
    const Term *head = term_head(term);
    return head->kind == TERM_FUNCTION && head->as.function->body
           && !called_function(state->prover, term)
           && !profile_of(state->prover, head->as.function)->recursive;
}

static const Term *normalize_kids(Simplifier *state, const Term *term, const Spot *at)
{
    const Term *few[8];
    const Term **kids = SCRATCH(few, term->count);
    for (unsigned i = 0; i < term->count; i++) {
        kids[i] = term->kids[i];
        bool is_head = term->kind == TERM_APPLY && i == 0;
        if (is_head || is_inert(kids[i]) || kids[i]->kind == TERM_VARIABLE)
            continue;
        state->summand = primitive_is_ring(term_operation(term)) ? kids[i] : NULL;
        const Spot *spot = inside(at, i);
        kids[i] = normalize(state, kids[i], spot);
        while (is_uninterpreted_call(term) && is_partial_call(state, kids[i]) && burn(state, term))
            kids[i] = normalize(state, reduce(state, kids[i], spot, 1), spot);
    }
    return term_rebuild(term, kids);
}

static const Term *normalize(Simplifier *state, const Term *term, const Spot *at)
{
    guard_stack();
    bool is_part = term == state->summand;
    state->summand = NULL;
    if (at && at->depth > DEEPEST_PLACE)
        return term;
    while (!is_inert(term) && term->kind != TERM_VARIABLE && !map_get(&state->normal, term)
           && state->fuel > 0) {
        const Term *blocker = NULL;
        term = normalize_kids(state, settle(state, term, at, &blocker), at);
        if (!burn(state, term))
            break;
        const Term *next = by_premises(state, term, at);
        next = next ? next : by_calculating(state, term, at, is_part);
        next = next ? next : by_unfolding(state, term, at);
        next = next ? next : by_lemmas(state, term, at);
        if (next) {
            term = next;
            continue;
        }
        if (term_head(term)->kind == TERM_LET)
            blocker = term;
        if (blocker)
            map_put(state->blockers, term, blocker);
        if (is_part && primitive_is_ring(term_operation(term)))
            break;
        map_add(&state->normal, term);
    }
    return term;
}

static Path path_to(const Spot *position)
{
    Path path = {0};
    if (position) {
        path.count = path.capacity = position->depth;
        path.items = NEW_ARRAY(unsigned, path.count);
    }
    for (; position; position = position->outer)
        path.items[position->depth - 1] = position->kid;
    return path;
}

static void write_log(Simplifier *state)
{
    for (size_t i = 0; i < state->log.count; i++) {
        Entry entry = state->log.items[i];
        Proof *step = entry.step ? entry.step : step_new(RULE_REDUCE);
        step->steps = entry.steps;
        for (; !entry.step && i + 1 < state->log.count; i++) {
            Entry next = state->log.items[i + 1];
            if (next.step || next.position != entry.position)
                break;
            step->steps += next.steps;
        }
        step->place = (Place){state->side, path_to(entry.position)};
        budget_spend(state->prover->budget, step->place.path.count / 4);
        goal_record(state->goal, step);
    }
    state->log.count = 0;
}

/* Simplifies the two sides of equation number `equation`, where 0 is the goal. True if changed. */
static bool simplify_equation(Simplifier *state, size_t equation)
{
    bool changed = false;
    state->normal = (Map){0};
    for (state->side = 2 * equation; state->side < 2 * equation + 2; state->side++) {
        Goal *goal = state->goal;
        state->system = NULL;
        const Term *term = normalize(state, sequent_side(goal->sequent, state->side), NULL);
        if (state->log.count > 0) {
            write_log(state);
            goal->sequent = sequent_with_side(goal->sequent, state->side, term);
            changed = true;
        }
    }
    return changed;
}

static bool can_eliminate(const Goal *goal, const Term *variable, const Term *value)
{
    return variable->kind == TERM_VARIABLE && !term_contains(value, variable)
           && (!variable->as.variable->total
               || kernel_is_total(goal->draft->prover->kernel, value));
}

/* The step that disposes of a premise, or null if it has to stay. */
static Proof *step_resolving(const Goal *goal, size_t index)
{
    const Equation *premise = &goal->sequent->premises.items[index];
    bool reversed = can_eliminate(goal, premise->right, premise->left);
    Rule rule = RULE_ELIMINATE;
    if (term_equal(premise->left, premise->right))
        rule = RULE_DROP;
    else if (is_evaluated(premise->left) && is_evaluated(premise->right))
        rule = RULE_INJECT;
    else if (!reversed && !can_eliminate(goal, premise->left, premise->right))
        return NULL;
    Proof *step = step_new(rule);
    step->premise = index;
    step->reversed = reversed;
    return step;
}

/* True if the premises contradict each other. */
static bool simplify_premises(Simplifier *state)
{
    Goal *goal = state->goal;
    size_t index = 0;
    size_t settled = 0; /* How many in a row have needed no work. */
    for (size_t changes = 0; settled < goal->sequent->premises.count && changes < PREMISE_ROUNDS;) {
        index %= goal->sequent->premises.count;
        bool changed = simplify_equation(state, index + 1);
        Proof *step = step_resolving(goal, index);
        Goals rest = {0};
        if (step && goal_apply(goal, step, NULL, &rest)) {
            if (rest.count == 0)
                return true;
            *goal = rest.items[0];
            settled = 0;
        } else if (solve_premise(goal, index)) {
            settled = 0;
        } else {
            settled = changed ? 1 : settled + 1;
            changes += changed;
            index++;
        }
    }
    return false;
}

bool simplify(Goal *goal)
{
    if (goal_close_same(goal))
        return true;
    if (goal->simplified == goal->sequent && goal->lemmas == goal->draft->prover->lemmas.count)
        return false;
    Simplifier state = {.goal = goal, .prover = goal->draft->prover, .fuel = FUEL};
    const Equations *premises = &goal->sequent->premises;
    bool settled = goal->simplified && goal->lemmas == state.prover->lemmas.count
                   && premises->count > 0 && goal->simplified->premises.items == premises->items
                   && goal->simplified->premises.count == premises->count;
    goal->blockers = state.blockers = settled ? goal->blockers : NEW(Map);
    if (!settled && (simplify_premises(&state) || close_by_absurd_premises(goal)))
        return true;
    simplify_equation(&state, 0);
    goal->simplified = goal->sequent;
    goal->lemmas = state.prover->lemmas.count;
    return goal_close_same(goal) || close_by_calculating(goal);
}

const Term *blocker_of(const Goal *goal, const Term *term)
{
    return map_get(goal->blockers, term);
}
