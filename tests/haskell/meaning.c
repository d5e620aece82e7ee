/* What modules mean: their verdicts, their errors, and what taints a claim. */
#include "front/haskell/haskell.h"
#include "prove/decide.h"
#include "support/unit.h"
#include "term/infer.h"

#include <string.h>

static const Module *try_loading(const char *text, Diagnostics *diagnostics)
{
    return haskell_language.load(source_of("M.hs", text), NEW(Settings), diagnostics);
}

static const Module *load(const char *text)
{
    Diagnostics diagnostics = {0};
    const Module *module = try_loading(text, &diagnostics);
    if (!module)
        fail_msg("%s: %s", text, diagnostics.list.items[0].message);
    return module;
}

/* "lazy/total" for the last claim of a module. */
static const char *verdict(const char *text)
{
    static const char *const answers[] = {"untried", "unknown", "proved", "refuted"};
    DecideOptions options = {.steps = 1000000};
    Verdict result = decide(decider_new(&options), VECTOR_LAST(&load(text)->claims), NULL, 0);
    return text_format("%s/%s", answers[result.lazy], answers[result.total]);
}

static const char *rule(const char *definitions, const char *equation)
{
    return text_format("%s\n{-# RULES \"r\" %s #-}", definitions, equation);
}

#define DECIDES(text, answers) assert_string_equal(verdict(text), answers)

/* Why the last claim is unsupported. A claim before it, which depends on nothing, is not. */
static const char *why_unsupported(const char *text)
{
    const Module *module = load(text_format("%s\nprop_fine = True", text));
    assert_non_null(VECTOR_LAST(&module->claims)->sequent);
    const Claim *claim = module->claims.items[module->claims.count - 2];
    assert_null(claim->sequent);
    return claim->unsupported;
}

