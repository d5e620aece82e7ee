/* The scanner, the layout rule, the grammar and the renamer that Haskell and Curry share. Two ways
   of writing a thing must give the same tree. */
#include "front/haskell/library/library.h"
#include "front/surface/rename/resolve.h"
#include "front/surface/syntax/parse.h"
#include "support/unit.h"

/* What the examples may mention. */
static const char surroundings[] = "module Around where\n"
                                   "data T = A | B\n"
                                   "data R = R {one, two :: T}\n"
                                   "(a, b, c, d, e, g, h, p, q, xs, (-->)) = undefined\n";

typedef struct Dump {
    Text text;
    Map numbers; /* Of the local variables, in order of appearance. */
} Dump;

static void dump_tree(Dump *out, const Tree *tree);

static void dump_variable(Dump *out, const Definition *variable)
{
    size_t next = out->numbers.count;
    if (variable->is_local && !map_get(&out->numbers, variable))
        map_put(&out->numbers, variable, text_format("#%zu", next));
    text_printf(&out->text, " %s",
                variable->is_local ? (const char *)map_get(&out->numbers, variable)
                                   : variable->entity.name->text);
}

static void dump_literal(Dump *out, const SynLiteral *literal)
{
    text_printf(&out->text, " %d:%s", (int)literal->kind, literal->digits ? literal->digits : "");
    for (size_t at = 0; at < literal->codes.count; at++)
        text_printf(&out->text, " %u", literal->codes.items[at]);
}

static void dump_pattern(Dump *out, const Pat *pattern)
{
    text_printf(&out->text, "<%d", (int)pattern->kind);
    if (pattern->kind == PAT_BIND) {
        dump_variable(out, pattern->as.bind.variable);
    } else if (pattern->kind == PAT_CONSTRUCTOR) {
        text_printf(&out->text, " %s", pattern->as.constructor.constructor->entity.name->text);
        for (size_t at = 0; at < pattern->as.constructor.fields.count; at++)
            dump_pattern(out, pattern->as.constructor.fields.items[at]);
    } else if (pattern->kind == PAT_BANG || pattern->kind == PAT_LAZY) {
        dump_pattern(out, pattern->as.inner);
    }
    text_add_char(&out->text, '>');
}

static void dump_trees(Dump *out, Trees trees)
{
    for (size_t at = 0; at < trees.count; at++)
        dump_tree(out, trees.items[at]);
}

static void dump_clauses(Dump *out, TreeClauses clauses)
{
    for (size_t at = 0; at < clauses.count; at++) {
        for (size_t next = 0; next < clauses.items[at].patterns.count; next++)
            dump_pattern(out, clauses.items[at].patterns.items[next]);
        dump_tree(out, clauses.items[at].body);
    }
}

static void dump_tree(Dump *out, const Tree *tree)
{
    text_printf(&out->text, "(%d", (int)tree->kind);
    if (tree->kind == TREE_VARIABLE) {
        dump_variable(out, tree->as.use.variable);
    } else if (tree->kind == TREE_CONSTRUCTOR) {
        text_printf(&out->text, " %s", tree->as.use.constructor->entity.name->text);
    } else if (tree->kind == TREE_LITERAL) {
        dump_literal(out, tree->as.literal.value);
    } else if (tree->kind == TREE_APPLY) {
        dump_tree(out, tree->as.apply.function);
        dump_trees(out, tree->as.apply.arguments);
    } else if (tree->kind == TREE_MATCH) {
        dump_clauses(out, tree->as.match.clauses);
    } else if (tree->kind == TREE_LET) {
        for (size_t at = 0; at < tree->as.let.definitions.count; at++) {
            dump_variable(out, tree->as.let.definitions.items[at]);
            dump_tree(out, tree->as.let.definitions.items[at]->body);
        }
        dump_tree(out, tree->as.let.body);
    } else if (tree->kind == TREE_FIRST) {
        dump_trees(out, tree->as.alternatives);
    } else {
        assert_int_equal(tree->kind, TREE_GUARD);
        dump_tree(out, tree->as.guard.subject);
        dump_pattern(out, tree->as.guard.pattern);
        dump_tree(out, tree->as.guard.body);
    }
    text_add_char(&out->text, ')');
}

