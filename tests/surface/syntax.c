/* The scanner, the layout rule and the grammar that Haskell and Curry share. */
#include "front/surface/syntax/fixity.h"
#include "front/surface/syntax/parse.h"
#include "support/unit.h"

#include <string.h>

static const SynFile *parse_as(const char *path, Dialect dialect, const char *text)
{
    Diagnostics diagnostics = {0};
    const SynFile *file =
        surface_parse_file(source_of(path, text), extensions_default(dialect), &diagnostics);
    if (!file)
        fail_msg("%s: %s", text, diagnostics.list.items[0].message);
    return file;
}

static const SynFile *parse(const char *text)
{
    return parse_as("t.hs", DIALECT_OF_HASKELL, text);
}

static const SynDecl *last(const char *text)
{
    return VECTOR_LAST(&parse(text)->declarations);
}

/* The right side of `f = ...`. */
static const SynExpr *expression(const char *text)
{
    return last(text_format("f = %s", text))->as.function.clauses.items[0].bodies.items[0].body;
}

/* The declarations, with the braces and semicolons of the layout rule, and no spaces. */
static const char *braced(const SynFile *file)
{
    Text out = {0};
    for (size_t at = 0; at < file->tokens.count; at++) {
        const Token *token = &file->tokens.items[at];
        text_add(&out, token->implicit ? token->symbol->text : span_text(token->span));
    }
    return text_string(&out);
}

#define READS_AS(text, explicit) assert_string_equal(braced(parse(text)), braced(parse(explicit)))

static const char *complaint(const char *text)
{
    Diagnostics diagnostics = {0};
    assert_null(surface_parse_file(source_of("t.hs", text), extensions_default(DIALECT_OF_HASKELL),
                                   &diagnostics));
    Position position = span_position(diagnostics.list.items[0].span);
    return text_format("%zu:%zu: %s", position.line, position.column,
                       diagnostics.list.items[0].message);
}

static const char *names(SynNames list)
{
    Text out = {0};
    for (size_t at = 0; at < list.count; at++)
        text_printf(&out, "%s%s", at > 0 ? " " : "", list.items[at].symbol->text);
    return text_string(&out);
}

TEST(indentation_makes_blocks)
{
    READS_AS("f x = case x of\n  A -> 1\n   + 2\n  B -> y\n  where\n  y = 2\ng = 3",
             "{ f x = case x of { A -> 1 + 2; B -> y } where { y = 2 }; g = 3 }");
    READS_AS("f = 1 where\ng = 2", "f = 1 where {}; g = 2");
    READS_AS("f = let a = 1\n\tb = 2\n        in a", "f = let { a = 1; b = 2 } in a");
    READS_AS("f = \\case\n  A -> 1\n  B -> 2", "f = \\case { A -> 1; B -> 2 }");
    READS_AS("data T = T {\na :: A\n}", "data T = T { a :: A }");
    READS_AS("f = do\n  if p\n  then a\n  else b\n  c", "f = do { if p then a else b; c }");
    READS_AS("f = do\n  g $ do\n  a\n  b", "f = do { g $ do { a; b } }");
    READS_AS("f = if | p\n       , q -> if | r -> 1\n                 | s -> 2\n       | t -> 3",
             "f = if { | p, q -> if { | r -> 1 | s -> 2 } | t -> 3 }");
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
    READS_AS("f | let g = \\y -> y = 2", "f | let { g = \\y -> y } = 2");
    READS_AS("f = let g :: a -> b -> c in g", "f = let { g :: a -> b -> c } in g");
    READS_AS("f | p = case x of\n  A -> 1\n  | q = 2", "f | p = case x of { A -> 1 } | q = 2");
    READS_AS("f = do g\n       h where h = 1", "f = do { g; h } where { h = 1 }");
    READS_AS("f = if | p -> q where q = 1", "f = if { | p -> q } where { q = 1 }");
}

static const char *bracketed(const SynExpr *chain, const ChainShape *shape)
{
    const SynLink *link = &chain->as.chain.items[shape->link];
    if (shape->kind == CHAIN_OPERAND)
        return span_text(link->operand->span);
    if (shape->kind == CHAIN_NEGATE)
        return text_format("(-%s)", bracketed(chain, shape->right));
    return text_format("(%s%s%s)", bracketed(chain, shape->left), link->sign.symbol->text,
                       bracketed(chain, shape->right));
}

static const char *grouped(const char *text)
{
    static const char signs[] = "=:+*";
    static const Fixity fixities[] = {
        {ASSOCIATES_NEITHER, 4}, {ASSOCIATES_RIGHT, 5}, {ASSOCIATES_LEFT, 6}, {ASSOCIATES_LEFT, 7}};
    const SynExpr *chain = expression(text);
    ChainLink *links = NEW_ARRAY(ChainLink, chain->as.chain.count);
    for (size_t at = 0; at < chain->as.chain.count; at++) {
        const SynLink *link = &chain->as.chain.items[at];
        const char *sign = at > 0 ? strchr(signs, link->sign.symbol->text[0]) : NULL;
        links[at] =
            (ChainLink){link->sign, sign ? fixities[sign - signs] : FIXITY_DEFAULT, link->negated};
    }
    Diagnostic clash = {0};
    const ChainShape *shape = chain_shape(links, chain->as.chain.count, &clash);
    return shape ? bracketed(chain, shape) : clash.message;
}

