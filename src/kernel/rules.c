/* rules.c: the subgoals of each rule. Given a well-typed goal, they are well typed. */
#include "kernel/rules.h"

#include "kernel/arithmetic.h"
#include "kernel/state.h"
#include "term/infer.h"

/* One application of a rule. */
typedef struct Step {
    Kernel *kernel;
    const Sequent *goal;
    const Proof *proof;
    Sequents *subgoals;
} Step;

static bool refuse(const Step *step, const char *objection)
{
    return object(step->kernel, objection);
}

static bool leave(const Step *step, const Sequent *subgoal)
{
    VECTOR_PUSH(step->subgoals, subgoal);
    return true;
}

static bool leave_equation(const Step *step, const Term *left, const Term *right, const Type *type)
{
    return leave(step, sequent_new(step->goal->premises, (Equation){left, right, type}));
}

static Equation turned(Equation equation, bool reversed)
{
    return reversed ? (Equation){equation.right, equation.left, equation.type} : equation;
}

Equation step_premise(const Sequent *goal, const Proof *step)
{
    return turned(goal->premises.items[step->premise], step->reversed);
}

const Sequent *citation_statement(const Citation *citation)
{
    if (citation->theorem)
        return citation->node ? NULL : theorem_statement(citation->theorem);
    return citation->node ? citation->node->statement : NULL;
}

/* A total variable from nowhere could be one of a type with no values, and prove anything. */
static bool bring_in(const Step *step, const Term *term)
{
    if (!term)
        return refuse(step, "a term is missing");
    Variables variables = {0};
    term_collect_variables(term, &variables);
    for (size_t i = 0; i < variables.count; i++)
        if (!sequent_mentions(step->goal, variables.items[i]))
            return refuse(step, "a term mentions a variable that the goal does not have");
    return term->kind == TERM_VARIABLE || admit_term(step->kernel, term);
}

/* The subterm at the step's place, or null. */
static const Term *subterm(const Step *step)
{
    const Place *place = &step->proof->place;
    return place->side < sequent_sides(step->goal)
               ? term_at(sequent_side(step->goal, place->side), &place->path)
               : NULL;
}

static const Term *side_with(const Step *step, const Term *part)
{
    const Place *place = &step->proof->place;
    return term_put(sequent_side(step->goal, place->side), &place->path, part);
}

static bool leave_with(const Step *step, const Term *part)
{
    return leave(step,
                 sequent_with_side(step->goal, step->proof->place.side, side_with(step, part)));
}

/* True if the goal stays well typed with `part` at the step's place. */
static bool fits_in_place(const Step *step, const Term *part)
{
    const Type *type = sequent_equation(step->goal, step->proof->place.side)->type;
    return infer_check(&(Inference){0}, side_with(step, part), type)
           || refuse(step, "the equation is used at a type that it does not have");
}

static const Term *something_of(const Type *type)
{
    return variable_new(NULL, type, false)->term;
}

static bool by_reducing(const Step *step)
{
    const Term *redex = subterm(step);
    const Term *reduct = redex ? term_reduce(redex, step->proof->steps) : NULL;
    return reduct ? leave_with(step, reduct) : refuse(step, "there are not so many steps to take");
}

static bool by_constructor(const Step *step)
{
    const Equation *goal = &step->goal->goal;
    if (goal->left->kind != TERM_CONSTRUCTOR || !term_same_root(goal->left, goal->right))
        return refuse(step, "the sides do not start with one constructor");
    for (unsigned i = 0; i < goal->left->count; i++)
        leave_equation(step, goal->left->kids[i], goal->right->kids[i],
                       type_of_field(goal->left->as.constructor, i, goal->type));
    return true;
}

/* True if fresh variable number `at` exists, and may stand for a value of `type`. */
static bool fresh_suits(const Step *step, size_t at, const Type *type, bool total)
{
    const Variables *fresh = &step->proof->fresh;
    if (at >= fresh->count || !fresh->items[at]->type || !type_equal(fresh->items[at]->type, type))
        return refuse(step, "a new variable is missing or has the wrong type");
    if (sequent_mentions(step->goal, fresh->items[at])
        || variables_find(fresh, fresh->items[at]) < at)
        return refuse(step, "a variable is not new");
    return total || !fresh->items[at]->total || refuse(step, "a new variable may not be total");
}

