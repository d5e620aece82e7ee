#include "prove/axioms/interpret.h"

#include "base/guard.h"
#include "prove/axioms/bridge.h"
#include "prove/axioms/cases.h"
#include "prove/decide.h"
#include "prove/search/equations.h"
#include "prove/search/measure.h"
#include "prove/search/profile.h"
#include "term/calls.h"

enum {
    TERMINATION_STEPS = 100000,
    EVIDENT_STEPS = 3000,
};

struct Interpretation {
    Prover *prover; /* It has the axioms as lemmas. */
    Facts axioms;
    bool all_admitted; /* The kernel found each of them well typed. */
    Bridges bridges;
    Map known;   /* The bridges that are proved or being proved, by either function. */
    Map mixed;   /* The functions that an interpreted term still mentions. */
    Program met; /* All that the sequents reach. */
};

/* In a case tree the arguments mention bound variables, and the bridge shows them to be total. */
static const Term *interpret(Interpretation *state, const Term *term, bool in_tree)
{
    guard_stack();
    bool is_call = term_head(term)->kind == TERM_FUNCTION;
    const Function *function = is_call ? term_head(term)->as.function : NULL;
    const Bridge *bridge = is_call ? map_get(&state->known, function) : NULL;
    bool crosses = bridge && type_arity(function->type) == (term->count ? term->count - 1U : 0)
                   && (in_tree || kernel_is_total(state->prover->kernel, term));
    if (bridge && !crosses)
        map_add(&state->mixed, function);
    if (term->count == 0)
        return crosses ? bridge->defined->term : term;
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    kids[0] = crosses ? bridge->defined->term : term->kids[0];
    for (unsigned i = is_call; i < term->count; i++)
        kids[i] = interpret(state, term->kids[i], in_tree);
    return term_rebuild(term, kids);
}

const Sequent *interpretation_apply(Interpretation *interpretation, const Sequent *sequent)
{
    if (interpretation->bridges.count == 0)
        return sequent;
    program_add_reachable_sequent(&interpretation->met, sequent);
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        sequent = sequent_with_side(sequent, side,
                                    interpret(interpretation, sequent_side(sequent, side), false));
    return sequent;
}

/* A function with the axioms that could define it. */
typedef struct Candidate {
    const Function *symbol;
    Sequents axioms;
    const Term *open; /* Stands for the symbol where no axiom applies. */
    const Term *cases;
} Candidate;

typedef VECTOR(Candidate *) Candidates;

/* True if the tree leaves calls open that another axiom may be about. Unfolding would then bring
   back the uninterpreted function, just where the axioms have left it for the definition. */
static bool misses_cases(const Candidate *candidate, const Facts *axioms)
{
    size_t about = 0;
    for (size_t i = 0; i < axioms->count; i++)
        about +=
            term_equal(term_head(axioms->items[i]->statement->goal.left), candidate->symbol->term);
    return about > candidate->axioms.count && term_contains(candidate->cases, candidate->open);
}

static Candidates find_candidates(const Facts *axioms)
{
    Candidates candidates = {0};
    Map by_symbol = {0};
    for (size_t i = 0; i < axioms->count; i++) {
        const Function *symbol = axiom_subject(axioms->items[i]->statement);
        if (!symbol)
            continue;
        Candidate *candidate = map_get(&by_symbol, symbol);
        if (!candidate) {
            candidate = NEW(Candidate);
            candidate->symbol = symbol;
            candidate->open = variable_new(symbol->name, symbol->type, true)->term;
            map_put(&by_symbol, symbol, candidate);
            VECTOR_PUSH(&candidates, candidate);
        }
        VECTOR_PUSH(&candidate->axioms, axioms->items[i]->statement);
    }
    Candidates compiled = {0};
    for (size_t i = 0; i < candidates.count; i++) {
        Candidate *candidate = candidates.items[i];
        candidate->cases = axioms_as_cases(candidate->symbol, &candidate->axioms, candidate->open);
        if (candidate->cases && !misses_cases(candidate, axioms))
            VECTOR_PUSH(&compiled, candidate);
    }
    return compiled;
}

