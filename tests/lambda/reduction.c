/* The reducers, the compiler and the prover against each other, on random terms and the corpus. */
#include "base/random.h"
#include "front/calculus/reducts.h"
#include "front/lambda/beta.h"
#include "front/lambda/evaluate.h"
#include "front/lambda/lambda.h"
#include "front/lambda/notation.h"
#include "lambda/fixture.h"
#include "support/unit.h"

#include <glob.h>
#include <string.h>

enum {
    CASES = 300,
    SIZE = 14,
    PATIENCE = 200,
    CORPUS_STEPS = 1000 * 1000,
};

/* Few names, so that shadowing and capture are common. */
static const char *random_term(Random *random, size_t size)
{
    char name = "xyz"[random_below(random, 3)];
    if (size <= 1)
        return text_format("%c", name);
    if (random_below(random, 2) == 0)
        return text_format("(\\%c. %s)", name, random_term(random, size - 1));
    size_t left = 1 + random_below(random, size - 1);
    const char *function = random_term(random, left);
    return text_format("(%s %s)", function, random_term(random, size - left));
}

/* Null if the strategy does not stop soon. */
static const Term *stepped(LambdaStrategy strategy, const Term *term, uint64_t steps)
{
    Reducer reducer = lambda_reducer(strategy);
    Budget budget = budget_new(steps, 0);
    term = reducer_run(&reducer, term, &budget);
    return budget.exhausted ? NULL : term;
}

static const Term *normalised(const Term *term)
{
    Budget budget = budget_new(CORPUS_STEPS, 0);
    term = lambda_normalise(term, &budget);
    assert_false(budget.exhausted);
    return term;
}

static void assert_alpha_equal(const Term *a, const Term *b)
{
    assert_string_equal(lambda_show_nameless(a), lambda_show_nameless(b));
}

TEST(printed_terms_read_back)
{
    CalculusFile *file = file_of(&lambda_language, "", NULL);
    Random random = {1};
    for (size_t i = 0; i < CASES; i++) {
        const Term *term = term_of(file, random_term(&random, SIZE));
        const Term *form = stepped(LAMBDA_HEAD, term, PATIENCE);
        term = form ? form : term;
        assert_true(term_equal(term_of(file, lambda_show(term)), term));
    }
}

TEST(the_substitution_lemma_holds)
{
    CalculusFile *file = file_of(&lambda_language, "", NULL);
    Random random = {2};
    for (size_t i = 0; i < CASES; i++) {
        const char *m = random_term(&random, SIZE);
        const char *n = random_term(&random, 4);
        const char *l = text_format("(\\x. %s)", random_term(&random, 4));
        const Term *in_turn = term_of(file, text_format("%s[x := %s][y := %s]", m, n, l));
        assert_alpha_equal(in_turn,
                           term_of(file, text_format("%s[y := %s][x := %s[y := %s]]", m, l, n, l)));
        assert_alpha_equal(in_turn,
                           term_of(file, text_format("%s[x := %s[y := %s], y := %s]", m, n, l, l)));
    }
}

TEST(every_way_to_normalise_agrees)
{
    CalculusFile *file = file_of(&lambda_language, "", NULL);
    Random random = {3};
    size_t normalising = 0;
    for (size_t i = 0; i < CASES; i++) {
        const char *text = random_term(&random, SIZE);
        const Term *term = term_of(file, text);
        const Term *form = stepped(LAMBDA_NORMAL, term, PATIENCE);
        if (!form)
            continue;
        normalising++;
        assert_alpha_equal(normalised(term), form);
        assert_alpha_equal(term_of(file, evaluation_of(file, text)), form);
        for (LambdaStrategy strategy = LAMBDA_APPLICATIVE; strategy <= LAMBDA_WEAK_HEAD;
             strategy++) {
            const Term *partial = stepped(strategy, term, PATIENCE);
            if (partial)
                assert_alpha_equal(strategy == LAMBDA_APPLICATIVE ? partial : normalised(partial),
                                   form);
        }
    }
    assert_true(normalising > CASES / 2);
}

TEST(a_reduction_graph_has_at_most_one_normal_form)
{
    CalculusFile *file = file_of(&lambda_language, "", NULL);
    Reducer reducer = lambda_reducer(LAMBDA_BETA_ETA);
    Random random = {4};
    for (size_t i = 0; i < CASES; i++) {
        const Term *term = term_of(file, random_term(&random, SIZE));
        Budget budget = budget_new(CORPUS_STEPS, 0);
        Reducts graph = reducts_explore(&reducer, term, PATIENCE / 4, &budget);
        for (size_t j = 0; j < graph.nodes.count; j++)
            if (reduct_is_normal(graph.nodes.items[j]))
                assert_alpha_equal(graph.nodes.items[j]->term,
                                   stepped(LAMBDA_BETA_ETA, term, CORPUS_STEPS));
    }
}

TEST(verdicts_agree_with_beta_eta_normal_forms)
{
    CalculusFile *file = file_of(&lambda_language, "", NULL);
    Random random = {5};
    size_t proved = 0;
    for (size_t i = 0; i < CASES / 2; i++) {
        const char *left = random_term(&random, SIZE / 2);
        const Term *form = stepped(LAMBDA_BETA_ETA, term_of(file, left), PATIENCE);
        if (!form)
            continue;
        const char *right = i % 2 ? random_term(&random, SIZE / 4)
                                  : text_format("\\w. (%s) (\\u. w u)", lambda_show(form));
        const Term *other = stepped(LAMBDA_BETA_ETA, term_of(file, right), PATIENCE);
        bool equal = term_equal(form, other);
        assert_int_equal(answer_to(file, left, right), equal ? ANSWER_PROVED : ANSWER_REFUTED);
        proved += equal;
    }
    assert_in_range(proved, CASES / 5, CASES / 3);
}

static LocatedTerms terms_in(const char *path)
{
    const Source *source = source_read(path, &(Diagnostics){0});
    assert_non_null(source);
    return file_of(&lambda_language, source->text, NULL)->terms;
}

TEST(the_corpus_has_its_published_normal_forms)
{
    glob_t found;
    const char *pattern = text_format("%s/*.nf.lam", unit_shared_path("corpus/lambda"));
    assert_int_equal(glob(pattern, 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        LocatedTerms forms = terms_in(path);
        LocatedTerms terms =
            terms_in(text_format("%.*slam", (int)(strlen(path) - strlen("nf.lam")), path));
        assert_int_equal(terms.count, forms.count);
        for (size_t j = 0; j < terms.count; j++)
            assert_alpha_equal(normalised(terms.items[j].term), forms.items[j].term);
    }
    globfree(&found);
}