#define TAINTS(text, cause, line)                                                                  \
    (assert_contains(why_unsupported(text), cause),                                                \
     assert_contains(why_unsupported(text), "(M.hs, line " #line ")"))

static const char *complaint(const char *text)
{
    Diagnostics diagnostics = {0};
    assert_null(try_loading(text, &diagnostics));
    Position position = span_position(diagnostics.list.items[0].span);
    return text_format("%zu:%zu: %s", position.line, position.column,
                       diagnostics.list.items[0].message);
}

#define REJECTS(text, message) assert_string_equal(complaint(text), message)

TEST(a_newtype_adds_no_value_and_a_data_type_does)
{
    DECIDES(rule("newtype N = N Bool", "forall n. (case n of N b -> N b) = n"), "proved/proved");
    DECIDES(rule("newtype N = N Bool", "N undefined = undefined"), "proved/proved");
    DECIDES(rule("data N = N Bool", "N undefined = undefined"), "refuted/refuted");
}

TEST(a_recursive_newtype_adds_no_value_either)
{
    const char *machine = "newtype M a = M (a -> (a, M a))\n"
                          "run (M f) (x : xs) = case f x of (y, m) -> y : run m xs\n"
                          "run _ [] = []\n"
                          "echo = M (\\x -> (x, echo))";
    DECIDES(rule(machine, "forall xs. run echo xs = xs"), "proved/proved");
    DECIDES(rule(machine, "forall x. run echo [x] = []"), "refuted/refuted");
    DECIDES(rule(machine, "run undefined [] = []"), "proved/proved");
    DECIDES(rule("newtype F = F [F]", "F undefined = undefined"), "unknown/unknown");
}

TEST(a_modifier_is_a_premise)
{
    DECIDES("import Test.QuickCheck\nprop_p (NonEmpty xs) = head xs : tail xs === xs",
            "proved/proved");
    DECIDES("import Test.QuickCheck\nprop_p (Positive n) | True = n /= 0", "proved/proved");
    DECIDES("import Test.QuickCheck\nprop_p n = getNonNegative n /= 0", "refuted/refuted");
}

TEST(a_strict_field_never_holds_a_counterexample)
{
    DECIDES(rule("data S = S !Bool", "S undefined = undefined"), "proved/proved");
    DECIDES(rule("data S = S !Bool", "forall s. (case s of S b -> S b) = s"), "unknown/proved");
    DECIDES(rule("data S = S !Bool", "(\\(S b) -> S b) = id"), "unknown/proved");
    assert_contains(verdict(rule("data S = S !Bool", "forall s. s = S True")), "/refuted");
}

TEST(a_rule_that_compares_is_tried_for_all_instances_and_then_at_int)
{
    const char *general = rule("", "forall x y. elem x [y] = (x == y)");
    assert_true(load(general)->claims.items[0]->proof_only);
    DECIDES(general, "proved/proved");
    DECIDES(rule("", "forall x. (x == x) = True"), "refuted/proved");
    assert_int_equal(load(rule("", "(==) = flip (==)"))->claims.items[0]->fallback->trusted.count,
                     1);
}

TEST(a_length_is_never_negative)
{
    DECIDES("prop_p xs = length xs >= 0", "refuted/proved");
    DECIDES(rule("", "forall x xs. length (x : xs) = length xs + 1"), "proved/proved");
}

TEST(seq_forces_what_is_no_function)
{
    DECIDES(rule("", "forall xs y. seq (xs ++ []) y = y"), "refuted/proved");
    DECIDES(rule("f :: a -> b -> b\nf !_ y = y", "forall y. f (Just undefined) y = y"),
            "proved/proved");
}

TEST(a_property_is_a_sequent_where_its_shape_allows)
{
    const Claim *claim =
        load("prop_p (x, _) ys = x === y && ok ==> not ok ==> let z = x in z === y\n"
             "  where y = head ys; ok = null ys\ninfix 4 ===\n(===) = (==)")
            ->claims.items[0];
    assert_int_equal(claim->expectation, EXPECT_TOTAL_LAW);
    assert_int_equal(claim->sequent->premises.count, 3);
    assert_string_equal(term_show(claim->sequent->goal.right), "True");
    DECIDES("prop_p xs = reverse (reverse xs) === xs", "refuted/proved");
    DECIDES("prop_p = \\b -> b ==> not b === False", "proved/proved");
}

TEST(a_property_that_does_not_match_its_input_fails)
{
    DECIDES("prop_p (x : _) = x === x", "refuted/refuted");
    DECIDES("prop_p b | b = True", "refuted/refuted");
    DECIDES("commutes f a b = f a b === f b a\nprop_p = commutes (&&)", "refuted/proved");
}

TEST(what_is_not_supported_taints_only_its_dependants)
{
    TAINTS("prop_p = 1.5 > 1", "floating point", 1);
    TAINTS("import Data.Text (empty)\n\nprop_p = empty", "the unknown import Data.Text on line 1",
           1);
    TAINTS("data A = A B\ndata B = B Double\nprop_p (A (B x)) = x > 0", "floating point", 3);
    TAINTS("newtype F = F [F]\nprop_p f = seq (F f) True", "a bang on a recursive newtype", 2);
    TAINTS("prop_p = seq not True", "seq or a bang on a function", 1);
    TAINTS("f x = x == x || f [x] where\nf :: Eq a => a -> Bool\nprop_p = f ()",
           "ever larger types", 1);
    TAINTS("{-# LANGUAGE GADTs #-}\nf :: a ~ Bool => a -> Bool\nf x = x\nprop_p = f True",
           "an equality of types", 3);
}

TEST(a_broken_body_taints_only_what_can_call_it)
{
    const char *broken = "class C a where { good, bad :: a -> Bool }\n"
                         "instance C () where { good _ = True; bad _ = 1.5 > 1 }\n";
    DECIDES(rule(broken, "good () = True"), "proved/proved");
    DECIDES(rule(broken, "bad () = True"), "unknown/unknown");
}

TEST(an_instance_that_is_written_out_is_never_taken_for_a_derived_one)
{
    DECIDES("data T = A | B\ninstance Eq T where _ == _ = True\nprop_p = [A] == [B]",
            "proved/proved");
    DECIDES("data T = A | B\ninstance Eq T where _ == _ = True\nprop_p = [A] === [B]",
            "proved/proved");
    DECIDES("data T = A\ntype U = T\ninstance Eq U where _ == _ = False\nprop_p = A === A",
            "refuted/refuted");
    DECIDES("newtype N = N Int\ninstance Enum N where enumFrom _ = []\nprop_p = null [N 1 ..]",
            "proved/proved");
    TAINTS("data T = A\nprop_p = A < A", "no instance Ord T", 2);
}

TEST(an_equation_that_we_cannot_read_is_not_dropped)
{
    TAINTS("{-# LANGUAGE Arrows #-}\nf True = proc x -> id -< x\nf _ = id\nprop_p = f True True",
           "the syntax at", 2);
    TAINTS("{-# LANGUAGE TemplateHaskell #-}\nx = True\nf = id $x\nprop_p = f", "a splice", 3);
}

TEST(an_extension_that_changes_meanings_taints_the_module)
{
    assert_contains(load("{-# LANGUAGE Strict #-}\nprop_p = True")->claims.items[0]->unsupported,
                    "the extension Strict");
    assert_contains(load(rule("#if _WIN32\nf = 1\n#else\nf = 2\n#endif", "f = 1"))
                        ->claims.items[0]
                        ->unsupported,
                    "preprocessor");
}

TEST(errors_are_in_haskells_terms)
{
    REJECTS("f = lenght []", "1:5: lenght is not in scope; did you mean length?");
    REJECTS("f :: [a] -> String\nf xs = (xs, 1)",
            "2:8: this has type ([a], b), but type String is expected");
    REJECTS("f :: a -> b\nf x = x", "2:7: this has type a, but type b is expected");
    REJECTS("f x = g where\n  g :: a\n  g = x",
            "3:7: this has type b, but type a is expected; a type variable would leave its scope");
    REJECTS("f x x = x", "1:5: x appears twice in these patterns");
    REJECTS("f 1 = 1\ng = 2\nf _ = 3", "3:1: f is already defined, on line 1");
    REJECTS("f 1 = 1\nf = 3", "2:1: the equations of f have different numbers of parameters");
    REJECTS("f 1 = 1\nf 1 2 = 3", "2:1: the equations of f have different numbers of parameters");
    REJECTS("f :: Int", "1:1: f has a signature, but no definition beside it");
    REJECTS("f (Just a b) = a",
            "1:4: the constructor Just has 1 field, but this pattern gives it 2");
    REJECTS("f (g x) = x", "1:4: this is not a pattern");
    REJECTS("f = 1 == 2 == 3",
            "1:12: the fixities of == and == do not say which applies first; add parentheses");
    REJECTS("type T = [T]", "1:11: the synonym T is defined in terms of itself");
    REJECTS("data T = T {a :: Int}\nf = T {b = 1}", "2:8: T has no field b");
    REJECTS("import Prelude hiding (filter)\nf = filter", "2:5: filter is not in scope");
}

TEST(every_generated_function_has_the_type_that_it_is_given)
{
    Diagnostics diagnostics = {0};
    const Source *source = source_read(unit_path("tests/haskell/Partial.hs"), &diagnostics);
    const Program *own = load(source->text)->program;
    Program all = {0};
    for (size_t at = 0; at < own->functions.count; at++)
        program_add_reachable(&all, own->functions.items[at]->term);
    assert_true(all.functions.count > 300);
    TypeError error;
    for (size_t at = 0; at < all.functions.count; at++)
        if (!infer_functions((Function *const *)&all.functions.items[at], 1, &error))
            fail_msg("%s: %s", all.functions.items[at]->name->text, type_error_message(&error));
}

static bool is_haskell(const char *text)
{
    return haskell_recognises(source_of("t.hs", text));
}

TEST(haskell_is_told_from_hll)
{
    assert_true(is_haskell("module M where\nf x = x"));
    assert_true(is_haskell("module M where\nf x = (x"));
    assert_true(is_haskell("f x = not x\nprop_f x = f x"));
    assert_true(is_haskell("class C a where\n  m = m"));
    assert_true(is_haskell("f = id;\n{-# RULES \"r\" f = id #-}"));
    assert_false(is_haskell("f = \\x -> x;"));
    assert_false(is_haskell("f = λx. x"));
    assert_false(is_haskell("import Prelude\nf = append"));
    assert_false(is_haskell("data T = A;\nf x where\nf = \\x -> (;"));
    assert_false(is_haskell("import Prelude\nlaw l: id x = x"));
}

TEST(hoscs_files_are_not_haskell)
{
    Diagnostics diagnostics = {0};
    const char *folder = unit_shared_path("corpus/hosc");
    const Source *list = source_read(text_format("%s/programs.tsv", folder), &diagnostics);
    for (size_t line = 1; line + 1 < list->line_count; line++) {
        const char *row = list->text + list->line_starts[line];
        const char *path = text_format("%s/%.*s", folder, (int)strcspn(row, "\t"), row);
        assert_false(haskell_recognises(source_read(path, &diagnostics)));
    }
}

TEST(every_property_of_isaplanner_loads)
{
    Diagnostics diagnostics = {0};
    const char *path = unit_shared_path("corpus/haskell/isaplanner/Properties.hs");
    const Module *module =
        haskell_language.load(source_read(path, &diagnostics), NEW(Settings), &diagnostics);
    assert_int_equal(module->claims.count, 86);
    for (size_t at = 0; at < module->claims.count; at++)
        assert_non_null(module->claims.items[at]->sequent);
}
