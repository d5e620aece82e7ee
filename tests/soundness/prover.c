/* The prover, with refutation off, on claims that are often false. */
#include "certificate/certificate.h"
#include "front/hll/hll.h"
#include "front/module.h"
#include "prove/decide.h"
#include "soundness/campaign.h"
#include "soundness/claims.h"
#include "support/generate.h"
#include "support/unit.h"

enum {
    STEPS = 20000, /* For one claim. */
    FUNCTIONS = 5,
    TEXT_TRIES = 20,
};

/* Whatever is proved must be true, and must be the claim: its certificate is recalled for it. */
static void attempt(Campaign *campaign, const Claim *claim, const Claims *laws, size_t earlier)
{
    bool total = random_below(&campaign->random, 4) == 0;
    DecideOptions options = {.total = total, .no_refute = true, .steps = STEPS};
    Verdict verdict = decide(decider_new(&options), claim, laws->items, earlier);
    bool proved = verdict.lazy == ANSWER_PROVED || verdict.total == ANSWER_PROVED;
    assert_true(proved == (verdict.theorem != NULL));
    if (proved) {
        Text text = {0};
        certificate_write(&text, verdict.theorem);
        assert_non_null(
            certificate_recall(source_of("<proof>", text_string(&text)), verdict.claim->sequent));
        assert_false(verdict.lazy == ANSWER_PROVED && theorem_needs_total(verdict.theorem));
    }
    campaign_judge(campaign, claim->sequent, verdict.theorem);
}

/* `sequent` as the HLL front end reads it back. */
static const Claim *through_hll(const Sequent *sequent)
{
    Program program = {0};
    program_add_claim(&program, &(Claim){.sequent = sequent});
    Printer *printer = printer_new();
    Text text = {0};
    print_program(printer, &text, &program, NULL);
    text_add(&text, "law generated: ");
    print_sequent(printer, &text, sequent);
    text_add(&text, ";\n");
    return hll_module("<generated>", text_string(&text))->claims.items[0];
}

TEST(generated_claims_are_proved_only_if_true)
{
    Campaign campaign = campaign_new(300);
    while (campaign_next(&campaign)) {
        Random *random = &campaign.random;
        const Sequent *sequent = claim_generate(random, generate_program(random, FUNCTIONS));
        attempt(&campaign, through_hll(sequent), &(Claims){0}, 0);
    }
    campaign_finish(&campaign, "generated claims");
}

/* `law` with a word of its text changed, if the front end accepts that; or else with a change to
   its core terms. */
static const Claim *mutate_law(Random *random, const Module *module, const Claim *law)
{
    bool by_text = module->language->read_claim && random_below(random, 2) == 0;
    for (size_t i = 0; by_text && i < TEXT_TRIES; i++) {
        const Source *source = source_of("<mutant>", text_mutate(random, law->text));
        const Claim *claim = module->language->read_claim(module, source, &(Diagnostics){0});
        if (claim && claim->sequent && symbol_of(claim->text) != symbol_of(law->text))
            return claim;
    }
    Claim *mutant = COPY_ARRAY(Claim, law, 1);
    mutant->sequent = claim_mutate(random, law->sequent);
    mutant->fallback = NULL;
    return mutant;
}

static void mutate_laws_of(const char *path, size_t count)
{
    const Module *module = campaign_module(path);
    Campaign campaign = campaign_new(count);
    while (campaign_next(&campaign)) {
        size_t chosen = random_below(&campaign.random, module->claims.count);
        const Claim *mutant = mutate_law(&campaign.random, module, module->claims.items[chosen]);
        /* With the true law itself at hand, the temptation is greatest. */
        attempt(&campaign, mutant, &module->claims,
                random_below(&campaign.random, 4) == 0 ? chosen + 1 : 0);
    }
    campaign_finish(&campaign, path);
}

TEST(mutated_hll_laws_are_proved_only_if_true)
{
    mutate_laws_of(CAMPAIGN_LAWS, 150);
}
