#include "prove/improve.h"

#include "base/guard.h"
#include "prove/accept.h"
#include "prove/certify.h"
#include "prove/decide.h"
#include "prove/improve_guess.h"
#include "prove/improve_race.h"
#include "prove/normalise.h"
#include "super/build.h"
#include "super/drive.h"
#include "super/overhead.h"
#include "term/infer.h"

enum {
    LAW_STEPS = 200000,  /* To prove one law of the library. */
    LEMMA_STEPS = 40000, /* To prove one guess. */
    TEST_STEPS = 5000,   /* To test one. */
    PROOFS_PER_WHISTLE = 3,
    LARGEST_GUESSED = 400, /* The size of a configuration. */
    RUN_FUEL = 200,
    RACES = 140,
};

/* A proved equation, to be used in one direction. */
typedef struct Rewrite {
    const Theorem *theorem;
    bool reversed;
} Rewrite;

typedef struct Improver {
    Kernel *kernel;
    Refuter *refuter;
    Budget *budget; /* For lemmas. */
    const Claims *library;
    bool library_read;
    VECTOR(const Theorem *) laws;
    VECTOR(Rewrite) rewrites;
    size_t given;     /* Pieces of advice, for the graph at hand. */
    size_t allowance; /* How many may be. */
} Improver;

static const Theorem *prove_lemma(Improver *improver, const Sequent *lemma, uint64_t steps)
{
    Budget share = budget_share(improver->budget, steps);
    const Theorem *theorem =
        prove_sequent(lemma, improver->laws.items, improver->laws.count, &share);
    budget_settle(improver->budget, &share);
    return theorem;
}

static bool seems_true(Improver *improver, const Sequent *lemma)
{
    Budget share = budget_share(improver->budget, TEST_STEPS);
    bool refuted = refute_seems_false(improver->refuter, lemma, 1, &share);
    budget_settle(improver->budget, &share);
    return !refuted && !improver->budget->exhausted;
}

static Equation rewrite_equation(Rewrite rewrite)
{
    Equation equation = theorem_statement(rewrite.theorem)->goal;
    return rewrite.reversed ? (Equation){equation.right, equation.left, equation.type} : equation;
}

/* The head normal form of `term`, or else the term, with the steps in `reduction`. */
static const Term *normal_form(Reduction *reduction, const Term *term)
{
    reduction_start(reduction, term);
    if (!reduction_finish(reduction, RUN_FUEL))
        reduction_start(reduction, term);
    return focus_term(&reduction->focus);
}

/* Configurations are in head normal form, so a law has to be too, to match one. */
static const Theorem *unfold_law(Kernel *kernel, Rewrite law)
{
    Equation equation = rewrite_equation(law);
    Reduction reduction = {0};
    equation.left = normal_form(&reduction, equation.left);
    Proof *root = NEW(Proof);
    Proof *end = root;
    root->statement = sequent_new((Equations){0}, equation);
    Proof *back = proof_extend(&end, RULE_REWRITE);
    back->place.side = SIDE_RIGHT;
    back->reversed = !law.reversed;
    back->citation.theorem = law.theorem;
    Variables variables = sequent_variables(theorem_statement(law.theorem));
    for (size_t i = 0; i < variables.count; i++)
        VECTOR_PUSH(&back->citation.values,
                    (Binding){variables.items[i], variables.items[i]->term});
    Proof *unfold = proof_extend(&end, RULE_REDUCE);
    unfold->place.side = SIDE_RIGHT;
    unfold->steps = reduction.steps;
    end->rule = RULE_SAME;
    return reduction.steps == 0 ? NULL : kernel_check(kernel, root);
}

static void add_rewrite(Improver *improver, Rewrite rewrite)
{
    Variables matched = {0};
    term_collect_variables(rewrite_equation(rewrite).left, &matched);
    if (rewrite_equation(rewrite).left->kind != TERM_VARIABLE
        && matched.count == sequent_variables(theorem_statement(rewrite.theorem)).count)
        VECTOR_PUSH(&improver->rewrites, rewrite);
}

