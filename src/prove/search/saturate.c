#include "prove/search/saturate.h"

#include "base/guard.h"
#include "prove/search/egraph.h"
#include "prove/search/equations.h"
#include "prove/search/profile.h"

enum {
    ROUNDS = 8,
    LARGEST_GOAL = 1000,
    MOST_VARIABLES = 12,
    STEPS_PER_NODE = 150,
};

/* A fact is used wherever a term matches `pattern`, which is part of its statement. */
typedef struct Trigger {
    const Fact *fact;
    const Term *pattern;
} Trigger;

typedef VECTOR(Trigger) Triggers;

/* What remains to be matched: a pattern in a class, and then the rest. */
typedef struct Pending {
    const Term *pattern;
    Node *class;
    const struct Pending *rest;
} Pending;

typedef struct Saturation {
    const Goal *goal;
    Egraph graph;
    Map hypotheses; /* Triggers, by symbol. */
    size_t most_nodes;
    uint64_t last_step;
    size_t old_nodes; /* Those from before this round. Only they are matched. */
    /* The match under way. */
    const Fact *fact;
    Node *bound[MOST_VARIABLES];
    size_t premise;
} Saturation;

static void add_trigger(Map *triggers, const Fact *fact, const Term *pattern)
{
    Variables bound = {0};
    term_collect_variables(pattern, &bound);
    for (size_t side = SIDE_FIRST_PREMISE; side < sequent_sides(fact->statement); side++)
        term_collect_variables(sequent_side(fact->statement, side), &bound);
    const void *symbol = term_symbol(pattern);
    if (!symbol || term_head(pattern)->kind == TERM_VARIABLE || term_is_constant(pattern)
        || bound.count < fact->variables.count || bound.count > MOST_VARIABLES)
        return;
    Triggers *same = map_get(triggers, symbol);
    if (!same)
        map_put(triggers, symbol, same = NEW(Triggers));
    VECTOR_PUSH(same, (Trigger){fact, pattern});
}

/* A test's answer is no reason to bring in the terms that give the same answer, and a definition's
   result none to bring in the calls that it is a branch of. */
static void add_triggers(Map *triggers, const Fact *fact, bool definition)
{
    const Sequent *statement = fact->statement;
    add_trigger(triggers, fact, statement->goal.left);
    if (!definition || statement->premises.count == 0)
        add_trigger(triggers, fact, statement->goal.right);
    if (definition || statement->premises.count == 0)
        return;
    Variables forward = {0};
    for (size_t side = SIDE_FIRST_PREMISE; side < sequent_sides(statement); side++)
        term_collect_variables(sequent_side(statement, side), &forward);
    if (forward.count == fact->variables.count)
        add_trigger(triggers, fact, statement->premises.items[0].left);
}

static void learn_definition(Prover *prover, const Term *term)
{
    const Function *function = called_function(prover, term);
    if (!function || profile_of(prover, function)->equations_known)
        return;
    Facts equations = defining_equations(prover, function);
    if (prover->budget->exhausted)
        return;
    profile_of(prover, function)->equations_known = true;
    for (size_t i = 0; i < equations.count; i++)
        add_triggers(&prover->triggers, equations.items[i], true);
}

static bool is_full(const Saturation *state)
{
    const Budget *budget = state->graph.prover->budget;
    return state->graph.nodes.count > state->most_nodes || budget->spent > state->last_step
           || budget->exhausted || state->graph.clash[0];
}

static Node **binding(Saturation *state, const Term *variable)
{
    return &state->bound[variables_find(&state->fact->variables, variable->as.variable)];
}

static Substitution bound_values(const Saturation *state)
{
    Substitution values = {0};
    for (size_t i = 0; i < state->fact->variables.count; i++)
        if (state->bound[i])
            VECTOR_PUSH(&values, (Binding){state->fact->variables.items[i],
                                           egraph_find(state->bound[i])->best->term});
    return values;
}

