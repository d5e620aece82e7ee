#include "prove/refute.h"
#include "front/hll/hll.h"
#include "support/generate.h"
#include "support/unit.h"
#include "term/infer.h"
#include "term/reduce.h"

enum {
    STEPS = 100000
};

static const char definitions[] =
    "import Prelude;\n"
    "data Stream = More Nat Stream;\n"
    "spin n = spin (S n);\n"
    "slow n = case leq (times 6 6) n of { True -> Z; False -> slow (S n); };\n"
    "unique xs = case xs of { Nil -> True; Cons y ys -> and (not (elem y ys)) (unique ys); };\n"
    "first s = case s of { More x r -> x; };\n";

static const Sequent *sequent_of(const Module *module, const char *text, bool total)
{
    return sequent_with_scope(hll_claim(module, text)->sequent, total, NULL);
}

static const Counterexample *search(const Module *module, const Sequent *sequent, uint64_t steps)
{
    Refuter *refuter = refuter_new();
    refuter_offer_types(refuter, module->program);
    Budget budget = budget_new(steps, 0);
    return refute(refuter, sequent, &budget);
}

static const char *shown(const Counterexample *found)
{
    if (!found)
        return "none";
    Text text = {0};
    for (size_t i = 0; i < found->inputs.count; i++)
        text_printf(&text, "%s = %s; ", found->inputs.items[i].variable->name->text,
                    term_show(found->inputs.items[i].value));
    for (size_t i = 0; i < found->arguments.count; i++)
        text_printf(&text, "at %s; ", term_show(found->arguments.items[i]));
    text_printf(&text, "%s /= %s", term_show(found->left), term_show(found->right));
    return text_string(&text);
}

static const char *outcome(const char *claim, bool total)
{
    const Module *module = hll_module("<test>", definitions);
    return shown(search(module, sequent_of(module, claim, total), STEPS));
}

TEST(only_a_lazy_variable_gets_a_partial_value)
{
    assert_string_equal(outcome("reverse (reverse xs) = xs", false),
                        "xs = Cons Z undefined; undefined /= Cons Z undefined");
    assert_string_equal(outcome("reverse (reverse xs) = xs", true), "none");
    assert_string_equal(outcome("or (p x) (not (p x)) = True", true), "none");
    assert_string_equal(outcome("first s = Z", true), "none");
    assert_string_equal(outcome("first s = Z", false), "s = undefined; undefined /= Z");
}

TEST(function_variables_get_values)
{
    assert_string_equal(outcome("f (f x) = plus Z (f x)", true),
                        "f = \\x -> S x; x = Z; S (S Z) /= S Z");
    assert_contains(outcome("not (k not) = not (k id)", true), "k = \\k -> k False; ");
}

TEST(functions_are_compared_by_their_results)
{
    assert_string_equal(outcome("plus 1 = id", true), "at Z; S Z /= Z");
    assert_string_equal(outcome("(\\x -> undefined) = undefined", false), "none");
    assert_string_equal(outcome("Just (\\x -> undefined) = Just undefined", false), "none");
    assert_contains(outcome("Just not = Just id", false), "/= Just (\\x -> x)");
}

TEST(premises_must_hold)
{
    assert_string_equal(outcome("leq a b = True, leq b c = True => leq a c = True", true), "none");
    assert_string_equal(outcome("leq a b = False => b = Z", true),
                        "a = S (S Z); b = S Z; S Z /= Z");
    assert_string_equal(outcome("xs = Cons Z xs => head xs = S Z", true), "none");
    assert_string_equal(outcome("f = not => f True = False", true), "none");
    assert_string_equal(outcome("x = times 6 7, y = x => leq y 41 = leq x 41", false), "none");
    assert_contains(outcome("x = times 6 7 => leq x 41 = True", true), "False /= True");
}

/* From left to right, the first conjunct alone leaves 10^10 lists to try. */
TEST(conjuncts_prune_side_by_side)
{
    assert_contains(outcome("and (and (equals (length xs) 10) (all (\\x -> leq x 9) xs)) (unique "
                            "xs) = True => null xs = True",
                            true),
                    "False /= True");
}

TEST(running_long_is_not_bottom)
{
    assert_string_equal(outcome("slow n = Z", true), "none");
    assert_string_equal(outcome("slow Z = S Z", true), "Z /= S Z");
    assert_string_equal(outcome("P Z (spin n) = P Z n", true), "n = Z; P Z undefined /= P Z Z");
    assert_string_equal(outcome("spin n = undefined", true), "none");
}

TEST(an_infinite_part_hides_no_difference)
{
    assert_contains(outcome("P (iterate S Z) x = P (iterate (plus 1) Z) Z", true), "x = S Z; ");
}

TEST(a_random_counterexample_is_shrunk)
{
    const Module *module = hll_prelude();
    const Sequent *sequent = sequent_of(module,
                                        "and (sorted xs) (leq (length ys) (length xs)) = True => "
                                        "leq (length (filter odd ys)) 8 = True",
                                        true);
    const Counterexample *found = search(module, sequent, 30000000);
    assert_non_null(found);
    assert_true(term_equal(
        found->inputs.items[0].value,
        hll_term(
            module,
            "Cons 0 (Cons 0 (Cons 0 (Cons 0 (Cons 0 (Cons 0 (Cons 0 (Cons 0 (Cons 0 Nil))))))))")
            ->term));
    assert_int_equal(found->inputs.items[1].value->size, 9 * 3 + 1);
}

