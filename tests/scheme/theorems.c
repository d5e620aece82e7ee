/* The paper's theorems, and the agreement of all the ways to run a program, on random typed terms.
 */
#include "base/file.h"
#include "base/random.h"
#include "front/lambda/beta.h"
#include "front/lambda/evaluate.h"
#include "front/scheme/control.h"
#include "front/scheme/cps.h"
#include "front/scheme/notation.h"
#include "front/scheme/scheme.h"
#include "front/scheme/typing.h"
#include "lambda/fixture.h"
#include "support/unit.h"
#include "term/infer.h"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    CASES = 300,
    DEPTH = 5,
    STEPS = 100 * 1000,
    NUMERALS = 100,
};

typedef struct Generator {
    Random random;
    const Type *integer;
    const Type *falsity;
    bool only_callcc; /* No C, no A and no free variable, as in Scheme itself. */
    Types bound;      /* Variable number i is named xi. */
} Generator;

static Generator generator_new(uint64_t seed, bool only_callcc)
{
    Typing typing = typing_new(NULL, NULL);
    return (Generator){{seed}, typing.integer, typing.falsity, .only_callcc = only_callcc};
}

static size_t pick(Generator *generator, size_t choices)
{
    return random_below(&generator->random, choices);
}

static const Type *random_type(Generator *generator, unsigned depth)
{
    if (depth == 0 || pick(generator, 2) == 0)
        return generator->only_callcc || pick(generator, 4) ? generator->integer
                                                            : generator->falsity;
    const Type *from = random_type(generator, depth - 1);
    return type_function(from, random_type(generator, depth - 1));
}

static const char *generate(Generator *generator, const Type *type, unsigned depth);

static const char *abstraction(Generator *generator, const Type *from, const Type *to,
                               unsigned depth)
{
    VECTOR_PUSH(&generator->bound, from);
    const char *body = generate(generator, to, depth);
    return text_format("(lambda (x%zu) %s)", --generator->bound.count, body);
}

/* A variable of the type, or a call of one; or null. */
static const char *use_variable(Generator *generator, const Type *type, unsigned depth)
{
    size_t count = generator->bound.count;
    size_t start = pick(generator, count + 1);
    for (size_t i = 0; i < count; i++) {
        size_t number = (start + i) % count;
        const Type *has = generator->bound.items[number];
        if (type_equal(has, type))
            return text_format("x%zu", number);
        if (depth > 0 && has->kind == TYPE_FUNCTION && type_equal(has->arguments[1], type))
            return text_format("(x%zu %s)", number,
                               generate(generator, has->arguments[0], depth - 1));
    }
    return NULL;
}

static const char *use_control(Generator *generator, const Type *type, unsigned depth)
{
    const Type *falsity = generator->falsity;
    size_t choice = generator->only_callcc ? 0 : pick(generator, 3);
    if (choice == 0) {
        const Type *continuation = type_function(type, random_type(generator, 0));
        return text_format("(call/cc %s)", abstraction(generator, continuation, type, depth));
    }
    if (choice == 1)
        return text_format("(C %s)",
                           abstraction(generator, type_function(type, falsity), falsity, depth));
    return text_format("(A %s)", generate(generator, falsity, depth));
}

static const char *generate(Generator *generator, const Type *type, unsigned depth)
{
    size_t choice = depth == 0 ? 0 : pick(generator, 4);
    if (choice == 2)
        return use_control(generator, type, depth - 1);
    if (choice == 3) {
        const Type *from = random_type(generator, 2);
        const char *function = generate(generator, type_function(from, type), depth - 1);
        return text_format("(%s %s)", function, generate(generator, from, depth - 1));
    }
    const char *use = use_variable(generator, type, depth);
    if (use)
        return use;
    if (type->kind == TYPE_FUNCTION)
        return abstraction(generator, type->arguments[0], type->arguments[1], depth);
    return type == generator->falsity ? "absurd" : text_format("%zu", pick(generator, NUMERALS));
}

