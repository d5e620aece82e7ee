#include "eval/readback.h"
#include "front/hll/hll.h"
#include "support/generate.h"
#include "support/unit.h"
#include "term/infer.h"
#include "term/inhabit.h"
#include "term/reduce.h"

enum {
    ROUNDS = 300
};

typedef struct Sample {
    const Program *program;
    Variables variables;
    const Type *type;
    const Term *term;
    Substitution values; /* Closed. */
} Sample;

static Sample sample_new(Random *random)
{
    Sample sample = {.program = generate_program(random, 3)};
    sample.variables = generate_variables(random, sample.program, 3);
    sample.type = generate_type(random, sample.program, true);
    sample.term = generate_term(random, sample.program, &sample.variables, sample.type, 3);
    for (size_t i = 0; i < sample.variables.count; i++) {
        const Variable *variable = sample.variables.items[i];
        const Term *value =
            generate_term(random, sample.program, &(Variables){0}, variable->type, 2);
        VECTOR_PUSH(&sample.values, (Binding){variable, value});
    }
    return sample;
}

static const Term *term_of(const char *text)
{
    return hll_term(hll_prelude(), text)->term;
}

TEST(abstracting_then_instantiating_is_substitution)
{
    Random random = {1};
    for (int round = 0; round < ROUNDS; round++) {
        Sample sample = sample_new(&random);
        const Term *values[3];
        for (size_t i = 0; i < COUNT_OF(values); i++)
            values[i] = sample.values.items[i].value;
        const Term *body = term_abstract(sample.term, 3, sample.variables.items);
        assert_int_equal(body->variables, 0);
        assert_true(term_equal(term_instantiate(body, 3, values),
                               term_substitute(sample.term, &sample.values)));
    }
}

TEST(matching_undoes_substitution)
{
    Random random = {2};
    for (int round = 0; round < ROUNDS; round++) {
        Sample sample = sample_new(&random);
        const Term *instance = term_substitute(sample.term, &sample.values);
        Substitution found = {0};
        assert_true(term_match(sample.term, instance, &found));
        assert_true(term_equal(term_substitute(sample.term, &found), instance));
    }
}

TEST(reduction_keeps_types_and_agrees_with_the_evaluator)
{
    Random random = {3};
    int compared = 0;
    for (int round = 0; round < ROUNDS; round++) {
        Sample sample = sample_new(&random);
        const Term *closed = term_substitute(sample.term, &sample.values);
        Focus focus = focus_on(closed);
        size_t steps = 0;
        while (steps < 20 && focus_step(&focus))
            steps++;
        const Term *reduct = focus_term(&focus);
        assert_true(infer_check(&(Inference){0}, reduct, sample.type));
        assert_true(
            term_equal(reduct, term_reduce(term_reduce(closed, steps / 2), steps - steps / 2)));

        Budget budget = budget_new(3000, 0);
        const Term *before = term_evaluate(closed, 5, &budget).term;
        const Term *after = term_evaluate(reduct, 5, &budget).term;
        if (!budget.exhausted) {
            assert_string_equal(term_show(before), term_show(after));
            compared++;
        }
    }
    assert_true(compared > ROUNDS / 2);
}

TEST(substitution_does_not_capture)
{
    assert_string_equal(term_show(term_reduce(term_of("(\\x y -> x) y"), 1)), "\\y1 -> y");
}

TEST(a_pattern_variable_does_not_take_a_bound_one_out_of_its_scope)
{
    assert_false(term_match(term_of("\\x -> y"), term_of("\\x -> S x"), &(Substitution){0}));
    assert_true(term_match(term_of("\\x -> y"), term_of("\\x -> S z"), &(Substitution){0}));
}

TEST(bound_names_do_not_matter_and_free_ones_do)
{
    assert_true(term_equal(term_of("\\x -> x"), term_of("\\y -> y")));
    assert_false(term_equal(term_of("\\x y -> x"), term_of("\\x y -> y")));
    assert_false(term_equal(term_of("x"), term_of("x")));
}

TEST(let_is_polymorphic_and_lambda_is_not)
{
    const Term *uses = term_of("\\f g -> P (f Z) (g Nil)")->kids[0]->kids[0];
    const Term *both = term_instantiate(uses, 2, (const Term *[]){term_bound(0), term_bound(0)});
    assert_string_equal(type_show(infer_type(term_let(NULL, term_of("\\x -> x"), both), 0)),
                        "Pair Nat (List a)");
    assert_null(infer_type(term_lambda(NULL, both), 0));
}

TEST(the_printer_makes_names_valid_and_distinct)
{
    const char *names[] = {"f", "f", "++", "case", "Big", "_"};
    const Term *term = NULL;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Term *variable = variable_new(symbol_of(names[i]), NULL, false)->term;
        term = term ? term_apply1(term, variable) : variable;
    }
    assert_string_equal(term_show(term), "f f1 plusPlus case1 big v");
}

TEST(only_some_types_have_total_values)
{
    const Module *module = hll_module("<test>", "data Unit = U; data Stream a = More a (Stream a);"
                                                "data List a = Nil | Cons a (List a);"
                                                "data Box a = Box a;");
    assert_false(type_has_total_value(hll_term(module, "More U s")->type));
    assert_false(type_has_total_value(hll_term(module, "Box (More U s)")->type));
    assert_true(type_has_total_value(hll_term(module, "Cons (More U s) Nil")->type));
    assert_true(type_has_total_value(hll_term(module, "Box (Box U)")->type));
}
