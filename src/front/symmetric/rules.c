#include "front/symmetric/rules.h"

#include "base/guard.h"
#include "front/symmetric/notation.h"
#include "term/substitute.h"

const char *const priority_names[] = {"left", "right", NULL};

/* The rules for a star come in mirror images. Each is written once, for the side that acts. */
typedef void SidedRule(const Term *star, unsigned side, Rewrites *found);

static void on_both_sides(SidedRule *rule, const Term *term, Priority first, Rewrites *found)
{
    if (!operator_is(term, OP_STAR))
        return;
    rule(term, first, found);
    rule(term, !first, found);
}

/* A star like `star`, with `mine` on `side`. */
static const Term *star_with(const Term *star, unsigned side, const Term *mine, const Term *other)
{
    return operator_term(operators_of(star), OP_STAR, side ? other : mine, side ? mine : other);
}

static void cut(const Term *star, unsigned side, Rewrites *found)
{
    static const char *const projections[2][2] = {{"pi1", "pi2"}, {"pi1-perp", "pi2-perp"}};
    const Term *mine = star->kids[side];
    const Term *other = star->kids[!side];
    if (mine->kind == TERM_LAMBDA)
        VECTOR_PUSH(found, (Rewrite){side ? "beta-perp" : "beta",
                                     term_instantiate(mine->kids[0], 1, &other)});
    bool second = operator_is(other, OP_SIGMA2);
    if (operator_is(mine, OP_PAIR) && (second || operator_is(other, OP_SIGMA1)))
        VECTOR_PUSH(found, (Rewrite){projections[side][second],
                                     star_with(star, side, mine->kids[second], other->kids[0])});
}

static void eta(const Term *body, unsigned side, Rewrites *found)
{
    const Term *kept = body->kids[side];
    const Term *other = body->kids[!side];
    if (other->kind == TERM_BOUND && other->as.index == 0 && strengthen(&kept))
        VECTOR_PUSH(found, (Rewrite){side ? "eta-perp" : "eta", kept});
}

/* True if `term` mentions one of the `count` binders just outside its own `inner` ones. */
static bool mentions_binders(const Term *term, unsigned inner, unsigned count)
{
    guard_stack();
    if (term->loose <= inner)
        return false;
    if (term->loose <= inner + count)
        return true;
    for (unsigned i = 0; i < term->count; i++)
        if (mentions_binders(term->kids[i], inner + term_binders(term, i), count))
            return true;
    return false;
}

/* Adds each body of a lambda in `term` that makes sense outside the `depth` binders passed. */
static void trivial(const Term *term, unsigned depth, Rewrites *found)
{
    guard_stack();
    if (term->kind == TERM_LAMBDA && !mentions_binders(term->kids[0], 0, ++depth))
        VECTOR_PUSH(found, (Rewrite){"triv", term_shift(term->kids[0], -(int)depth)});
    for (unsigned i = 0; i < term->count; i++)
        trivial(term->kids[i], depth, found);
}

static void contract_cut_left(const Term *term, Rewrites *found)
{
    on_both_sides(cut, term, PRIORITY_LEFT, found);
}

static void contract_cut_right(const Term *term, Rewrites *found)
{
    on_both_sides(cut, term, PRIORITY_RIGHT, found);
}

static void contract_eta_triv(const Term *term, Rewrites *found)
{
    if (term->kind == TERM_LAMBDA)
        on_both_sides(eta, term->kids[0], PRIORITY_LEFT, found);
    else if (operator_is(term, OP_STAR))
        trivial(term, 0, found);
}

static void contract_symmetric(const Term *term, Rewrites *found)
{
    contract_cut_left(term, found);
    contract_eta_triv(term, found);
}

static Rewrite step_symmetric(Contraction *cuts, const Term *term)
{
    Rewrite rewrite = rewrite_outermost(cuts, term);
    return rewrite.term ? rewrite : rewrite_innermost(contract_eta_triv, term);
}

static Rewrite step_symmetric_left(const Term *term)
{
    return step_symmetric(contract_cut_left, term);
}

static Rewrite step_symmetric_right(const Term *term)
{
    return step_symmetric(contract_cut_right, term);
}

