#include "discover/discover.h"
#include "front/hll/hll.h"
#include "support/unit.h"

#include <string.h>

/* A host in this process, with quirks. */
typedef struct Quirks {
    const char *last_activity; /* It ends the run at the first that contains this, or never. */
    const char *too_hard;      /* It fails to prove this claim, if there is one. */
    bool only_if_lazy;         /* But it does prove that at the total scope. */
    bool gives_up;             /* It ends the run when it is asked to try that claim harder. */
    uint64_t first_steps;
    Claims announced;
} Quirks;

static const Theorem *prove(void *context, const Attempts *attempts, size_t *failures)
{
    Quirks *quirks = context;
    if (quirks->first_steps == 0)
        quirks->first_steps = attempts->items[0].steps;
    for (*failures = 0; *failures < attempts->count; ++*failures) {
        const Attempt *attempt = &attempts->items[*failures];
        bool hard = quirks->too_hard
                    && strcmp(sequent_show(attempt->claim->sequent), quirks->too_hard) == 0
                    && (!quirks->only_if_lazy || attempt->claim->expectation == EXPECT_LAW);
        if (hard && quirks->gives_up && attempt->steps > quirks->first_steps)
            break;
        const Theorem *theorem = hard ? NULL : attempt_run(attempt, false, 0);
        if (theorem)
            return theorem;
    }
    return NULL;
}

static void announce(void *context, const Claim *law)
{
    Quirks *quirks = context;
    VECTOR_PUSH(&quirks->announced, law);
}

static bool carry_on(void *context, const char *activity)
{
    const Quirks *quirks = context;
    return !quirks->last_activity || !strstr(activity, quirks->last_activity);
}

static Discovery discover_about(const char *claim, size_t size, Quirks *quirks)
{
    Vocabulary vocabulary = vocabulary_of(hll_claim(hll_prelude(), claim)->sequent, 12);
    return discover(&vocabulary, &(DiscoverOptions){.size = size},
                    &(Host){quirks, prove, announce, carry_on});
}

static const Claim *find(const Claims *claims, const char *text)
{
    for (size_t i = 0; i < claims->count; i++)
        if (strcmp(sequent_show(claims->items[i]->sequent), text) == 0)
            return claims->items[i];
    return NULL;
}

static bool has(const Claims *claims, const char *text)
{
    return find(claims, text) != NULL;
}

TEST(a_run_that_is_ended_keeps_what_was_proved)
{
    Quirks quirks = {.last_activity = "size 5"};
    Discovery discovery = discover_about("plus a b = a", 12, &quirks);
    assert_true(has(&quirks.announced, "plus n m = plus m n"));
    assert_int_equal(discovery.size_finished, 3);
    assert_true(has(&discovery.laws, "plus n m = plus m n"));
    assert_true(has(&discovery.open, "plus (S n) m = S (plus n m)"));
}

TEST(a_law_is_left_out_only_for_laws_that_are_proved)
{
    const char *claim = "plus (length (append xs ys)) n = n";
    const char *special = "length (append xs ys) = length (append ys xs)";
    const char *general = "plus (length xs) (length ys) = length (append xs ys)";

    Discovery easy = discover_about(claim, 5, &(Quirks){0});
    assert_true(has(&easy.laws, general));
    assert_false(has(&easy.laws, special));

    Discovery hard = discover_about(claim, 5, &(Quirks){.too_hard = general});
    assert_true(has(&hard.open, general));
    assert_true(has(&hard.laws, special));
}

TEST(a_run_that_is_ended_after_its_last_size_is_not_complete)
{
    const char *hard = "plus n m = plus m n";
    assert_true(discover_about("plus a b = a", 5, &(Quirks){.too_hard = hard}).complete);

    Discovery cut =
        discover_about("plus a b = a", 5, &(Quirks){.too_hard = hard, .gives_up = true});
    assert_int_equal(cut.size_finished, 5);
    assert_false(cut.complete);
}

TEST(what_resists_at_the_lazy_scope_is_listed_once_as_a_total_law)
{
    const char *hard = "append (append xs ys) zs = append xs (append ys zs)";
    Discovery discovery =
        discover_about("append xs ys = xs", 5, &(Quirks){.too_hard = hard, .only_if_lazy = true});
    assert_true(has(&discovery.laws, hard));
    assert_int_equal(find(&discovery.laws, hard)->expectation, EXPECT_TOTAL_LAW);
    assert_int_equal(discovery.open.count, 0);
}