/* Those that call each other, callees first. */
static Components group_candidates(const Candidates *candidates)
{
    CallGraph graph = {0};
    for (size_t i = 0; i < candidates->count; i++)
        call_graph_add(&graph, candidates->items[i]->symbol);
    Indices *calls = NEW_ARRAY(Indices, candidates->count);
    for (size_t i = 0; i < candidates->count; i++) {
        Functions called = {0};
        term_collect_functions(candidates->items[i]->cases, &(Map){0}, &called);
        for (size_t j = 0; j < called.count; j++)
            if (call_graph_find(&graph, called.items[j]) < candidates->count)
                VECTOR_PUSH(&calls[i], call_graph_find(&graph, called.items[j]));
    }
    return components_find(calls, candidates->count);
}

static void index_bridges(Interpretation *state)
{
    state->known = (Map){0};
    for (size_t i = 0; i < state->bridges.count; i++) {
        map_put(&state->known, state->bridges.items[i]->symbol, state->bridges.items[i]);
        map_put(&state->known, state->bridges.items[i]->defined, state->bridges.items[i]);
    }
}

/* A prover without the axioms, for what has to hold of the definitions alone. */
static Prover *bare_prover(const Interpretation *state, Budget *budget)
{
    Prover *bare = prover_new(state->prover->kernel, state->prover->refuter);
    bare->budget = budget;
    return bare;
}

static bool terminates(Interpretation *state, const Function *defined)
{
    Prover *prover = state->prover;
    if (kernel_is_total(prover->kernel, defined->term))
        return true;
    Equation itself = {defined->term, defined->term, defined->type};
    Budget share = budget_share(prover->budget, TERMINATION_STEPS);
    Prover *bare = bare_prover(state, &share);
    prove_terminations(bare, sequent_new((Equations){0}, itself), (Effort){0}, TERMINATION_STEPS);
    budget_settle(prover->budget, &share);
    profile_of(prover, defined)->descent = profile_of(bare, defined)->descent;
    return kernel_is_total(prover->kernel, defined->term);
}

static void define_group(Interpretation *state, const Candidates *candidates,
                         const Indices *members)
{
    Bridges group = {0};
    for (size_t i = 0; i < members->count; i++) {
        const Candidate *candidate = candidates->items[members->items[i]];
        const Function *symbol = candidate->symbol;
        Bridge *bridge = NEW(Bridge);
        *bridge = (Bridge){symbol, term_replace(candidate->cases, candidate->open, symbol->term),
                           function_new(symbol->name), NULL};
        bridge->defined->type = symbol->type;
        bridge->defined->auxiliary = symbol->auxiliary;
        VECTOR_PUSH(&group, bridge);
        VECTOR_PUSH(&state->bridges, bridge);
    }
    index_bridges(state);
    for (size_t i = 0; i < members->count; i++) {
        const Candidate *candidate = candidates->items[members->items[i]];
        group.items[i]->defined->body = term_replace(interpret(state, candidate->cases, true),
                                                     candidate->open, candidate->symbol->term);
    }
    if (!terminates(state, group.items[0]->defined)
        || !bridges_prove(state->prover, &state->axioms, &state->known, &group)) {
        state->bridges.count -= group.count;
        index_bridges(state);
    }
}

Theorems axioms_assume(Kernel *kernel, const Assumptions *axioms)
{
    Theorems theorems = {0};
    for (size_t i = 0; i < axioms->count; i++) {
        Proof *given = step_new(RULE_ASSUME);
        given->statement = axioms->items[i].statement;
        const Theorem *theorem = kernel_check(kernel, given);
        if (theorem)
            VECTOR_PUSH(&theorems, theorem);
    }
    return theorems;
}

