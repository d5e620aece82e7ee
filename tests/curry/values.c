/* Random programs keep their values through every translation, and verdicts about them are right.
 */
#include "curry/interpreter.h"
#include "curry/programs.h"
#include "front/curry/algebra/listing.h"
#include "front/curry/algebra/rewrite.h"
#include "front/curry/encode/claims.h"
#include "prove/decide.h"
#include "support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* One random program, with the values of its goals by the interpreter. */
typedef struct Trial {
    const char *text;
    Encoder *encoder;
    const char *expected[2][RANDOM_GOALS]; /* By semantics. Null where it gave up. */
    size_t compared;
} Trial;

/* ALIKE_CURRY_SCALE multiplies the number of programs, for a longer run. */
static size_t scaled(size_t programs)
{
    const char *scale = getenv("ALIKE_CURRY_SCALE");
    return programs * (scale ? strtoul(scale, NULL, 10) : 1);
}

static Trial trial_new(Random *random)
{
    Trial trial = {.text = random_program(random)};
    trial.encoder = load_text(trial.text);
    for (size_t i = 0; i < RANDOM_GOALS; i++) {
        const Core *goal = read_goal_text(trial.encoder, text_format("goal%zu", i))->body;
        for (Semantics semantics = SEMANTICS_LAZY; semantics <= SEMANTICS_STRICT; semantics++)
            trial.expected[semantics][i] = interpret(trial.encoder->file->program, goal, semantics);
    }
    return trial;
}

/* Runs the goals of `translated`, each applied to `argument`. */
static void compare(Trial *trial, const char *translated, const char *argument, Semantics semantics)
{
    Encoder *encoder = translated == trial->text ? trial->encoder : load_text(translated);
    for (size_t i = 0; i < RANDOM_GOALS; i++) {
        const char *expected = trial->expected[semantics][i];
        const char *actual =
            expected ? compiled_values(encoder, text_format("goal%zu %s", i, argument), semantics)
                     : NULL;
        if (expected && (!actual || strcmp(actual, expected) != 0)) {
            printf("%s\n%s\n", trial->text, translated);
            fail_msg("goal%zu has the values %s, not %s", i,
                     actual ? actual : "of an endless search", expected);
        }
        trial->compared += actual && strcmp(actual, "failed") != 0;
    }
}

TEST(source_pointfree_derived_and_compiled_programs_have_the_same_values)
{
    Random random = {1};
    size_t compared = 0;
    size_t programs = scaled(30);
    for (size_t i = 0; i < programs; i++) {
        Trial trial = trial_new(&random);
        CurryProgram *program = trial.encoder->file->program;
        Diagnostics ignored = {0};
        const char *derived = rewrite_file(trial.encoder, &program->operations, false, &ignored);
        const char *pointfree =
            listing_program(program, pointfree_translate(&program->operations, &ignored));
        compare(&trial, trial.text, "", SEMANTICS_LAZY);
        compare(&trial, derived, "", SEMANTICS_LAZY);
        compare(&trial, pointfree, "()", SEMANTICS_LAZY);
        compare(&trial, trial.text, "", SEMANTICS_STRICT);
        compared += trial.compared;
    }
    assert_true(compared > 5 * programs);
}

static Verdict decide_text(const Trial *trial, const char *text)
{
    const Statement *statement =
        curry_read_statement(trial->encoder->file, source_of("<claim>", text), NEW(Diagnostics));
    assert_non_null(statement);
    return decide(decider_new(&(DecideOptions){.steps = 100000}),
                  curry_claim(trial->encoder, statement), NULL, 0);
}

/* Claims that a goal has the values that it has under each semantics. Counts those decided. */
static size_t check_verdicts(const Trial *trial, size_t goal)
{
    size_t decided = 0;
    const char *const sets[] = {trial->expected[SEMANTICS_LAZY][goal],
                                trial->expected[SEMANTICS_STRICT][goal], "failed"};
    for (size_t i = 0; sets[0] && sets[1] && i < COUNT_OF(sets); i++) {
        if (i > 0 && strcmp(sets[i], sets[i - 1]) == 0)
            continue;
        const char *claim = text_format("goal%zu = (%s)", goal, sets[i]);
        Verdict verdict = decide_text(trial, claim);
        bool holds = strcmp(sets[trial->encoder->semantics], sets[i]) == 0;
        if (verdict.total == (holds ? ANSWER_REFUTED : ANSWER_PROVED)) {
            printf("%s\n", trial->text);
            fail_msg("wrong verdict on %s, as %s", claim, verdict.claim->equality);
        }
        decided += verdict.total != ANSWER_UNKNOWN;
    }
    return decided;
}

TEST(verdicts_agree_with_the_interpreter_under_the_semantics_that_was_asked_for)
{
    Random random = {2};
    size_t decided = 0;
    size_t programs = scaled(12);
    for (size_t i = 0; i < programs; i++) {
        Trial trial = trial_new(&random);
        trial.encoder->semantics = i % 3 == 0 ? SEMANTICS_STRICT : SEMANTICS_LAZY;
        for (size_t goal = 0; goal < RANDOM_GOALS; goal++)
            decided += check_verdicts(&trial, goal);
    }
    assert_true(decided > 3 * programs);
}