static const SynFile *parse(Dialect dialect, const char *text)
{
    Diagnostics diagnostics = {0};
    const SynFile *file =
        surface_parse_file(source_of("t", text), extensions_default(dialect), &diagnostics);
    if (!file)
        fail_msg("%s: %s", text, diagnostics.list.items[0].message);
    return file;
}

/* The resolved definitions of a module that has no header. */
static const char *trees(const char *text)
{
    Diagnostics diagnostics = {0};
    World *world = world_new((WorldOptions){.extensions = extensions_default(DIALECT_OF_HASKELL),
                                            .library = haskell_library},
                             &diagnostics);
    assert_non_null(world_load(world, source_of("around", surroundings)));
    SynFile file =
        *parse(DIALECT_OF_HASKELL, text_format("{-# LANGUAGE BangPatterns #-}\n%s", text));
    VECTOR_PUSH(&file.imports, parse(DIALECT_OF_HASKELL, "import Around")->imports.items[0]);
    const Unit *unit = world_load_parsed(world, &file);
    assert_non_null(unit);
    Dump out = {0};
    for (size_t at = 0; at < unit->definitions.count; at++) {
        const Fault *fault = resolve_definition(unit->definitions.items[at]);
        if (fault)
            fail_msg("%s: %s", text, fault->message);
        dump_tree(&out, unit->definitions.items[at]->body);
    }
    return text_string(&out.text);
}

#define READS_AS(text, explicit) assert_string_equal(trees(text), trees(explicit))

static const char *complaint(const char *text)
{
    Diagnostics diagnostics = {0};
    assert_null(surface_parse_file(source_of("t", text), extensions_default(DIALECT_OF_HASKELL),
                                   &diagnostics));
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
    READS_AS("data U = U {\nu :: T\n}", "data U = U { u :: T }");
}

TEST(a_token_that_cannot_continue_a_block_closes_it)
{
    READS_AS("f = let a = let b = 1 in b in a", "f = let { a = let { b = 1 } in b } in a");
    READS_AS("f = (case a of A -> 1, 2)", "f = (case a of { A -> 1 }, 2)");
    READS_AS("f = (case a of A | p, q -> 1)", "f = (case a of { A | p, q -> 1 })");
    READS_AS("f = [case x of A -> 1 | let y = 2, x <- y]",
             "f = [case x of { A -> 1 } | let { y = 2 }, x <- y]");
    READS_AS("f = if case a of A -> p then 1 else 2", "f = if case a of { A -> p } then 1 else 2");
    READS_AS("f | let y = 1, y = 2", "f | let { y = 1 }, y = 2");
    READS_AS("f = do g\n       h where h = 1", "f = do { g; h } where { h = 1 }");
}

TEST(operators_group_by_fixity)
{
    READS_AS("f = a + b * c + d : e : g", "f = ((a + (b * c)) + d) : (e : g)");
    READS_AS("f = - a * b + c == - d", "f = (negate (a * b) + c) == negate d");
    READS_AS("f = a `g` b --> c -- d", "f = (-->) (g a b) c");
    READS_AS("f = a % b % c where { infixr %; (%) = g }", "f = a % (b % c) where (%) = g");
    READS_AS("f (+) = a * b + c", "f (+) = a * (b + c)");
    READS_AS("f = g a $ h $ b", "f = g a (h b)");
}

TEST(escapes_stand_for_characters)
{
    READS_AS("s = \"\\SOH\\SO\\&H\\^A\\x41\\o101\\n\\   \\é\\\"\"",
             "s = \"\\1\\14H\\1AA\\10\\233\\34\"");
    READS_AS("c = ['\\'', '\\DEL', 'é', '\"']", "c = ['\\39', '\\127', '\\233', '\\34']");
}

