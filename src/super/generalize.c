#include "super/generalize.h"

#include "base/guard.h"
#include "term/infer.h"

const Symbol *generalization_name(void)
{
    return symbol_of("v");
}

static const Term *name_value(Generalization *generalization, const Term *value)
{
    const Symbol *name =
        value->kind == TERM_VARIABLE ? value->as.variable->name : generalization_name();
    const Variable *variable = variable_new(name, NULL, false);
    VECTOR_PUSH(&generalization->values, (Binding){variable, value});
    return variable->term;
}

/* Two subterms that differ, and the variable that stands for both. */
typedef struct Difference {
    const Term *term;
    const Term *other;
    const Term *variable;
} Difference;

typedef struct Comparison {
    Generalization result;
    VECTOR(Difference) differences;
    /* One variable has one type, which the subterm that it replaces need not have had. */
    bool monomorphic_only; /* Take no such risk. */
    bool risky;            /* One was taken. */
} Comparison;

/* A variable of the term stands for itself, the first time that it is needed. */
static const Term *name_difference(Comparison *comparison, const Term *term, const Term *other)
{
    bool is_variable = term->kind == TERM_VARIABLE;
    bool taken = !is_variable;
    for (size_t i = 0; i < comparison->differences.count; i++) {
        const Difference *known = &comparison->differences.items[i];
        if (!term_equal(known->term, term))
            continue;
        taken = true;
        if (term_equal(known->other, other) && (is_variable || !comparison->monomorphic_only)) {
            comparison->risky |= !is_variable;
            return known->variable;
        }
    }
    const Term *variable = taken ? name_value(&comparison->result, term) : term;
    VECTOR_PUSH(&comparison->differences, (Difference){term, other, variable});
    return variable;
}

static const Term *common(Comparison *comparison, const Term *term, const Term *other);

/* `f x` and `g x` share too little for `v x` to be worth keeping, unless x is bound. */
static bool roots_agree(const Term *term, const Term *other)
{
    if (term->kind == TERM_VARIABLE || !term_same_root(term, other))
        return false;
    if (term->kind != TERM_APPLY || term->loose > 0 || other->loose > 0)
        return true;
    const Term *head = term->kids[0];
    return head->kind == TERM_VARIABLE || other->kids[0]->kind == TERM_VARIABLE
           || term_same_root(head, other->kids[0]);
}

static const Term *common_kids(Comparison *comparison, const Term *term, const Term *other)
{
    if (term->kind == TERM_LET && !term_equal(term->kids[0], other->kids[0])) {
        if (comparison->monomorphic_only)
            return NULL;
        comparison->risky = true;
    }
    const Term **kids = NULL;
    for (unsigned i = 0; i < term->count; i++) {
        const Term *kid = common(comparison, term->kids[i], other->kids[i]);
        if (kid == NULL)
            return NULL;
        if (kid != term->kids[i] && kids == NULL)
            kids = COPY_ARRAY(const Term *, term->kids, term->count);
        if (kids != NULL)
            kids[i] = kid;
    }
    return kids == NULL ? term : term_rebuild(term, kids);
}

/* Null if the two differ in a part that cannot leave its binder. */
static const Term *common(Comparison *comparison, const Term *term, const Term *other)
{
    guard_stack();
    if (term == other && term->variables == 0)
        return term;
    if (roots_agree(term, other)) {
        size_t values = comparison->result.values.count;
        size_t differences = comparison->differences.count;
        const Term *shared = common_kids(comparison, term, other);
        if (shared != NULL)
            return shared;
        comparison->result.values.count = values;
        comparison->differences.count = differences;
    }
    if (term->loose > 0 || other->loose > 0)
        return NULL;
    return name_difference(comparison, term, other);
}

bool generalization_has_type(const Generalization *generalization)
{
    Inference inference = {0};
    if (!infer_check(&inference, generalization->term, type_unknown(0)))
        return false;
    for (size_t i = 0; i < generalization->values.count; i++) {
        const Binding *binding = &generalization->values.items[i];
        if (!infer_check(&inference, binding->value, infer_variable(&inference, binding->variable)))
            return false;
    }
    return true;
}

Generalization generalize_common(const Term *term, const Term *other)
{
    Comparison comparison = {0};
    comparison.result.term = common(&comparison, term, other);
    if (comparison.risky && !generalization_has_type(&comparison.result)) {
        comparison = (Comparison){.monomorphic_only = true};
        comparison.result.term = common(&comparison, term, other);
    }
    return comparison.result;
}

Generalization generalize_part(const Term *term, const Term *part)
{
    Generalization result = {0};
    result.term = term_replace(term, part, name_value(&result, part));
    return result;
}

/* The value of a let is left alone, since a variable in it could make it less polymorphic. */
static const Term *name_arguments(Generalization *result, const Term *term, bool on_spine)
{
    guard_stack();
    if (term->count == 0)
        return term;
    if (!on_spine && term->loose == 0)
        return name_value(result, term);
    const Term **kids = COPY_ARRAY(const Term *, term->kids, term->count);
    bool has_head = term->kind == TERM_APPLY || term->kind == TERM_CASE;
    for (unsigned i = term->kind == TERM_LET; i < term->count; i++)
        kids[i] = name_arguments(result, kids[i], on_spine && has_head && i == 0);
    return term_rebuild(term, kids);
}

Generalization generalize_arguments(const Term *term)
{
    Generalization result = {0};
    result.term = name_arguments(&result, term, true);
    return result;
}

unsigned nesting_depth(const Nesting *nesting, const DataType *data)
{
    unsigned depth = 0;
    for (; nesting != NULL; nesting = nesting->outer)
        depth += nesting->data == data;
    return depth;
}

static const Term *cut(Generalization *result, const Term *term, const Nesting *around,
                       unsigned depth)
{
    guard_stack();
    if (term->count == 0 || term->kind == TERM_LAMBDA)
        return term;
    Nesting inside = {NULL, around};
    if (term->kind == TERM_CONSTRUCTOR) {
        inside.data = term->as.constructor->data;
        if (nesting_depth(around, inside.data) >= depth)
            return name_value(result, term);
        around = &inside;
    } else if (around != NULL) {
        return name_value(result, term);
    }
    const Term *kept = term;
    for (unsigned i = 0; i < term->count; i++)
        if (term->kind == TERM_CASE ? i == 0 : term->kind != TERM_LET)
            kept = term_with_kid(kept, i, cut(result, term->kids[i], around, depth));
    return kept;
}

Generalization generalize_data(const Term *term, unsigned depth)
{
    Generalization result = {0};
    result.term = cut(&result, term, NULL, depth);
    return result;
}
