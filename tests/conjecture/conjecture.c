#include "conjecture/conjecture.h"
#include "conjecture/enumerate.h"
#include "front/hll/hll.h"
#include "prove/refute.h"
#include "support/generate.h"
#include "support/unit.h"
#include "term/infer.h"

#include <string.h>

static const char definitions[] =
    "data Bool = False | True; data Nat = Z | S Nat; data List a = Nil | Cons a (List a);\n"
    "data Stream a = Next a (Stream a);\n"
    "plus = \\m n -> case m of { Z -> n; S k -> S (plus k n); };\n"
    "times = \\m n -> case m of { Z -> Z; S k -> plus n (times k n); };\n"
    "leq = \\m n -> case m of { Z -> True; S i -> case n of { Z -> False; S j -> leq i j; }; };\n"
    "append = \\l r -> case l of { Nil -> r; Cons h t -> Cons h (append t r); };\n"
    "reverse = \\l -> case l of { Nil -> Nil; Cons h t -> append (reverse t) (Cons h Nil); };\n"
    "map = \\f l -> case l of { Nil -> Nil; Cons h t -> Cons (f h) (map f t); };\n"
    "compose = \\f g x -> f (g x);\n"
    "repeat = \\x -> Next x (repeat x);\n"
    "rest = \\s -> case s of { Next h t -> t; };\n"
    "insert = \\x l -> case l of { Nil -> Cons x Nil;\n"
    "  Cons h t -> case leq x h of { True -> Cons x l; False -> Cons h (insert x t); }; };\n"
    "bind = \\l f -> case l of { Nil -> Nil; Cons h t -> append (f h) (bind t f); };\n"
    "first = \\l -> case l of { Cons h t -> h; };\n"
    "stack = \\l r -> case l of { Nil -> r;\n"
    "  Cons h t -> Cons (case h of { Nil -> h; Cons n u -> case n of { Z -> h; S k -> h; }; })\n"
    "    (stack t r); };\n"
    "meld = \\l r -> case l of { Nil -> r; Cons a t -> case r of { Nil -> l; Cons b u ->\n"
    "  case leq a b of { True -> Cons a (meld t r); False -> Cons b (meld l u); }; }; };\n"
    "sorted = \\l -> case l of { Nil -> True; Cons a t -> case t of { Nil -> True;\n"
    "  Cons b u -> case leq a b of { True -> sorted t; False -> False; }; }; };\n";

static Vocabulary vocabulary_for(const char *claim)
{
    return vocabulary_of(hll_claim(hll_module("<test>", definitions), claim)->sequent, 12);
}

/* A line for each conjecture, found with budgets of `steps` at a time. */
static const char *explore(const char *claim, ConjectureOptions options, bool accept,
                           uint64_t steps)
{
    Vocabulary vocabulary = vocabulary_for(claim);
    Conjecturer *conjecturer = conjecturer_new(&vocabulary, &options);
    Text text = {0};
    text_add_char(&text, '\n');
    for (;;) {
        Budget budget = budget_new(steps, 0);
        const Conjecture *conjecture = conjecturer_next(conjecturer, &budget);
        if (!conjecture && budget.exhausted == EXHAUSTED_NOTHING)
            return text_string(&text);
        if (conjecture)
            text_printf(&text, "%s%s\n", conjecture->total ? "total " : "",
                        sequent_show(conjecture->sequent));
        if (conjecture && accept)
            conjecturer_accept(conjecturer, conjecture);
    }
}

static const char *laws_of(const char *claim, size_t size, Scopes scopes, bool premises)
{
    return explore(claim, (ConjectureOptions){size, scopes, premises, REACH_NARROW}, true,
                   UINT32_MAX);
}

TEST(associativity_and_commutativity_do_not_flood)
{
    assert_string_equal(laws_of("plus a b = a", 9, SCOPES_TOTAL, false),
                        "\ntotal plus n m = plus m n\n"
                        "total plus Z n = n\n"
                        "total plus n (S m) = S (plus n m)\n"
                        "total plus (plus n m) k = plus n (plus m k)\n");
}

TEST(each_conjecture_has_the_widest_scope_that_tests_allow)
{
    const char *laws = laws_of("reverse xs = xs", 5, SCOPES_BOTH, false);
    assert_contains(laws, "\nappend xs Nil = xs\n");
    assert_contains(laws, "\ntotal reverse (reverse xs) = xs\n");
    assert_null(strstr(laws_of("reverse xs = xs", 5, SCOPES_LAZY, false), "(reverse xs) = xs"));
}

TEST(higher_order_and_infinite_terms_have_laws)
{
    assert_contains(laws_of("map (compose f g) xs = xs", 5, SCOPES_LAZY, false),
                    "\nmap (compose f g) xs = map f (map g xs)\n");
    assert_contains(laws_of("rest (repeat x) = s", 3, SCOPES_BOTH, false),
                    "\nrest (repeat x) = repeat x\n");
}

static const char *wide_laws_of(const char *claim, size_t size)
{
    return explore(claim, (ConjectureOptions){size, SCOPES_BOTH, false, REACH_WIDE}, true,
                   UINT32_MAX);
}