static void read_library(Improver *improver)
{
    improver->library_read = true;
    for (size_t i = 0; improver->library != NULL && i < improver->library->count; i++) {
        const Claim *claim = improver->library->items[i];
        if (claim->expectation != EXPECT_LAW || claim->sequent == NULL
            || claim->sequent->premises.count > 0)
            continue;
        const Theorem *law = prove_lemma(improver, claim->sequent, LAW_STEPS);
        if (law == NULL)
            continue;
        VECTOR_PUSH(&improver->laws, law);
        for (int reversed = 0; reversed <= 1; reversed++) {
            const Theorem *unfolded = unfold_law(improver->kernel, (Rewrite){law, reversed});
            add_rewrite(improver, (Rewrite){law, reversed});
            if (unfolded != NULL)
                add_rewrite(improver, (Rewrite){unfolded, false});
        }
    }
}

static const Citation *cite(const Theorem *theorem, Substitution values)
{
    Citation *citation = NEW(Citation);
    *citation = (Citation){.theorem = theorem, .values = values};
    return citation;
}

/* A search for a rewrite that makes `lower` an instance of `head`. */
typedef struct Attempt {
    const Term *head;
    const Term *lower;
    Path path;
    Advice *advice;
} Attempt;

static bool try_rewrite(Attempt *attempt, Rewrite rewrite, const Term *part)
{
    Equation equation = rewrite_equation(rewrite);
    Substitution values = {0};
    if (!term_match(equation.left, part, &values))
        return false;
    const Term *rewritten =
        term_put(attempt->lower, &attempt->path, term_substitute(equation.right, &values));
    if (!term_match(attempt->head, normal_form(&(Reduction){0}, rewritten), &(Substitution){0})
        || equation_between(attempt->lower, rewritten) == NULL)
        return false;
    *attempt->advice = (Advice){.citation = cite(rewrite.theorem, values),
                                .path = attempt->path,
                                .reversed = rewrite.reversed,
                                .rewritten = rewritten};
    return true;
}

static bool rewrite_within(Improver *improver, Attempt *attempt, const Term *part)
{
    guard_stack();
    if (part->count == 0 || !budget_spend(improver->budget, improver->rewrites.count))
        return false;
    for (size_t i = 0; part->loose == 0 && i < improver->rewrites.count; i++)
        if (try_rewrite(attempt, improver->rewrites.items[i], part))
            return true;
    for (unsigned i = 0; i < part->count; i++) {
        VECTOR_PUSH(&attempt->path, i);
        if (rewrite_within(improver, attempt, part->kids[i]))
            return true;
        attempt->path.count--;
    }
    return false;
}

static bool prove_equal(Improver *improver, const Term *lower, const Term *instance, Advice *advice)
{
    Sequents lemmas = guess_lemmas(lower, instance);
    for (size_t i = 0; i < lemmas.count; i++) {
        const Sequent *lemma = lemmas.items[i];
        Substitution values = {0};
        if (!term_match(lemma->goal.left, lower, &values)
            || !term_match(lemma->goal.right, instance, &values) || !seems_true(improver, lemma))
            continue;
        const Theorem *theorem = prove_lemma(improver, lemma, LEMMA_STEPS);
        if (theorem != NULL) {
            *advice = (Advice){.citation = cite(theorem, values), .rewritten = instance};
            return true;
        }
    }
    return false;
}

static bool search_lemma(Improver *improver, const Term *head, const Term *lower, Advice *advice)
{
    Terms instances = guess_instances(head, lower);
    unsigned proofs = 0;
    for (size_t i = 0; i < instances.count && proofs < PROOFS_PER_WHISTLE; i++) {
        if (!budget_spend(improver->budget, lower->size))
            break;
        const Sequent *guess = equation_between(lower, instances.items[i]);
        if (guess == NULL || !seems_true(improver, guess))
            continue;
        if (prove_equal(improver, lower, instances.items[i], advice))
            return true;
        proofs++;
    }
    return false;
}

