#include "front/tip/instantiate.h"

#include "base/guard.h"
#include "term/infer.h"
#include "term/polarity.h"

enum {
    MOST_INSTANCES = 32,
};

typedef struct Schema {
    const Sequent *sequent;
    Substitution fixed; /* The variables that it shares with the claim, each to itself. */
    Equations *instances;
} Schema;

static bool is_known(const Equations *equations, const Equation *equation)
{
    for (size_t i = 0; i < equations->count; i++)
        if (term_equal(equations->items[i].left, equation->left)
            && term_equal(equations->items[i].right, equation->right))
            return true;
    return false;
}

/* True if `values` gives each variable of the schema a term of its type. */
static bool is_well_sorted(const Schema *schema, const Substitution *values)
{
    Variables variables = sequent_variables(schema->sequent);
    for (size_t i = 0; i < variables.count; i++) {
        const Term *value = substitution_find(values, variables.items[i]);
        if (!value || !infer_check(&(Inference){0}, value, variables.items[i]->type))
            return false;
    }
    return true;
}

/* Adds an instance for each subterm of `term` that the schema's left side matches. */
static void instantiate_in(const Schema *schema, const Term *term)
{
    guard_stack();
    if (schema->instances->count >= MOST_INSTANCES)
        return;
    Substitution values = schema->fixed;
    VECTOR_DETACH(&values);
    if (term->loose == 0 && term_match(schema->sequent->goal.left, term, &values)
        && is_well_sorted(schema, &values)) {
        Equation instance = sequent_substitute(schema->sequent, &values)->goal;
        if (!is_known(schema->instances, &instance))
            VECTOR_PUSH(schema->instances, instance);
    }
    for (unsigned i = 0; i < term->count; i++)
        instantiate_in(schema, term->kids[i]);
}

void tip_assume_instances(TipStatement *statement, TipHypothesis hypothesis)
{
    uint64_t first_own = variable_new(symbol_of("x"), NULL, false)->serial;
    TipStatement own = {.translator = statement->translator};
    if (tip_conclude(&own, hypothesis.node, hypothesis.truth) || own.translator.needs_types
        || own.left_out.count > 0 || type_holds_function(own.goal.type) || own.premises.count > 0)
        return;
    Schema schema = {.sequent = sequent_new(own.premises, own.goal),
                     .instances = &statement->premises};
    Variables variables = sequent_variables(schema.sequent);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->serial < first_own)
            VECTOR_PUSH(&schema.fixed, (Binding){variables.items[i], variables.items[i]->term});
    instantiate_in(&schema, statement->goal.left);
    instantiate_in(&schema, statement->goal.right);
    for (size_t i = 0; i < statement->premises.count; i++) {
        instantiate_in(&schema, statement->premises.items[i].left);
        instantiate_in(&schema, statement->premises.items[i].right);
    }
}
