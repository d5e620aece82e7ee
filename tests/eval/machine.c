#include "eval/machine.h"
#include "eval/readback.h"
#include "eval/sample.h"
#include "front/hll/hll.h"
#include "support/generate.h"
#include "support/unit.h"
#include "term/reduce.h"

static const char definitions[] = "import Prelude;\n"
                                  "loop = loop;\n"
                                  "spin n = spin (S n);\n"
                                  "ones = Cons (S Z) ones;\n"
                                  "both x = P x x;\n"
                                  "grow n x = case n of { Z -> x; S k -> grow k (and x x); };\n"
                                  "after n r = case n of { Z -> r; S k -> id (after k r); };\n";

static const Term *term_of(const char *text)
{
    return hll_term(hll_module("<test>", definitions), text)->term;
}

static const char *evaluated(const char *text, size_t depth)
{
    Budget budget = budget_new(100000, 0);
    return term_show(term_evaluate(term_of(text), depth, &budget).term);
}

static Head head_of(const char *text, uint64_t steps)
{
    Machine *machine = machine_new();
    Budget budget = budget_new(steps, 0);
    return machine_force(machine, machine_load(machine, term_of(text)), &budget);
}

TEST(evaluation_is_lazy)
{
    assert_string_equal(evaluated("fst (P Z (spin Z))", 9), "Z");
    assert_string_equal(evaluated("take 2 ones", 9), "Cons (S Z) (Cons (S Z) Nil)");
    assert_string_equal(evaluated("Cons undefined Nil", 9), "Cons undefined Nil");
    assert_string_equal(evaluated("letrec xs = Cons Z xs in take 1 xs", 9), "Cons Z Nil");
}

TEST(an_infinite_value_is_read_to_a_depth)
{
    Budget budget = budget_new(1000, 0);
    Reading reading = term_evaluate(term_of("iterate id True"), 2, &budget);
    assert_true(reading.cut && !reading.exhausted);
    assert_true(term_is_ellipsis(reading.term->kids[1]->kids[1]));
}

TEST(an_argument_is_evaluated_once)
{
    assert_int_equal(head_of("grow 60 True", 1000).outcome, OUTCOME_CONSTRUCTOR);
}

TEST(only_a_certain_loop_is_bottom)
{
    assert_true(head_of("letrec x = plus x Z in x", 1000).black_hole);
    assert_int_equal(head_of("loop", 1000).outcome, OUTCOME_BOTTOM);
    assert_int_equal(head_of("spin Z", 1000).outcome, OUTCOME_EXHAUSTED);
}

TEST(functions_are_read_in_normal_form_up_to_eta)
{
    assert_string_equal(evaluated("\\x -> undefined", 9), "undefined");
    assert_string_equal(evaluated("\\x y -> loop", 9), "undefined");
    assert_string_equal(evaluated("compose S S", 9), "\\x -> S (S x)");
    assert_string_equal(evaluated("(\\t f -> t (t f)) (\\g x -> g (g x))", 20),
                        "\\f x -> f (f (f (f x)))");
}

TEST(an_open_term_is_evaluated_until_it_is_stuck)
{
    assert_string_equal(evaluated("map f (Cons (id x) Nil)", 9), "Cons (f x) Nil");
    assert_string_equal(evaluated("plus (S n) Z", 9),
                        "S (case n of { Z -> Z; S k -> S (plus k Z); })");
}

TEST(nothing_is_known_of_an_unspecified_function)
{
    Function *unspecified = function_new(symbol_of("unspecified"));
    Machine *machine = machine_new();
    Budget budget = budget_new(100, 0);
    Value *value = machine_load(machine, term_apply1(term_of("not"), unspecified->term));
    Head head = machine_force(machine, value, &budget);
    assert_int_equal(head.outcome, OUTCOME_STUCK);
    assert_null(value_owner(head.blocker));
}