static bool advise(void *context, const Term *upper, const Term *lower, Advice *advice)
{
    Improver *improver = context;
    if (improver->given == improver->allowance || lower->size > LARGEST_GUESSED
        || !budget_spend(improver->budget, 1))
        return false;
    if (!improver->library_read)
        read_library(improver);
    LoopHeads heads = guess_loop_heads(upper);
    for (size_t i = 0; i < heads.count; i++) {
        const Generalization *head = &heads.items[i];
        Attempt attempt = {.head = head->term, .lower = lower, .advice = advice};
        if (!rewrite_within(improver, &attempt, lower)
            && !search_lemma(improver, head->term, lower, advice))
            continue;
        /* The loop needs a more general head first. The lemma will turn up again below that. */
        if (head->values.count > 0)
            *advice = (Advice){.generalization = *head};
        improver->given++;
        return true;
    }
    return false;
}

static bool rests_on_lemma(const Residual *residual)
{
    for (size_t id = 0; id < residual->graph->nodes.count; id++)
        if (residual->graph->nodes.items[id]->kind == NODE_LEMMA && residual->pieces[id].term)
            return true;
    return false;
}

/* Without a theorem unless the kernel shows the residual equal to `term`, at the lazy scope. */
static Improvement vouch_for(Kernel *kernel, const Term *term, const Residual *residual,
                             const Type *type)
{
    const Proof *proof = certify_residual(residual, type);
    const Theorem *theorem = proof ? kernel_check(kernel, proof) : NULL;
    Claim claim = {.sequent = sequent_new((Equations){0}, (Equation){term, residual->goal, type})};
    bool proved = theorem && !accept_objection(&claim, theorem)
                  && !sequent_is_total(theorem_statement(theorem));
    return (Improvement){residual, proved ? theorem : NULL};
}

static bool keeps_up(const Term *term, const Residual *residual)
{
    Race result = race(term, residual->goal, RACES);
    return result.finished > 0 && result.excess <= MOST_OVERHEAD;
}

/* After a graph that is wrong or slow, tries again with only the first half of its advice. */
static Improvement improve_by_lemmas(Improver *improver, const Term *term, const Type *type,
                                     Budget *budget)
{
    const Advisor advisor = {advise, improver};
    const Strategy strategy = {
        .control = CONTROL_WHISTLE, .by_need = true, .share = true, .advisor = &advisor};
    for (improver->allowance = SIZE_MAX; improver->allowance > 0;
         improver->allowance = improver->given / 2) {
        improver->given = 0;
        const Graph *graph = build_graph(term, &strategy, budget);
        const Residual *residual =
            graph && graph->complete ? residualize(graph, SHARING_KEPT) : NULL;
        if (residual == NULL || !rests_on_lemma(residual))
            break;
        Improvement improvement = vouch_for(improver->kernel, term, residual, type);
        if (improvement.theorem != NULL && keeps_up(term, residual))
            return improvement;
    }
    return (Improvement){0};
}

Improvement improve_plainly(const Term *term, Budget *budget)
{
    return vouch_for(kernel_new(), term, supercompile(term, budget), infer_type_in_context(term));
}

Improvement improve(const Term *term, const Claims *library, Budget *budget)
{
    const Type *type = infer_type_in_context(term);
    uint64_t left = budget_left(budget);
    Budget for_lemmas = budget_share(budget, left / 2);
    Budget for_graph = budget_share(budget, left / 8);
    Improver improver = {.kernel = kernel_new(),
                         .refuter = refuter_new(),
                         .budget = &for_lemmas,
                         .library = library};
    Improvement improvement = improve_by_lemmas(&improver, term, type, &for_graph);
    budget_settle(budget, &for_lemmas);
    budget_settle(budget, &for_graph);
    /* Lemmas speed up loops, but level 1 tries more generalisations, and may rule out more. */
    const Residual *plain = supercompile(term, budget);
    if (improvement.theorem == NULL
        || (plain->graph->complete
            && residual_outcomes(plain) < residual_outcomes(improvement.residual)))
        improvement = vouch_for(improver.kernel, term, plain, type);
    if (improvement.theorem == NULL)
        improvement = vouch_for(improver.kernel, term, residualize_unchanged(term), type);
    return improvement;
}
