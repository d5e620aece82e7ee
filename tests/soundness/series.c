#include "soundness/series.h"

#include "certificate/certificate.h"
#include "front/registry.h"
#include "prove/refute.h"
#include "soundness/oracle.h"
#include "support/unit.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    REFUTING_STEPS = 5000,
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

void series_judge(Series *series, const Sequent *claim, const Theorem *theorem)
{
    if (!theorem) {
        series->seen_false += oracle_falsify(claim, RIGOUR_GLANCE, &series->random) != NULL;
        return;
    }
    ++*(theorem_needs_total(theorem) ? &series->proved_total : &series->proved_lazy);
    const Sequent *statement = theorem_statement(theorem);
    const char *inputs = oracle_falsify(statement, RIGOUR_FULL, &series->random);
    Budget budget = budget_new(REFUTING_STEPS, 0);
    if (!inputs && !refute(refuter_new(), statement, &budget))
        return;
    Text certificate = {0};
    certificate_write(&certificate, theorem, NULL);
    (void)fputs(text_string(&certificate), stderr);
    fail_msg("seed %" PRIu64 " proved %s, which fails on %s", series->seed + series->attempts - 1,
             sequent_show(statement), inputs ? inputs : "inputs that the refuter found");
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
