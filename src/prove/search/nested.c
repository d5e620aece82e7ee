/* nested.c: induction over a type that recurs inside another, as a rose tree does inside a list.

   A function f on such a type reaches the subtrees through a wrapper, as in `map f ts`. With its
   wrapper in the place of each such function, a claim about a tree becomes one about a list of
   trees. That one has an induction of its own, and the claim follows from it by one split. */
#include "base/guard.h"
#include "prove/search/profile.h"
#include "prove/search/record.h"
#include "prove/search/search.h"
#include "prove/search/simplify.h"
#include "prove/search/splits.h"

enum {
    LEMMA_STEPS = 40000
};

static const Effort LEMMA_EFFORT = {3, 0, false};

/* The field of a constructor in which its type recurs. */
typedef struct Nesting {
    Prover *prover;
    const Constructor *constructor;
    unsigned field;
} Nesting;

static bool find_nesting(const Type *type, Nesting *nesting)
{
    const DataType *data = type->kind == TYPE_DATA ? type->as.data : NULL;
    for (size_t i = 0; data && i < data->constructors.count; i++) {
        nesting->constructor = data->constructors.items[i];
        for (nesting->field = 0; nesting->field < nesting->constructor->arity; nesting->field++) {
            const Type *field = nesting->constructor->fields[nesting->field];
            for (unsigned j = 0; field->kind == TYPE_DATA && j < field->count; j++)
                if (field->as.data != data && field->arguments[j]->kind == TYPE_DATA
                    && field->arguments[j]->as.data == data)
                    return true;
        }
    }
    return false;
}

/* The w of some `w field` in `term` that mentions `function`, or null. */
static const Term *wrapper_in(const Term *term, const Term *function, const Term *field)
{
    guard_stack();
    if (term->kind == TERM_APPLY && term->loose == 0
        && term_equal(term->kids[term->count - 1], field) && term_contains(term, function))
        return term_apply(term->kids[0], term->count - 2, term->kids + 1);
    const Term *found = NULL;
    for (unsigned i = 0; !found && i < term->count; i++)
        found = wrapper_in(term->kids[i], function, field);
    return found;
}

static const Term *unknown(void)
{
    return variable_new(NULL, NULL, false)->term;
}

/* `call` with the wrapper for its function, if that examines its last parameter and has one. */
static const Term *wrapped(const Nesting *nesting, const Term *call)
{
    const Term *head = term_head(call);
    if (head->kind != TERM_FUNCTION || !head->as.function->body)
        return call;
    const Profile *profile = profile_of(nesting->prover, head->as.function);
    unsigned given = call->kind == TERM_APPLY ? call->count - 1U : 0;
    if (!profile->recursive || profile->examined + 1 != profile->arity || given < profile->examined)
        return call;

    const Term *body = head->as.function->body;
    Substitution arguments = {0};
    for (unsigned i = 0; i < profile->arity; i++) {
        const Term *parameter = unknown();
        if (i < profile->examined)
            VECTOR_PUSH(&arguments, (Binding){parameter->as.variable, call->kids[i + 1]});
        body = term_instantiate(body->kids[0], 1, &parameter);
    }
    const Constructor *constructor = nesting->constructor;
    if (body->kind != TERM_CASE || body->as.patterns->data != constructor->data)
        return call;
    const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
    for (unsigned i = 0; i < constructor->arity; i++)
        fields[i] = unknown();
    body = term_instantiate(body->kids[1 + constructor->index], constructor->arity, fields);
    const Term *wrapper = wrapper_in(body, head, fields[nesting->field]);
    return wrapper ? term_apply(term_substitute(wrapper, &arguments), given - profile->examined,
                                call->kids + 1 + profile->examined)
                   : call;
}

static const Term *lifted(const Nesting *nesting, const Term *term)
{
    guard_stack();
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned i = 0; i < term->count; i++) {
        bool is_callee = term->kind == TERM_APPLY && i == 0 && term->kids[0]->count == 0;
        kids[i] = is_callee ? term->kids[i] : lifted(nesting, term->kids[i]);
    }
    return wrapped(nesting, term_rebuild(term, kids));
}

/* The goal for the nested field, simplified; or null. */
static Record *lifted_goal(const Goal *goal, const Nesting *nesting)
{
    const Sequent *sequent = goal->sequent;
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        sequent = sequent_with_side(sequent, side, lifted(nesting, sequent_side(sequent, side)));
    sequent = sequent_equal(sequent, goal->sequent) ? NULL : sequent_infer(sequent, NULL);
    if (!sequent)
        return NULL;
    Goal lemma = goal_begin(nesting->prover, sequent);
    return simplify(&lemma) ? NULL : record_of(nesting->prover, lemma.sequent);
}

static bool by_nesting_of(const Goal *goal, const Variable *tree, Allowance allowance)
{
    Prover *prover = goal->draft->prover;
    Nesting nesting = {.prover = prover};
    Record *record = find_nesting(tree->type, &nesting) ? lifted_goal(goal, &nesting) : NULL;
    if (!record || !record_passes(prover, record, SCRUTINY_BRIEF))
        return false;
    if (!record->tried) {
        prove_lemma(prover, record, LEMMA_EFFORT, LEMMA_STEPS);
        record->tried = !prover->budget->exhausted;
    }
    if (!record->proved) {
        VECTOR_PUSH(&prover->candidates, record);
        return false;
    }
    Goal informed = *goal;
    informed.hypotheses = COPY_ARRAY(Hypothesis, &(Hypothesis){.fact = *record->proved}, 1);
    return solve_after(&informed, step_splitting(goal, tree->term), allowance);
}

bool by_nested_induction(const Goal *goal, Allowance allowance)
{
    if (goal->hypotheses || goal->draft->prover->searches > 1)
        return false;
    Variables variables = sequent_variables(goal->sequent);
    for (size_t i = 0; i < variables.count; i++)
        if (by_nesting_of(goal, variables.items[i], allowance))
            return true;
    return false;
}