/* The class of a pattern's instance, if the graph has it. */
static Node *instance_class(Saturation *state, const Term *pattern)
{
    if (pattern->kind == TERM_VARIABLE)
        return *binding(state, pattern) ? egraph_find(*binding(state, pattern)) : NULL;
    unsigned first = pattern->kind == TERM_APPLY;
    Node *kids[MOST_VARIABLES];
    if (!term_symbol(pattern) || pattern->count > COUNT_OF(kids))
        return NULL;
    guard_stack();
    for (unsigned i = first; i < pattern->count; i++) {
        kids[i - first] = instance_class(state, pattern->kids[i]);
        if (!kids[i - first])
            return NULL;
    }
    const Term *head = term_head(pattern);
    if (head->kind == TERM_VARIABLE && !*binding(state, head))
        return NULL;
    const void *symbol =
        head->kind == TERM_VARIABLE ? (*binding(state, head))->symbol : term_symbol(head);
    return egraph_lookup(&state->graph, symbol, pattern->count - first, kids);
}

static Node *add_instance(Saturation *state, const Term *pattern, const Substitution *values)
{
    return egraph_add(&state->graph, term_substitute(pattern, values));
}

static void conclude(Saturation *state)
{
    const Sequent *statement = state->fact->statement;
    const Node *known = instance_class(state, statement->goal.left);
    if (known && known == instance_class(state, statement->goal.right))
        return;
    Substitution values = bound_values(state);
    budget_spend(state->graph.prover->budget, sequent_size(statement));
    if (!goal_may_cite(state->goal, state->fact, &values)
        || goal_bound(state->goal, state->fact, &values))
        return;

    Reason *reason = NEW(Reason);
    *reason = (Reason){.fact = state->fact, .values = values};
    for (size_t side = SIDE_FIRST_PREMISE; side < sequent_sides(statement); side += 2) {
        Node *left = add_instance(state, sequent_side(statement, side), &values);
        Node *right = add_instance(state, sequent_side(statement, side + 1), &values);
        if (egraph_find(left) != egraph_find(right))
            return;
        VECTOR_PUSH(&reason->conditions, left);
        VECTOR_PUSH(&reason->conditions, right);
    }
    Node *left = add_instance(state, statement->goal.left, &values);
    reason->left = left;
    egraph_merge(&state->graph, left, add_instance(state, statement->goal.right, &values), reason);
}

static void match(Saturation *state, const Pending *pending);

static bool is_bound(Saturation *state, const Term *pattern)
{
    if (pattern->kind == TERM_VARIABLE)
        return *binding(state, pattern) != NULL;
    guard_stack();
    for (unsigned i = 0; i < pattern->count; i++)
        if (!is_bound(state, pattern->kids[i]))
            return false;
    return true;
}

/* A pattern with a binder at its root is compared as a term. */
static void match_atom(Saturation *state, const Term *pattern, const Node *node,
                       const Pending *rest)
{
    Substitution found = {0};
    if (!term_match(pattern, node->term, &found))
        return;
    Pending *parts = NEW_ARRAY(Pending, found.count);
    for (size_t i = 0; i < found.count; i++) {
        parts[i] = (Pending){found.items[i].variable->term,
                             egraph_add(&state->graph, found.items[i].value), rest};
        rest = &parts[i];
    }
    match(state, rest);
}

static void match_node(Saturation *state, const Term *pattern, Node *node, const Pending *rest)
{
    const Term *head = term_head(pattern);
    if (node->redundant || node->number >= state->old_nodes)
        return;
    if (!term_symbol(pattern)) {
        match_atom(state, pattern, node, rest);
        return;
    }
    unsigned first = pattern->kind == TERM_APPLY;
    bool open_head = head->kind == TERM_VARIABLE && node->term->kind == TERM_APPLY;
    if (node->count != pattern->count - first || (!open_head && node->symbol != term_symbol(head)))
        return;
    Pending few[8];
    Pending *parts = SCRATCH(few, pattern->count);
    for (unsigned i = pattern->count; i-- > (open_head ? 0 : first);) {
        Node *class =
            i < first ? egraph_add(&state->graph, node->term->kids[0]) : node->kids[i - first];
        parts[i] = (Pending){pattern->kids[i], class, rest};
        rest = &parts[i];
    }
    match(state, rest);
}

/* A premise binds what the trigger left open. One that is bound already is added to the graph, so
   that later rounds can decide it. */
static void match_premise(Saturation *state)
{
    const Equation *premise = &state->fact->statement->premises.items[state->premise++];
    if (is_bound(state, premise->left)) {
        Node *class = instance_class(state, premise->left);
        if (!class) {
            Substitution values = bound_values(state);
            class = add_instance(state, premise->left, &values);
        }
        match(state, &(Pending){premise->right, class, NULL});
    } else {
        const Nodes *same = map_get(&state->graph.by_symbol, term_symbol(premise->left));
        for (size_t i = 0; same && i < same->count; i++)
            match_node(state, premise->left, same->items[i],
                       &(Pending){premise->right, same->items[i], NULL});
    }
    state->premise--;
}

