/* Counterexamples that only solving finds. */
#include "front/hll/hll.h"
#include "prove/refute.h"
#include "support/unit.h"
#include "term/print.h"

static const char definitions[] =
    "import Prelude; import Integer;\n"
    "data Tree = Leaf | Node Tree Int Tree;\n"
    "keys t = case t of { Leaf -> Nil; Node l x r -> append (keys l) (Cons x (keys r)); };\n"
    "valid t = case t of { Leaf -> True; Node l x r ->\n"
    "  and (and (all (flip intLess x) (keys l)) (all (intLess x) (keys r)))\n"
    "      (and (valid l) (valid r)); };\n"
    "larger a b = case intLess a b of { True -> b; False -> a; };\n"
    "height t = case t of { Leaf -> +0; Node l x r -> intAdd +1 (larger (height l) (height r)); "
    "};\n"
    "rising xs = case xs of { Nil -> True; Cons x r ->\n"
    "  case r of { Nil -> True; Cons y s -> and (intLess x y) (rising r); }; };\n"
    "total xs = foldr intAdd +0 xs;\n"
    "count xs = total (map (const +1) xs);\n";

static const Sequent *sequent_of(const char *claim)
{
    return sequent_with_scope(hll_claim(hll_module("<test>", definitions), claim)->sequent, true,
                              NULL);
}

static const Counterexample *search(const char *claim, uint64_t steps)
{
    Budget budget = budget_new(steps, 0);
    return refute(refuter_new(), sequent_of(claim), &budget);
}

static const char *inputs(const char *claim, uint64_t steps)
{
    const Counterexample *found = search(claim, steps);
    Text text = {0};
    for (size_t i = 0; found && i < found->inputs.count; i++)
        text_printf(&text, "%s = %s; ", found->inputs.items[i].variable->name->text,
                    term_show(found->inputs.items[i].value));
    return found ? text_string(&text) : "none";
}

TEST(far_integers_are_found_and_are_the_least)
{
    static const char *const cases[][2] = {
        {"intLess +4999 x = True, intLess +4999 y = True"
         " => intEqual (intAdd (intMultiply +3 x) (intMultiply +7 y)) +100003 = False",
         "x = +5003; y = +12142; "},
        {"intLess +0 x = True, intMod x +97 = +5, intMod x +101 = +7"
         " => intEqual (intMod x +103) +11 = False",
         "x = +759224; "},
        {"intDiv x -1000 = +777 => intLess (intMod x +1000) +900 = True", "x = -777001; "},
        {"intEqual (intMultiply x +3) +300000000000000000000000000000003 = False",
         "x = +100000000000000000000000000000001; "},
        {"intDiv (intSubtract x +3) +5000 = +5000 => intDiv x +5000 = +5000", "x = +25005000; "},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(inputs(cases[i][0], 300000), cases[i][1]);
}

TEST(a_deep_search_tree_is_found_and_shrunk_to_one_branch)
{
    const Counterexample *found =
        search("valid t = True => intLess (height t) +12 = True", 3000000);
    assert_non_null(found);
    assert_int_equal(found->inputs.items[0].value->size, 12 * 3 + 1);
}

TEST(a_long_list_is_solved_for_its_sum)
{
    const Counterexample *found = search("rising xs = True, count xs = +10, all (intLess +1000) xs "
                                         "= True => intEqual (total xs) +123457 = False",
                                         1000000);
    assert_non_null(found);
    assert_int_equal(found->inputs.items[0].value->size, 10 * 2 + 1);
}

TEST(solving_refutes_nothing_that_is_true)
{
    static const char *const claims[] = {
        "valid t = True => rising (keys t) = True",
        "intLess +0 y = True => intAdd (intMultiply y (intDiv x y)) (intMod x y) = x",
        "intEqual (intAdd (intMultiply +6 x) (intMultiply +10 y)) +100001 = False",
        "intLess x y = intLess (intSubtract x y) +0",
    };
    for (size_t i = 0; i < COUNT_OF(claims); i++)
        assert_string_equal(inputs(claims[i], 200000), "none");
}

TEST(the_quick_test_sees_through_premises_about_order)
{
    static const char *const conjectures[] = {
        "rising xs = True, rising ys = True => rising (append xs ys) = True",
        "valid l = True, valid r = True, all (intLess x) (keys r) = True => valid (Node l x r) = "
        "True",
        "intLess a b = True, intLess b c = True, intLess c d = True, intLess d e = True,"
        " intLess e f = True, intLess f g = True, intLess g h = True => intLess (intAdd a +7) h = "
        "True",
        "intLess (intAdd a +40) b = True, intLess (intAdd b +40) c = True => intLess c a = True",
        "rising (Cons a (Cons b (Cons c (Cons d xs)))) = True, intLess +20 a = True => intLess "
        "(count xs) +3 = True",
        "valid t = True => intLess (height t) +4 = True",
    };
    for (size_t i = 0; i < COUNT_OF(conjectures); i++) {
        Budget budget = budget_new(1000000, 0);
        assert_true(refute_seems_false(refuter_new(), sequent_of(conjectures[i]), 1, &budget));
    }
    Budget budget = budget_new(1000000, 0);
    assert_false(refute_seems_false(
        refuter_new(), sequent_of("valid t = True => rising (keys t) = True"), 1, &budget));
    assert_in_range(budget.spent, 0, 11000);
}

/* Their numbers double in length with each step. */
TEST(a_number_that_grows_too_large_hides_no_counterexample)
{
    static const char claim[] =
        "letrec grow = \\n -> case intLess n +2 of { True -> n; False -> grow (intMultiply n n); }"
        " in intEqual (grow x) (intSubtract (intMultiply x +2) -777777) = False";
    assert_string_equal(inputs(claim, 3000000), "x = -777777; ");
}