TEST(deep_data_needs_no_stack)
{
    assert_int_equal(
        head_of("after (foldl (\\n x -> S n) Z (take (times 500 600) ones)) Z", 100000000).outcome,
        OUTCOME_CONSTRUCTOR);
}

TEST(reductions_are_counted)
{
    Machine *machine = machine_new();
    Budget budget = budget_new(1000, 0);
    (void)machine_force(machine, machine_load(machine, term_of("after 3 Z")), &budget);
    assert_int_equal(machine_reductions(machine).calls, 7);
    assert_int_equal(machine_reductions(machine).cases, 4);
    assert_int_equal(budget.spent, 11);
}

TEST(undoing_forgets_how_a_hole_was_filled)
{
    Machine *machine = machine_new();
    Budget budget = budget_new(1000, 0);
    const Module *module = hll_prelude();
    Value *hole = machine_hole(machine, machine);
    Value *test = machine_apply(
        machine, machine_load(machine, hll_term(module, "compose not even")->term), 1, &hole);
    assert_ptr_equal(value_owner(machine_force(machine, test, &budget).blocker), machine);

    static const char *const cases[][2] = {{"1", "True"}, {"2", "False"}, {"3", "True"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        machine_mark(machine);
        machine_fill(machine, hole, machine_load(machine, hll_term(module, cases[i][0])->term));
        assert_string_equal(machine_force(machine, test, &budget).constructor->name->text,
                            cases[i][1]);
        machine_undo(machine);
    }
    assert_int_equal(machine_force(machine, test, &budget).outcome, OUTCOME_STUCK);
}

/* Compares a value with what call-by-name reduction makes of its term, stopping the machine every
   few steps. Returns the number of constructors that agreed. */
static size_t compare(Machine *machine, Value *value, const Term *term, unsigned depth)
{
    Focus focus = focus_on(term);
    for (unsigned steps = 0; focus_step(&focus); steps++)
        if (steps == 400)
            return 0;
    Head head = {.outcome = OUTCOME_EXHAUSTED};
    for (unsigned tries = 0; head.outcome == OUTCOME_EXHAUSTED; tries++) {
        assert_true(tries < 1000);
        Budget budget = budget_new(tries % 3, 0);
        head = machine_force(machine, value, &budget);
    }
    if (focus.head->kind == TERM_BOTTOM) {
        assert_int_equal(head.outcome, OUTCOME_BOTTOM);
        return 0;
    }
    assert_ptr_equal(head.constructor, focus.head->as.constructor);
    size_t agreed = 1;
    for (unsigned i = 0; depth > 0 && i < focus.head->count; i++)
        agreed += compare(machine, head.fields[i], focus.head->kids[i], depth - 1);
    return agreed;
}

TEST(the_machine_agrees_with_reduction_by_name)
{
    Random random = {1};
    size_t agreed = 0;
    for (int round = 0; round < 3000; round++) {
        const Program *program = generate_program(&random, 4);
        Machine *machine = machine_new();
        Domains *domains = domains_new(machine, program);
        Variables variables = generate_variables(&random, program, 3);
        const Term *term =
            generate_term(&random, program, &variables, generate_type(&random, program, true), 3);
        const Template *template = machine_compile(machine, term, variables.count, variables.items);

        for (int again = 0; again < 2; again++) {
            Substitution inputs = {0};
            Value *values[3];
            machine_mark(machine);
            for (size_t i = 0; i < variables.count; i++) {
                const Sketch *input =
                    sample(domain_of(domains, variables.items[i]->type, again), &random, 4);
                VECTOR_PUSH(&inputs, (Binding){variables.items[i], sketch_term(input)});
                values[i] = sketch_value(machine, input);
            }
            agreed += compare(machine, machine_instantiate(machine, template, values),
                              term_substitute(term, &inputs), 4);
            machine_undo(machine);
        }
    }
    assert_true(agreed > 5000);
}