static bool by_eta(const Step *step)
{
    const Equation *goal = &step->goal->goal;
    if (goal->type->kind != TYPE_FUNCTION)
        return refuse(step, "the sides are not functions");
    if (!fresh_suits(step, 0, goal->type->arguments[0], step->kernel->fragment))
        return false;
    const Term *argument = step->proof->fresh.items[0]->term;
    return leave_equation(step, term_apply1(goal->left, argument),
                          term_apply1(goal->right, argument), goal->type->arguments[1]);
}

const Term *split_case(const Proof *step, size_t child)
{
    const DataType *data = step->type->as.data;
    if (data_is_integer(data))
        return child == 0 ? step->fresh.items[0]->term : term_bottom();
    if (child == data->constructors.count)
        return term_bottom();
    const Constructor *constructor = data->constructors.items[child];
    size_t first = 0;
    for (size_t i = 0; constructor->arity > 0 && i < child; i++)
        first += data->constructors.items[i]->arity;
    const Term *few[8];
    const Term **fields = SCRATCH(few, constructor->arity);
    for (unsigned i = 0; i < constructor->arity; i++)
        fields[i] = step->fresh.items[first + i]->term;
    return term_constructor(constructor, fields);
}

/* A polymorphic term may occur at several types, and the cases have only one. */
static bool occurs_at_type(const Step *step, const Term *term, const Type *type)
{
    if (term->kind == TERM_VARIABLE)
        return type_equal(term->as.variable->type, type) || refuse(step, "the type is wrong");
    const Term *some = something_of(type);
    const Sequent *general = sequent_replace(step->goal, term, some);
    for (size_t side = 0; side < sequent_sides(general); side += 2) {
        const Equation *equation = sequent_equation(general, side);
        bool changed = (equation->left->variables | equation->right->variables) & some->variables;
        if (changed && !equation_is_typed(step->kernel, equation))
            return false;
    }
    return equation_is_typed(step->kernel, &(Equation){term, some, type});
}

static bool by_splitting(const Step *step)
{
    const Term *term = step->proof->term;
    const Type *type = step->proof->type;
    if (!bring_in(step, term) || !admit_type(step->kernel, type))
        return false;
    if (term->loose > 0 || type->kind != TYPE_DATA)
        return refuse(step, "only a whole term of a data type can be split");
    bool is_integer = type_is_integer(type);
    if (type->as.data->opaque && !is_integer)
        return refuse(step, "the cases of an opaque type are not known");
    if ((is_integer && !fresh_suits(step, 0, type, true)) || !occurs_at_type(step, term, type))
        return false;

    const DataType *data = type->as.data;
    bool total = kernel_is_total(step->kernel, term);
    bool total_fields = total && kernel_is_tame(step->kernel, data);
    size_t next = 0;
    for (size_t i = 0; i < data->constructors.count; i++)
        for (unsigned j = 0; j < data->constructors.items[i]->arity; j++)
            if (!fresh_suits(step, next++, type_of_field(data->constructors.items[i], j, type),
                             total_fields))
                return false;

    for (size_t i = 0; i < data->constructors.count + is_integer + !total; i++) {
        const Term *value = split_case(step->proof, i);
        const Sequent *subgoal = sequent_replace(step->goal, term, value);
        if (term->kind != TERM_VARIABLE)
            subgoal = sequent_with_premise(subgoal, (Equation){term, value, type});
        leave(step, subgoal);
    }
    return true;
}

/* A cited statement, with an unknown for each of its type variables. */
typedef struct Cited {
    const Sequent *statement;
    Equation goal; /* Turned as the step says. */
    Variables variables;
    const Type **types;
} Cited;

static bool suits(const Step *step, const Variable *variable, const Term *value)
{
    return bring_in(step, value)
           && (!variable->total || kernel_is_total(step->kernel, value)
               || refuse(step, "a total variable is given a term that may not be total"));
}

