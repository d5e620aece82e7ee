#include "front/hll/hll.h"
#include "kernel/kernel.h"
#include "support/unit.h"

static const char DEFINITIONS[] =
    "import Prelude;"
    "data U = MkU (U -> Bool);"
    "ackermann = \\m n -> case m of { Z -> S n; S i -> case n of {"
    "  Z -> ackermann i (S Z); S j -> ackermann i (ackermann m j); }; };"
    "interleave = \\l r -> case l of { Nil -> r; Cons h t -> Cons h (interleave r t); };"
    "rebuilt = \\l -> case l of { Nil -> Z; Cons a t -> case t of {"
    "  Nil -> a; Cons b u -> rebuilt (Cons b u); }; };"
    "stall = \\n -> case n of { Z -> Z; S k -> stall (S k); };"
    "seesaw = \\m n -> case m of { Z -> Z; S i -> case n of {"
    "  Z -> seesaw i (S Z); S j -> seesaw (S m) j; }; };"
    "hidden = \\n -> case n of { Z -> Z; S k -> id hidden n; };"
    "russell = \\u -> case u of { MkU p -> p u; };";

static bool is_total(const char *text)
{
    return kernel_is_total(kernel_new(), hll_term(hll_module("<test>", DEFINITIONS), text)->term);
}

TEST(structural_recursion_is_total)
{
    const char *total[] = {"append",    "even",       "foldr",   "sort",
                           "ackermann", "interleave", "rebuilt", "\\xs -> map S (reverse xs)"};
    for (size_t i = 0; i < COUNT_OF(total); i++)
        assert_true(is_total(total[i]));
}

TEST(loops_missing_branches_and_infinite_values_are_not_total)
{
    const char *partial[] = {"stall",    "seesaw",      "hidden",
                             "head",     "repeat",      "fix",
                             "map head", "S undefined", "letrec ones = Cons 1 ones in ones",
                             "S n"};
    for (size_t i = 0; i < COUNT_OF(partial); i++)
        assert_false(is_total(partial[i]));
}

TEST(recursion_through_a_data_type_is_not_total)
{
    assert_false(is_total("russell"));
}
