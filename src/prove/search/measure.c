#include "prove/search/measure.h"

#include "base/guard.h"
#include "prove/arithmetic/ring.h"
#include "prove/search/profile.h"
#include "prove/search/record.h"
#include "prove/search/search.h"

enum {
    MOST_MEASURES = 12,
    MOST_GUARDS = 6,
    LARGEST_CONDITION = 2000,
    DISCHARGE_STEPS = 400000,
};

static const Effort DISCHARGE_EFFORT = {3, 50, true};

/* The function that counts the constructors of a value that have a field of its own type. */
static const Function *size_function(Prover *prover, const DataType *data)
{
    Function *size = map_get(&prover->sizes, data);
    if (size)
        return size;
    size = function_new(symbol_of("size"));
    const Type *type = type_over_parameters(data);
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        const Term *sum = NULL;
        for (unsigned j = 0; j < constructor->arity; j++)
            if (type_equal(constructor->fields[j], type))
                sum =
                    term_primitive(PRIMITIVE_ADD, sum ? sum : term_small(1),
                                   term_apply1(size->term, term_bound(constructor->arity - 1 - j)));
        branches[i] = sum ? sum : term_small(0);
    }
    size->type = type_function(type, integer_type());
    size->body =
        term_lambda(symbol_of("x"), term_case(patterns_new(data, NULL), term_bound(0), branches));
    size->auxiliary = true;
    map_put(&prover->sizes, data, size);
    return size;
}

static bool has_own_field(const DataType *data)
{
    const Type *type = type_over_parameters(data);
    for (size_t i = 0; i < data->constructors.count; i++)
        for (unsigned j = 0; j < data->constructors.items[i]->arity; j++)
            if (type_equal(data->constructors.items[i]->fields[j], type))
                return true;
    return false;
}

/* The size of a parameter, or null. A function that the program has for it is better than a new
   one, since its guards speak of that. */
static const Term *size_of(Prover *prover, const Program *reached, const Variable *parameter)
{
    const Type *type = parameter->type;
    if (type->kind != TYPE_DATA || !has_own_field(type->as.data))
        return NULL;
    const Term *own = term_apply1(size_function(prover, type->as.data)->term, parameter->term);
    for (size_t i = 0; i < reached->functions.count; i++) {
        const Function *function = reached->functions.items[i];
        const Term *other = term_apply1(function->term, parameter->term);
        if (type_arity(function->type) == 1 && type_is_integer(function->type->arguments[1])
            && type_same_root(function->type->arguments[0], type)
            && kernel_is_total(prover->kernel, other)
            && seems_true(prover, sequent_new((Equations){0}, (Equation){other, own, NULL})))
            return other;
    }
    return own;
}

/* The comparisons in `term` that speak of the parameters alone. */
static void collect_guards(Prover *prover, const Term *term, Terms *guards)
{
    guard_stack();
    if (primitive_compares(term_operation(term)) && guards->count < MOST_GUARDS
        && kernel_is_total(prover->kernel, term))
        VECTOR_PUSH(guards, term);
    for (unsigned i = 0; term->variables && i < term->count; i++)
        collect_guards(prover, term->kids[i], guards);
}

static void offer(Terms *measures, const Term *measure)
{
    measure = ring_normal_form(measure);
    if (measures->count < MOST_MEASURES && measure->variables)
        terms_add(measures, measure);
}

static const Term *magnitude(const Term *number)
{
    return term_if(term_primitive(PRIMITIVE_LESS, number, term_small(0)),
                   term_primitive(PRIMITIVE_SUBTRACT, term_small(0), number), number);
}

static Terms candidate_measures(Prover *prover, const Term *call, const Terms *guards)
{
    Program reached = {0};
    program_add_reachable(&reached, call);
    Terms measures = {0};
    const Term *all = term_small(0);
    for (unsigned i = 1; i < call->count; i++) {
        const Term *size = size_of(prover, &reached, call->kids[i]->as.variable);
        if (size) {
            offer(&measures, size);
            all = term_primitive(PRIMITIVE_ADD, all, size);
        }
    }
    offer(&measures, all);
    for (size_t i = 0; i < guards->count; i++) {
        const Term *const *sides = guards->items[i]->kids + 1;
        offer(&measures, term_primitive(PRIMITIVE_SUBTRACT, sides[0], sides[1]));
        offer(&measures, term_primitive(PRIMITIVE_SUBTRACT, sides[1], sides[0]));
    }
    all = term_small(0);
    for (unsigned i = 1; i < call->count; i++) {
        if (type_is_integer(call->kids[i]->as.variable->type)) {
            offer(&measures, call->kids[i]);
            offer(&measures, magnitude(call->kids[i]));
            all = term_primitive(PRIMITIVE_ADD, all, call->kids[i]);
        }
    }
    offer(&measures, all);
    return measures;
}