static const char *random_term(Generator *generator)
{
    return generate(generator, random_type(generator, 2), DEPTH);
}

static const Term *run(SchemeStrategy strategy, const CalculusFile *file, const Term *term)
{
    Reducer reducer = scheme_reducer(strategy);
    Budget budget = budget_new(STEPS, 0);
    if (strategy_is_typed(strategy))
        term = scheme_top_level(file->scope.operators, term);
    term = reducer_run(&reducer, term, &budget);
    assert_false(budget.exhausted);
    return term;
}

/* Makes the unknowns of a type, and of the free variables so far, into distinct atoms. */
static const Type *rigid(Typing *typing, const Type *type)
{
    unsigned next = 0;
    for (size_t i = 0; i < typing->free.count; i++)
        type_generalize(typing_assumption(typing, typing->free.items[i]), &next);
    return type_generalize(type, &next);
}

static void assert_has_type(Typing *typing, const Term *term, const Type *type)
{
    const Type *inferred = typing_infer(typing, subject_of(term));
    assert_non_null(inferred);
    assert_true(type_unify(inferred, type));
}

/* Theorem 9, with the typed rules keeping the type at each step. */
TEST(typed_terms_terminate_and_keep_their_types)
{
    CalculusFile *file = file_of(&scheme_language, "", NULL);
    Generator generator = generator_new(1, false);
    size_t steps = 0;
    for (size_t i = 0; i < CASES; i++) {
        const Term *term = term_of(file, random_term(&generator));
        Typing typing = typing_new(&file->scope, &(Diagnostics){0});
        const Type *type = rigid(&typing, typing_infer(&typing, subject_of(term)));
        for (SchemeStrategy strategy = SCHEME_VALUE; strategy <= SCHEME_TYPED_NAME; strategy++)
            run(strategy, file, term);
        Reducer reducer = scheme_reducer(i % 2 ? SCHEME_TYPED_VALUE : SCHEME_TYPED_NAME);
        for (term = scheme_top_level(file->scope.operators, term); term; steps++) {
            assert_has_type(&typing, term, type);
            term = reducer.step(term).term;
        }
    }
    assert_true(steps > (size_t)3 * CASES);
}

/* Theorems 5 and 7, and the corollary of lemma 10. */
TEST(transforms_have_the_translated_types)
{
    CalculusFile *file = file_of(&scheme_language, "", NULL);
    Generator generator = generator_new(2, false);
    const Type *answer = type_data(data_new(symbol_of("o"), 0), NULL);
    for (size_t i = 0; i < CASES; i++) {
        const Term *term = term_of(file, random_term(&generator));
        Typing source = typing_new(&file->scope, &(Diagnostics){0});
        const Type *type = rigid(&source, typing_infer(&source, subject_of(term)));
        for (Transform transform = CPS_BY_VALUE; transform <= CPS_COMPACT; transform++) {
            CpsTypes types = {transform, answer, transform == CPS_BY_NAME ? source.falsity : NULL};
            Typing target = source;
            target.assumptions = (Map){0};
            for (size_t j = 0; j < source.free.count; j++) {
                const Variable *free = source.free.items[j];
                map_put(&target.assumptions, free,
                        cps_variable_type(&types, free, typing_assumption(&source, free)));
            }
            assert_has_type(&target, cps_term(transform, file->scope.operators, term),
                            cps_computation_type(&types, type));
        }
    }
}

static const Term *normal_transform(Transform transform, const Term *term)
{
    Budget budget = budget_new(STEPS, 0);
    Reducer eta = lambda_reducer(LAMBDA_BETA_ETA);
    term = reducer_run(&eta, lambda_normalise(cps_term(transform, NULL, term), &budget), &budget);
    assert_false(budget.exhausted);
    return term;
}