TEST(schemas_find_laws_between_two_of_them_and_within_one)
{
    assert_contains(wide_laws_of("times a b = a", 7),
                    "plus (times n m) (times k m) = times (plus n k) m\n");
    assert_contains(wide_laws_of("sorted (Cons x (meld xs ys)) = True", 6),
                    "sorted (Cons n (meld ns ms)) = sorted (Cons n (meld ms ns))\n");
}

TEST(fusion_needs_no_combinator)
{
    assert_contains(wide_laws_of("map f xs = xs", 5),
                    "\nmap (\\x -> f (g x)) xs = map f (map g xs)\n");
}

TEST(a_bind_is_associative)
{
    assert_contains(wide_laws_of("bind xs f = xs", 5),
                    "\nbind (bind xs f) g = bind xs (\\x -> bind (f x) g)\n");
}

TEST(nothing_is_said_of_a_term_that_always_fails)
{
    const char *laws = wide_laws_of("first (reverse xs) = x", 4);
    assert_contains(laws, "\nfirst (Cons x xs) = x\n");
    assert_null(strstr(laws, "first Nil"));
}

TEST(an_operator_on_a_nested_type_is_associative)
{
    assert_contains(wide_laws_of("stack a b = a", 5),
                    "stack (stack nss mss) kss = stack nss (stack mss kss)\n");
}

TEST(premises_give_conditional_laws)
{
    const char *laws = laws_of("sorted (insert x xs) = True", 6, SCOPES_TOTAL, true);
    assert_contains(laws, "sorted (insert n ns) = sorted ns\n");
    assert_contains(laws, "leq n m = True, leq m k = True => leq n k = True\n");
    assert_contains(laws, "leq n m = False => leq m n = True\n");
    assert_contains(laws, "leq n m = True => insert n (Cons m ns) = Cons n (Cons m ns)\n");
}

TEST(a_conjecture_that_is_not_accepted_does_not_hide_its_lemma)
{
    const char *laws =
        explore("plus a b = a", (ConjectureOptions){4, SCOPES_TOTAL, false, REACH_NARROW}, false,
                UINT32_MAX);
    assert_contains(laws, "plus n m = plus m n\n");
    assert_contains(laws, "plus n (S m) = S (plus n m)\n");
    assert_null(strstr(laws, "plus m n = plus n m"));
}

TEST(the_size_of_the_budgets_changes_nothing)
{
    ConjectureOptions options = {5, SCOPES_BOTH, true, REACH_WIDE};
    assert_string_equal(explore("leq (times a b) a = True", options, true, 50),
                        explore("leq (times a b) a = True", options, true, UINT32_MAX));
}

TEST(a_vocabulary_has_the_nearest_functions)
{
    const Module *module = hll_module("<test>", definitions);
    Vocabulary vocabulary = vocabulary_of(hll_claim(module, "times a b = a")->sequent, 1);
    assert_int_equal(vocabulary.functions.count, 1);
    assert_string_equal(vocabulary.functions.items[0]->name->text, "times");
    assert_int_equal(vocabulary.constructors.count, 2);
}

/* Over Z, S, plus and three variables, t(1) = 4 and t(n) = t(n-1) + the sum of t(i) t(n-1-i). */
TEST(enumeration_is_complete_and_in_order)
{
    static const size_t expected[] = {0, 4, 4, 20, 52, 228, 804};
    Vocabulary vocabulary = vocabulary_for("plus a b = a");
    Enumerator *enumerator =
        enumerator_new(signature_new(&vocabulary, REACH_NARROW), COUNT_OF(expected));
    const Expression *last = NULL;
    for (size_t size = 1; size < COUNT_OF(expected); size++) {
        size_t count = 0;
        enumerator_start(enumerator, size);
        for (const Expression *next; (next = enumerator_next(enumerator)); last = next, count++) {
            assert_true(!last || expression_compare(last, next) < 0);
            enumerator_keep(enumerator, next);
        }
        assert_int_equal(count, expected[size]);
    }
}

TEST(conjectures_about_random_programs_are_well_typed_and_seldom_false)
{
    Random random = {7};
    size_t stated = 0;
    size_t refuted = 0;
    for (int i = 0; i < 12; i++) {
        Vocabulary vocabulary = {.functions = generate_program(&random, 3)->functions};
        vocabulary_add_constructors(&vocabulary);
        Conjecturer *conjecturer =
            conjecturer_new(&vocabulary, &(ConjectureOptions){4, SCOPES_BOTH, true, REACH_WIDE});
        Budget budget = budget_new(300000, 0);
        for (const Conjecture *next; (next = conjecturer_next(conjecturer, &budget)); stated++) {
            const Equation *goal = &next->sequent->goal;
            assert_true(infer_check(&(Inference){0}, goal->left, goal->type));
            assert_true(infer_check(&(Inference){0}, goal->right, goal->type));
            Budget little = budget_new(2000, 0);
            refuted += refute(refuter_new(), next->sequent, &little) != NULL;
            conjecturer_accept(conjecturer, next);
        }
    }
    assert_true(stated > 50);
    assert_true(10 * refuted < stated);
}