static Equations with_order(Equations premises, const Term *less, const Term *more)
{
    VECTOR_DETACH(&premises);
    VECTOR_PUSH(&premises, (Equation){term_primitive(PRIMITIVE_LESS_EQUAL, less, more),
                                      term_boolean(true), boolean_type()});
    return premises;
}

typedef VECTOR(Equations) PremiseSets;

/* Sets of premises under which a function may stop, the weakest first. */
static PremiseSets candidate_premises(const Term *call, const Terms *guards)
{
    const Equations none = {0};
    PremiseSets candidates = {0};
    VECTOR_PUSH(&candidates, none);
    for (size_t i = 0; i < guards->count; i++) {
        const Term *const *sides = guards->items[i]->kids + 1;
        if (term_operation(guards->items[i]) == PRIMITIVE_EQUAL) {
            VECTOR_PUSH(&candidates, with_order(none, sides[1], sides[0]));
            VECTOR_PUSH(&candidates, with_order(none, sides[0], sides[1]));
        }
    }
    for (long least = 0; least <= 2; least++) {
        Equations all = none;
        for (unsigned i = 1; i < call->count; i++) {
            if (type_is_integer(call->kids[i]->as.variable->type)) {
                VECTOR_PUSH(&candidates, with_order(none, term_small(least), call->kids[i]));
                all = with_order(all, term_small(least), call->kids[i]);
            }
        }
        if (all.count > 1)
            VECTOR_PUSH(&candidates, all);
    }
    return candidates;
}

static Proof *step_terminating(const Sequent *statement, const Term *measure)
{
    Proof *step = step_new(RULE_TERMINATE);
    step->statement = statement;
    step->measure = measure;
    return step;
}

static bool seems_to_descend(Prover *prover, const Sequent *statement, const Term *measure)
{
    Sequents condition = {0};
    if (!kernel_subgoals(prover->kernel, statement, step_terminating(statement, measure),
                         &condition)
        || !budget_spend(prover->budget, 4 * sequent_size(condition.items[0]))
        || sequent_size(condition.items[0]) > LARGEST_CONDITION)
        return false;
    Record *record = record_of(prover, condition.items[0]);
    return record && record_passes(prover, record, SCRUTINY_FULL);
}

static Descent *guess_descent(Prover *prover, const Function *function)
{
    const Term *call = function->term;
    const Type *type = function->type;
    for (const Term *body = function->body; body->kind == TERM_LAMBDA; body = body->kids[0]) {
        const Symbol *name = body->as.name ? body->as.name : type_suggest_name(type->arguments[0]);
        call = term_apply1(call, variable_new(name, type->arguments[0], true)->term);
        type = type->arguments[1];
    }
    if (call == function->term)
        return NULL;
    Terms guards = {0};
    collect_guards(prover, term_reduce(call, 2), &guards);
    Terms measures = candidate_measures(prover, call, &guards);
    PremiseSets conditions = candidate_premises(call, &guards);
    for (size_t i = 0; i < conditions.count; i++) {
        const Sequent *statement = sequent_new(conditions.items[i], (Equation){call, call, type});
        for (size_t j = 0; j < measures.count; j++)
            if (seems_to_descend(prover, statement, measures.items[j]))
                return COPY_ARRAY(Descent, (&(Descent){statement, measures.items[j], 0, 0, {0}}),
                                  1);
    }
    return NULL;
}

/* True if the kernel sees that it is total, given the other functions that are. */
static bool is_structural(Prover *prover, const Function *function)
{
    Functions promises = {0};
    kernel_add_promises(prover->kernel, function, &promises);
    for (size_t i = 0; i < promises.count; i++)
        if (promises.items[i] == function)
            return false;
    return kernel_is_total(prover->kernel, function->term)
           && !kernel_termination(prover->kernel, function);
}

Descent *descent_of(Prover *prover, const Function *function)
{
    Profile *profile = profile_of(prover, function);
    if (!profile->descent_tried && profile->recursive && !profile->endless
        && !is_structural(prover, function)) {
        profile->descent = guess_descent(prover, function);
        profile->descent_tried = profile->descent || !prover->budget->exhausted;
    } else {
        profile->descent_tried = true;
    }
    return profile->descent;
}

const Term *measure_of_call(Prover *prover, const Term *call)
{
    const Function *function = call->loose == 0 ? called_function(prover, call) : NULL;
    const Descent *descent = function ? profile_of(prover, function)->descent : NULL;
    if (!descent)
        return NULL;
    const Term *pattern = descent->statement->goal.left;
    Substitution values = {0};
    for (unsigned i = 1; i < pattern->count; i++)
        VECTOR_PUSH(&values, (Binding){pattern->kids[i]->as.variable, call->kids[i]});
    const Term *measure = term_substitute(descent->measure, &values);
    return measure->variables && kernel_is_total(prover->kernel, measure) ? measure : NULL;
}

