/* The theorems of Nour's "Classical Combinatory Logic", and the compilers, on random typed terms.
 */
#include "base/components.h"
#include "front/calculus/reducts.h"
#include "front/symmetric/coding.h"
#include "front/symmetric/formula.h"
#include "front/symmetric/rules.h"
#include "front/symmetric/symmetric.h"
#include "lambda/fixture.h"
#include "support/unit.h"
#include "symmetric/generate.h"

#include <string.h>

enum {
    CASES = 120,
    SMALL = 2,
    LARGE = 4,
    STEPS = 1000 * 1000,
    LONGEST_WALK = 3000,
    STEPS_AT_TOP = 4,
    SYMMETRIC_RULES = 9,
    CCL_RULES = 11,
};

/* A calculus under test. */
typedef struct System {
    CalculusFile *file;
    Reducer reducer;
    const char *(*generate)(Random *random, unsigned depth);
    Random random;
} System;

static System symmetric_system(Priority priority)
{
    return (System){file_of(&symmetric_language, "", priority_names[priority]),
                    symmetric_reducer(priority),
                    random_symmetric,
                    {priority}};
}

static System ccl_system(Priority priority)
{
    return (System){file_of(&ccl_language, "", priority_names[priority]),
                    ccl_reducer(priority),
                    random_ccl,
                    {priority}};
}

static const Term *random_term(System *system, unsigned depth)
{
    return term_of(system->file, system->generate(&system->random, depth));
}

static Rewrites rewrites_of(const Reducer *reducer, const Term *term)
{
    Rewrites found = {0};
    rewrite_everywhere(reducer->contract, term, &found);
    return found;
}

/* `other` has the principal typing of `term` if unifying with it binds nothing there. */
static void assert_keeps_typing(const System *system, const Term *term, const Term *other)
{
    Judgement judgement = {.scope = &system->file->scope, .diagnostics = NEW(Diagnostics)};
    Formula type = {0};
    Formula other_type = {0};
    assert_true(judgement_infer(&judgement, subject_of(term), &type));
    const char *typing = judgement_show(&judgement, type);
    assert_true(judgement_infer(&judgement, subject_of(other), &other_type));
    assert_true(judgement_require(&judgement, other_type, type, (Span){NULL, 0, 0}, ""));
    assert_string_equal(judgement_show(&judgement, type), typing);
}

/* Takes random steps until none is left. */
static void check_random_walks(System system, size_t rules)
{
    Map used = {0};
    for (size_t i = 0; i < (size_t)2 * CASES; i++) {
        const Term *term = random_term(&system, LARGE);
        assert_true(term_equal(term_of(system.file, system.reducer.show(term)), term));
        size_t steps = 0;
        for (Rewrites found = rewrites_of(&system.reducer, term); found.count > 0;) {
            Rewrite rewrite = found.items[random_below(&system.random, found.count)];
            map_add(&used, symbol_of(rewrite.rule));
            assert_keeps_typing(&system, term, rewrite.term);
            assert_true(++steps < LONGEST_WALK);
            term = rewrite.term;
            found = rewrites_of(&system.reducer, term);
        }
    }
    assert_int_equal(used.count, rules);
}

TEST(theorem_5_symmetric_reduction_keeps_types)
{
    check_random_walks(symmetric_system(PRIORITY_LEFT), SYMMETRIC_RULES);
}

TEST(theorem_10_ccl_reduction_keeps_types)
{
    check_random_walks(ccl_system(PRIORITY_LEFT), CCL_RULES);
}

