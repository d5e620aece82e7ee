/* Random proofs: whichever the kernel accepts must be of true claims. */
#include "soundness/claims.h"
#include "soundness/forge.h"
#include "soundness/series.h"
#include "soundness/theory.h"
#include "support/generate.h"
#include "support/record.h"
#include "support/unit.h"
#include "term/integer.h"

enum {
    LEMMA_TRIES = 20,
    TRIES = 4,
};

/* Adds the proofs that the kernel rejects to `*rejected`. */
static const Theorem *forge_theorem(Random *random, const Sequent *goal, const Lemmas *lemmas,
                                    size_t tries, size_t *rejected)
{
    const Theorem *theorem = NULL;
    while (!theorem && tries-- > 0) {
        const Proof *proof = forge(random, goal, lemmas);
        theorem = proof ? record_check(forge_kernel(lemmas), proof) : NULL;
        *rejected += proof && !theorem;
    }
    return theorem;
}

/* `lemmas`, and the laws that the forger itself gets past the kernel. */
static Lemmas forge_lemmas(const Claims *laws, Lemmas lemmas)
{
    Random random = {0};
    for (size_t i = 0; i < laws->count; i++) {
        const Claim *law = laws->items[i];
        if (law->expectation == EXPECT_NONLAW)
            continue;
        const Sequent *goal =
            sequent_with_scope(law->sequent, law->expectation == EXPECT_TOTAL_LAW, NULL);
        const Theorem *theorem = forge_theorem(&random, goal, &lemmas, LEMMA_TRIES, &(size_t){0});
        if (theorem)
            VECTOR_PUSH(&lemmas, theorem);
    }
    return lemmas;
}

static void forge_series(const char *subject, Lemmas first)
{
    const Claims *laws = &series_module(SERIES_LAWS)->claims;
    Lemmas lemmas = forge_lemmas(laws, first);
    Series series = series_new(300);
    size_t rejected = 0;
    while (series_next(&series)) {
        Random *random = &series.random;
        const Sequent *claim = laws->items[random_below(random, laws->count)]->sequent;
        size_t kind = random_below(random, 8);
        if (kind > 3)
            claim = kind > 4 ? claim_mutate(random, claim)
                             : claim_generate(random, generate_program(random, 3));
        claim = sequent_with_scope(claim, random_below(random, 2) == 0, NULL);
        series_judge(&series, claim, forge_theorem(random, claim, &lemmas, TRIES, &rejected));
    }
    series_finish(&series, text_format("%s (%zu finished but rejected)", subject, rejected));
    assert_true(rejected > 0);
}

TEST(forged_proofs_prove_nothing_false)
{
    forge_series("forged proofs", (Lemmas){0});
}

TEST(forged_proofs_in_the_total_fragment_prove_nothing_false)
{
    Equation evident = {term_boolean(true), term_boolean(true), boolean_type()};
    Proof same = {RULE_SAME, .statement = sequent_new((Equations){0}, evident)};
    Lemmas first = {0};
    VECTOR_PUSH(&first, kernel_check(kernel_for_fragment(), &same));
    forge_series("forged proofs in the total fragment", first);
}

/* The assumptions of `claim`, and such proofs of termination as get past the kernel. */
static Lemmas forge_grounds(Random *random, const Claim *claim, size_t *rejected)
{
    Lemmas lemmas = {0};
    Program reached = {0};
    program_add_reachable_sequent(&reached, claim->sequent);
    for (size_t i = 0; i < reached.functions.count; i++) {
        const Function *function = reached.functions.items[i];
        if (!function->body || !type_is_integer(function->type->arguments[0]))
            continue;
        const Theorem *theorem = NULL;
        for (size_t tries = 0; !theorem && tries < TRIES; tries++) {
            const Proof *proof = forge_termination(random, function, &lemmas);
            theorem = proof ? record_check(forge_kernel(&lemmas), proof) : NULL;
            *rejected += proof && !theorem;
        }
        if (theorem)
            VECTOR_PUSH(&lemmas, theorem);
    }
    for (size_t i = 0; i < claim->assumptions.count; i++) {
        Proof given = {.rule = RULE_ASSUME, .statement = claim->assumptions.items[i].statement};
        VECTOR_PUSH(&lemmas, kernel_check(kernel_new(), COPY_ARRAY(Proof, &given, 1)));
    }
    return lemmas;
}

TEST(forged_proofs_over_integers_prove_nothing_false)
{
    Series series = series_new(600);
    size_t rejected = 0;
    while (series_next(&series)) {
        Random *random = &series.random;
        const Claim *claim = theory_claim(random);
        Lemmas lemmas = forge_grounds(random, claim, &rejected);
        const Sequent *goal = sequent_with_scope(claim->sequent, random_below(random, 4) > 0, NULL);
        series_judge(&series, goal, forge_theorem(random, goal, &lemmas, TRIES, &rejected));
    }
    series_finish(&series,
                  text_format("forged proofs over integers (%zu finished but rejected)", rejected));
    series_finish_arithmetic(&series);
    assert_true(rejected > 0 && series.named > 0);
}
