/* inside.c: figures that a whole process does not show.

       inside supercompile FILE        the best time in milliseconds, without parsing or printing
       inside residuals FILE TERM      the size of our residual and of the one in the file TERM,
                                       then the reductions that each makes on the same inputs
       inside decide FILE              for each claim: all its milliseconds, and the kernel's */
#include "eval/readback.h"
#include "eval/sample.h"
#include "front/hll/hll.h"
#include "prove/decide.h"
#include "super/supercompile.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    TRIALS = 200,
    INPUT_SIZE = 12,
    RESULT_DEPTH = 20,
    TRIAL_STEPS = 100000,
};

static const void *or_exit(const void *result, const Diagnostics *diagnostics)
{
    if (result)
        return result;
    Text out = {0};
    for (size_t i = 0; i < diagnostics->list.count; i++)
        diagnostic_render(&out, &diagnostics->list.items[i], false);
    fputs(text_string(&out), stderr);
    exit(2);
}

static const Source *read_source(const char *path)
{
    Diagnostics diagnostics = {0};
    return or_exit(source_read(path, &diagnostics), &diagnostics);
}

static const Module *load(const char *path)
{
    Diagnostics diagnostics = {0};
    return or_exit(hll_language.load(read_source(path), &(Settings){0}, &diagnostics),
                   &diagnostics);
}

static const Residual *supercompile_goal(const Module *module)
{
    Budget budget = budget_new(SUPERCOMPILE_STEPS, 0);
    return supercompile(module->goal->term, &budget);
}

static void time_supercompiler(const Module *module)
{
    double best = 0;
    for (double end = clock_seconds() + 0.2; clock_seconds() < end;) {
        double start = clock_seconds();
        supercompile_goal(module);
        double seconds = clock_seconds() - start;
        best = best == 0 || seconds < best ? seconds : best;
    }
    printf("%.3f\n", best * 1e3);
}

/* The reductions that `term` makes when its variables take the inputs of the same names, or -1 if
   it does not finish. */
static int64_t count_reductions(const Term *term, const Variables *variables, const Terms *inputs)
{
    Machine *machine = machine_new();
    Variables own = {0};
    term_collect_variables(term, &own);
    Value **values = NEW_ARRAY(Value *, own.count);
    for (size_t i = 0; i < own.count; i++) {
        const Term *input = term_bottom();
        for (size_t j = 0; j < variables->count; j++)
            if (variables->items[j]->name == own.items[i]->name)
                input = inputs->items[j];
        values[i] = machine_load(machine, input);
    }
    const Template *template = machine_compile(machine, term, own.count, own.items);
    Value *value = machine_instantiate(machine, template, values);
    Budget budget = budget_new(TRIAL_STEPS, 0);
    if (value_read(machine, value, RESULT_DEPTH, &budget).exhausted)
        return -1;
    return (int64_t)reductions_total(machine_reductions(machine));
}

static Terms sample_inputs(Domains *domains, const Variables *variables, Random *random)
{
    Terms inputs = {0};
    for (size_t i = 0; i < variables->count; i++) {
        Domain *domain = domain_of(domains, variables->items[i]->type, true);
        const Sketch *sketch = sample(domain, random, INPUT_SIZE);
        VECTOR_PUSH(&inputs, sketch ? sketch_term(sketch) : term_bottom());
    }
    return inputs;
}

static void compare_residuals(const Module *module, const char *path)
{
    Diagnostics diagnostics = {0};
    const Query *query =
        or_exit(hll_language.read_term(module, read_source(path), &diagnostics), &diagnostics);
    const Residual *ours = supercompile_goal(module);
    const Residual theirs = {.goal = query->term};

    Variables variables = {0};
    term_collect_variables(module->goal->term, &variables);
    Domains *domains = domains_new(machine_new(), module->program);
    Random random = {1};
    int64_t our_total = 0;
    int64_t their_total = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        Terms inputs = sample_inputs(domains, &variables, &random);
        int64_t our_count = count_reductions(ours->goal, &variables, &inputs);
        int64_t their_count = count_reductions(theirs.goal, &variables, &inputs);
        if (their_count >= 0) {
            our_total += our_count >= 0 ? our_count : TRIAL_STEPS;
            their_total += their_count;
        }
    }
    printf("%zu %zu %" PRId64 " %" PRId64 "\n", residual_size(ours), residual_size(&theirs),
           our_total, their_total);
}

static void time_claims(const Module *module)
{
    Decider *decider = decider_new(&(DecideOptions){0});
    for (size_t i = 0; i < module->claims.count; i++) {
        double start = clock_seconds();
        Verdict verdict = decide(decider, module->claims.items[i], module->claims.items, i);
        printf("%.4f %.4f\n", (clock_seconds() - start) * 1e3, verdict.checking_seconds * 1e3);
    }
}

int main(int argc, char **argv)
{
    memory_init();
    if (argc == 3 && strcmp(argv[1], "supercompile") == 0) {
        time_supercompiler(load(argv[2]));
    } else if (argc == 4 && strcmp(argv[1], "residuals") == 0) {
        compare_residuals(load(argv[2]), argv[3]);
    } else if (argc == 3 && strcmp(argv[1], "decide") == 0) {
        time_claims(load(argv[2]));
    } else {
        fputs("usage: inside supercompile FILE | residuals FILE TERM | decide FILE\n", stderr);
        return 2;
    }
    return 0;
}