static bool cite(const Step *step, Cited *cited)
{
    const Citation *citation = &step->proof->citation;
    const Sequent *statement = citation_statement(citation);
    if (citation->theorem && !kernel_may_cite(step->kernel, citation->theorem))
        return refuse(step, "a citation crosses the border of the total fragment");
    if (!statement)
        return refuse(step, "no statement is cited");
    *cited =
        (Cited){statement, turned(statement->goal, step->proof->reversed),
                sequent_variables(statement), type_unknowns(sequent_type_variables(statement), 0)};
    for (size_t i = 0; i < cited->variables.count; i++) {
        const Variable *variable = cited->variables.items[i];
        if (!suits(step, variable, substitution_find(&citation->values, variable)))
            return false;
    }
    return true;
}

/* Leaves an equation at a type of the cited statement. What that leaves open is quantified. */
static bool leave_cited(const Step *step, const Cited *cited, Equation equation)
{
    unsigned next = sequent_type_variables(step->goal);
    for (unsigned i = 0; i < sequent_type_variables(cited->statement); i++) {
        if (!type_fits(cited->types[i]))
            return refuse(step, "a type is too large");
        cited->types[i] = type_generalize(cited->types[i], &next);
    }
    if (equation.left->loose > 0 || equation.right->loose > 0)
        return refuse(step, "a cited premise would mention a bound variable");
    return leave_equation(step, equation.left, equation.right,
                          type_substitute(equation.type, cited->types));
}

static bool leave_true(const Step *step, const Term *condition)
{
    Equation equation = {condition, term_boolean(true), boolean_type()};
    return equation_is_typed(step->kernel, &equation)
           && leave_equation(step, equation.left, equation.right, equation.type);
}

static bool leave_descent(const Step *step)
{
    const Citation *citation = &step->proof->citation;
    if (!citation->node || !citation->node->measure)
        return refuse(step, "the cited statement has no measure");
    const Term *measure = term_substitute(citation->node->measure, &citation->values);
    /* kernel.c checks the variables of the bound, against the whole branch. */
    return admit_term(step->kernel, citation->bound)
           && leave_true(step, term_primitive(PRIMITIVE_LESS_EQUAL, term_small(0), citation->bound))
           && leave_true(step, term_primitive(PRIMITIVE_LESS, measure, citation->bound));
}

static bool leave_cited_premises(const Step *step, const Cited *cited)
{
    const Substitution *values = &step->proof->citation.values;
    for (size_t i = 0; i < cited->statement->premises.count; i++) {
        Equation premise = cited->statement->premises.items[i];
        premise.left = term_substitute(premise.left, values);
        premise.right = term_substitute(premise.right, values);
        if (!leave_cited(step, cited, premise))
            return false;
    }
    return !step->proof->citation.bound || leave_descent(step);
}

static bool has_type_of(const Step *step, const Cited *cited, const Variable *variable,
                        const Term *value)
{
    return infer_check(&(Inference){0}, value, type_substitute(variable->type, cited->types))
           || refuse(step, "a variable is given a term of another type");
}

static bool may_differ(const Step *step, const Cited *cited, Binding right)
{
    if (!variables_contain(&cited->variables, right.variable))
        return refuse(step, "a value is given for a variable that the statement does not have");
    for (size_t side = SIDE_FIRST_PREMISE; side < sequent_sides(cited->statement); side++)
        if (term_mentions(sequent_side(cited->statement, side), right.variable))
            return refuse(step, "a variable of a cited premise has two values");
    return suits(step, right.variable, right.value)
           && has_type_of(step, cited, right.variable, right.value);
}