TEST(a_search_goes_on_where_it_stopped)
{
    const Module *module = hll_prelude();
    const Sequent *sequent = sequent_of(module, "take 4 (sort xs) = sort (take 4 xs)", true);
    Refuter *refuter = refuter_new();
    const Counterexample *found = NULL;
    int calls = 0;
    for (; !found && calls < 1000; calls++) {
        Budget budget = budget_new(600, 0);
        found = refute(refuter, sequent, &budget);
    }
    assert_non_null(found);
    assert_true(calls > 1);
}

TEST(a_quick_test_is_sharp)
{
    static const struct {
        const char *claim;
        bool is_false;
    } cases[] = {
        {"sorted xs = True => sorted (insert x xs) = True", false},
        {"sorted (insert x xs) = True", true},
        {"sorted xs = True, sorted ys = True => sorted (append xs ys) = True", true},
        {"leq a b = False => leq b a = True", false},
        {"leq a b = False, leq b c = False => leq a 2 = False", true},
        {"reverse xs = Cons y ys => length xs = S (length ys)", false},
        {"reverse xs = Cons y ys => xs = append ys (Cons y Nil)", true},
        {"take 3 (sort xs) = sort (take 3 xs)", true},
        {"times a (plus b c) = plus (times a b) (times a c)", false},
        {"leq (times a b) (plus 9 (plus a b)) = True", true},
        {"map f (iterate f x) = iterate f (f x)", false},
        {"spin n = n", true},
    };
    const Module *module = hll_module("<test>", definitions);
    Refuter *refuter = refuter_new();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Budget budget = budget_new(STEPS, 0);
        if (refute_seems_false(refuter, sequent_of(module, cases[i].claim, true), 1, &budget)
            != cases[i].is_false)
            fail_msg("wrong about %s", cases[i].claim);
        assert_true(budget.spent < 12000);
    }
}

/* True if reduction by name gives `term` the constructors and bottoms that `shown` has. */
static bool reduces_to(const Term *term, const Term *shown)
{
    Focus focus = focus_on(term);
    unsigned steps = 0;
    while (steps < 3000 && focus_step(&focus))
        steps++;
    if (steps == 3000
        || (shown->kind == TERM_CONSTRUCTOR && shown->as.constructor->name == symbol_of("...")))
        return true;
    if (!term_same_root(focus.head, shown))
        return false;
    for (unsigned i = 0; i < shown->count; i++)
        if (!reduces_to(focus.head->kids[i], shown->kids[i]))
            return false;
    return true;
}

TEST(counterexamples_to_random_claims_are_real)
{
    Random random = {4};
    size_t refuted = 0;
    for (int round = 0; round < 600; round++) {
        const Program *program = generate_program(&random, 4);
        Variables variables = generate_variables(&random, program, 3);
        Equation goal = {.type = generate_type(&random, program, true)};
        goal.left = generate_term(&random, program, &variables, goal.type, 2);
        goal.right = generate_term(&random, program, &variables, goal.type, 2);
        const Sequent *sequent =
            sequent_with_scope(sequent_new((Equations){0}, goal), round % 2, NULL);
        Budget budget = budget_new(5000, 0);
        const Counterexample *found = refute(refuter_new(), sequent, &budget);
        if (!found)
            continue;
        refuted++;
        assert_true(found->total || round % 2 == 0);
        for (size_t i = 0; i < found->inputs.count; i++)
            assert_true(infer_check(&(Inference){0}, found->inputs.items[i].value,
                                    found->inputs.items[i].variable->type));
        assert_false(term_equal(found->left, found->right));
        assert_true(reduces_to(term_substitute(sequent->goal.left, &found->inputs), found->left));
        assert_true(reduces_to(term_substitute(sequent->goal.right, &found->inputs), found->right));
    }
    assert_true(refuted > 300);
}

static void check_laws(const char *path)
{
    Diagnostics diagnostics = {0};
    const Module *module = hll_language.load(source_read(unit_shared_path(path), &diagnostics),
                                             &(Settings){0}, &diagnostics);
    for (size_t i = 0; i < module->claims.count; i++) {
        const Claim *claim = module->claims.items[i];
        bool lazy = search(module, claim->sequent, 10000) != NULL;
        bool total = search(module, sequent_with_scope(claim->sequent, true, NULL), 10000) != NULL;
        if (lazy != (claim->expectation != EXPECT_LAW)
            || total != (claim->expectation == EXPECT_NONLAW))
            fail_msg("wrong about %s", claim->name);
    }
}

TEST(the_corpus_of_laws_comes_out_as_stated)
{
    check_laws("corpus/laws/lists.hll");
    check_laws("corpus/laws/paper.hll");
    check_laws("corpus/laws/traps.hll");
}
