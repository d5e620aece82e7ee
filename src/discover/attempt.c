#include "discover/attempt.h"

#include "base/guard.h"
#include "prove/accept.h"
#include "prove/search/agenda.h"
#include "term/inhabit.h"
#include "term/polarity.h"

struct Induction {
    Prover *prover;
    Agenda *agenda;
    Map lemmas; /* The theorems that the prover has been given. */
};

typedef struct Trial {
    const Attempt *attempt;
    Budget budget;
    const Theorem *theorem;
} Trial;

Induction *induction_new(void)
{
    return NEW(Induction);
}

static bool speaks_only_of(const Term *side, const Program *program)
{
    Functions functions = {0};
    term_collect_functions(side, &(Map){0}, &functions);
    for (size_t i = 0; i < functions.count; i++)
        if (!map_get(&program->members, functions.items[i]))
            return false;
    return functions.count > 0;
}

/* The laws that `alike check` would offer too: those with a side about the claim's functions. */
static Theorems lemmas_for(const Attempt *attempt)
{
    Program program = {0};
    program_add_reachable_sequent(&program, attempt->claim->sequent);
    bool total = attempt->claim->expectation == EXPECT_TOTAL_LAW;
    Theorems lemmas = {0};
    for (size_t i = 0; i < attempt->laws.count; i++) {
        const Claim *law = attempt->laws.items[i];
        const Term *subject = sequent_invariant_subject(law->sequent);
        bool relevant = subject && speaks_only_of(subject, &program);
        for (size_t side = 0; side < sequent_sides(law->sequent); side++)
            relevant = relevant || speaks_only_of(sequent_side(law->sequent, side), &program);
        if (relevant && (total || law->expectation == EXPECT_LAW))
            VECTOR_PUSH(&lemmas, attempt->theorems.items[i]);
    }
    return lemmas;
}

static const Theorem *resume(Induction *induction, const Sequent *sequent, const Theorems *lemmas,
                             Budget *budget)
{
    if (!induction->prover) {
        induction->prover = prover_new(kernel_new(), refuter_new());
        induction->agenda = agenda_new(induction->prover, sequent);
        agenda_skip_exploration(induction->agenda);
    }
    for (size_t i = 0; i < lemmas->count; i++)
        if (map_add(&induction->lemmas, lemmas->items[i]))
            prover_learn(induction->prover, lemmas->items[i], budget);
    return agenda_work(induction->agenda, budget);
}

static void prove_with_lemmas(void *context)
{
    Trial *trial = context;
    const Claim *claim = trial->attempt->claim;
    Theorems lemmas = lemmas_for(trial->attempt);
    const Sequent *sequent =
        sequent_with_scope(claim->sequent, claim->expectation == EXPECT_TOTAL_LAW, NULL);
    Induction *induction = trial->attempt->induction;
    if (!induction)
        trial->theorem = prove_sequent(sequent, lemmas.items, lemmas.count, &trial->budget);
    else if (!sequent_vacuous_variable(sequent))
        trial->theorem = resume(induction, sequent, &lemmas, &trial->budget);
    if (trial->theorem && accept_objection(claim, trial->theorem))
        trial->theorem = NULL;
}

/* This way proves the lemmas again, but it knows every method and every sense of equality. */
static const Theorem *prove_as_claim(const Attempt *attempt, bool normalise_only, double seconds)
{
    bool total = attempt->claim->expectation == EXPECT_TOTAL_LAW;
    DecideOptions options = {.total = total,
                             .normalise_only = normalise_only,
                             .no_refute = true,
                             .steps = attempt->steps,
                             .seconds = seconds};
    Verdict verdict =
        decide(decider_new(&options), attempt->claim, attempt->laws.items, attempt->laws.count);
    return total || verdict.lazy == ANSWER_PROVED ? verdict.theorem : NULL;
}

const Theorem *attempt_run(const Attempt *attempt, bool normalise_only, double seconds)
{
    const Claim *claim = attempt->claim;
    Trial trial = {.attempt = attempt, .budget = budget_new(attempt->steps, seconds)};
    if (normalise_only
        || (claim->expectation == EXPECT_TOTAL_LAW
            && type_holds_function(claim->sequent->goal.type)))
        trial.theorem =
            attempt->induction ? NULL : prove_as_claim(attempt, normalise_only, seconds);
    else if (guard_run(prove_with_lemmas, &trial) != GUARD_FINISHED && attempt->induction)
        *attempt->induction = (Induction){0};
    return trial.theorem && theorem_promises(trial.theorem).count == 0 ? trial.theorem : NULL;
}
