#include "super/supercompile.h"

#include "front/hll/hll.h"
#include "kernel/kernel.h"
#include "prove/certify.h"
#include "support/unit.h"

static const Residual *comparable(const Term *term)
{
    Budget budget = budget_new(SUPERCOMPILE_STEPS, 0);
    return supercompile_to_compare(term, &budget);
}

static bool come_out_alike(const char *equation)
{
    Equation sides = hll_claim(hll_prelude(), equation)->sequent->goal;
    const Residual *left = comparable(sides.left);
    const Residual *right = comparable(sides.right);
    bool equal = residual_equal(left, right);
    assert_true(!equal || residual_hash(left) == residual_hash(right));
    return equal;
}

TEST(residuals_are_compared_modulo_names)
{
    assert_true(come_out_alike("map f (append xs ys) = append (map f xs) (map f ys)"));
    assert_true(come_out_alike("(\\a -> a) = (\\b -> b)"));
    assert_false(come_out_alike("append xs ys = append ys xs"));
    assert_false(come_out_alike("(\\x y -> x) y = (\\y -> y)"));
}

TEST(the_order_of_parameters_does_not_matter)
{
    assert_true(
        come_out_alike("(letrec f = \\a b -> case b of { Z -> a; S c -> S (f a c); } in f y x)"
                       " = plus x y"));
}

TEST(unused_accumulators_disappear)
{
    assert_true(come_out_alike("(letrec f = \\n a -> case n of { Z -> Z; S m -> S (f m (S a)); } "
                               "in f x y) = plus x Z"));
}

TEST(loops_without_a_result_are_bottom)
{
    assert_true(come_out_alike("(letrec f = \\n -> f (S n) in f Z) = undefined"));
    assert_true(come_out_alike("(letrec f = \\n -> case n of { S m -> f m; } in f x) = undefined"));
}

TEST(a_deep_number_takes_linear_work)
{
    const Term *term = hll_term(hll_prelude(), "S (plus 20000 x)")->term;
    Budget budget = budget_new(SUPERCOMPILE_STEPS, 0);
    const Residual *residual = supercompile(term, &budget);
    assert_true(residual->graph->complete);
    assert_int_equal(residual_size(residual), 20002);
}

/* Generalising `case Nil of ...` before its step would fold it to the split that it came from. */
TEST(a_branch_takes_a_step_before_it_can_fold)
{
    const Module *module = hll_module(
        "<test>", "import Prelude; not (f xs) where\n"
                  "f = \\xs -> case xs of { Nil -> f (Cons Z xs); Cons y ys -> f ys; };\n");
    Budget budget = budget_new(SUPERCOMPILE_STEPS, 0);
    const Residual *residual = supercompile(module->goal->term, &budget);
    assert_non_null(kernel_check(kernel_new(), certify_residual(residual, module->goal->type)));
}
