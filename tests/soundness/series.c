#include "soundness/series.h"

#include "certificate/certificate.h"
#include "front/registry.h"
#include "prove/accept.h"
#include "prove/refute.h"
#include "soundness/oracle.h"
#include "soundness/theory.h"
#include "support/unit.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    REFUTING_STEPS = 5000,
    EXCUSE_TRIES = 4,
};

static uint64_t setting(const char *name, uint64_t otherwise)
{
    const char *text = getenv(name);
    return text ? strtoull(text, NULL, 10) : otherwise;
}

Series series_new(size_t count)
{
    return (Series){.count = setting("SOUNDNESS_COUNT", count),
                    .seed = setting("SOUNDNESS_SEED", 1)};
}

bool series_next(Series *series)
{
    if (series->attempts == series->count)
        return false;
    Random scrambler = {series->seed + series->attempts++};
    series->random = (Random){random_next(&scrambler)};
    return true;
}

/* Inputs on which `statement` fails, in words; or null. */
static const char *failure_of(Series *series, const Sequent *statement)
{
    const char *inputs = oracle_falsify(statement, RIGOUR_FULL, &series->random);
    Budget budget = budget_new(REFUTING_STEPS, 0);
    if (!inputs && refute(refuter_new(), statement, &budget))
        return "inputs that the refuter found";
    return inputs;
}

/* True if the theorem records a promise or an assumption that is false in the model. */
static bool is_excused(Series *series, const Theorem *theorem, size_t model)
{
    Functions promises = theorem_promises(theorem);
    for (size_t i = 0; i < promises.count; i++)
        if (theory_breaks_promise(promises.items[i]))
            return true;
    Sequents assumptions = theorem_assumptions(theorem);
    for (size_t i = 0; i < EXCUSE_TRIES * assumptions.count; i++) {
        const Sequent *assumption =
            theory_interpret(assumptions.items[i % assumptions.count], model);
        if (!assumption || failure_of(series, assumption))
            return true;
    }
    return false;
}

static void count_rules(Series *series, const Proof *step, Map *seen)
{
    if (!map_add(seen, step))
        return;
    series->calculated += step->rule == RULE_ARITHMETIC;
    series->named += step->rule == RULE_NAME;
    series->descended += step->citation.bound != NULL;
    if (step->citation.node || step->citation.theorem)
        count_rules(series,
                    step->citation.node ? step->citation.node
                                        : theorem_proof(step->citation.theorem),
                    seen);
    for (size_t i = 0; i < step->children.count; i++)
        count_rules(series, step->children.items[i], seen);
}

void series_judge(Series *series, const Sequent *claim, const Theorem *theorem)
{
    if (!theorem) {
        series->seen_false += oracle_falsify(claim, RIGOUR_GLANCE, &series->random) != NULL;
        return;
    }
    ++*(theorem_needs_total(theorem) ? &series->proved_total : &series->proved_lazy);
    count_rules(series, theorem_proof(theorem), &(Map){0});
    series->terminations += theorem_terminations(theorem).count;
    series->assumptions += theorem_assumptions(theorem).count;

    const Sequent *statement = theorem_meaning(theorem);
    if (theorem_in_fragment(theorem))
        statement = sequent_applied(statement, true);
    const Sequent *instance = NULL;
    for (size_t model = 0; model < theory_models() && instance != statement; model++) {
        instance = theory_interpret(statement, model);
        const char *inputs = instance ? failure_of(series, instance) : NULL;
        if (!inputs || is_excused(series, theorem, model))
            continue;
        Text certificate = {0};
        certificate_write(&certificate, theorem, NULL);
        (void)fputs(text_string(&certificate), stderr);
        fail_msg("seed %" PRIu64 " proved %s, which fails on %s",
                 series->seed + series->attempts - 1, sequent_show(instance), inputs);
    }
}

void series_finish_arithmetic(const Series *series)
{
    print_message("  with %zu steps of arithmetic, %zu names, %zu citations below a measure, %zu "
                  "proofs of termination and %zu assumptions\n",
                  series->calculated, series->named, series->descended, series->terminations,
                  series->assumptions);
    assert_true(series->calculated > 0 && series->assumptions > 0);
    assert_true(series->descended + series->terminations > 0);
}

void series_finish(const Series *series, const char *subject)
{
    print_message("%s: %zu attempts, %zu proved lazy, %zu proved total, %zu unproved and plainly "
                  "false, no false proof\n",
                  subject, series->attempts, series->proved_lazy, series->proved_total,
                  series->seen_false);
    assert_true(series->proved_lazy + series->proved_total > 0);
    assert_true(series->seen_false > 0);
}

const Module *series_module(const char *path)
{
    Diagnostics diagnostics = {0};
    const Source *source = source_read(unit_path(path), &diagnostics);
    assert_non_null(source);
    const Module *module = registry_detect(source)->load(source, NEW(Settings), &diagnostics);
    assert_non_null(module);
    return module;
}
