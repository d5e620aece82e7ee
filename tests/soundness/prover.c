/* The prover, with refutation off, on claims that are often false. */
#include "certificate/certificate.h"
#include "front/hll/hll.h"
#include "front/module.h"
#include "prove/decide.h"
#include "soundness/claims.h"
#include "soundness/series.h"
#include "soundness/theory.h"
#include "support/generate.h"
#include "support/unit.h"

enum {
    STEPS = 20000,          /* For one claim. */
    MEASURE_STEPS = 200000, /* Enough to find a measure, and to prove it right. */
    FUNCTIONS = 5,
    TEXT_TRIES = 20,
};

/* A front end may render a claim in several ways. Once one is proved, none may refute it. */
static void assert_renderings_agree(const Claim *claim, const Verdict *verdict)
{
    for (; claim; claim = claim->fallback) {
        if (claim == verdict->claim || claim->proof_only || !claim->sequent)
            continue;
        bool total = verdict->lazy != ANSWER_PROVED || claim->total_only;
        Budget budget = budget_new(STEPS, 0);
        if (refute(refuter_new(), sequent_with_scope(claim->sequent, total, NULL), &budget))
            fail_msg("%s is both proved and refuted", claim->text);
    }
}

/* Whatever is proved must be true, and must be the claim: its certificate is recalled for it. */
static void attempt(Series *series, const Claim *claim, const Claims *laws, size_t earlier,
                    uint64_t steps)
{
    bool total = random_below(&series->random, 4) == 0;
    DecideOptions options = {.total = total, .no_refute = true, .steps = steps};
    Verdict verdict = decide(decider_new(&options), claim, laws->items, earlier);
    bool proved = verdict.lazy == ANSWER_PROVED || verdict.total == ANSWER_PROVED;
    assert_true(proved == (verdict.theorem != NULL));
    if (proved) {
        Text text = {0};
        certificate_write(&text, verdict.theorem, verdict.claim);
        if (!certificate_recall(source_of("<proof>", text_string(&text)), verdict.claim))
            fail_msg("attempt %zu: the certificate of %s is not recalled for %s", series->attempts,
                     sequent_show(theorem_statement(verdict.theorem)),
                     sequent_show(verdict.claim->sequent));
        assert_false(verdict.lazy == ANSWER_PROVED && theorem_needs_total(verdict.theorem));
        assert_renderings_agree(claim, &verdict);
    }
    series_judge(series, claim->sequent, verdict.theorem);
}

/* `sequent` as the HLL front end reads it back; or as it is, if it has polymorphic recursion. */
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
    const Source *source = source_of("<generated>", text_string(&text));
    const Module *module = hll_language.load(source, NEW(Settings), &(Diagnostics){0});
    Claim claim = {.text = "", .sequent = sequent};
    return module ? module->claims.items[0] : COPY_ARRAY(Claim, &claim, 1);
}

TEST(generated_claims_are_proved_only_if_true)
{
    Series series = series_new(300);
    while (series_next(&series)) {
        Random *random = &series.random;
        const Sequent *sequent = claim_generate(random, generate_program(random, FUNCTIONS));
        attempt(&series, through_hll(sequent), &(Claims){0}, 0, STEPS);
    }
    series_finish(&series, "generated claims");
}

TEST(generated_claims_over_integers_and_assumptions_are_proved_only_if_true)
{
    Series series = series_new(200);
    while (series_next(&series))
        attempt(&series, theory_claim(&series.random), &(Claims){0}, 0, MEASURE_STEPS);
    series_finish(&series, "generated claims over integers");
    series_finish_arithmetic(&series);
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
    const Module *module = series_module(path);
    Series series = series_new(count);
    while (series_next(&series)) {
        size_t chosen = random_below(&series.random, module->claims.count);
        const Claim *mutant = mutate_law(&series.random, module, module->claims.items[chosen]);
        /* With the true law itself at hand, the temptation is greatest. */
        attempt(&series, mutant, &module->claims,
                random_below(&series.random, 4) == 0 ? chosen + 1 : 0, STEPS);
    }
    series_finish(&series, path);
}

TEST(mutated_hll_laws_are_proved_only_if_true)
{
    mutate_laws_of(SERIES_LAWS, 150);
}

TEST(mutated_lambda_laws_are_proved_only_if_true)
{
    mutate_laws_of("examples/lambda/combinators.lam", 40);
}

TEST(mutated_scheme_laws_are_proved_only_if_true)
{
    mutate_laws_of("examples/scheme/control.scm", 40);
}

TEST(mutated_symmetric_laws_are_proved_only_if_true)
{
    mutate_laws_of("examples/symmetric/rules.lsym", 40);
}

TEST(mutated_combinatory_laws_are_proved_only_if_true)
{
    mutate_laws_of("examples/symmetric/rules.ccl", 40);
}

TEST(mutated_haskell_laws_are_proved_only_if_true)
{
    mutate_laws_of("tests/soundness/Laws.hs", 40);
}

TEST(mutated_tip_laws_are_proved_only_if_true)
{
    mutate_laws_of("tests/soundness/laws.smt2", 40);
}

TEST(mutated_curry_laws_are_proved_only_if_true)
{
    mutate_laws_of("examples/curry/pointwise.curry", 40);
}