TEST(sugar_is_translated_as_in_the_report)
{
    READS_AS("f = if p then a else b", "f = case p of { True -> a; False -> b }");
    READS_AS("f = ((a +), (+ b), (, c))", "f = ((+) a, \\x -> x + b, \\x -> (x, c))");
    READS_AS("f = ([a, b], [a ..], [a, b .. c])",
             "f = (a : b : [], enumFrom a, enumFromThenTo a b c)");
    READS_AS("f = do { (x, ~[y]) <- a; let { z = x }; g; h z }",
             "f = a >>= \\(x, ~[y]) -> let z = x in g >> h z");
    READS_AS("f = do { A <- a; b }", "f = a >>= \\case { A -> b; _ -> fail \"Pattern match failure "
                                     "in do expression at t:2:10\" }");
    READS_AS("f = [g x | x <- xs, p x]",
             "f = let { l [] = []; l (x : r) = if p x then g x : l r else l r } in l xs");
    READS_AS("f x | p = a | otherwise = b", "f x | p = a | True = b");
    READS_AS("f = let !x = a in g x", "f = let x = a in case x of !_ -> g x");
}

TEST(what_sugar_stands_for_cannot_be_hidden)
{
    READS_AS("f (>>) negate = do { a; -b }", "f _x _y = a >> negate b");
}

TEST(records_become_constructors)
{
    READS_AS("f = R {two = a}", "f = R undefined a");
    READS_AS("f = a {two = b}", "f = case a of R x _ -> R x b");
    READS_AS("f R {..} = (one, two)", "f (R x y) = (x, y)");
    READS_AS("f two = R {..}", "f x = R undefined x");
    READS_AS("f R {one} = R {one, two = one}", "f (R x _) = R x x");
}

TEST(a_block_is_split_into_groups)
{
    READS_AS("f = let { x = y; y = a } in x", "f = let y = a in let x = y in x");
}

TEST(rules_need_no_semicolons)
{
    const SynFile *file =
        parse(DIALECT_OF_HASKELL, "module M where\n{-# RULES\n"
                                  "\"a\" [~1] forall x (y :: T). f x = case y of A -> x\n"
                                  "\"b\" g =\n  \"b\"; \"c\" h = h\n #-}\nf = 1");
    assert_int_equal(file->claims.count, 3);
    assert_string_equal(file->claims.items[0]->text, "f x = case y of { A -> x }");
    assert_string_equal(file->claims.items[1]->name, "b");
    assert_int_equal(file->declarations.count, 1);
}

TEST(curry_has_free_variables_and_laws)
{
    const SynFile *file =
        parse(DIALECT_OF_CURRY, "data [a] = [] | a : [a]\n(*) :: _ -> a\n"
                                "last (xs ++ [x]) = fcase x of A -> y where y, z free\n"
                                "total law l: p x = T, a = b => x ? _ = y where y free;\n");
    assert_int_equal(file->declarations.count, 3);
    assert_int_equal(file->claims.items[0]->expectation, EXPECT_TOTAL_LAW);
    assert_int_equal(file->claims.items[0]->premises.count, 2);
    assert_int_equal(parse(DIALECT_OF_CURRY, "")->declarations.count, 0);
}

TEST(syntax_errors_say_where_and_why)
{
    assert_string_equal(complaint("f = (1\ng = 2"),
                        "1:7: this declaration ends too soon; expected '->' or ')'");
    assert_string_equal(complaint("f = \"a\\qb\""), "1:7: this escape stands for no character");
    assert_string_equal(complaint("{-# RULES \"a\" f = g"), "1:1: this pragma is never closed");
    assert_contains(complaint("  f = 1\ng = 2"), "2:1: unexpected 'g', which is outside");
}
