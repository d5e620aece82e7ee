/* What well-formed HLL means. */
#include "front/hll/hll.h"
#include "support/unit.h"
#include "term/infer.h"

#include <string.h>

static const char *const nat = "data Nat = Z | S Nat;\n";

static const Module *with_nat(const char *text)
{
    return hll_module("test.hll", text_format("%s%s", nat, text));
}

static const char *printed(const Module *module)
{
    Text text = {0};
    print_program(printer_new(), &text, module->program, module->goal ? module->goal->term : NULL);
    return text_string(&text);
}

static const Function *function_named(const Module *module, const char *name)
{
    return program_function(module->program, symbol_of(name));
}

static void assert_same_term(const char *sugared, const char *plain)
{
    const Module *prelude = hll_prelude();
    const Sequent *sequent = hll_claim(prelude, text_format("%s = %s", sugared, plain))->sequent;
    assert_true(term_equal(sequent->goal.left, sequent->goal.right));
}

TEST(the_papers_notation_means_what_the_braces_do)
{
    const char *paper = "data list a = Nil | Cons a (list a)\n"
                        "data Pair a b = P a b\n"
                        "zip (P xs ys) where\n"
                        "swap = λp.\n"
                        "    case p of P a b →\n"
                        "        P b a\n"
                        "zip = λp. case p of P xs ys →\n"
                        "    case xs of\n"
                        "        Nil → Nil\n"
                        "        Cons x xs1 →\n"
                        "            case ys of\n"
                        "                Nil → Nil\n"
                        "                Cons y ys1 → Cons (P x y)\n"
                        "                    (zip (P xs1 ys1))\n"
                        "const = λx.λy. x\n";
    const char *braces =
        "data list a = Nil | Cons a (list a); data Pair a b = P a b; zip (P xs ys) where\n"
        "swap = \\p -> case p of { P a b -> P b a; };\n"
        "zip = \\p -> case p of { P xs ys -> case xs of { Nil -> Nil; Cons x xs1 -> case ys of {\n"
        "Nil -> Nil; Cons y ys1 -> Cons\n"
        "(P x y) (zip (P xs1 ys1)); }; }; };\n"
        "const = \\x y -> x;";
    assert_string_equal(printed(hll_module("a", paper)), printed(hll_module("b", braces)));
}

TEST(a_dedent_returns_to_the_outer_case)
{
    assert_same_term("case m of\n  Z -> case n of\n    Z -> m\n  S k -> k",
                     "case m of { Z -> case n of { Z -> m }; S k -> k }");
}

TEST(brackets_and_in_end_a_block)
{
    assert_same_term("S (case m of Z -> n)", "S (case m of { Z -> n })");
    assert_same_term("letrec x = case m of Z -> n in x", "let x = case m of { Z -> n } in x");
}

TEST(with_semicolons_a_line_continues_at_any_indentation)
{
    const Module *module = with_nat("one = S\nZ;\n");
    assert_string_equal(term_show(function_named(module, "one")->body), "S Z");
    assert_null(module->goal);
}

TEST(sugar_is_plain_hll)
{
    assert_same_term("2", "S (S Z)");
    assert_same_term("map (Cons x)", "map (\\xs -> Cons x xs)");
    assert_same_term("let f x = S x in f", "letrec f = \\x -> S x in f");
    assert_same_term("⊥", "undefined");
    assert_same_term("case Z of {}", "undefined");
    assert_same_term("\\_ _ -> x {- a {- nested -} b -} /* c */", "\\a b -> x");
    assert_same_term("case xs of { Nil -> Z; _ -> n }", "case xs of { Nil -> Z; Cons a b -> n }");
}

TEST(a_large_default_branch_is_shared)
{
    const Module *module = hll_module("t", "data T = A | B | C T;");
    const Term *term =
        hll_term(module, "\\x -> case x of { A -> x; _ -> case x of { B -> A } }")->term;
    const Term *shared =
        hll_term(module,
                 "\\x -> let d = case x of { B -> A } in case x of { A -> x; B -> d; C y -> d }")
            ->term;
    assert_true(term_equal(term, shared));
}