Interpretation *interpretation_new(const Assumptions *axioms, Budget *budget)
{
    Interpretation *state = NEW(Interpretation);
    Prover *prover = state->prover = prover_new(kernel_new(), refuter_new());
    prover->budget = budget;
    Theorems assumed = axioms_assume(prover->kernel, axioms);
    for (size_t i = 0; i < assumed.count; i++)
        VECTOR_PUSH(&state->axioms, fact_new(assumed.items[i]));
    state->all_admitted = state->axioms.count == axioms->count;
    Candidates candidates = find_candidates(&state->axioms);
    for (size_t i = 0; candidates.count > 0 && i < state->axioms.count; i++)
        prover_learn(prover, state->axioms.items[i]->theorem, budget);
    Components groups = group_candidates(&candidates);
    for (size_t i = 0; i < groups.count; i++)
        define_group(state, &candidates, &groups.members[i]);
    return state;
}

/* True for a statement that needs no lemma and no induction. */
static bool is_evident(const Interpretation *state, const Sequent *statement, Budget *budget)
{
    return prover_search(bare_prover(state, budget), statement, (Effort){0}, EVIDENT_STEPS) != NULL;
}

Theorems interpretation_lemmas(Interpretation *interpretation, Kernel *kernel, Budget *budget)
{
    Theorems terminations = kernel_terminations(kernel);
    for (size_t i = 0; i < interpretation->bridges.count; i++) {
        const Function *defined = interpretation->bridges.items[i]->defined;
        const Theorem *termination = kernel_termination(interpretation->prover->kernel, defined);
        if (termination)
            VECTOR_PUSH(&terminations, termination);
    }
    kernel_rely_on(kernel, terminations);
    interpretation->prover->budget = budget;
    Theorems lemmas = {0};
    for (size_t i = 0; i < interpretation->axioms.count; i++) {
        const Fact *axiom = interpretation->axioms.items[i];
        const Sequent *statement = interpretation_apply(interpretation, axiom->statement);
        if (!sequent_equal(statement, axiom->statement)
            && is_evident(interpretation, statement, budget))
            continue;
        const Theorem *lemma = bridges_cross(interpretation->prover, &interpretation->known,
                                             axiom->theorem, statement);
        VECTOR_PUSH(&lemmas, lemma ? lemma : axiom->theorem);
    }
    for (size_t i = 0; i < interpretation->bridges.count; i++)
        if (map_get(&interpretation->mixed, interpretation->bridges.items[i]->symbol))
            VECTOR_PUSH(&lemmas, interpretation->bridges.items[i]->fact->theorem);
    return lemmas;
}

const Theorem *interpretation_undo(Interpretation *interpretation, const Theorem *theorem,
                                   const Sequent *sequent)
{
    /* A proof that has been found is not given up for want of these few steps. */
    Budget enough = budget_new(UINT64_MAX, 0);
    interpretation->prover->budget = &enough;
    const Theorem *undone =
        bridges_cross(interpretation->prover, &interpretation->known, theorem, sequent);
    interpretation->prover->budget = NULL;
    return undone;
}

/* True if no symbol is left beside its definition, in a sequent or in a function's body. */
static bool is_uniform(const Interpretation *state)
{
    Map mentioned = {0};
    for (size_t i = 0; i < state->met.functions.count; i++)
        if (state->met.functions.items[i]->body)
            term_collect_functions(state->met.functions.items[i]->body, &mentioned,
                                   &(Functions){0});
    for (size_t i = 0; i < state->bridges.count; i++) {
        const Function *symbol = state->bridges.items[i]->symbol;
        if (map_get(&state->mixed, symbol) || map_get(&mentioned, symbol))
            return false;
    }
    return true;
}

bool interpretation_is_model(Interpretation *interpretation, Budget *budget)
{
    Sequents statements = {0};
    for (size_t i = 0; i < interpretation->axioms.count; i++)
        VECTOR_PUSH(&statements, interpretation_apply(interpretation,
                                                      interpretation->axioms.items[i]->statement));
    bool holds = interpretation->all_admitted && is_uniform(interpretation);
    for (size_t i = 0; holds && i < statements.count; i++)
        holds = is_evident(interpretation, statements.items[i], budget)
                || prove_sequent(statements.items[i], NULL, 0, budget);
    return holds;
}
