#include "prove/axioms/cases.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/program.h"

enum {
    MOST_NODES = 400,
};

static bool is_test(const Equation *premise)
{
    return type_is_integer(premise->type)
           || (type_equal(premise->type, boolean_type())
               && premise->right->kind == TERM_CONSTRUCTOR);
}

/* True for `n + 1` and its like, which bind n to one less than the argument. */
static bool is_offset(const Term *term)
{
    Primitive operation = term_operation(term);
    return (operation == PRIMITIVE_ADD || operation == PRIMITIVE_SUBTRACT)
           && term->kids[1]->kind == TERM_VARIABLE && term_number(term->kids[2]);
}

static bool is_pattern(const Term *term, Variables *bound)
{
    guard_stack();
    if (is_offset(term))
        term = term->kids[1];
    if (term->kind == TERM_VARIABLE) {
        if (variables_contain(bound, term->as.variable))
            return false;
        VECTOR_PUSH(bound, term->as.variable);
        return true;
    }
    bool ok = term->kind == TERM_CONSTRUCTOR;
    for (unsigned i = 0; ok && i < term->count; i++)
        ok = is_pattern(term->kids[i], bound);
    return ok;
}

const Function *axiom_subject(const Sequent *axiom)
{
    const Term *call = axiom->goal.left;
    if (term_head(call)->kind != TERM_FUNCTION || axiom->goal.type->kind == TYPE_FUNCTION)
        return NULL;
    const Function *function = term_head(call)->as.function;
    if (function->body || function->primitive || function->type->variables > 0)
        return NULL;
    Variables bound = {0};
    bool takes_apart = false;
    for (unsigned i = 1; i < call->count; i++) {
        if (!is_pattern(call->kids[i], &bound))
            return NULL;
        takes_apart |= call->kids[i]->kind == TERM_CONSTRUCTOR && call->kids[i]->count > 0;
    }
    for (size_t i = 0; i < axiom->premises.count; i++)
        if (!is_test(&axiom->premises.items[i]))
            return NULL;
    /* A law such as commutativity calls the function again whatever its arguments are. */
    bool guarded = takes_apart || axiom->premises.count > 0 || axiom->goal.right->kind == TERM_CASE;
    bool endless = !guarded && term_contains(axiom->goal.right, function->term);
    return sequent_variables(axiom).count == bound.count && !endless ? function : NULL;
}

typedef struct Compiler {
    const Sequents *axioms;
    const Term *otherwise;
    size_t nodes;
} Compiler;

/* How one axiom fits a call. */
typedef struct Fit {
    Substitution values;
    Equations tests;
    const Term *examined; /* A variable of the call that must be taken apart first; or null. */
} Fit;

static Equation equality_test(const Term *left, const Term *right)
{
    return (Equation){term_primitive(PRIMITIVE_EQUAL, left, right), term_boolean(true),
                      boolean_type()};
}

/* False if the two clash. */
static bool fit_pattern(Fit *fit, const Term *pattern, const Term *value)
{
    guard_stack();
    if (term_number(pattern)) {
        VECTOR_PUSH(&fit->tests, equality_test(value, pattern));
    } else if (is_offset(pattern)) {
        Primitive inverse =
            term_operation(pattern) == PRIMITIVE_ADD ? PRIMITIVE_SUBTRACT : PRIMITIVE_ADD;
        return fit_pattern(fit, pattern->kids[1], term_primitive(inverse, value, pattern->kids[2]));
    } else if (pattern->kind == TERM_VARIABLE) {
        VECTOR_PUSH(&fit->values, (Binding){pattern->as.variable, value});
    } else if (value->kind == TERM_VARIABLE) {
        fit->examined = fit->examined ? fit->examined : value;
    } else {
        bool fits = term_same_root(pattern, value);
        for (unsigned i = 0; fits && i < pattern->count; i++)
            fits = fit_pattern(fit, pattern->kids[i], value->kids[i]);
        return fits;
    }
    return true;
}

static bool fit_axiom(Fit *fit, const Sequent *axiom, const Term *call)
{
    for (unsigned i = 1; i < call->count; i++)
        if (!fit_pattern(fit, axiom->goal.left->kids[i], call->kids[i]))
            return false;
    Equations premises = sequent_substitute(axiom, &fit->values)->premises;
    for (size_t i = 0; i < premises.count; i++) {
        Equation test = premises.items[i];
        VECTOR_PUSH(&fit->tests,
                    type_is_integer(test.type) ? equality_test(test.left, test.right) : test);
    }
    return true;
}

/* A branch of the tree is a sequent. Its premises are the tests so far, and its left side the call.
 */
static const Term *compile(Compiler *compiler, const Sequent *branch, size_t first);

static const Term *compile_split(Compiler *compiler, const Sequent *branch, size_t first,
                                 const Term *examined)
{
    const Type *type = examined->as.variable->type;
    const DataType *data = type->as.data;
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        const Variable **variables = NEW_ARRAY(const Variable *, constructor->arity);
        const Term **fields = NEW_ARRAY(const Term *, constructor->arity);
        for (unsigned j = 0; j < constructor->arity; j++) {
            variables[j] = variable_new(NULL, type_of_field(constructor, j, type), true);
            fields[j] = variables[j]->term;
        }
        const Term *value = term_constructor(constructor, fields);
        const Term *body = compile(compiler, sequent_replace(branch, examined, value), first);
        branches[i] = term_abstract(body, constructor->arity, variables);
    }
    return term_case(patterns_new(data, NULL), examined, branches);
}

static const Term *compile_test(Compiler *compiler, const Sequent *branch, size_t first,
                                const Term *test)
{
    const Term *branches[2];
    for (int truth = 0; truth < 2; truth++) {
        Equation outcome = {test, term_boolean(truth), boolean_type()};
        branches[truth] = compile(compiler, sequent_with_premise(branch, outcome), first);
    }
    return term_if(test, branches[true], branches[false]);
}

static const Term *outcome_of(const Sequent *branch, const Term *test)
{
    for (size_t i = 0; i < branch->premises.count; i++)
        if (term_equal(branch->premises.items[i].left, test))
            return branch->premises.items[i].right;
    return NULL;
}

static const Term *compile(Compiler *compiler, const Sequent *branch, size_t first)
{
    guard_stack();
    if (++compiler->nodes > MOST_NODES)
        return term_bottom();
    const Term *call = branch->goal.left;
    for (; first < compiler->axioms->count; first++) {
        const Sequent *axiom = compiler->axioms->items[first];
        Fit fit = {0};
        bool applies = fit_axiom(&fit, axiom, call);
        if (applies && fit.examined)
            return compile_split(compiler, branch, first, fit.examined);
        for (size_t i = 0; applies && i < fit.tests.count; i++) {
            const Term *outcome = outcome_of(branch, fit.tests.items[i].left);
            if (!outcome)
                return compile_test(compiler, branch, first, fit.tests.items[i].left);
            applies = term_equal(outcome, fit.tests.items[i].right);
        }
        if (applies)
            return term_substitute(axiom->goal.right, &fit.values);
    }
    return term_replace(call, term_head(call), compiler->otherwise);
}

const Term *axioms_as_cases(const Function *function, const Sequents *axioms, const Term *otherwise)
{
    Equation same = {function->term, function->term, function->type};
    const Sequent *root = sequent_applied(sequent_new((Equations){0}, same), true);
    Variables parameters = sequent_variables(root);
    Compiler compiler = {axioms, otherwise, 0};
    const Term *tree = compile(&compiler, root, 0);
    return compiler.nodes > MOST_NODES ? NULL
                                       : term_lambdas(parameters.count, parameters.items, tree);
}