/* Every path ends if the whole graph is finite and has no cycle. */
static void check_strong_normalisation(System system)
{
    for (size_t i = 0; i < CASES; i++) {
        Budget budget = budget_new(STEPS, 0);
        Reducts graph =
            reducts_explore(&system.reducer, random_term(&system, SMALL), SIZE_MAX, &budget);
        assert_false(budget.exhausted);
        Indices *successors = NEW_ARRAY(Indices, graph.nodes.count);
        for (size_t from = 0; from < graph.nodes.count; from++) {
            const Reduct *node = graph.nodes.items[from];
            for (size_t j = 0; j < node->arrows.count; j++) {
                assert_ptr_not_equal(node->arrows.items[j].to, node);
                VECTOR_PUSH(&successors[from], node->arrows.items[j].to->number);
            }
        }
        assert_int_equal(components_find(successors, graph.nodes.count).count, graph.nodes.count);
    }
}

TEST(theorem_6_symmetric_terms_are_strongly_normalising)
{
    check_strong_normalisation(symmetric_system(PRIORITY_LEFT));
}

TEST(theorem_30_ccl_terms_are_strongly_normalising)
{
    check_strong_normalisation(ccl_system(PRIORITY_LEFT));
}

TEST(theorem_16_phi_keeps_types)
{
    System system = symmetric_system(PRIORITY_LEFT);
    for (size_t i = 0; i < CASES; i++) {
        const Term *term = random_term(&system, LARGE);
        assert_keeps_typing(&system, term, coding_to_ccl(system.file->scope.operators, term));
    }
}

TEST(theorem_27_psi_keeps_types)
{
    System system = ccl_system(PRIORITY_LEFT);
    for (size_t i = 0; i < CASES; i++) {
        const Term *term = random_term(&system, LARGE);
        assert_keeps_typing(&system, term, coding_to_symmetric(system.file->scope.operators, term));
    }
}

static bool is_dilemma(const Term *term)
{
    return operator_is(term, OP_STAR) && term->kids[0]->kind == TERM_LAMBDA
           && term->kids[1]->kind == TERM_LAMBDA;
}

/* An innermost step that changes no subterm of `target`, and that makes no choice. */
static Rewrite step_towards(const Reducer *reducer, const Term *term, const Term *target)
{
    for (unsigned kid = 0; kid < term->count; kid++) {
        if (term->kids[kid]->loose == 0 && term_contains(target, term->kids[kid]))
            continue;
        Rewrite inner = step_towards(reducer, term->kids[kid], target);
        if (inner.term)
            return rewrite_inside(term, kid, inner);
    }
    Rewrites found = {0};
    reducer->contract(term, &found);
    bool forced = found.count > 0 && !is_dilemma(term) && strcmp(found.items[0].rule, "triv") != 0;
    return forced ? found.items[0] : (Rewrite){0};
}

/* Looks for a path of one step or more, of the form that the paper's proofs have: a few steps at
   the top, and then innermost ones. The graph of a translation is far too large to list. */
static bool reaches(const Reducer *reducer, const Term *from, const Term *target, unsigned at_top)
{
    Rewrites found = {0};
    if (from->kind == TERM_LAMBDA)
        reducer->contract(from->kids[0], &found);
    for (size_t i = 0; i < found.count; i++)
        found.items[i] = rewrite_inside(from, 0, found.items[i]);
    reducer->contract(from, &found);
    for (size_t i = 0; at_top > 0 && i < found.count; i++)
        if (term_equal(found.items[i].term, target)
            || reaches(reducer, found.items[i].term, target, at_top - 1))
            return true;
    do
        from = step_towards(reducer, from, target).term;
    while (from && !term_equal(from, target));
    return from != NULL;
}

/* Steps inside a context are steps, so the search starts at the least parts that differ. */
static bool reaches_within(const Reducer *reducer, const Term *from, const Term *target)
{
    unsigned differing = 0;
    unsigned last = 0;
    for (unsigned i = 0; term_same_root(from, target) && i < from->count; i++) {
        if (!term_equal(from->kids[i], target->kids[i])) {
            differing++;
            last = i;
        }
    }
    return (differing == 1 && reaches_within(reducer, from->kids[last], target->kids[last]))
           || (from->loose == 0 && reaches(reducer, from, target, STEPS_AT_TOP));
}

