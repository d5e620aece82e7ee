#include "prove/inquiry.h"

#include "prove/accept.h"
#include "term/inhabit.h"

enum {
    /* A claim that is still open at the lazy scope gets the total one from this round on. */
    FIRST_TOTAL_ROUND = 2,
    /* The rounds that the lazy scope gets, of a claim that is stated for the total one. */
    ASIDE_PROOF_ROUNDS = 3,
    ASIDE_REFUTATION_ROUNDS = 5,
    FIRST_PATIENT_ROUND = 3,
};

Inquiry *inquiry_new(const Claim *claim, bool total_only, bool refute)
{
    Inquiry *inquiry = NEW(Inquiry);
    total_only |= claim->total_only;
    inquiry->verdict = (Verdict){
        .claim = claim,
        .lazy = total_only ? ANSWER_UNTRIED : ANSWER_UNKNOWN,
        .total = ANSWER_UNKNOWN,
    };
    inquiry->refute = refute;
    inquiry->kernel = kernel_new();
    inquiry->refuter = refuter_new();
    refuter_offer_types(inquiry->refuter, claim->program);
    if (claim->terminating)
        refuter_assume_termination(inquiry->refuter);
    inquiry->lazy.open = !total_only;
    inquiry->total.open = true;
    return inquiry;
}

bool inquiry_conclude(Inquiry *inquiry, const Theorem *theorem)
{
    const char *objection = accept_objection(inquiry->verdict.claim, theorem);
    if (objection) {
        inquiry->verdict.reason = objection;
        return false;
    }
    inquiry->verdict.theorem = theorem;
    inquiry->verdict.total = ANSWER_PROVED;
    inquiry->total.open = false;
    if (inquiry->lazy.open && !sequent_is_total(theorem_statement(theorem))) {
        inquiry->verdict.lazy = ANSWER_PROVED;
        inquiry->lazy.open = false;
    }
    return true;
}

void inquiry_learn(Inquiry *inquiry, const Theorem *lemma)
{
    VECTOR_PUSH(&inquiry->lemmas, lemma);
}

static bool has_total_arguments(const Inquiry *inquiry, const Scope *scope)
{
    return scope == &inquiry->total && claim_scopes_arguments(inquiry->verdict.claim);
}

static void begin(Inquiry *inquiry, Scope *scope)
{
    const Sequent *sequent = inquiry->verdict.claim->sequent;
    if (scope == &inquiry->total)
        sequent = sequent_with_scope(sequent, true, &scope->renaming);
    scope->sequent = sequent;
    if (has_total_arguments(inquiry, scope))
        sequent = sequent_applied(sequent, true);
    scope->campaign = campaign_new(sequent, inquiry->kernel, inquiry->refuter);
    const Variable *empty = sequent_vacuous_variable(sequent);
    if (empty) {
        scope->open = false;
        inquiry->verdict.reason =
            text_format("the claim is vacuous at the total scope: type %s has no finite, fully "
                        "defined value",
                        type_show(empty->type));
    }
}

/* The same counterexample, about the claim's own variables. */
static const Counterexample *in_claim_terms(const Scope *scope, const Counterexample *found)
{
    if (scope->renaming.count == 0)
        return found;
    Counterexample *renamed = COPY_ARRAY(Counterexample, found, 1);
    renamed->inputs = (Substitution){0};
    for (size_t i = 0; i < scope->renaming.count; i++) {
        Binding pair = scope->renaming.items[i];
        VECTOR_PUSH(&renamed->inputs,
                    (Binding){pair.variable, term_substitute(pair.value, &found->inputs)});
    }
    return renamed;
}

/* Most counterexamples are found at once, so the early rounds belong to the proofs. */
static uint64_t refutation_steps(unsigned round)
{
    return campaign_round_steps(round) / (round < FIRST_PATIENT_ROUND ? 8 : 1);
}

static void try_to_refute(Inquiry *inquiry, Scope *scope, Budget *budget)
{
    Verdict *verdict = &inquiry->verdict;
    Budget share = budget_share(budget, refutation_steps(scope->rounds));
    const Counterexample *found =
        has_total_arguments(inquiry, scope)
            ? refute_on_total_arguments(inquiry->refuter, scope->sequent, &share)
            : refute(inquiry->refuter, scope->sequent, &share);
    budget_settle(budget, &share);
    if (!found)
        return;

    bool total = scope == &inquiry->total || found->total;
    inquiry->lazy.open = false;
    inquiry->total.open &= !total;
    if (verdict->claim->proof_only) {
        verdict->reason = "its translation into HLL is false, which settles nothing";
        return;
    }
    verdict->counterexample = in_claim_terms(scope, found);
    verdict->lazy = verdict->claim->total_only ? ANSWER_UNTRIED : ANSWER_REFUTED;
    verdict->total = total ? ANSWER_REFUTED : verdict->total;
}

static void try_to_prove(Inquiry *inquiry, Scope *scope, Budget *budget)
{
    Campaign *campaign = &scope->campaign;

    Prover *prover = campaign->prover;
    while (campaign->round >= CAMPAIGN_LEMMA_ROUND && scope->learned < inquiry->lemmas.count)
        prover_learn(prover, inquiry->lemmas.items[scope->learned++], budget);
    const Theorem *theorem = campaign_advance(campaign, budget);
    if (theorem && !inquiry_conclude(inquiry, theorem))
        scope->open = false;
}

static void advance(Inquiry *inquiry, Scope *scope, bool refute, bool prove, Budget *budget)
{
    if (scope->open && !scope->campaign.sequent)
        begin(inquiry, scope);
    if (scope->open && refute && inquiry->refute)
        try_to_refute(inquiry, scope, budget);
    if (scope->open && prove && !inquiry->verdict.claim->refute_only)
        try_to_prove(inquiry, scope, budget);
    scope->open &= ++scope->rounds < CAMPAIGN_ROUNDS;
}

static bool is_meant_total(const Inquiry *inquiry)
{
    return inquiry->verdict.claim->expectation == EXPECT_TOTAL_LAW;
}

bool inquiry_wants_lemmas(const Inquiry *inquiry)
{
    return inquiry->round >= CAMPAIGN_LEMMA_ROUND && !inquiry->verdict.claim->refute_only
           && (inquiry->total.open || !is_meant_total(inquiry));
}

void inquiry_advance(Inquiry *inquiry, Budget *budget)
{
    Scope *lazy = &inquiry->lazy;
    bool aside = is_meant_total(inquiry);
    advance(inquiry, lazy, !aside || lazy->rounds < ASIDE_REFUTATION_ROUNDS,
            !aside || lazy->rounds == 0 || !inquiry->total.open, budget);
    if (!lazy->open || aside || inquiry->round >= FIRST_TOTAL_ROUND)
        advance(inquiry, &inquiry->total, true, true, budget);
    lazy->open &= !aside || lazy->campaign.round < ASIDE_PROOF_ROUNDS;
    inquiry->round++;
}

const Sequent *inquiry_stuck(const Inquiry *inquiry)
{
    const Scope *scope = inquiry->lazy.open && !(is_meant_total(inquiry) && inquiry->total.open)
                             ? &inquiry->lazy
                             : &inquiry->total;
    bool searched = scope->open && scope->campaign.agenda && !inquiry->verdict.claim->refute_only;
    return searched ? agenda_stuck(scope->campaign.agenda) : NULL;
}