TEST(the_words_of_claims_are_names_too)
{
    const Module *module = with_nat("law = Z; total = \\never -> never; nonlaw = total law;\n"
                                    "total law law: total law = nonlaw;\n"
                                    "nonlaw total: law = S law;\n");
    assert_int_equal(module->claims.count, 2);
    assert_int_equal(module->claims.items[0]->expectation, EXPECT_TOTAL_LAW);
    assert_string_equal(module->claims.items[0]->name, "law");
    assert_int_equal(module->claims.items[1]->expectation, EXPECT_NONLAW);
}

TEST(a_claim_has_premises_and_typed_variables)
{
    const Claim *claim = hll_claim(hll_prelude(), "p x = True, null xs = False => head xs = x");
    Variables variables = sequent_variables(claim->sequent);
    assert_int_equal(claim->sequent->premises.count, 2);
    assert_int_equal(variables.count, 3);
    for (size_t at = 0; at < variables.count; at++)
        if (variables.items[at]->name == symbol_of("p"))
            assert_string_equal(type_show(variables.items[at]->type), "a -> Bool");
}

TEST(a_claims_text_reads_back_on_one_line)
{
    const Module *module = with_nat("law l: n = -- why\n  case n of\n    Z -> Z\n    S k -> S k\n");
    assert_string_equal(module->claims.items[0]->text, "n = case n of { Z -> Z; S k -> S k }");
}

TEST(a_file_may_define_undefined)
{
    assert_int_equal(with_nat("undefined where undefined = Z;")->goal->term->kind, TERM_FUNCTION);
}

TEST(names_may_be_in_any_script)
{
    const Module *module = hll_module("t", "data Число = Ноль | След Число; αβ x₁ = След x₁;");
    assert_string_equal(type_show(function_named(module, "αβ")->type), "Число -> Число");
}

TEST(the_prelude_is_elaborated_on_demand)
{
    const Module *prelude = hll_prelude();
    assert_int_equal(prelude->program->functions.count, 0);
    assert_string_equal(type_show(hll_term(prelude, "reverse")->type), "List a -> List a");
    assert_int_equal(prelude->program->functions.count, 2);
    assert_non_null(function_named(hll_whole_prelude(), "sorted"));
}

TEST(a_files_own_definition_hides_the_preludes)
{
    const Module *module = hll_module("t", "import Prelude; append = Z; r = reverse;");
    assert_string_equal(type_show(hll_term(module, "append")->type), "Nat");
    assert_string_equal(type_show(function_named(module, "r")->type), "List a -> List a");
}

TEST(a_recursive_local_function_is_lifted)
{
    const Module *module = with_nat(
        "add = \\m n -> letrec go = \\k -> case k of { Z -> n; S j -> S (go j) } in go m;");
    assert_string_equal(term_show(function_named(module, "add")->body), "\\m n -> go n m");
    assert_true(function_named(module, "go")->auxiliary);
}

TEST(what_cannot_be_lifted_stays_local)
{
    const Module *prelude = hll_prelude();
    assert_int_equal(hll_term(prelude, "letrec xs = Cons x xs in xs")->term->kind, TERM_LET);
    const Term *term =
        hll_term(prelude,
                 "let e = Nil in letrec f = \\x -> Cons (P (Cons Z e) (Cons True e)) (f x) in f")
            ->term;
    assert_int_equal(term->kids[1]->kind, TERM_LET);
}

TEST(a_numeral_may_be_deep)
{
    assert_int_equal(hll_term(hll_prelude(), "100000")->term->size, 100001);
}

TEST(hoscs_files_are_accepted_or_rejected_as_listed)
{
    Diagnostics diagnostics = {0};
    const char *folder = unit_shared_path("corpus/hosc");
    const Source *list = source_read(text_format("%s/programs.tsv", folder), &diagnostics);
    for (size_t line = 1; line < list->line_count; line++) {
        const char *row = list->text + list->line_starts[line];
        int length = (int)strcspn(row, "\t");
        if (length == 0)
            continue;
        const char *path = text_format("%s/%.*s", folder, length, row);
        const Module *module =
            hll_language.load(source_read(path, &diagnostics), NEW(Settings), &diagnostics);
        if ((module != NULL) != (strncmp(row + length, "\taccept", strlen("\taccept")) == 0))
            fail_msg("%s: %s", path, module ? "accepted" : VECTOR_LAST(&diagnostics.list).message);
        if (module)
            assert_non_null(hll_module(path, printed(module))->goal);
    }
}
