#include "front/lambda/equate.h"

#include "base/guard.h"
#include "front/lambda/evaluate.h"

/* How hard to look at the terms. Looking less would cost only the sharpness of a verdict. */
enum {
    NORMAL_FORM_STEPS = 200 * 1000,
    APPROXIMATION_STEPS = 100 * 1000,
    APPROXIMATION_DEPTH = 24,
    HEAD_PATIENCE = 5 * 1000,
};

static const char bohm_equality[] = "the same Böhm tree";

typedef struct Alignment {
    Runtime *runtime;
    bool differ; /* Somewhere the two have head variables that no eta-expansion reconciles. */
} Alignment;

static const Term *under_binder(const Term *term)
{
    if (term->kind == TERM_LAMBDA)
        return term->kids[0];
    return term_apply1(term_shift(term, 1), term_bound(0));
}

static const Term *or_plain(Runtime *runtime, const Term *guide)
{
    return guide ? guide : runtime_call(runtime, "Plain", NULL, NULL);
}

/* The guide that expands two approximate normal forms to one shape, or null if none is needed. */
static const Term *align(Alignment *alignment, const Term *left, const Term *right)
{
    guard_stack();
    Runtime *runtime = alignment->runtime;
    if (left->kind == TERM_BOTTOM || right->kind == TERM_BOTTOM)
        return NULL;
    if (left->kind == TERM_LAMBDA || right->kind == TERM_LAMBDA) {
        const Term *inner = align(alignment, under_binder(left), under_binder(right));
        if (!inner && left->kind == right->kind)
            return NULL;
        return runtime_call(runtime, "Under", or_plain(runtime, inner), NULL);
    }
    if (left->count != right->count || !term_equal(term_head(left), term_head(right))) {
        alignment->differ = true;
        return NULL;
    }
    const Term *guide = NULL;
    for (unsigned i = 1; i < left->count; i++) {
        const Term *argument = align(alignment, left->kids[i], right->kids[i]);
        if (guide || argument)
            guide = runtime_call(runtime, "Along", or_plain(runtime, guide),
                                 or_plain(runtime, argument));
    }
    return guide;
}

static const Term *normal_form(const Term *term)
{
    Budget budget = budget_new(NORMAL_FORM_STEPS, 0);
    const Term *form = lambda_normalise(term, &budget);
    return budget.exhausted ? NULL : form;
}

static const Term *approximation(const Term *term)
{
    Budget budget = budget_new(APPROXIMATION_STEPS, 0);
    return lambda_approximate(term, APPROXIMATION_DEPTH, HEAD_PATIENCE, &budget);
}

/* `reader left = reader right` */
static const Sequent *compare(Runtime *runtime, const Term *reader, const Term *const *values)
{
    return runtime_sequent(runtime, term_apply1(reader, values[0]), term_apply1(reader, values[1]),
                           "Tree");
}

static const Term *tree_reader(Runtime *runtime, const Term *guide)
{
    const Term *root = runtime_call(runtime, "First", NULL, NULL);
    return guide ? runtime_call(runtime, "guided", guide, root)
                 : runtime_call(runtime, "bohm", root, NULL);
}

/* Trees without counted binders repeat even when their binders pile up, and those with them can be
   shown to differ. So the first are for proving, and the second for refuting. */
static void equate_unfoldings(Runtime *runtime, const Term *const *values, Claim *claim)
{
    claim->equality = bohm_equality;
    Claim *refutation = COPY_ARRAY(Claim, claim, 1);
    refutation->sequent = compare(runtime, tree_reader(runtime, NULL), values);
    refutation->refute_only = true;
    claim->sequent = compare(runtime, runtime_call(runtime, "unfolding", NULL, NULL), values);
    claim->proof_only = true;
    claim->inconclusive = "the sides unfold differently, but may have the same Böhm tree";
    claim->fallback = refutation;
}

bool lambda_equate(LambdaCompiler *compiler, const Term *left, const Term *right, Claim *claim)
{
    Runtime *runtime = &compiler->runtime;
    const Term *values[] = {lambda_compile(compiler, left), lambda_compile(compiler, right)};
    const Term *left_form = normal_form(left);
    const Term *right_form = left_form ? normal_form(right) : NULL;
    Alignment alignment = {.runtime = runtime};
    const Term *guide = right_form ? align(&alignment, left_form, right_form)
                                   : align(&alignment, approximation(left), approximation(right));
    claim->sequent = compare(runtime, tree_reader(runtime, guide), values);
    if (right_form) {
        claim->equality = "beta-eta conversion";
        return true;
    }
    if (alignment.differ) {
        claim->equality = bohm_equality;
        claim->refute_only = true;
    } else if (guide) {
        /* A difference below what was looked at might be one more eta-expansion. */
        claim->equality = "the same Böhm tree up to eta";
        claim->proof_only = true;
        claim->inconclusive = "their Böhm trees differ, but perhaps only by eta-expansions";
    } else {
        equate_unfoldings(runtime, values, claim);
    }
    return false;
}

void lambda_equate_for_all(LambdaCompiler *compiler, const Variables *variables, const Term *left,
                           const Term *right, Claim *claim)
{
    Terms encodings = {0};
    for (size_t i = 0; i < variables->count; i++) {
        const Variable *variable = variables->items[i];
        const Term *encoder = lambda_compile_encoder(compiler, variable->type);
        VECTOR_PUSH(&encodings, term_apply1(encoder, variable->term));
    }
    const Term *values[] = {lambda_compile(compiler, left), lambda_compile(compiler, right)};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        values[i] = term_instantiate(values[i], encodings.count, encodings.items);
    equate_unfoldings(&compiler->runtime, values, claim);
}
