/* lookahead.c: lemmas about a function that examines two constructors at a time, as a test for
   order does. The step of an induction leaves `f (x : t)` where the hypothesis has `f t`. So the
   claim is first proved with such a constructor in every call, and that hypothesis fits. */
#include "base/guard.h"
#include "prove/search/profile.h"
#include "prove/search/record.h"
#include "prove/search/search.h"

enum {
    LEMMA_STEPS = 60000
};

static const Effort LEMMA_EFFORT = {3, 0, false};

typedef struct Lookahead {
    const Function *function;
    unsigned kid;       /* Of its calls, that it examines. */
    const Term *prefix; /* A constructor over new variables. */
    unsigned field;     /* Of that, which it examines next. */
    bool is_prefixed;   /* The call has that constructor already. */
} Lookahead;

static bool looks_ahead(Prover *prover, const Function *function, Lookahead *found)
{
    const Profile *profile = profile_of(prover, function);
    const Term *body = function->body;
    for (unsigned i = 0; i < profile->arity; i++)
        body = body->kids[0];
    if (!profile->recursive || profile->examined == profile->arity || body->kind != TERM_CASE)
        return false;
    const DataType *data = body->as.patterns->data;
    for (unsigned i = 1; i < body->count; i++) {
        const Constructor *constructor = data->constructors.items[i - 1];
        const Term **fields = NEW_ARRAY(const Term *, constructor->arity + 1);
        for (unsigned j = 0; j < constructor->arity; j++)
            fields[j] = variable_new(symbol_of("z"), NULL, true)->term;
        const Term *next = term_instantiate(body->kids[i], constructor->arity, fields);
        for (unsigned j = 0; next->kind == TERM_CASE && j < constructor->arity; j++) {
            if (next->as.patterns->data == data && next->kids[0] == fields[j]) {
                *found = (Lookahead){function, 1 + profile->examined,
                                     term_constructor(constructor, fields), j, false};
                return true;
            }
        }
    }
    return false;
}

/* The first call of such a function that waits for another call, perhaps behind one constructor,
   which is then left out; or null. */
static const Term *waiting_call(Prover *prover, const Term *term, Lookahead *found)
{
    guard_stack();
    const Function *function = term->kind == TERM_APPLY ? called_function(prover, term) : NULL;
    if (function && term->loose == 0 && looks_ahead(prover, function, found)) {
        const Term *inner = term->kids[found->kid];
        found->is_prefixed = term_same_root(inner, found->prefix);
        inner = found->is_prefixed ? inner->kids[found->field] : inner;
        if (inner->kind == TERM_APPLY)
            return term_with_kid(term, found->kid, inner);
    }
    const Term *call = NULL;
    for (unsigned i = 0; !call && i < term->count; i++)
        call = waiting_call(prover, term->kids[i], found);
    return call;
}

static const Term *waiting_call_in(Prover *prover, const Sequent *sequent, Lookahead *found)
{
    const Term *call = waiting_call(prover, sequent->goal.left, found);
    return call ? call : waiting_call(prover, sequent->goal.right, found);
}

static const Term *prefixed(const Lookahead *lookahead, const Term *term)
{
    guard_stack();
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned i = 0; i < term->count; i++)
        kids[i] = prefixed(lookahead, term->kids[i]);
    if (term->kind == TERM_APPLY && lookahead->kid < term->count
        && term_equal(kids[0], lookahead->function->term))
        kids[lookahead->kid] =
            term_with_kid(lookahead->prefix, lookahead->field, kids[lookahead->kid]);
    return term_rebuild(term, kids);
}

void prove_lookahead_lemma(Prover *prover, const Sequent *sequent)
{
    Lookahead lookahead;
    if (!sequent_is_total(sequent) || !waiting_call_in(prover, sequent, &lookahead)
        || lookahead.is_prefixed)
        return;
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        sequent =
            sequent_with_side(sequent, side, prefixed(&lookahead, sequent_side(sequent, side)));
    Record *record = record_of(prover, sequent);
    if (record && !record->tried && record_passes(prover, record, SCRUTINY_FULL)) {
        prove_lemma(prover, record, LEMMA_EFFORT, LEMMA_STEPS);
        record->tried = !prover->budget->exhausted;
    }
}

bool by_looking_ahead(const Goal *goal, Allowance allowance)
{
    Prover *prover = goal->draft->prover;
    const Term *call = goal->hypotheses || prover->searches > 1 || !allowance.effort.guesses
                               || !prover->claim || !sequent_is_total(goal->sequent)
                           ? NULL
                           : waiting_call_in(prover, goal->sequent, &(Lookahead){0});
    if (!call)
        return false;
    size_t lemmas = prover->lemmas.count;
    speculate_about(prover, call);
    if (prover->lemmas.count == lemmas)
        prove_lookahead_lemma(prover, goal->sequent);
    return solve_with_new_lemmas(goal, lemmas, allowance);
}
