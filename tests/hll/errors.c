/* Bad HLL gets an error that says where and why. */
#include "front/hll/hll.h"
#include "support/unit.h"

/* The first diagnostic about `text`, as "line:column: cause". */
static const char *complaint(const char *text)
{
    Diagnostics diagnostics = {0};
    const Module *module = hll_language.load(source_of("t.hll", text), NEW(Settings), &diagnostics);
    assert_true((module == NULL) == (diagnostics.errors > 0));
    if (diagnostics.list.count == 0)
        return "";
    Position position = span_position(diagnostics.list.items[0].span);
    return text_format("%zu:%zu: %s", position.line, position.column,
                       diagnostics.list.items[0].message);
}

static const char *with_prelude(const char *text)
{
    return complaint(text_format("import Prelude;\n%s", text));
}

#define REJECTS(text, message) assert_string_equal(with_prelude(text), message)

TEST(lexical_errors)
{
    REJECTS("f = x + y;", "2:7: unexpected character '+'");
    REJECTS("f = x ≡ y;", "2:7: unexpected character '≡' (U+2261)");
    REJECTS("f = “x”;", "2:5: unexpected character '“' (U+201C)");
    REJECTS("f = Z; {- a {- b -}", "2:8: this comment is never closed");
    REJECTS("f = 2x;", "2:5: a name cannot start with a digit");
}

TEST(syntax_errors)
{
    REJECTS("f = ;", "2:5: unexpected ';'; expected a term");
    REJECTS("f = (S Z;", "2:9: unexpected ';'; expected ')'");
    REJECTS("f = Z\ng = \\x ->", "3:10: unexpected end of input; expected a term");
    REJECTS("Z;\nS Z;", "3:1: this would be a second goal, after the one on line 2");
    REJECTS("lemma l: Z = Z;",
            "2:1: expected 'law NAME', 'total law NAME' or 'nonlaw NAME' before ':'");
    REJECTS("f = \\n -> case n of { S (S k) -> k };",
            "2:26: patterns do not nest in HLL; bind a variable here and use another case");
    REJECTS("f = \\n -> case n of { _ -> Z; Z -> n };",
            "2:23: the branch for _ must come last, after one for a constructor");
}

TEST(faulty_data_declarations)
{
    REJECTS("data T = A; data T = B;", "2:18: the type T is already defined, on line 2");
    REJECTS("data T = A | A;", "2:14: the constructor A is already defined, on line 2");
    REJECTS("data T a a = A;", "2:10: the type parameter a appears twice");
    REJECTS("data T = A b;", "2:12: b is neither a parameter of this data type nor a type");
    REJECTS("data T = A List;", "2:12: the type List takes 1 argument, but is given 0");
    REJECTS("data T = A Boool;", "2:12: the type Boool is not defined; did you mean Bool?");
    REJECTS("data T f = A (f Nat);", "2:15: only a data type can take arguments");
}

TEST(faulty_definitions)
{
    REJECTS("f = Z;\nf = Z;", "3:1: the name f is already defined, on line 2");
    REJECTS("f = lenght;", "2:5: the name lenght is not defined; did you mean length?");
    REJECTS("f = S Z Z;", "2:5: the constructor S takes 1 argument, but is given 2");
    REJECTS("f = \\p -> case p of { P a a -> a };",
            "2:27: the variable a appears twice in this pattern");
    REJECTS("f = \\p -> case p of { P a -> a };",
            "2:23: the constructor P has 2 fields, but this pattern gives it 1");
    REJECTS("f = \\n -> case n of { Z -> n; Z -> n };",
            "2:31: this case already has a branch for Z");
    REJECTS("f = \\n -> case n of { Z -> n; Nil -> n };",
            "2:31: Nil is a constructor of List, but the first branch matches one of Nat");
    REJECTS("f = 1000001;", "2:5: numerals are unary, and none may be greater than 1000000");
}

TEST(type_errors_point_at_the_term)
{
    REJECTS("f = \\n -> plus n (not True);", "2:19: this has type Bool, but type Nat is expected");
    assert_contains(with_prelude("f = \\x -> x x;"), "the type would be infinite");
    assert_contains(with_prelude("f = length (Cons Z);"),
                    "2:13: the constructor Cons takes 2 arguments, but is given 1");
    assert_contains(with_prelude("f = case S Nil of {};"), "2:12: this has type List");
    REJECTS(
        "law l: Z = Nil;",
        "2:12: the two sides must have one type, but the left has Nat and the right has List a");
}

TEST(claims_have_distinct_names)
{
    REJECTS("law l: Z = Z;\nlaw l: Z = Z;", "3:5: there is already a claim named l, on line 2");
}

TEST(a_variable_that_looks_like_a_function_gets_a_warning)
{
    assert_string_equal(with_prelude("law l: revrese xs = xs;"),
                        "2:8: revrese is not defined, so it is a variable; did you mean reverse?");
    assert_string_equal(with_prelude("law l: foldr op acc xss = step xs1 ys;"), "");
}

TEST(a_library_of_another_version_is_refused)
{
    assert_string_equal(complaint("-- alike library 1\n"), "");
    assert_contains(complaint("-- alike library 3\n???"),
                    "1:18: this library has format version 3");
}