Reducer symmetric_reducer(Priority priority)
{
    return (Reducer){priority == PRIORITY_LEFT ? step_symmetric_left : step_symmetric_right,
                     contract_symmetric, symmetric_show, false};
}

static bool has_at_least(const Term *term, Operator head, unsigned arguments)
{
    return term->kind == TERM_APPLY && operator_is(term->kids[0], head) && term->count > arguments;
}

static bool has_exactly(const Term *term, Operator head, unsigned arguments)
{
    return has_at_least(term, head, arguments) && term->count == arguments + 1;
}

bool ccl_starts_with_identity(const Term *term)
{
    return has_at_least(term, OP_S, 2) && operator_is(term->kids[1], OP_K)
           && operator_is(term->kids[2], OP_K);
}

bool ccl_is_identity(const Term *term)
{
    return term->count == 3 && ccl_starts_with_identity(term);
}

static void contract_application(const Term *term, Rewrites *found)
{
    const Term *const *kids = term->kids;
    if (has_at_least(term, OP_K, 2))
        VECTOR_PUSH(found, (Rewrite){"K", apply_to_rest(kids[1], term, 2)});
    if (has_at_least(term, OP_S, 3)) {
        const Term *shared =
            term_apply1(term_apply1(kids[1], kids[3]), term_apply1(kids[2], kids[3]));
        VECTOR_PUSH(found, (Rewrite){"S", apply_to_rest(shared, term, 3)});
    }
    for (unsigned side = 0; side < 2 && has_at_least(term, OP_C, 2); side++)
        if (has_exactly(kids[1 + side], OP_K, 1) && ccl_is_identity(kids[2 - side]))
            VECTOR_PUSH(found, (Rewrite){side ? "el" : "er",
                                         apply_to_rest(kids[1 + side]->kids[1], term, 2)});
}

static void combine(const Term *star, unsigned side, Rewrites *found)
{
    static const char *const projections[2][2] = {{"pq1", "pq2"}, {"qp1", "qp2"}};
    const Term *mine = star->kids[side];
    const Term *other = star->kids[!side];
    if (has_exactly(mine, OP_C, 2))
        VECTOR_PUSH(found, (Rewrite){side ? "Cl" : "Cr",
                                     star_with(star, 0, term_apply1(mine->kids[1], other),
                                               term_apply1(mine->kids[2], other))});
    bool second = has_exactly(other, OP_Q2, 1);
    if (has_exactly(mine, OP_P, 2) && (second || has_exactly(other, OP_Q1, 1)))
        VECTOR_PUSH(found,
                    (Rewrite){projections[side][second],
                              star_with(star, side, mine->kids[1 + second], other->kids[1])});
}

/* Adds U * V for each C (K U) (K V) in `term`, which is part of `star`. */
static void simplify(const Term *star, const Term *term, Rewrites *found)
{
    guard_stack();
    if (has_at_least(term, OP_C, 2) && has_exactly(term->kids[1], OP_K, 1)
        && has_exactly(term->kids[2], OP_K, 1))
        VECTOR_PUSH(found, (Rewrite){"simp", star_with(star, 0, term->kids[1]->kids[1],
                                                       term->kids[2]->kids[1])});
    for (unsigned i = 0; i < term->count; i++)
        simplify(star, term->kids[i], found);
}

static void contract_ccl(const Term *term, Priority first, Rewrites *found)
{
    contract_application(term, found);
    on_both_sides(combine, term, first, found);
    if (operator_is(term, OP_STAR))
        simplify(term, term, found);
}

static void contract_ccl_left(const Term *term, Rewrites *found)
{
    contract_ccl(term, PRIORITY_LEFT, found);
}

static void contract_ccl_right(const Term *term, Rewrites *found)
{
    contract_ccl(term, PRIORITY_RIGHT, found);
}

static Rewrite step_ccl_left(const Term *term)
{
    return rewrite_innermost(contract_ccl_left, term);
}

static Rewrite step_ccl_right(const Term *term)
{
    return rewrite_innermost(contract_ccl_right, term);
}

Reducer ccl_reducer(Priority priority)
{
    return (Reducer){priority == PRIORITY_LEFT ? step_ccl_left : step_ccl_right, contract_ccl_left,
                     ccl_show, false};
}
