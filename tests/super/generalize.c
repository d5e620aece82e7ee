#include "super/generalize.h"

#include "front/hll/hll.h"
#include "support/unit.h"
#include "term/print.h"

static const char *show(const Term *original, Generalization general)
{
    assert_true(term_equal(term_substitute(general.term, &general.values), original));
    assert_true(generalization_has_type(&general));
    return term_show(general.term);
}

static const char *common(const char *equation)
{
    Equation sides = hll_claim(hll_prelude(), equation)->sequent->goal;
    return show(sides.left, generalize_common(sides.left, sides.right));
}

static const char *data_to_depth(const char *text, unsigned depth)
{
    const Term *term = hll_term(hll_prelude(), text)->term;
    return show(term, generalize_data(term, depth));
}

TEST(generalisation_keeps_what_is_shared)
{
    assert_string_equal(common("plus (S Z) x = plus (S (S Z)) y"), "plus (S v) x");
    assert_string_equal(common("plus Z Z = plus (S Z) (S Z)"), "plus v v");
    assert_string_equal(common("plus x x = plus x (S x)"), "plus x x1");
}

TEST(generalisation_takes_nothing_from_under_its_binder)
{
    assert_string_equal(common("map (\\a -> plus a Z) xs = map (\\a -> plus a (S Z)) xs"),
                        "map (\\a -> plus a v) xs");
    assert_string_equal(common("map (\\a -> plus a Z) xs = map (\\a -> plus a a) xs"), "map v xs");
}

TEST(one_variable_does_not_stand_for_two_types)
{
    assert_string_equal(common("plus (length (Cons Z Nil)) (length (Cons True Nil)) = "
                               "plus (length (Cons Z (reverse Nil))) "
                               "(length (Cons True (reverse Nil)))"),
                        "plus (length (Cons Z v)) (length (Cons True v1))");
}

TEST(data_is_kept_down_to_a_depth)
{
    assert_string_equal(data_to_depth("length (Cons 3 Nil)", 1), "length (Cons (S v) Nil)");
    assert_string_equal(data_to_depth("length (Cons 3 Nil)", 3), "length (Cons (S (S (S Z))) Nil)");
    assert_string_equal(data_to_depth("length (Cons (plus x y) Nil)", 3), "length (Cons v Nil)");
}
