#include "prove/refute/loop.h"
#include "eval/machine.h"
#include "front/hll/hll.h"
#include "support/generate.h"
#include "support/unit.h"

static bool diverges(const char *text)
{
    const Module *module =
        hll_module("<test>", "import Prelude;\n"
                             "data Self = Self (Self -> Nat);\n"
                             "spin n = spin (S n);\n"
                             "ping n = case n of { S k -> pong (S n) k; };\n"
                             "pong n m = not (ping n);\n"
                             "stall n = case n of { Z -> Z; S k -> stall (id n); };\n"
                             "skip xs = case xs of { Cons y ys -> skip (tail xs); };\n"
                             "climb n = case leq 40 n of { True -> n; False -> climb (S n); };\n"
                             "swap a b = case a of { True -> swap b False; False -> Z; };\n"
                             "self = \\s -> case s of { Self f -> f s; };\n");
    Budget budget = budget_new(100000, 0);
    return term_diverges(hll_term(module, text)->term, &budget);
}

TEST(loops_are_proved)
{
    static const char *const loops[] = {
        "spin Z",
        "ping 1",
        "stall 1",
        "skip (repeat Z)",
        "self (Self self)",
        "reverse (iterate S Z)",
        "filter (\\x -> False) (iterate S Z)",
        "foldl plus Z (repeat 1)",
        "letrec go = \\n -> go (S n) in go Z",
        "letrec xs = Cons Z xs in length (drop (length xs) xs)",
        "even (sum (repeat 3))",
    };
    for (size_t i = 0; i < COUNT_OF(loops); i++)
        if (!diverges(loops[i]))
            fail_msg("no loop found in %s", loops[i]);
}

TEST(long_runs_are_not_loops)
{
    static const char *const runs[] = {
        "climb Z",
        "swap True True",
        "even (times 20 20)",
        "length (repeat Z)",
        "\\x -> x",
        "filter (leq 30) (iterate S Z)",
        "case b of { True -> spin Z; False -> Z; }",
    };
    for (size_t i = 0; i < COUNT_OF(runs); i++)
        if (diverges(runs[i]))
            fail_msg("a loop was found in %s", runs[i]);
}

TEST(no_term_with_a_value_is_said_to_diverge)
{
    Random random = {3};
    size_t loops = 0;
    for (int round = 0; round < 3000; round++) {
        const Program *program = generate_program(&random, 5);
        const Term *term = generate_term(&random, program, &(Variables){0},
                                         generate_type(&random, program, true), 3);
        Budget budget = budget_new(4000, 0);
        if (!term_diverges(term, &budget))
            continue;
        Machine *machine = machine_new();
        budget = budget_new(5000, 0);
        Outcome outcome = machine_force(machine, machine_load(machine, term), &budget).outcome;
        assert_int_not_equal(outcome, OUTCOME_CONSTRUCTOR);
        loops += outcome == OUTCOME_EXHAUSTED;
    }
    assert_true(loops > 0);
}
