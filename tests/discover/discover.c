#include "discover/discover.h"
#include "front/hll/hll.h"
#include "support/unit.h"

#include <string.h>

/* A court in this process, with quirks. */
typedef struct Bench {
    const char *last_activity; /* It ends the run at the first that contains this, or never. */
    const char *too_hard;      /* It leaves this claim unknown, if there is one. */
    bool hears_once;           /* It ends the run when asked to hear a second time. */
    bool has_heard;
} Bench;

static void hear(void *context, const Claims *claims, Hearings *hearings)
{
    Bench *bench = context;
    if (bench->hears_once && bench->has_heard)
        return;
    bench->has_heard = true;
    Decider *decider = decider_new(&(DecideOptions){.steps = 1000000});
    for (size_t i = 0; i < hearings->count; i++) {
        Hearing *hearing = &hearings->items[i];
        if (bench->too_hard
            && strcmp(sequent_show(claims->items[hearing->claim]->sequent), bench->too_hard) == 0)
            hearing->lazy = hearing->total = ANSWER_UNKNOWN;
        else
            hearing_decide(hearing, decider, claims);
    }
}

static bool carry_on(void *context, const char *activity)
{
    const Bench *bench = context;
    return !bench->last_activity || !strstr(activity, bench->last_activity);
}

static Discovery discover_about(const char *claim, size_t size, Bench bench)
{
    Vocabulary vocabulary = vocabulary_of(hll_claim(hll_prelude(), claim)->sequent, 12);
    return discover(&vocabulary, &(ConjectureOptions){.size = size},
                    &(Court){&bench, hear, carry_on});
}

static bool has(const Claims *claims, const char *text)
{
    for (size_t i = 0; i < claims->count; i++)
        if (strcmp(sequent_show(claims->items[i]->sequent), text) == 0)
            return true;
    return false;
}

TEST(a_run_that_is_ended_keeps_what_was_proved)
{
    Discovery discovery = discover_about("plus a b = a", 12, (Bench){.last_activity = "size 5"});
    assert_int_equal(discovery.size_finished, 3);
    assert_true(has(&discovery.laws, "plus n m = plus m n"));
    assert_true(has(&discovery.open, "plus (S n) m = S (plus n m)"));
}

TEST(a_law_is_left_out_only_for_laws_that_are_proved)
{
    const char *claim = "plus (length (append xs ys)) n = n";
    const char *special = "length (append xs ys) = length (append ys xs)";
    const char *general = "plus (length xs) (length ys) = length (append xs ys)";

    Discovery easy = discover_about(claim, 5, (Bench){0});
    assert_true(has(&easy.laws, general));
    assert_false(has(&easy.laws, special));

    Discovery hard = discover_about(claim, 5, (Bench){.too_hard = general});
    assert_true(has(&hard.open, general));
    assert_true(has(&hard.laws, special));
}

TEST(a_run_that_is_ended_after_its_last_size_is_not_complete)
{
    const char *hard = "plus n m = plus m n";
    assert_true(discover_about("plus a b = a", 5, (Bench){.too_hard = hard}).complete);

    Discovery cut =
        discover_about("plus a b = a", 5, (Bench){.too_hard = hard, .hears_once = true});
    assert_int_equal(cut.size_finished, 5);
    assert_false(cut.complete);
}
