/* Random proofs: whichever the kernel accepts must be of true claims. */
#include "soundness/claims.h"
#include "soundness/forge.h"
#include "soundness/series.h"
#include "support/generate.h"
#include "support/unit.h"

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
        theorem = proof ? kernel_check(kernel_new(), proof) : NULL;
        *rejected += proof && !theorem;
    }
    return theorem;
}

/* The laws that the forger itself gets past the kernel. */
static Lemmas forge_lemmas(const Claims *laws)
{
    Lemmas lemmas = {0};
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

TEST(forged_proofs_prove_nothing_false)
{
    const Claims *laws = &series_module(SERIES_LAWS)->claims;
    Lemmas lemmas = forge_lemmas(laws);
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
    series_finish(&series, text_format("forged proofs (%zu finished but rejected)", rejected));
    assert_true(rejected > 0);
}