static bool by_instance(const Step *step)
{
    const Citation *citation = &step->proof->citation;
    const Equation *goal = &step->goal->goal;
    Cited cited;
    if (!cite(step, &cited))
        return false;
    if (!type_unify(goal->type, type_substitute(cited.goal.type, cited.types)))
        return refuse(step, "the cited statement has another type");

    Substitution right_values = {0};
    for (size_t i = 0; i < citation->right_values.count; i++) {
        if (!may_differ(step, &cited, citation->right_values.items[i]))
            return false;
        VECTOR_PUSH(&right_values, citation->right_values.items[i]);
    }
    for (size_t i = 0; i < cited.variables.count; i++) {
        const Variable *variable = cited.variables.items[i];
        const Term *value = substitution_find(&citation->values, variable);
        if (!has_type_of(step, &cited, variable, value))
            return false;
        VECTOR_PUSH(&right_values, (Binding){variable, value});
    }
    if (!term_equal(goal->left, term_substitute(cited.goal.left, &citation->values))
        || !term_equal(goal->right, term_substitute(cited.goal.right, &right_values)))
        return refuse(step, "the goal is not that instance of the cited statement");

    for (size_t i = 0; i < citation->right_values.count; i++) {
        Binding right = citation->right_values.items[i];
        const Term *left = substitution_find(&citation->values, right.variable);
        if (!leave_cited(step, &cited, (Equation){left, right.value, right.variable->type}))
            return false;
    }
    return leave_cited_premises(step, &cited);
}

static bool by_rewriting(const Step *step)
{
    const Substitution *values = &step->proof->citation.values;
    const Term *old = subterm(step);
    Cited cited;
    if (!cite(step, &cited))
        return false;
    if (!old || !term_equal(old, term_substitute(cited.goal.left, values)))
        return refuse(step, "the subterm is not that instance of the cited side");

    /* The values may mention binders around the place, so they are typed where they stand: as the
       arguments of a function from the statement's variables to its sides. */
    const Type *type = cited.goal.type;
    const Term **arguments = NEW_ARRAY(const Term *, cited.variables.count);
    for (size_t i = cited.variables.count; i-- > 0;) {
        type = type_function(cited.variables.items[i]->type, type);
        arguments[i] = substitution_find(values, cited.variables.items[i]);
    }
    const Term *function = something_of(type_substitute(type, cited.types));
    return fits_in_place(step, term_apply(function, cited.variables.count, arguments))
           && leave_with(step, term_substitute(cited.goal.right, values))
           && leave_cited_premises(step, &cited);
}

static bool by_premise(const Step *step)
{
    Equation premise = step_premise(step->goal, step->proof);
    const Term *old = subterm(step);
    if (!old || !term_equal(old, premise.left))
        return refuse(step, "the subterm is not that side of the premise");
    return fits_in_place(step, something_of(premise.type)) && leave_with(step, premise.right);
}

static bool is_evaluated(const Term *term)
{
    return term->kind == TERM_CONSTRUCTOR || term->kind == TERM_BOTTOM;
}

static bool by_injecting(const Step *step)
{
    Equation premise = step_premise(step->goal, step->proof);
    if (!is_evaluated(premise.left) || !is_evaluated(premise.right))
        return refuse(step, "the premise does not equate constructors");
    if (!term_same_root(premise.left, premise.right))
        return true;
    const Sequent *subgoal = sequent_without_premise(step->goal, step->proof->premise);
    for (unsigned i = 0; i < premise.left->count; i++) {
        const Type *type = type_of_field(premise.left->as.constructor, i, premise.type);
        subgoal = sequent_with_premise(
            subgoal, (Equation){premise.left->kids[i], premise.right->kids[i], type});
    }
    return leave(step, subgoal);
}

static bool by_eliminating(const Step *step)
{
    Equation premise = step_premise(step->goal, step->proof);
    if (premise.left->kind != TERM_VARIABLE || term_contains(premise.right, premise.left))
        return refuse(step, "the premise does not define a variable");
    const Sequent *rest = sequent_without_premise(step->goal, step->proof->premise);
    return leave(step, sequent_replace(rest, premise.left, premise.right));
}

static bool by_cutting(const Step *step)
{
    const Equation *fact = &step->proof->fact;
    return bring_in(step, fact->left) && bring_in(step, fact->right)
           && admit_type(step->kernel, fact->type) && equation_is_typed(step->kernel, fact)
           && leave_equation(step, fact->left, fact->right, fact->type)
           && leave(step, sequent_with_premise(step->goal, *fact));
}