static void match(Saturation *state, const Pending *pending)
{
    guard_stack();
    budget_spend(state->graph.prover->budget, 1);
    if (is_full(state))
        return;
    if (!pending) {
        (state->premise < state->fact->statement->premises.count ? match_premise : conclude)(state);
        return;
    }
    if (pending->pattern->kind != TERM_VARIABLE) {
        Node *member = pending->class;
        do {
            match_node(state, pending->pattern, member, pending->rest);
            member = member->sibling;
        } while (member != pending->class && !is_full(state));
        return;
    }
    Node **bound = binding(state, pending->pattern);
    Node *earlier = *bound;
    if (earlier && egraph_find(earlier) != egraph_find(pending->class))
        return;
    *bound = pending->class;
    match(state, pending->rest);
    *bound = earlier;
}

static void fire(Saturation *state, const Map *triggers, Node *node)
{
    const Triggers *same = map_get(triggers, node->symbol);
    for (size_t i = 0; same && i < same->count; i++) {
        state->fact = same->items[i].fact;
        budget_spend(state->graph.prover->budget, 1);
        match_node(state, same->items[i].pattern, node, NULL);
    }
}

static void run_round(Saturation *state)
{
    Prover *prover = state->graph.prover;
    state->old_nodes = state->graph.nodes.count;
    for (size_t i = 0; i < state->old_nodes && !is_full(state); i++) {
        Node *node = state->graph.nodes.items[i];
        if (node->redundant || !node->symbol)
            continue;
        learn_definition(prover, node->term);
        fire(state, &state->hypotheses, node);
        fire(state, &prover->triggers, node);
    }
    egraph_close(&state->graph);
}

static bool explain_clash(const Goal *goal, Node *const *clash)
{
    Proof *cut = step_cutting(goal, clash[0]->term, clash[1]->term);
    Goals parts = {0};
    if (!cut || !goal_apply(goal, cut, NULL, &parts)
        || !egraph_explain(parts.items[0], clash[0], clash[1]))
        return false;
    Proof *absurd = step_new(RULE_INJECT);
    absurd->premise = goal->sequent->premises.count;
    return goal_apply(&parts.items[1], absurd, NULL, &parts);
}

static void assume_premises(Saturation *state)
{
    const Equations *premises = &state->goal->sequent->premises;
    for (size_t i = 0; i < premises->count; i++) {
        Node *left = egraph_add(&state->graph, premises->items[i].left);
        Reason *reason = NEW(Reason);
        *reason = (Reason){.left = left, .premise = i};
        egraph_merge(&state->graph, left, egraph_add(&state->graph, premises->items[i].right),
                     reason);
    }
    egraph_close(&state->graph);
}

bool saturate(const Goal *goal, size_t room)
{
    if (sequent_size(goal->sequent) > LARGEST_GOAL)
        return false;
    Prover *prover = goal->draft->prover;
    while (prover->triggered < prover->lemmas.count)
        add_triggers(&prover->triggers, prover->lemmas.items[prover->triggered++], false);
    Saturation state = {.goal = goal, .graph = {.prover = prover}};
    for (const Hypothesis *above = goal->hypotheses; above; above = above->outer)
        add_triggers(&state.hypotheses, &above->fact, false);

    Egraph *graph = &state.graph;
    Node *left = egraph_add(graph, goal->sequent->goal.left);
    Node *right = egraph_add(graph, goal->sequent->goal.right);
    assume_premises(&state);
    state.most_nodes = graph->nodes.count + room;
    state.last_step = prover->budget->spent + STEPS_PER_NODE * room;
    for (size_t round = 0; egraph_find(left) != egraph_find(right) && !graph->clash[0]; round++) {
        size_t changes = graph->merges + graph->nodes.count;
        if (round == ROUNDS || is_full(&state))
            return false;
        run_round(&state);
        if (changes == graph->merges + graph->nodes.count)
            return false;
    }

    size_t moves = goal->draft->moves.count;
    if (egraph_find(left) == egraph_find(right) ? egraph_explain(*goal, left, right)
                                                : explain_clash(goal, graph->clash))
        return true;
    goal->draft->moves.count = moves;
    return false;
}
