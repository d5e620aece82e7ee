#include "front/link.h"

#include "cli/library.h"
#include "eval/readback.h"
#include "front/hll/hll.h"
#include "front/module.h"
#include "support/unit.h"

#define NAT "data Nat = Z | S Nat;\n"

typedef struct Pair {
    const Module *host;
    const Module *guest;
    Link *link;
} Pair;

static Pair link_texts(const char *host, const char *guest)
{
    Pair pair = {hll_module("host", host), hll_module("guest", guest), NULL};
    pair.link = link_new(module_whole_program(pair.host), module_whole_program(pair.guest));
    return pair;
}

static const Term *linked(Pair pair, const char *text)
{
    return link_term(pair.link, hll_term(pair.guest, text)->term);
}

static bool shared(Pair pair, const char *text)
{
    return term_equal(linked(pair, text), hll_term(pair.host, text)->term);
}

static const char *value_of(const Term *term)
{
    Budget budget = budget_new(10000, 0);
    return term_show(term_evaluate(term, 10, &budget).term);
}

TEST(link_shares_identical_recursive_definitions)
{
    const char *text = NAT "f = \\n -> case n of { Z -> Z; S k -> g k; }; g = \\n -> S (f n);";
    Pair pair = link_texts(text, text);
    assert_true(shared(pair, "f (S Z)"));
    assert_true(shared(pair, "g"));
}

TEST(link_parts_every_caller_of_a_function_that_differs)
{
    Pair pair = link_texts(NAT "top = S middle; middle = S leaf; leaf = Z; other = S Z;",
                           NAT "top = S middle; middle = S leaf; leaf = S Z; other = S Z;");
    assert_false(shared(pair, "top"));
    assert_true(shared(pair, "other"));
    assert_string_equal(value_of(linked(pair, "top")), "S (S (S Z))");
}

TEST(link_matches_constructors_by_name_in_any_order)
{
    Pair pair = link_texts("data B = F | T; not = \\b -> case b of { F -> T; T -> F; };",
                           "data B = T | F; not = \\b -> case b of { F -> T; T -> F; };"
                           "same = \\b -> case b of { F -> F; T -> T; };");
    assert_true(shared(pair, "not T"));
    assert_string_equal(value_of(linked(pair, "same T")), "T");
}

TEST(link_parts_a_data_type_whose_fields_differ_deep_down)
{
    Pair pair = link_texts(NAT "data Box = Box Inner Nat; data Inner = A;",
                           NAT "data Box = Box Inner Nat; data Inner = A | B;");
    const Term *box = linked(pair, "Box A Z");
    assert_ptr_not_equal(box->as.constructor, hll_term(pair.host, "Box A Z")->term->as.constructor);
    assert_true(term_equal(box->kids[1], hll_term(pair.host, "Z")->term));
    assert_non_null(sequent_infer(sequent_new((Equations){0}, (Equation){box, box, NULL}), NULL));
}

TEST(library_offers_its_laws_about_the_functions_of_the_host)
{
    const Module *host = hll_module("host", "import Prelude; law own: not (not b) = b;");
    Modules libraries = {0};
    VECTOR_PUSH(&libraries, hll_module("library", "import Prelude; nonlaw no: not True = True;"
                                                  "law yes: not True = False;"));
    Claims laws = library_link(&libraries, module_whole_program(host));
    assert_int_equal(laws.count, 1);
    assert_true(
        sequent_equal(laws.items[0]->sequent, hll_claim(host, "not True = False")->sequent));
}

TEST(link_never_copies_what_the_core_defines)
{
    const char *text = "import Integer; data Box = Box Int Bool;"
                       "box n = Box (intAdd n +1) (intLess n -1);";
    assert_true(shared(link_texts(text, text), "box +7"));
    Pair pair = link_texts("data Int = I; data Bool = False | True; intAdd x y = x;", text);
    assert_string_equal(value_of(linked(pair, "box +7")), "Box +8 False");
    assert_true(term_equal(linked(pair, "intLess (intAdd +1 +1) +1"),
                           hll_term(pair.guest, "intLess (intAdd +1 +1) +1")->term));
    assert_true(term_equal(linked(pair, "True"), hll_term(pair.guest, "True")->term));
}

TEST(link_takes_no_opaque_type_for_the_integers)
{
    Pair pair = link_texts("import Integer;", "data Int;");
    const DataType *image = link_data(pair.link, pair.guest->program->data_types.items[0]);
    assert_true(image->opaque);
    assert_ptr_not_equal(image, program_data(pair.host->program, symbol_of("Int")));
}