typedef const Term *Coding(const Operators *operators, const Term *term);

static void assert_simulated(const System *source, const Reducer *target, Coding *code,
                             const Term *term, Rewrite rewrite)
{
    const Operators *operators = source->file->scope.operators;
    if (!reaches_within(target, code(operators, term), code(operators, rewrite.term)))
        fail_msg("not simulated: %s -> %s %s", source->reducer.show(term), rewrite.rule,
                 source->reducer.show(rewrite.term));
}

static void rewrite_outside_lambdas(const Reducer *reducer, const Term *term, Rewrites *found)
{
    reducer->contract(term, found);
    for (unsigned kid = 0; term->kind != TERM_LAMBDA && kid < term->count; kid++) {
        size_t first = found->count;
        rewrite_outside_lambdas(reducer, term->kids[kid], found);
        for (size_t i = first; i < found->count; i++)
            found->items[i] = rewrite_inside(term, kid, found->items[i]);
    }
}

TEST(theorem_21_phi_simulates_steps_outside_lambdas)
{
    System system = symmetric_system(PRIORITY_LEFT);
    Reducer target = ccl_reducer(PRIORITY_LEFT);
    Map used = {0};
    for (size_t i = 0; i < (size_t)4 * CASES; i++) {
        const Term *term = random_term(&system, SMALL);
        Rewrites found = {0};
        rewrite_outside_lambdas(&system.reducer, term, &found);
        for (size_t j = 0; j < found.count; j++) {
            map_add(&used, symbol_of(found.items[j].rule));
            assert_simulated(&system, &target, coding_to_ccl, term, found.items[j]);
        }
    }
    assert_int_equal(used.count, SYMMETRIC_RULES);
}

TEST(theorem_29_psi_simulates_every_step)
{
    System system = ccl_system(PRIORITY_LEFT);
    Reducer target = symmetric_reducer(PRIORITY_LEFT);
    Map used = {0};
    for (size_t i = 0; i < (size_t)2 * CASES; i++) {
        const Term *term = random_term(&system, SMALL + i % 2);
        Rewrites found = rewrites_of(&system.reducer, term);
        for (size_t j = 0; j < found.count; j++) {
            map_add(&used, symbol_of(found.items[j].rule));
            assert_simulated(&system, &target, coding_to_symmetric, term, found.items[j]);
        }
    }
    assert_int_equal(used.count, CCL_RULES);
}

static bool is_among(const Term *term, Rewrites found)
{
    for (size_t i = 0; i < found.count; i++)
        if (term_equal(found.items[i].term, term))
            return true;
    return false;
}

/* The compiled result is the normal form at the end of a path of the calculus's own steps. */
static void check_compiler(System system)
{
    for (size_t i = 0; i < CASES; i++) {
        const char *text = system.generate(&system.random, LARGE);
        const Term *term = term_of(system.file, text);
        for (Rewrite step = system.reducer.step(term); step.term;
             step = system.reducer.step(term)) {
            assert_true(is_among(step.term, rewrites_of(&system.reducer, term)));
            term = step.term;
        }
        assert_int_equal(rewrites_of(&system.reducer, term).count, 0);
        assert_true(term_equal(term_of(system.file, evaluation_of(system.file, text)), term));
        if (i % (CASES / 10) == 0)
            assert_int_equal(answer_to(system.file, text, system.reducer.show(term)),
                             ANSWER_PROVED);
    }
}

TEST(compiled_symmetric_terms_give_a_reachable_normal_form)
{
    check_compiler(symmetric_system(PRIORITY_LEFT));
    check_compiler(symmetric_system(PRIORITY_RIGHT));
}

TEST(compiled_ccl_terms_give_a_reachable_normal_form)
{
    check_compiler(ccl_system(PRIORITY_LEFT));
    check_compiler(ccl_system(PRIORITY_RIGHT));
}
