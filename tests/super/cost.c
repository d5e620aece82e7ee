/* No residual takes more reductions than its source, but for MOST_OVERHEAD. */
#include "front/hll/hll.h"
#include "prove/improve.h"
#include "prove/improve_race.h"
#include "super/overhead.h"
#include "support/generate.h"
#include "support/unit.h"
#include "term/print.h"

#include <glob.h>
#include <stdlib.h>

enum {
    PROGRAMS = 300,
    TRIES = 200,
    RUNS = 20,
    DRIVING_STEPS = 50000,
    LEVEL_2_SHARE = 10, /* One program in so many goes through level 2 as well. */
};

typedef struct Tally {
    unsigned programs;
    unsigned checked;   /* By the kernel. */
    unsigned unchanged; /* Printed as they came. */
    unsigned faster;
    int64_t excess;
} Tally;

static const char *program_text(const Term *goal)
{
    Program program = {0};
    Text text = {0};
    program_add_reachable(&program, goal);
    print_program(printer_new(), &text, &program, goal);
    return text_string(&text);
}

static Race hold_to_source(Tally *tally, const char *name, const Term *source, Improvement made)
{
    Race result = race(source, made.residual->goal, RUNS);
    if (result.excess > MOST_OVERHEAD)
        fail_msg("%s: %lld more reductions\n%s\n%s", name, (long long)result.excess,
                 program_text(source), program_text(made.residual->goal));
    tally->programs++;
    tally->checked += made.theorem != NULL;
    tally->unchanged += made.residual->graph->nodes.items[0]->kind == NODE_OPEN;
    tally->faster += result.rival < result.source;
    if (result.excess > tally->excess)
        tally->excess = result.excess;
    return result;
}

static Race supercompile_and_race(Tally *tally, const char *name, const Term *term, uint64_t steps)
{
    Budget budget = budget_new(steps, 0);
    return hold_to_source(tally, name, term, improve_plainly(term, &budget));
}

static void report(const Tally *tally)
{
    print_message("%u residuals: %u checked, %u unchanged, %u faster; greatest excess %lld\n",
                  tally->programs, tally->checked, tally->unchanged, tally->faster,
                  (long long)tally->excess);
    assert_true(tally->checked >= tally->programs * 98 / 100);
}

/* ALIKE_PROGRAMS asks for a longer run. */
static uint64_t program_count(void)
{
    const char *wanted = getenv("ALIKE_PROGRAMS");
    return wanted ? strtoull(wanted, NULL, 10) : PROGRAMS;
}

static unsigned occurrences(const Term *term, const Variable *variable)
{
    unsigned count = term == variable->term;
    for (unsigned i = 0; i < term->count; i++)
        count += occurrences(term->kids[i], variable);
    return count;
}

static bool is_open_call(const Term *term)
{
    return term->kind == TERM_APPLY && term->variables != 0;
}

/* `body` with a global constant in place of `shared`. */
static const Term *share_globally(const Variable *shared, const Term *value, const Term *body)
{
    Function *constant = function_new(shared->name);
    constant->type = shared->type;
    constant->body =
        term_substitute(value, &(Substitution){&(Binding){shared, constant->term}, 1, 1});
    return term_replace(body, shared->term, constant->term);
}

/* let shared = CALL in BODY, where the body mentions `shared` at least twice. Now and then that is
   a global constant instead, which may be cyclic. */
static const Term *program_with_sharing(Random *random)
{
    for (;;) {
        const Program *program = generate_program(random, 6);
        Variables variables = generate_variables(random, program, 6);
        const Type *type = generate_type(random, program, false);
        const Variable *shared = variable_new(symbol_of("shared"), type, false);
        bool is_global = random_below(random, 8) == 0;
        Variables itself = {&shared, 1, 1};
        const Term *value =
            generate_term(random, program, is_global ? &itself : &variables, type, 3);
        for (unsigned copies = 0; copies < 3; copies++)
            VECTOR_PUSH(&variables, shared);
        for (unsigned tries = 0; tries < TRIES && (is_global || is_open_call(value)); tries++) {
            const Type *result = generate_type(random, program, true);
            const Term *body = generate_term(random, program, &variables, result, 4);
            if (is_open_call(body) && occurrences(body, shared) > 1)
                return is_global ? share_globally(shared, value, body)
                                 : term_let(shared->name, value, term_abstract(body, 1, &shared));
        }
    }
}

