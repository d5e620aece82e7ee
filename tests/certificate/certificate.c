#include "certificate/certificate.h"
#include "front/hll/hll.h"
#include "prove/decide.h"
#include "support/generate.h"
#include "support/unit.h"

#include <string.h>

#define NUMBERS(zero_case)                                                                         \
    "data Nat = Z | S Nat;\n"                                                                      \
    "plus = \\m n -> case m of { Z -> " zero_case "; S k -> S (plus k n); };\n"

static const Source *written(const Theorem *theorem)
{
    Text text = {0};
    assert_non_null(theorem);
    certificate_write(&text, theorem, NULL);
    return source_of("<certificate>", text_string(&text));
}

static const Theorem *verified(const Source *source)
{
    const Theorem *theorem = NULL;
    assert_int_equal(certificate_verify(source, &theorem, &(Diagnostics){0}), CERTIFICATE_ACCEPTED);
    return theorem;
}

static const Theorem *recalled(const Source *source, const Sequent *sequent)
{
    return certificate_recall(source, &(Claim){.sequent = sequent});
}

static const Sequent *claim_over(const char *definitions, const char *claim)
{
    return hll_claim(hll_module("<test>", definitions), claim)->sequent;
}

static const Source *proof_of(const Sequent *sequent)
{
    Budget budget = budget_new(1000000, 0);
    return written(prove_sequent(sequent, NULL, 0, &budget));
}

static const Theorem *reflexivity(const Term *term, const Type *type)
{
    Proof *proof = NEW(Proof);
    proof->statement = sequent_new((Equations){0}, (Equation){term, term, type});
    return kernel_check(kernel_new(), proof);
}

TEST(random_definitions_survive_writing_and_reading)
{
    Random random = {1};
    for (int i = 0; i < 100; i++) {
        const Program *program = generate_program(&random, 5);
        Variables variables = generate_variables(&random, program, 3);
        const Type *type = generate_type(&random, program, false);
        const Theorem *theorem =
            reflexivity(generate_term(&random, program, &variables, type, 3), type);
        const Source *source = written(theorem);
        assert_string_equal(written(verified(source))->text, source->text);
        assert_non_null(recalled(source, theorem_statement(theorem)));
    }
}

TEST(every_rule_and_flag_survives_writing_and_reading)
{
    const Source *old = source_read(unit_path("tests/certificate/version1.cert"), NEW(Diagnostics));
    const Source *source = written(verified(old));
    assert_string_equal(written(verified(source))->text, source->text);
    assert_contains(source->text, "(data Code 0 flat");
    assert_contains(source->text, "auxiliary)");
    assert_int_equal(theorem_promises(verified(source)).count, 1);
}

TEST(every_part_of_version_2_survives_writing_and_reading)
{
    const char *old =
        source_read(unit_path("tests/certificate/version2.cert"), NEW(Diagnostics))->text;
    int length = (int)(strstr(old, "(conclusion") - old);
    for (int last = 1; last <= 8; last++) {
        const char *text = text_format("%.*s(conclusion %d)", length, old, last);
        const Source *source = written(verified(source_of("<old>", text)));
        assert_string_equal(written(verified(source))->text, source->text);
    }
}

TEST(a_theorem_keeps_its_assumptions_and_the_promises_that_it_does_not_prove)
{
    const Source *old = source_read(unit_path("tests/certificate/version2.cert"), NEW(Diagnostics));
    const Theorem *theorem = verified(written(verified(old)));
    assert_int_equal(theorem_assumptions(theorem).count, 1);
    assert_int_equal(theorem_promises(theorem).count, 0);

    char *text = COPY_ARRAY(char, old->text, old->length + 1);
    memset(strstr(text, "(using 2)"), ' ', strlen("(using 2)"));
    Functions promises = theorem_promises(verified(source_of("<promised>", text)));
    assert_int_equal(promises.count, 1);
    assert_string_equal(promises.items[0]->name->text, "sink");
}

TEST(awkward_names_are_made_valid_and_distinct)
{
    static const char *const names[] = {"",  "a b", "(,)", "++", "case", "undefined", "12",
                                        "x", "x",   "x1",  "λ",  "λ",    "a\u202eb",  "\\"};
    const Type *type = type_data(data_new(symbol_of("a"), 0), NULL);
    const Term *term = variable_new(symbol_of("x"), type, false)->term;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Function *function = function_new(symbol_of(names[i]));
        function->type = type_function(type, type);
        function->body = term_lambda(function->name, term_bound(0));
        term = term_apply1(function->term, term);
    }
    Functions functions = {0};
    const Sequent *statement = theorem_statement(verified(written(reflexivity(term, type))));
    term_collect_functions(statement->goal.left, &(Map){0}, &functions);
    assert_int_equal(functions.count, COUNT_OF(names));
    assert_string_equal(type_show(statement->goal.type), "A");
}

TEST(a_deep_number_survives_writing_and_reading)
{
    const Sequent *one = claim_over(NUMBERS("n"), "S Z = S Z");
    const Term *term = one->goal.left;
    for (int i = 0; i < 100000; i++)
        term = term_with_kid(one->goal.left, 0, term);
    const Theorem *theorem = verified(written(reflexivity(term, one->goal.type)));
    assert_int_equal(theorem_statement(theorem)->goal.left->size, term->size);
}

TEST(recall_gives_a_theorem_about_the_claims_own_functions)
{
    const Source *source = proof_of(claim_over(NUMBERS("n"), "plus n Z = n"));
    const Sequent *claim = claim_over("data Unused = U;" NUMBERS("n"), "plus k Z = k");
    const Theorem *theorem = recalled(source, claim);
    assert_non_null(theorem);
    assert_false(theorem_needs_total(theorem));
    assert_ptr_equal(term_head(theorem_statement(theorem)->goal.left)->as.function,
                     term_head(claim->goal.left)->as.function);
}

TEST(recall_says_when_the_proof_is_only_total)
{
    const Sequent *claim = claim_over(NUMBERS("n"), "plus m (S n) = S (plus m n)");
    const Source *source = proof_of(sequent_with_scope(claim, true, NULL));
    assert_true(theorem_needs_total(recalled(source, claim)));
}

TEST(recall_refuses_another_claim_or_other_definitions)
{
    const Source *source = proof_of(claim_over(NUMBERS("n"), "plus n Z = n"));
    assert_null(recalled(source, claim_over(NUMBERS("n"), "plus n Z = m")));
    assert_null(recalled(source, claim_over(NUMBERS("n"), "plus n n = n")));
    assert_null(recalled(source, claim_over(NUMBERS("S n"), "plus n Z = n")));
    assert_null(recalled(source_of("<empty>", ""), claim_over(NUMBERS("n"), "Z = Z")));
}