static bool by_arithmetic(const Step *step)
{
    const Term *old = subterm(step);
    const Term *replacement = step->proof->term;
    if (!old || !bring_in(step, replacement))
        return old ? false : refuse(step, "there is no such place");
    if (primitive_compares(term_operation(old))
            ? !term_equal(replacement, term_boolean(false))
                  && !term_equal(replacement, term_boolean(true))
            : !fits_in_place(step, term_primitive(PRIMITIVE_ADD, old, replacement)))
        return refuse(step, "neither an integer nor a comparison is replaced by its like");
    /* An identity needs no premise, and so none of the promises that reading them may take. */
    const Equations none = {0};
    for (int informed = 0; informed < 2; informed++) {
        System system = system_of(step->kernel, informed ? &step->goal->premises : &none);
        if ((informed || !step->proof->deduction) && system_deny(&system, old, replacement)
            && system_refuted(&system, step->proof->deduction))
            return leave_with(step, replacement);
    }
    return refuse(step, "the deduction does not show that the two terms are equal");
}

static bool by_naming(const Step *step)
{
    const Term *term = step->proof->term;
    const Type *type = step->proof->type;
    if (!bring_in(step, term) || !admit_type(step->kernel, type)
        || !fresh_suits(step, 0, type, true))
        return false;
    Equation definition = {term, step->proof->fresh.items[0]->term, type};
    return equation_is_typed(step->kernel, &definition)
           && leave_true(step, totality_condition(step->kernel, term))
           && leave(step, sequent_with_premise(step->goal, definition));
}

bool measure_suits(Kernel *kernel, const Sequent *statement, const Term *measure)
{
    const Step *step = &(Step){kernel, statement, NULL, NULL};
    return bring_in(step, measure)
           && equation_is_typed(kernel, &(Equation){measure, measure, integer_type()})
           && (kernel_is_total(kernel, measure) || refuse(step, "a measure may not be total"));
}

static bool by_terminating(const Step *step)
{
    const Term *measure = step->proof->measure;
    if (measure && !measure_suits(step->kernel, step->goal, measure))
        return false;
    const Term *condition = termination_condition(step->kernel, step->goal, measure);
    return condition ? leave_true(step, condition)
                     : refuse(step, "the goal is not a call on total variables");
}

static bool has_premise(const Step *step)
{
    return step->proof->premise < step->goal->premises.count
           || refuse(step, "there is no such premise");
}

bool kernel_subgoals(Kernel *kernel, const Sequent *goal, const Proof *step, Sequents *subgoals)
{
    const Step *at = &(Step){kernel, goal, step, subgoals};
    switch (step->rule) {
    case RULE_SAME:
        return term_equal(goal->goal.left, goal->goal.right) || refuse(at, "the sides differ");
    case RULE_REDUCE:
        return by_reducing(at);
    case RULE_CONSTRUCTOR:
        return by_constructor(at);
    case RULE_ETA:
        return by_eta(at);
    case RULE_SPLIT:
        return by_splitting(at);
    case RULE_INSTANCE:
        return by_instance(at);
    case RULE_REWRITE:
        return by_rewriting(at);
    case RULE_PREMISE:
        return has_premise(at) && by_premise(at);
    case RULE_INJECT:
        return has_premise(at) && by_injecting(at);
    case RULE_ELIMINATE:
        return has_premise(at) && by_eliminating(at);
    case RULE_DROP:
        return has_premise(at) && leave(at, sequent_without_premise(goal, step->premise));
    case RULE_CUT:
        return by_cutting(at);
    case RULE_ARITHMETIC:
        return by_arithmetic(at);
    case RULE_NAME:
        return by_naming(at);
    case RULE_TERMINATE:
        return by_terminating(at);
    case RULE_ASSUME:
        return refuse(at, "an assumption is a theorem of its own");
    }
    return refuse(at, "there is no such rule");
}
