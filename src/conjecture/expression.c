#include "conjecture/expression.h"

#include "base/map.h"

static Expression *allocate(const Operator *head, unsigned count)
{
    Expression *expression = memory_alloc(sizeof(Expression) + count * sizeof(Expression *));
    expression->head = head;
    expression->count = (uint16_t)count;
    return expression;
}

static const Expression *summarise(Expression *expression)
{
    const Operator *head = expression->head;
    expression->hash =
        hash_mix(head->rank + 1 + ((uint64_t)head->copy << 24), (uint64_t)expression->count << 32);
    expression->size = 1;
    if (head->kind == OPERATOR_VARIABLE)
        expression->variables = UINT64_C(1) << head->number;
    else
        expression->symbols = UINT32_C(1) << (head->rank % 32);
    for (unsigned i = 0; i < expression->count; i++) {
        const Expression *kid = expression->kids[i];
        expression->hash = hash_mix(expression->hash + i + 1, kid->hash * 3);
        expression->size = (uint16_t)(expression->size + kid->size);
        expression->variables |= kid->variables;
        expression->symbols |= kid->symbols;
    }
    return expression;
}

const Expression *expression_new(const Operator *head, const Sort *sort, unsigned count,
                                 const Expression *const *kids)
{
    Expression *expression = allocate(head, count);
    expression->sort = sort;
    for (unsigned i = 0; i < count; i++)
        expression->kids[i] = kids[i];
    return summarise(expression);
}

const Expression *expression_with_kid(const Expression *expression, unsigned at,
                                      const Expression *kid)
{
    Expression *changed = allocate(expression->head, expression->count);
    for (unsigned i = 0; i < expression->count; i++)
        changed->kids[i] = i == at ? kid : expression->kids[i];
    return summarise(changed);
}

static bool adds_new_variables(const Expression *expression, VariableSet *seen)
{
    if (expression_is_variable(expression) && expression->sort->arity == 0) {
        if (*seen & expression->variables)
            return false;
        *seen |= expression->variables;
    }
    for (unsigned i = 0; i < expression->count; i++)
        if (!adds_new_variables(expression->kids[i], seen))
            return false;
    return true;
}

bool expression_is_linear(const Expression *expression)
{
    return adds_new_variables(expression, &(VariableSet){0});
}

static int compare_numbers(unsigned a, unsigned b)
{
    return (a > b) - (a < b);
}

int expression_compare(const Expression *a, const Expression *b)
{
    if (a->size != b->size)
        return compare_numbers(a->size, b->size);
    if (a->head != b->head)
        return compare_numbers(a->head->rank, b->head->rank);
    if (a->count != b->count)
        return compare_numbers(a->count, b->count);
    for (unsigned i = 0; i < a->count; i++)
        if (!expression_equal(a->kids[i], b->kids[i]))
            return expression_compare(a->kids[i], b->kids[i]);
    return 0;
}

static bool bind(const Operator *variable, const Expression *value, Assignment *found)
{
    VariableSet bit = UINT64_C(1) << variable->number;
    if (found->bound & bit)
        return expression_equal(found->values[variable->number], value);
    found->bound |= bit;
    found->values[variable->number] = value;
    return true;
}

bool expression_match(const Expression *pattern, const Expression *expression, Assignment *found)
{
    if (expression_is_variable(pattern))
        return bind(pattern->head, expression, found);
    if (pattern->count > expression->count)
        return false;
    /* A variable at the head stands for the operator and the arguments that are left over. */
    unsigned spare = expression->count - pattern->count;
    bool flexible = pattern->head->kind == OPERATOR_VARIABLE;
    if (!flexible && (pattern->head != expression->head || spare > 0))
        return false;
    for (unsigned i = 0; i < pattern->count; i++)
        if (!expression_match(pattern->kids[i], expression->kids[spare + i], found))
            return false;
    return !flexible
           || bind(pattern->head, expression_new(expression->head, NULL, spare, expression->kids),
                   found);
}

const Expression *expression_instantiate(const Expression *pattern, const Assignment *assignment)
{
    if (pattern->variables == 0)
        return pattern;
    const Expression *start =
        pattern->head->kind == OPERATOR_VARIABLE ? assignment->values[pattern->head->number] : NULL;
    if (start && pattern->count == 0)
        return start;
    unsigned given = start ? start->count : 0;
    Expression *result = allocate(start ? start->head : pattern->head, given + pattern->count);
    for (unsigned i = 0; i < given; i++)
        result->kids[i] = start->kids[i];
    for (unsigned i = 0; i < pattern->count; i++)
        result->kids[given + i] = expression_instantiate(pattern->kids[i], assignment);
    return summarise(result);
}

const Term *expression_term(const Expression *expression)
{
    const Term **kids = NEW_ARRAY(const Term *, expression->count + 1);
    for (unsigned i = 0; i < expression->count; i++)
        kids[i] = expression_term(expression->kids[i]);
    const Term *head = expression->head->term;
    if (expression->head->kind == OPERATOR_FUNCTION || expression->head->kind == OPERATOR_VARIABLE)
        return term_apply(head, expression->count, kids);
    for (unsigned i = 0; i < expression->count; i++)
        head = head->kids[0];
    return term_instantiate(head, expression->count, kids);
}
