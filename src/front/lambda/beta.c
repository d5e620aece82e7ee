#include "front/lambda/beta.h"

#include "base/guard.h"
#include "front/lambda/notation.h"
#include "term/substitute.h"

const char *const lambda_strategies[] = {"normal",    "applicative", "head",
                                         "weak-head", "beta-eta",    NULL};

static Rewrite step_weak_head(const Term *term)
{
    if (term->kind != TERM_APPLY || term->kids[0]->kind != TERM_LAMBDA)
        return (Rewrite){0};
    const Term *body = term_instantiate(term->kids[0]->kids[0], 1, term->kids + 1);
    return (Rewrite){"beta", apply_to_rest(body, term, 1)};
}

static void contract_beta(const Term *term, Rewrites *found)
{
    Rewrite rewrite = step_weak_head(term);
    if (rewrite.term)
        VECTOR_PUSH(found, rewrite);
}

static void contract_beta_eta(const Term *term, Rewrites *found)
{
    contract_beta(term, found);
    if (term->kind != TERM_LAMBDA || term->kids[0]->kind != TERM_APPLY)
        return;
    const Term *body = term->kids[0];
    const Term *last = body->kids[body->count - 1];
    if (last->kind != TERM_BOUND || last->as.index != 0)
        return;
    const Term *function = term_apply(body->kids[0], body->count - 2U, body->kids + 1);
    if (strengthen(&function))
        VECTOR_PUSH(found, (Rewrite){"eta", function});
}

static Rewrite step_head(const Term *term)
{
    guard_stack();
    if (term->kind == TERM_LAMBDA)
        return rewrite_inside(term, 0, step_head(term->kids[0]));
    return step_weak_head(term);
}

static Rewrite step_normal(const Term *term)
{
    return rewrite_outermost(contract_beta, term);
}

static Rewrite step_beta_eta(const Term *term)
{
    return rewrite_outermost(contract_beta_eta, term);
}

static Rewrite step_applicative(const Term *term)
{
    guard_stack();
    Rewrite rewrite = {0};
    for (unsigned kid = 0; !rewrite.term && kid < term->count; kid++) {
        rewrite = rewrite_inside(term, kid, step_applicative(term->kids[kid]));
        /* The head and its first argument are an application inside the later ones. */
        if (!rewrite.term && kid == 1)
            rewrite = step_weak_head(term);
    }
    return rewrite;
}

Reducer lambda_reducer(LambdaStrategy strategy)
{
    static Rewrite (*const steps[])(const Term *) = {
        [LAMBDA_NORMAL] = step_normal,     [LAMBDA_APPLICATIVE] = step_applicative,
        [LAMBDA_HEAD] = step_head,         [LAMBDA_WEAK_HEAD] = step_weak_head,
        [LAMBDA_BETA_ETA] = step_beta_eta,
    };
    Contraction *contract = strategy == LAMBDA_BETA_ETA ? contract_beta_eta : contract_beta;
    return (Reducer){steps[strategy], contract, lambda_show, true};
}
