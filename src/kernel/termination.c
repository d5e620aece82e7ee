/* termination.c: conditions for totality, where the syntax of a term does not show it.

   The condition of a term is a Boolean term over the same variables. Wherever it is True, the term
   is total, provided that the calls of the function under study with a smaller measure are. */
#include "base/guard.h"
#include "kernel/state.h"
#include "term/integer.h"

/* Certificates depend on this number, since it decides what a condition is. */
enum {
    MOST_VISITS = 10000
};

/* The functions whose bodies lie around the present term. */
typedef struct Unfolded {
    const Function *function;
    const struct Unfolded *outer;
} Unfolded;

typedef struct Study {
    Kernel *kernel;
    const Function *function; /* With the next two, null unless recursive calls are allowed. */
    const Sequent *statement;
    const Term *measure;
    size_t visits;
} Study;

static bool is_true(const Term *term)
{
    return term_equal(term, term_boolean(true));
}

/* case term of { wanted -> rest; _ -> False } */
static const Term *provided(const Term *term, const Term *wanted, const Term *rest)
{
    const DataType *data = wanted->as.constructor->data;
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++)
        branches[i] = i == wanted->as.constructor->index ? rest : term_boolean(false);
    return term_case(patterns_new(data, NULL), term, branches);
}

static const Term *both(const Term *first, const Term *second)
{
    if (is_true(first) || is_true(second))
        return is_true(first) ? second : first;
    return provided(first, term_boolean(true), second);
}

static bool calls(const Term *term, const Function *function)
{
    return function && term_contains(term, function->term);
}

static const Term *condition(Study *study, const Term *term, const Unfolded *unfolded);

static const Term *kids_condition(Study *study, const Term *term, unsigned first,
                                  const Unfolded *unfolded)
{
    const Term *all = term_boolean(true);
    for (unsigned i = first; i < term->count; i++)
        all = both(all, condition(study, term->kids[i], unfolded));
    return all;
}

/* The condition of kid number `at`, under the same binders. */
static const Term *inner_condition(Study *study, const Term *term, unsigned at,
                                   const Unfolded *unfolded)
{
    unsigned count = term_binders(term, at);
    const Term **values = total_values(count);
    Variables variables = {0};
    for (unsigned i = 0; i < count; i++)
        VECTOR_PUSH(&variables, values[i]->as.variable);
    const Term *inside = term_instantiate(term->kids[at], count, values);
    return term_abstract(condition(study, inside, unfolded), count, variables.items);
}

/* Nothing is known yet of what a recursive call returns, so a case on one requires all of its
   branches, where it can. */
static const Term *case_condition(Study *study, const Term *term, const Unfolded *unfolded)
{
    if (!kernel_is_tame(study->kernel, term->as.patterns->data))
        return term_boolean(false);
    const Term *first = condition(study, term->kids[0], unfolded);
    const Term **branches = NEW_ARRAY(const Term *, term->count);
    const Term *all = term_boolean(true);
    for (unsigned i = 1; i < term->count; i++) {
        branches[i] = inner_condition(study, term, i, unfolded);
        all = all && branches[i]->loose == 0 ? both(all, branches[i]) : NULL;
    }
    if (all && (is_true(all) || calls(term->kids[0], study->function)))
        return both(first, all);
    return both(first, term_case(term->as.patterns, term->kids[0], branches + 1));
}

/* The premises of a statement of termination, for the arguments of `call`, and then `rest`. */
static const Term *premises_for(const Sequent *statement, const Term *call, const Term *rest,
                                const Term *measure)
{
    const Term *pattern = statement->goal.left;
    if (call->count < pattern->count)
        return term_boolean(false);
    Substitution values = {0};
    for (unsigned i = 1; i < pattern->count; i++)
        VECTOR_PUSH(&values, (Binding){pattern->kids[i]->as.variable, call->kids[i]});
    if (measure)
        rest =
            both(rest, term_primitive(PRIMITIVE_LESS, term_substitute(measure, &values), measure));
    for (size_t i = statement->premises.count; i-- > 0;) {
        const Equation *premise = &statement->premises.items[i];
        rest = provided(term_substitute(premise->left, &values), premise->right, rest);
    }
    return rest;
}

