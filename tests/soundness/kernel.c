/* Random proofs: whichever the kernel accepts must be of true claims. */
#include "soundness/claims.h"
#include "soundness/forge.h"
#include "soundness/series.h"
#include "support/generate.h"
#include "support/unit.h"

enum {
    LEMMA_TRIES = 20,
};

/* The laws that the forger itself gets past the kernel. */
static Lemmas forge_lemmas(const Claims *laws)
{
    Lemmas lemmas = {0};
    Random random = {0};
    for (size_t i = 0; i < laws->count; i++) {
        const Claim *law = laws->items[i];
        const Sequent *goal =
            sequent_with_scope(law->sequent, law->expectation == EXPECT_TOTAL_LAW, NULL);
        const Theorem *theorem = NULL;
        for (size_t tries = 0; !theorem && tries < LEMMA_TRIES; tries++) {
            const Proof *proof = forge(&random, goal, &lemmas);
            theorem = proof ? kernel_check(kernel_new(), proof) : NULL;
        }
        if (theorem)
            VECTOR_PUSH(&lemmas, theorem);
    }
    return lemmas;
}

TEST(forged_proofs_prove_nothing_false)
{
    const Claims *laws = &series_module(SERIES_LAWS)->claims;
    Lemmas lemmas = forge_lemmas(laws);
    Series series = series_new(1500);
    size_t rejected = 0;
    while (series_next(&series)) {
        Random *random = &series.random;
        const Sequent *claim = laws->items[random_below(random, laws->count)]->sequent;
        size_t kind = random_below(random, 8);
        if (kind > 0)
            claim = kind > 2 ? claim_mutate(random, claim)
                             : claim_generate(random, generate_program(random, 3));
        claim = sequent_with_scope(claim, random_below(random, 2) == 0, NULL);
        const Proof *proof = forge(random, claim, &lemmas);
        const Theorem *theorem = proof ? kernel_check(kernel_new(), proof) : NULL;
        rejected += proof && !theorem;
        series_judge(&series, claim, theorem);
    }
    series_finish(&series, text_format("forged proofs (%zu finished but rejected)", rejected));
    assert_true(rejected > 0);
}