TEST(operators_group_by_fixity)
{
    assert_string_equal(grouped("a + b * c + d : e : g"), "(((a+(b*c))+d):(e:g))");
    assert_string_equal(grouped("- a * b + c == - d"), "(((-(a*b))+c)==(-d))");
    assert_string_equal(grouped("a `g` b --> c -- d"), "((agb)-->c)");
    assert_contains(grouped("a == b == c"), "the fixities of == and == do not say");
    assert_contains(grouped("a * - b"), "the fixities of * and - do not say");
}

static const char *codes(const char *text)
{
    const SynLiteral *literal = expression(text)->as.literal;
    Text out = {0};
    for (size_t at = 0; at < literal->codes.count; at++)
        text_printf(&out, "%s%u", at > 0 ? " " : "", (unsigned)literal->codes.items[at]);
    return text_string(&out);
}

TEST(literals_stand_for_their_values)
{
    assert_string_equal(codes("\"\\SOH\\SO\\&H\\^A\\x41\\o101\\n\\   \\é\\\"\""),
                        "1 14 72 1 65 65 10 233 34");
    assert_string_equal(codes("'\\''"), "39");
    assert_string_equal(codes("'\\DEL'"), "127");
    assert_string_equal(expression("0xff_ff")->as.literal->digits, "65535");
    assert_string_equal(expression("0_12")->as.literal->digits, "12");
    assert_string_equal(expression("01.2_5e-3")->as.literal->digits, "125");
    assert_true(expression("01.2_5e-3")->as.literal->exponent == -5);
    assert_true(expression("2E3")->as.literal->exponent == 3);
    assert_int_equal(expression("1e99999999999999999999")->kind, SYN_UNSUPPORTED);
}

TEST(a_sign_means_what_the_space_around_it_says)
{
    assert_string_equal(last("f !x ~y = x")->as.function.name.symbol->text, "f");
    assert_string_equal(last("f ! x = x")->as.function.name.symbol->text, "!");
    assert_string_equal(last("(f `g` h) x = x")->as.function.name.symbol->text, "g");
    assert_int_equal(last("x : xs = ys")->kind, SYN_PATTERN_BINDING);
    assert_int_equal(expression("g @Int")->kind, SYN_TYPE_ARGUMENT);
    assert_int_equal(expression("g@x")->kind, SYN_AS);
    assert_int_equal(expression("forall p . q")->kind, SYN_CHAIN);
    assert_true(last("data T = T {-# UNPACK #-}!Int")
                    ->as.data->constructors.items[0]
                    .slots.items[0]
                    .is_strict);
}

TEST(rules_need_no_semicolons)
{
    const SynFile *file =
        parse("module M where\n{-# RULES\n"
              "\"a\" [~1] forall a. forall x (y :: forall b. b). f x = case y of A -> x\n"
              "\"b\" g =\n  \"b\"; \"c\" h = h\n #-}\nf = 1\n"
              "{-# RULES \"d\" g = h\n    \"x\"\n    \"e\" g = g #-}");
    assert_int_equal(file->claims.count, 5);
    assert_string_equal(file->claims.items[0]->text, "f x = case y of { A -> x }");
    assert_int_equal(file->claims.items[0]->type_variables.count, 1);
    assert_string_equal(file->claims.items[1]->name, "b");
    assert_string_equal(file->claims.items[3]->text, "g = h \"x\"");
    assert_int_equal(file->declarations.count, 1);
}

TEST(constructors_in_either_syntax_are_over_the_parameters)
{
    const SynData *data = last("data T :: * -> * where\n  A, B :: Eq s => !s -> b -> T b\n"
                               "  deriving stock (Eq, Ord) deriving C via D")
                              ->as.data;
    const SynConstructor *second = &data->constructors.items[1];
    assert_string_equal(second->name.symbol->text, "B");
    assert_int_equal(second->existentials.count, 1);
    assert_true(second->slots.items[0].is_strict);
    assert_ptr_equal(second->slots.items[1].type->as.name.symbol,
                     data->head.parameters.items[0].name.symbol);
    assert_int_equal(data->deriving.items[1].strategy, DERIVING_STOCK);
    assert_int_equal(data->deriving.items[2].strategy, DERIVING_VIA);

    data = last("{-# LANGUAGE StrictData #-}\ndata a :+ b = ~a :+ M b")->as.data;
    assert_false(data->constructors.items[0].slots.items[0].is_strict);
    assert_true(data->constructors.items[0].slots.items[1].is_strict);
    data = last("{-# LANGUAGE StrictData #-}\nnewtype N = N Int")->as.data;
    assert_false(data->constructors.items[0].slots.items[0].is_strict);
}