/* Lemma 10. */
TEST(the_compact_transform_converts_to_the_plain_one)
{
    CalculusFile *file = file_of(&scheme_language, "", NULL);
    Generator generator = generator_new(3, false);
    for (size_t i = 0; i < CASES; i++) {
        const Term *term = term_of(file, random_term(&generator));
        assert_true(
            term_equal(normal_transform(CPS_COMPACT, term), normal_transform(CPS_BY_VALUE, term)));
    }
}

static void check_runs_agree(SchemeStrategy typed, Transform transform)
{
    CalculusFile *file = file_of(&scheme_language, "", scheme_strategies[typed]);
    Generator generator = generator_new(4, false);
    for (size_t i = 0; i < CASES; i++) {
        const char *text = random_term(&generator);
        const Term *direct = run(typed, file, term_of(file, text));
        const Term *compiled = term_of(file, evaluation_of(file, text));
        assert_true(
            term_equal(normal_transform(transform, direct), normal_transform(transform, compiled)));
        if (scheme_is_numeral(direct))
            assert_true(term_equal(direct, compiled));
        if (i % 4 == 0)
            assert_int_equal(answer_to(file, text, scheme_show(direct)), ANSWER_PROVED);
    }
}

TEST(direct_and_compiled_runs_agree_by_value)
{
    check_runs_agree(SCHEME_TYPED_VALUE, CPS_BY_VALUE);
}

TEST(direct_and_compiled_runs_agree_by_name)
{
    check_runs_agree(SCHEME_TYPED_NAME, CPS_BY_NAME);
}

TEST(compiled_terms_have_their_types_in_hll)
{
    Generator generator = generator_new(5, false);
    for (size_t i = 0; i < CASES; i++) {
        const CalculusFile *file = file_of(&scheme_language, "", i % 2 ? "value" : "name");
        const Source *source = source_of("<term>", random_term(&generator));
        const Query *query = scheme_language.read_term(&file->module, source, &(Diagnostics){0});
        assert_true(infer_check(&(Inference){0}, query->term, query->type));
    }
}

/* Scheme leaves the order of evaluation open, so `run` makes it left to right. */
static const char guile_prologue[] =
    "(define port (open-output-file \"guile.out\"))"
    "(define (ordered e)"
    "  (cond ((not (pair? e)) e)"
    "        ((eq? (car e) 'lambda) (list 'lambda (cadr e) (ordered (caddr e))))"
    "        (else `(let* ((f ,(ordered (car e))) (a ,(ordered (cadr e)))) (f a)))))"
    "(define (run e) (display (primitive-eval (ordered e)) port) (newline port))";

static const char *guile_output(const char *program)
{
    char *arguments[] = {(char *)"guile", (char *)"-c", (char *)program, NULL};
    pid_t child = 0;
    int status = 0;
    assert_int_equal(posix_spawnp(&child, "guile", NULL, NULL, arguments, environ), 0);
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
    Text output = {0};
    assert_true(file_read("guile.out", SIZE_MAX / 2, &output));
    assert_int_equal(unlink("guile.out"), 0);
    return text_string(&output);
}

TEST(callcc_programs_agree_with_guile)
{
    unit_require_program("guile");
    CalculusFile *file = file_of(&scheme_language, "", NULL);
    Generator generator = generator_new(NUMERALS, true);
    Text program = {0};
    Text results = {0};
    text_add(&program, guile_prologue);
    for (size_t i = 0; i < CASES; i++) {
        const char *text = generate(&generator, generator.integer, DEPTH);
        const char *result = scheme_show(run(SCHEME_VALUE, file, term_of(file, text)));
        assert_string_equal(evaluation_of(file, text), result);
        text_printf(&program, "(run '%s)", text);
        text_printf(&results, "%s\n", result);
    }
    text_add(&program, "(close-port port)");
    assert_string_equal(guile_output(text_string(&program)), text_string(&results));
}