bool has_measured_call(Prover *prover, const Term *term)
{
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        if (has_measured_call(prover, term->kids[i]))
            return true;
    return term->kind == TERM_FUNCTION && profile_of(prover, term->as.function)->descent;
}

bool may_trigger(Prover *prover, const Fact *fact, const Term *pattern)
{
    const Equation *goal = &fact->statement->goal;
    return !fact->anchor || !fact->anchor->node->measure || has_measured_call(prover, pattern)
           || (!has_measured_call(prover, goal->left) && !has_measured_call(prover, goal->right));
}

static void prove_termination(Prover *prover, Descent *descent, Effort effort, uint64_t steps)
{
    if (descent->lemmas == prover->lemmas.count && descent->steps >= steps) {
        for (size_t i = 0; i < descent->candidates.count; i++)
            VECTOR_PUSH(&prover->candidates, descent->candidates.items[i]);
        return;
    }
    size_t candidates = prover->candidates.count;
    const Theorem *theorem = prover_search_from(
        prover, step_terminating(descent->statement, descent->measure), effort, steps);
    descent->candidates.count = 0;
    for (size_t i = candidates; i < prover->candidates.count; i++)
        VECTOR_PUSH(&descent->candidates, prover->candidates.items[i]);
    descent->lemmas = prover->lemmas.count;
    descent->steps = prover->budget->exhausted ? 0 : steps;
    if (theorem) {
        Theorems terminations = kernel_terminations(prover->kernel);
        VECTOR_PUSH(&terminations, theorem);
        kernel_rely_on(prover->kernel, terminations);
    }
}

static void prove_reached(Prover *prover, const Sequent *sequent, bool promised_too, Effort effort,
                          uint64_t steps)
{
    Program reached = {0};
    program_add_reachable_sequent(&reached, sequent);
    budget_spend(prover->budget, reached.functions.count);
    /* Callees are mostly reached after their callers. */
    for (size_t i = reached.functions.count; i-- > 0;) {
        const Function *function = reached.functions.items[i];
        Descent *descent = function->body ? descent_of(prover, function) : NULL;
        if (descent && !kernel_termination(prover->kernel, function)
            && (promised_too || !kernel_is_total(prover->kernel, function->term)))
            prove_termination(prover, descent, effort, steps);
    }
}

void prove_terminations(Prover *prover, const Sequent *sequent, Effort effort, uint64_t steps)
{
    prove_reached(prover, sequent, false, effort, steps);
}

static bool has_unproved_descent(Prover *prover, const Functions *functions)
{
    for (size_t i = 0; i < functions->count; i++) {
        const Function *function = functions->items[i];
        const Descent *descent = function->body ? descent_of(prover, function) : NULL;
        if (descent && descent->statement->premises.count == 0
            && !kernel_termination(prover->kernel, function))
            return true;
    }
    return false;
}

const Theorem *without_promises(Prover *prover, const Theorem *theorem, Budget *budget)
{
    Functions promises = theorem_promises(theorem);
    const Sequent *statement = theorem_statement(theorem);
    Budget share = budget_share(budget, DISCHARGE_STEPS + budget->spent / 2);
    prover->budget = &share;
    while (has_unproved_descent(prover, &promises) && budget_spend(&share, 1)) {
        size_t lemmas = prover->lemmas.count;
        prover->candidates.count = 0;
        prove_reached(prover, statement, true, DISCHARGE_EFFORT, DISCHARGE_STEPS);
        Records candidates = prover->candidates;
        prover->candidates = (Records){0};
        for (size_t i = 0; i < candidates.count; i++)
            if (record_passes(prover, candidates.items[i], SCRUTINY_FULL))
                prove_lemma(prover, candidates.items[i], DISCHARGE_EFFORT, DISCHARGE_STEPS / 8);
        if (prover->lemmas.count == lemmas)
            break;
    }
    budget_settle(budget, &share);
    prover->budget = budget;
    if (kernel_terminations(prover->kernel).count == theorem_terminations(theorem).count)
        return theorem;

    Proof *again = step_new(RULE_INSTANCE);
    again->statement = statement;
    again->citation.theorem = theorem;
    Variables variables = sequent_variables(statement);
    for (size_t i = 0; i < variables.count; i++)
        VECTOR_PUSH(&again->citation.values,
                    (Binding){variables.items[i], variables.items[i]->term});
    for (size_t i = 0; i < statement->premises.count; i++) {
        Proof *given = step_new(RULE_PREMISE);
        given->premise = i;
        VECTOR_PUSH(&given->children, step_new(RULE_SAME));
        VECTOR_PUSH(&again->children, given);
    }
    const Theorem *freer = kernel_check(prover->kernel, again);
    return freer && theorem_promises(freer).count < promises.count ? freer : theorem;
}