TEST(what_we_lack_is_passed_over_with_its_names)
{
    const SynUnread *unread = last("data E a where\n  I :: Int -> E Int\n  P, Q :: E a")->as.unread;
    assert_string_equal(unread->what, "the GADT `E a`");
    assert_string_equal(names(unread->values), "Q P I");
    assert_string_equal(names(last("type family F a :: *")->as.unread->types), "F");
    assert_string_equal(names(last("foreign import ccall \"sin\" c :: D")->as.unread->values), "c");
    assert_string_equal(last("instance {-# INCOHERENT #-} C T")->as.unread->instance.symbol->text,
                        "C");
    assert_true(last("{-# LANGUAGE TemplateHaskell #-}\nmake ''T")->as.unread->is_splice);
    assert_string_equal(
        names(last("{-# LANGUAGE Arrows #-}\nx <+> y = proc a -> a")->as.unread->values), "<+>");

    const SynClass *type_class =
        last("{-# LANGUAGE ImplicitParams #-}\nclass Eq a => C a b | a -> b where\n"
             "  type F a\n  m :: (?x :: a) => a\n  n :: a")
            ->as.type_class;
    assert_int_equal(type_class->dependencies.count, 1);
    assert_string_equal(names(type_class->members.items[1]->as.unread->values), "m");
    assert_int_equal(type_class->members.items[2]->kind, SYN_SIGNATURE);
    assert_int_equal(
        parse("{-# LANGUAGE QuasiQuotes #-}\nf = [q|\"\n(|]\ng = 1")->declarations.count, 2);
}

TEST(a_literate_file_has_only_its_code)
{
    const char *text = "It's \"prose.\n\n> f = 1 where\n>   g = 2\n\nMore {- prose.\n"
                       "\\begin{code}\n  h = 3\n\\end{code}\nk = 4";
    const SynFile *file = parse_as("t.lhs", DIALECT_OF_HASKELL, text);
    assert_string_equal(braced(file), "{f=1where{g=2};h=3}");
    assert_int_equal(span_position(file->declarations.items[1]->span).line, 8);
}

/* What is kept of two branches, or "?" if the module is tainted. */
static const char *chosen(const char *directive)
{
    const SynFile *file = parse(text_format("%s\nyes = 1\n#else\nno = 1\n#endif", directive));
    assert_int_equal(file->declarations.count, 1);
    return file->extensions.taint ? "?"
                                  : file->declarations.items[0]->as.function.name.symbol->text;
}

TEST(conditionals_are_decided_for_ghc_9_0_or_taint_the_module)
{
    assert_string_equal(chosen("#if MIN_VERSION_base(4,15,0)"), "yes");
    assert_string_equal(chosen("#if MIN_VERSION_base(4, 16, 0)"), "no");
    assert_string_equal(chosen("#if !(MIN_VERSION_base(4,8,0)) || __GLASGOW_HASKELL__ < 708"),
                        "no");
    assert_string_equal(chosen("#if 0\n#define X\n#if Y\n#endif\n#elif 1 == 1 && 2"), "yes");
    assert_string_equal(chosen("#ifndef __GLASGOW_HASKELL__"), "no");
    assert_string_equal(chosen("#if defined(__GLASGOW_HASKELL__) || X"), "yes");
    assert_string_equal(chosen("#if defined(__GLASGOW_HASKELL__) && X"), "no");
    assert_string_equal(chosen("#ifdef TESTING"), "no");
    assert_string_equal(chosen("#if 1 + 1"), "yes");
    assert_string_equal(chosen("#if MIN_VERSION_elsewhere(1,0,0)"), "?");
    assert_string_equal(chosen("#include \"a.h\"\n#if 1"), "?");
    assert_string_equal(chosen("#if 1\n#if 1"), "?");
}

TEST(curry_has_free_variables_and_laws)
{
    const SynFile *file = parse_as("t.curry", DIALECT_OF_CURRY,
                                   "data [a] = [] | a : [a]\n(*) :: _ -> a\n"
                                   "last (xs ++ [x]) = fcase x of A -> y where y, z free\n"
                                   "total law l: p x = T, a = b => x ? _ = y where y free;\n");
    assert_int_equal(file->declarations.count, 3);
    assert_int_equal(file->claims.items[0]->expectation, EXPECT_TOTAL_LAW);
    assert_int_equal(file->claims.items[0]->premises.count, 2);
    assert_int_equal(parse_as("t.curry", DIALECT_OF_CURRY, "")->declarations.count, 0);
}

TEST(syntax_errors_say_where_and_why)
{
    assert_string_equal(complaint("f = (1\ng = 2"),
                        "1:7: this declaration ends too soon; expected '->' or ')'");
    assert_string_equal(complaint("f = \"a\\qb\""), "1:7: this escape stands for no character");
    assert_string_equal(complaint("{-# RULES \"a\" f = g"), "1:1: this pragma is never closed");
    assert_contains(complaint("  f = 1\ng = 2"), "2:1: unexpected 'g', which is outside");
    assert_string_equal(complaint("f = do x <- g"), "1:8: a do block must end with an expression");
    assert_contains(complaint("newtype N = A Int | B Int"), "1:21: a newtype has one constructor");
    assert_string_equal(complaint("data T Int = T"), "1:8: expected a type variable");
    assert_contains(complaint("instance C T where\n  m = )"), "2:7: ");
}