TEST(no_residual_of_a_random_program_is_slower)
{
    Tally tally = {0};
    for (uint64_t seed = 0; seed < program_count(); seed++) {
        const char *name = text_format("seed %llu", (unsigned long long)seed);
        const Term *term = program_with_sharing(&(Random){seed});
        supercompile_and_race(&tally, name, term, DRIVING_STEPS);
        Budget budget = budget_new(4 * (uint64_t)DRIVING_STEPS, 0);
        if (seed % LEVEL_2_SHARE == 0)
            hold_to_source(&tally, name, term, improve(term, NULL, &budget));
    }
    report(&tally);
    assert_true(tally.unchanged <= tally.programs / 20);
    assert_true(tally.faster > tally.programs * 3 / 4);
}

TEST(nor_is_one_that_the_budget_cuts_short)
{
    Tally tally = {0};
    for (uint64_t seed = 0; seed < program_count(); seed++) {
        Random random = {seed};
        const Term *term = program_with_sharing(&random);
        supercompile_and_race(&tally, text_format("seed %llu", (unsigned long long)seed), term,
                              random_below(&random, 400));
    }
    report(&tally);
}

TEST(nor_is_that_of_a_program_of_hosc)
{
    glob_t found;
    const char *corpus = unit_shared_path("corpus/hosc");
    assert_int_equal(glob(text_format("%s/*/*.hs", corpus), 0, NULL, &found), 0);
    assert_int_equal(glob(text_format("%s/*/*/*.hs", corpus), GLOB_APPEND, NULL, &found), 0);
    assert_int_equal(glob(text_format("%s/*/*/*/*.hs", corpus), GLOB_APPEND, NULL, &found), 0);
    Tally tally = {0};
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        Diagnostics diagnostics = {0};
        const Module *module =
            hll_language.load(source_read(path, &diagnostics), &(Settings){0}, &diagnostics);
        if (module == NULL || module->goal == NULL)
            continue;
        supercompile_and_race(&tally, path, module->goal->term, SUPERCOMPILE_STEPS);
        Budget budget = budget_new(SUPERCOMPILE_STEPS, 0);
        if (program_count() > PROGRAMS)
            hold_to_source(&tally, path, module->goal->term,
                           improve(module->goal->term, &module->claims, &budget));
    }
    globfree(&found);
    report(&tally);
    assert_true(tally.programs >= 200);
}

/* Each way in which a lazy machine shares work. Call by name repeats it in all of them. */
TEST(every_kind_of_sharing_is_kept)
{
    static const char *const goals[] = {
        /* An argument, in a loop. */
        "biggest xs where biggest = \\xs -> case xs of { Nil -> Z; Cons y ys -> top y (biggest "
        "ys); };"
        "top = \\a b -> case below a b of { True -> b; False -> a; };"
        "below = \\a b -> case a of { Z -> True; S x -> case b of { Z -> False; S y -> below x y; "
        "}; };",
        /* Under a lambda, whose caller is known or not. */
        "(\\n -> map (\\x -> plus n x) xs) (length (reverse xs))",
        "(\\n -> h (\\x -> plus n x) Z) (length (reverse xs))",
        /* A function that takes work to make. */
        "map (case reverse xs of { Nil -> plus Z; Cons y r -> \\x -> y; }) xs",
        /* A field. */
        "case P (reverse xs) Z of { P a b -> append a (append a a); }",
        /* A cycle in the heap, and a global one. */
        "letrec ns = Cons n (map (plus 1) ns) in zipWith plus xs ns",
        "zipWith plus xs ns where ns = Cons Z (map (plus 1) ns);",
        /* A constant that is too much work to do in advance. */
        "map (\\x -> big) xs where big = length (reverse (replicate 60 Z));",
    };
    for (size_t i = 0; i < COUNT_OF(goals); i++) {
        const Module *module = hll_module("<test>", text_format("import Prelude; %s", goals[i]));
        Tally tally = {0};
        Race result =
            supercompile_and_race(&tally, goals[i], module->goal->term, SUPERCOMPILE_STEPS);
        assert_int_equal(result.finished, RUNS);
        assert_int_equal(tally.checked, 1);
        assert_int_equal(tally.unchanged, 0);
    }
}

TEST(a_race_shows_copied_work)
{
    const Term *shared = hll_term(hll_prelude(), "\\xs -> (\\r -> P r r) (reverse xs)")->term;
    const Term *copied = hll_term(hll_prelude(), "\\xs -> P (reverse xs) (reverse xs)")->term;
    assert_true(race(shared, copied, RUNS).excess > MOST_OVERHEAD);
    assert_true(race(copied, shared, RUNS).excess <= 1);
}
