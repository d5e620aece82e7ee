#include "prove/improve.h"

#include "front/hll/hll.h"
#include "support/unit.h"

enum {
    STEPS = 20000000
};

static Improvement improve_goal(const char *text)
{
    const Module *module = hll_module("<test>", text);
    Budget budget = budget_new(STEPS, 0);
    Improvement improvement = improve(module->goal->term, &module->claims, &budget);
    Equation proved = theorem_statement(improvement.theorem)->goal;
    assert_true(term_equal(proved.left, module->goal->term));
    assert_true(term_equal(proved.right, improvement.residual->goal));
    return improvement;
}

static size_t count_lemmas(Improvement improvement)
{
    const Nodes *nodes = &improvement.residual->graph->nodes;
    size_t count = 0;
    for (size_t id = 0; id < nodes->count; id++)
        count += nodes->items[id]->kind == NODE_LEMMA;
    return count;
}

/* A chain is never empty, so the search has no unit from which to work out the accumulator. */
#define CHAINS                                                                                     \
    "data Stream a = More a (Stream a); data List a = Nil | Cons a (List a);\n"                    \
    "onto (build xs base) acc where\n"                                                             \
    "data Chain a = Link a (Chain a) | Last a;\n"                                                  \
    "onto = \\c acc -> case c of { Last x -> More x acc; Link x d -> More x (onto d acc); };\n"    \
    "extend = \\c y -> case c of { Last x -> Link x (Last y); Link x d -> Link x (extend d y); };" \
    "build = \\xs b -> case xs of { Nil -> Last b; Cons x t -> extend (build t b) x; };\n"

TEST(a_library_gives_a_lemma_that_the_search_does_not_find)
{
    assert_int_equal(count_lemmas(improve_goal(CHAINS)), 0);
    Improvement helped =
        improve_goal(CHAINS "law shift: onto (extend c y) acc = onto c (More y acc);\n");
    assert_int_equal(count_lemmas(helped), 1);
    assert_int_equal(helped.residual->functions.count, 1);
}

TEST(a_total_law_does_not_serve)
{
    const char *text = CHAINS "total law shift: onto (extend c y) acc = onto c (More y acc);\n";
    assert_int_equal(count_lemmas(improve_goal(text)), 0);
}

/* The inner call does equal the outer one with its arguments swapped, but a fold by that lemma
   would swap them for ever. */
TEST(a_true_lemma_that_makes_no_progress_is_dropped)
{
    Improvement improvement = improve_goal(
        "import Prelude; both x y Z where\n"
        "both = \\x y k -> case x of { S m -> case k of { Z -> both y x (S Z); S j -> Z; }; };\n"
        "law again: both a (S b) (S Z) = both a (S b) Z;\n");
    assert_int_equal(count_lemmas(improvement), 0);
    assert_int_not_equal(improvement.residual->goal->kind, TERM_BOTTOM);
}
