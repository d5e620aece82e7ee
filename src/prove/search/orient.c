/* orient.c: which lemmas simplification uses, and in which direction. */
#include "base/guard.h"
#include "prove/search/profile.h"
#include "prove/search/simplify.h"
#include "term/integer.h"

static size_t occurrences(const Term *term, const Variable *variable)
{
    guard_stack();
    size_t count = term->kind == TERM_VARIABLE && term->as.variable == variable;
    for (unsigned i = 0; i < term->count; i++)
        count += occurrences(term->kids[i], variable);
    return count;
}

static size_t calls_in(const Term *term)
{
    guard_stack();
    size_t count = term->kind == TERM_FUNCTION;
    for (unsigned i = 0; i < term->count; i++)
        count += calls_in(term->kids[i]);
    return count;
}

/* True if every instance gets smaller, or stays as large with fewer calls or with a constructor in
   front. */
static bool is_shorter(const Fact *fact, const Term *right, const Term *left)
{
    if (right->size >= left->size + (is_evaluated(right) || calls_in(right) < calls_in(left)))
        return false;
    for (size_t i = 0; i < fact->variables.count; i++)
        if (occurrences(right, fact->variables.items[i])
            > occurrences(left, fact->variables.items[i]))
            return false;
    return true;
}

static bool is_connective(const Term *term)
{
    return term_operation(term)
           || (term->kind == TERM_CASE && term->as.patterns->data == boolean_type()->as.data);
}

/* True for the same call with a constant for some variable, such as an empty accumulator. */
static bool is_closer(const Term *right, const Term *left)
{
    Substitution values = {0};
    if (right->size != left->size || !term_match(left, right, &values))
        return false;
    size_t constants = 0;
    for (size_t i = 0; i < values.count; i++) {
        if (term_is_constant(values.items[i].value))
            constants++;
        else if (values.items[i].value != values.items[i].variable->term)
            return false;
    }
    return constants > 0;
}

/* True if `right` combines shorter terms by arithmetic and logic alone. */
static bool combines_shorter(const Fact *fact, const Term *right, const Term *left)
{
    guard_stack();
    if (!is_connective(right))
        return is_shorter(fact, right, left) || is_closer(right, left);
    for (unsigned i = right->kind == TERM_APPLY; i < right->count; i++)
        if (!combines_shorter(fact, right->kids[i], left))
            return false;
    return true;
}

/* True for `op (g xs) (g ys)` in place of `g (h xs ys)`, which brings the calls of g further in. */
static bool distributes(const Fact *fact, const Term *right, const Term *left)
{
    const Term *outer = term_head(left);
    if (right->kind != TERM_APPLY || right->count != 3 || term_equal(right->kids[0], outer))
        return false;
    for (unsigned i = 1; i < right->count; i++)
        if (!term_equal(term_head(right->kids[i]), outer)
            || !is_shorter(fact, right->kids[i], left))
            return false;
    return true;
}

/* True for `f a (f b c)` in place of `f (f a b) c`. */
static bool reassociates(const Term *right, const Term *left)
{
    if (left->kind != TERM_APPLY || left->count != 3 || left->kids[1]->count != 3
        || !term_equal(term_head(left->kids[1]), left->kids[0]))
        return false;
    const Term *const *inner = left->kids[1]->kids;
    const Term *rest = term_apply(inner[0], 2, (const Term *[]){inner[2], left->kids[2]});
    return term_equal(right, term_apply(inner[0], 2, (const Term *[]){inner[1], rest}));
}

/* True for the same call of another function of that name: its next version. */
static bool is_revised(const Term *right, const Term *left)
{
    const Term *older = term_head(left), *newer = term_head(right);
    return left->kind == TERM_APPLY && older->kind == TERM_FUNCTION && newer->kind == TERM_FUNCTION
           && older->as.function != newer->as.function
           && older->as.function->name == newer->as.function->name
           && term_equal(right, term_with_kid(left, 0, newer));
}

/* The laws of an abstract functor bring its methods to a normal form. To fold them into a call
   would hide them from those laws. */
static bool hides_methods(Equation equation)
{
    return equation.type->kind == TYPE_DATA && equation.type->as.data->opaque
           && equation.type->count > 0 && is_uninterpreted_call(equation.left)
           && equation.right->kind == TERM_APPLY && !is_uninterpreted_call(equation.right);
}

static bool shortens(Directed directed)
{
    Equation equation = directed_equation(directed);
    return term_head(equation.left)->kind == TERM_FUNCTION && !hides_methods(equation)
           && (!term_operation(equation.left) || is_evaluated(equation.right))
           && (combines_shorter(directed.fact, equation.right, equation.left)
               || distributes(directed.fact, equation.right, equation.left)
               || reassociates(equation.right, equation.left)
               || (!directed.reversed && is_revised(equation.right, equation.left)));
}

/* False for one such as commutativity, which would apply to its own result. */
static bool is_rewrite_rule(const Sequent *axiom)
{
    return is_uninterpreted_call(axiom->goal.left) && !sequent_is_total(axiom)
           && !term_match(axiom->goal.left, axiom->goal.right, &(Substitution){0});
}

void simplify_with(Prover *prover, const Fact *lemma, bool is_axiom)
{
    bool as_written = is_axiom && is_rewrite_rule(lemma->statement);
    const Equation *equation = &lemma->statement->goal;
    Directed directed = {lemma, false};
    if (!as_written)
        directed.reversed =
            distributes(lemma, equation->left, equation->right) || !shortens(directed);
    if (!as_written && !shortens(directed))
        return;
    const Function *function = term_head(directed_equation(directed).left)->as.function;
    Directeds *rules = map_get(&prover->shorteners, function);
    if (!rules)
        map_put(&prover->shorteners, function, rules = NEW(Directeds));
    VECTOR_PUSH(rules, directed);
}
