#include "super/embed.h"

#include "front/hll/hll.h"
#include "support/generate.h"
#include "support/unit.h"

static bool couples(const Term *small, const Term *big, bool rigid_data)
{
    Budget budget = budget_new(1000000, 0);
    bool holds =
        embed_couples(&(Embedder){.budget = &budget, .rigid_data = rigid_data}, small, big);
    assert_false(budget.exhausted);
    return holds;
}

static bool texts_couple(const char *small, const char *big, bool rigid_data)
{
    const Module *prelude = hll_prelude();
    return couples(hll_term(prelude, small)->term, hll_term(prelude, big)->term, rigid_data);
}

TEST(embedding_couples_at_the_root)
{
    assert_true(texts_couple("plus x y", "plus (S z) (plus x x)", false));
    assert_false(texts_couple("plus x y", "S (plus x y)", false));
    assert_false(texts_couple("plus (S x) y", "plus x (S y)", false));
    assert_false(texts_couple("plus x y", "plus Z Z", false));
}

TEST(bound_variables_embed_only_in_their_partners)
{
    assert_true(texts_couple("\\a -> plus a x", "\\b -> plus b (S x)", false));
    assert_false(texts_couple("\\a b -> plus a b", "\\a b -> plus b a", false));
    assert_false(texts_couple("\\a -> plus a x", "\\a -> plus (S a) x", false));
    assert_false(texts_couple("\\a -> plus x x", "\\a -> plus a x", false));
}

TEST(rigid_data_keeps_numbers_apart)
{
    assert_true(texts_couple("plus x Z", "plus x (S Z)", false));
    assert_false(texts_couple("plus x Z", "plus x (S Z)", true));
    assert_true(texts_couple("plus x Z", "plus x (plus Z y)", true));
}

/* Tried naively, every way to pick 40 of the 80 successors would fail in turn. */
TEST(embedding_is_not_exponential)
{
    Text small = {0};
    Text big = {0};
    for (int i = 0; i < 40; i++) {
        text_add(&small, "S (");
        text_add(&big, "S (S (");
    }
    text_add(&small, "plus Z Z");
    text_add(&big, "Z");
    for (int i = 0; i < 40; i++) {
        text_add(&small, ")");
        text_add(&big, "))");
    }
    assert_false(texts_couple(text_string(&small), text_string(&big), false));
}

static bool naively_embeds(const Term *small, const Term *big);

static bool naively_couples(const Term *small, const Term *big)
{
    if (small->kind == TERM_VARIABLE)
        return big->kind == TERM_VARIABLE;
    bool holds = term_same_root(small, big);
    for (unsigned i = 0; holds && i < small->count; i++)
        holds = naively_embeds(small->kids[i], big->kids[i]);
    return holds;
}

static bool naively_embeds(const Term *small, const Term *big)
{
    bool holds = naively_couples(small, big);
    for (unsigned i = 0; !holds && small->loose == 0 && i < big->count; i++)
        holds = naively_embeds(small, big->kids[i]);
    return holds;
}

TEST(embedding_agrees_with_its_definition)
{
    Random random = {7};
    const Program *program = generate_program(&random, 2);
    Variables variables = generate_variables(&random, program, 6);
    size_t coupled = 0;
    for (int i = 0; i < 3000; i++) {
        const Type *type = generate_type(&random, program, false);
        const Term *small = generate_term(&random, program, &variables, type, 2);
        const Term *big = generate_term(&random, program, &variables, type, 4);
        assert_int_equal(couples(small, big, false), naively_couples(small, big));
        coupled += small->count > 0 && naively_couples(small, big);
    }
    assert_true(coupled > 50);
}
