/* The scanner, the layout rule and the grammar that Haskell and Curry share. */
#include "front/haskell/fixity.h"
#include "support/unit.h"

#include <string.h>

static const HsFile *parse(HsDialect dialect, const char *text)
{
    Diagnostics diagnostics = {0};
    const HsFile *file = haskell_parse(source_of("t", text), dialect, HS_START_FILE, &diagnostics);
    if (!file)
        fail_msg("%s: %s", text, diagnostics.list.items[0].message);
    return file;
}

static HsFixity arithmetic(void *context, const HsNode *name)
{
    (void)context;
    static const char signs[] = "=:+*";
    static const HsFixity fixities[] = {{HS_NEITHER, 4}, {HS_RIGHT, 5}, {HS_LEFT, 6}, {HS_LEFT, 7}};
    const char *sign = strchr(signs, name->name->text[0]);
    return sign ? fixities[sign - signs] : HS_DEFAULT_FIXITY;
}

static void dump(Text *out, const HsNode *node)
{
    if (node->kind == HS_INFIX)
        node = hs_resolve_infix(node, arithmetic, NULL, &(Diagnostics){0});
    text_printf(out, "(%d %s %u", (int)node->kind, node->name ? node->name->text : "",
                node->number);
    for (size_t at = 0; at < node->kids.count; at++)
        dump(out, node->kids.items[at]);
    text_add_char(out, ')');
}

static const char *tree(const char *text)
{
    Text out = {0};
    dump(&out, hs_node(HS_BLOCK, (Span){0}, parse(DIALECT_HASKELL, text)->declarations));
    return text_string(&out);
}

#define READS_AS(text, explicit) assert_string_equal(tree(text), tree(explicit))

static const char *complaint(const char *text)
{
    Diagnostics diagnostics = {0};
    assert_null(haskell_parse(source_of("t", text), DIALECT_HASKELL, HS_START_FILE, &diagnostics));
    Position position = span_position(diagnostics.list.items[0].span);
    return text_format("%zu:%zu: %s", position.line, position.column,
                       diagnostics.list.items[0].message);
}

TEST(indentation_makes_blocks)
{
    READS_AS("f x = case x of\n  A -> 1\n   + 2\n  B -> y\n  where\n  y = 2\ng = 3",
             "{ f x = case x of { A -> 1 + 2; B -> y } where { y = 2 }; g = 3 }");
    READS_AS("f = 1 where\ng = 2", "f = 1 where {}; g = 2");
    READS_AS("f = let a = 1\n\tb = 2\n        in a", "f = let { a = 1; b = 2 } in a");
    READS_AS("f = \\case\n  A -> 1\n  B -> 2", "f = \\case { A -> 1; B -> 2 }");
    READS_AS("data T = T {\na :: A\n}", "data T = T { a :: A }");
}

TEST(a_token_that_cannot_continue_a_block_closes_it)
{
    READS_AS("f = let a = let b = 1 in b in a", "f = let { a = let { b = 1 } in b } in a");
    READS_AS("f = (case x of A -> 1, 2)", "f = (case x of { A -> 1 }, 2)");
    READS_AS("f = (case x of A | p, q -> 1)", "f = (case x of { A | p, q -> 1 })");
    READS_AS("f = [case x of A -> 1 | let y = 2, x <- y]",
             "f = [case x of { A -> 1 } | let { y = 2 }, x <- y]");
    READS_AS("f = if case x of A -> p then 1 else 2", "f = if case x of { A -> p } then 1 else 2");
    READS_AS("f | let y = 1, y = 2", "f | let { y = 1 }, y = 2");
    READS_AS("f = do g\n       h where h = 1", "f = do { g; h } where { h = 1 }");
}

TEST(operators_group_by_fixity)
{
    READS_AS("f = a + b * c + d : e : g", "f = ((a + (b * c)) + d) : (e : g)");
    READS_AS("f = - a * b + c == - d", "f = ((- (a * b)) + c) == (- d)");
    READS_AS("f = a `g` b --> c -- d", "f = (-->) (g a b) c");
}

TEST(escapes_stand_for_characters)
{
    READS_AS("s = \"\\SOH\\SO\\&H\\^A\\x41\\o101\\n\\   \\é\\\"\"",
             "s = \"\\1\\14H\\1AA\\10\\233\\34\"");
    READS_AS("c = ['\\'', '\\DEL', 'é', '\"']", "c = ['\\39', '\\127', '\\233', '\\34']");
}

TEST(rules_need_no_semicolons)
{
    const HsFile *file =
        parse(DIALECT_HASKELL, "module M where\n{-# RULES\n"
                               "\"a\" [~1] forall x (y :: T). f x = case y of A -> x\n"
                               "\"b\" g =\n  \"b\"; \"c\" h = h\n #-}\nf = 1");
    assert_int_equal(file->claims.count, 3);
    assert_string_equal(file->claims.items[0].text, "f x = case y of { A -> x }");
    assert_string_equal(file->claims.items[1].name, "b");
    assert_int_equal(file->declarations.count, 1);
}

TEST(a_class_is_passed_over_and_its_methods_are_noted)
{
    const HsFile *file = parse(DIALECT_HASKELL, "class Eq a => C a where\n  m, (<+>) :: a -> a\n"
                                                "  m x = x\nf = 1");
    assert_string_equal(file->skipped.items[0].what, "the declaration `class C a`");
    assert_int_equal(file->skipped.items[0].values.count, 2);
    assert_int_equal(file->declarations.count, 1);
}

TEST(curry_has_free_variables_and_laws)
{
    const HsFile *file =
        parse(DIALECT_CURRY, "data [a] = [] | a : [a]\n(*) :: _ -> a\n"
                             "last (xs ++ [x]) = fcase x of A -> y where y, z free\n"
                             "total law l: p x = T, a = b => x ? _ = y where y free;\n");
    assert_int_equal(file->declarations.count, 3);
    assert_int_equal(file->claims.items[0].expectation, EXPECT_TOTAL_LAW);
    assert_int_equal(file->claims.items[0].node->kids.items[1]->kids.count, 3);
    assert_int_equal(parse(DIALECT_CURRY, "")->declarations.count, 0);
}

TEST(syntax_errors_say_where_and_why)
{
    assert_string_equal(complaint("f = (1\ng = 2"),
                        "1:7: this declaration ends too soon; expected '->' or ')'");
    assert_string_equal(complaint("f = \"a\\qb\""), "1:7: this escape stands for no character");
    assert_string_equal(complaint("{-# RULES \"a\" f = g"), "1:1: this pragma is never closed");
    assert_contains(complaint("  f = 1\ng = 2"), "2:1: unexpected 'g', which is outside");
}
