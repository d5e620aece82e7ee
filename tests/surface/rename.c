/* The renamer that Haskell and Curry share. Two ways of writing a thing must give the same tree. */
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

TEST(fixities_follow_the_scope_of_their_operators)
{
    READS_AS("f = a + b * c + d : e : g", "f = ((a + (b * c)) + d) : (e : g)");
    READS_AS("f = - a * b + c == - d", "f = (negate (a * b) + c) == negate d");
    READS_AS("f = a `g` b --> c -- d", "f = (-->) (g a b) c");
    READS_AS("f = a % b % c where { infixr %; (%) = g }", "f = a % (b % c) where (%) = g");
    READS_AS("f (+) = a * b + c", "f (+) = a * (b + c)");
    READS_AS("f = g a $ h $ b", "f = g a (h b)");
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