/* What a call needs besides total arguments, or null if that is not known. */
static const Term *own_condition(const Study *study, const Term *call)
{
    const Function *function = term_head(call)->as.function;
    if (function == study->function) {
        if (!study->measure)
            return term_boolean(false);
        const Term *bounded = term_primitive(PRIMITIVE_LESS_EQUAL, term_small(0), study->measure);
        return premises_for(study->statement, call, bounded, study->measure);
    }
    if (primitive_divides(term_operation(call)))
        return provided(term_primitive(PRIMITIVE_EQUAL, call->kids[2], term_small(0)),
                        term_boolean(false), term_boolean(true));
    const Theorem *termination = kernel_termination(study->kernel, function);
    return termination
               ? premises_for(theorem_statement(termination), call, term_boolean(true), NULL)
               : NULL;
}

/* Unfolding a function that does not call itself shows which arguments it needs, and when. */
static const Term *call_condition(Study *study, const Term *call, const Unfolded *unfolded)
{
    const Function *function = term_head(call)->as.function;
    const Term *own = own_condition(study, call);
    const Unfolded *outer = unfolded;
    while (outer && outer->function != function)
        outer = outer->outer;
    if (!own && !outer && function->body && !calls(function->body, function))
        return condition(study, term_reduce(call, 1), &(Unfolded){function, unfolded});
    if (!own)
        own = term_boolean(kernel_is_total(study->kernel, function->term));
    return both(kids_condition(study, call, 1, unfolded), own);
}

static const Term *condition(Study *study, const Term *term, const Unfolded *unfolded)
{
    guard_stack();
    const Term *head = term_head(term);
    if (++study->visits > MOST_VISITS)
        return term_boolean(false);
    if (!calls(term, study->function) && kernel_is_total(study->kernel, term))
        return term_boolean(true);
    if (head->kind == TERM_FUNCTION)
        return call_condition(study, term, unfolded);
    if (head->kind == TERM_LET ? !term_mentions_index(head->kids[0], 0)
                               : head != term && head->kind == TERM_LAMBDA)
        return condition(study, term_reduce(term, 1), unfolded);
    if (term->kind == TERM_APPLY || term->kind == TERM_CONSTRUCTOR)
        return kids_condition(study, term, 0, unfolded);
    if (term->kind == TERM_CASE)
        return case_condition(study, term, unfolded);
    const Term *inside =
        term->kind == TERM_LAMBDA ? inner_condition(study, term, 0, unfolded) : NULL;
    return inside && inside->loose == 0 ? inside : term_boolean(false);
}

/* All or nothing, so that the result does not depend on the order of the visits. */
static const Term *whole_condition(Study *study, const Term *term)
{
    const Term *found = condition(study, term, NULL);
    return study->visits > MOST_VISITS ? term_boolean(false) : found;
}

const Term *totality_condition(Kernel *kernel, const Term *term)
{
    return whole_condition(&(Study){.kernel = kernel}, term);
}

/* True for `p1 = C1, ... => f x1..xn = f x1..xn`, at the most general type of f, where the x are
   all its variables, distinct and total, and the C have no fields. */
static bool states_termination(const Sequent *statement)
{
    const Term *call = statement->goal.left;
    const Term *head = term_head(call);
    if (head->kind != TERM_FUNCTION || !head->as.function->body || head == call
        || !term_equal(call, statement->goal.right))
        return false;
    Variables parameters = {0};
    const Type *type = statement->goal.type;
    for (unsigned i = call->count - 1U; i > 0; i--) {
        const Term *parameter = call->kids[i];
        if (parameter->kind != TERM_VARIABLE || !parameter->as.variable->total
            || variables_contain(&parameters, parameter->as.variable))
            return false;
        VECTOR_PUSH(&parameters, parameter->as.variable);
        type = type_function(parameter->as.variable->type, type);
    }
    for (size_t i = 0; i < statement->premises.count; i++) {
        const Term *wanted = statement->premises.items[i].right;
        if (wanted->kind != TERM_CONSTRUCTOR || wanted->count > 0 || term_number(wanted))
            return false;
    }
    return sequent_variables(statement).count == parameters.count
           && type_match(type, head->as.function->type, NEW_ARRAY(const Type *, type->variables));
}

const Term *termination_condition(Kernel *kernel, const Sequent *statement, const Term *measure)
{
    if (!states_termination(statement))
        return NULL;
    const Term *call = statement->goal.left;
    Study study = {kernel, term_head(call)->as.function, statement, measure, 0};
    return whole_condition(&study, term_reduce(call, 1));
}
