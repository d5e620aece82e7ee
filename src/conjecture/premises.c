#include "conjecture/premises.h"

/* The constructor number `index` of `sort`, or null if that is no truth value of the signature. */
static const Expression *truth_value(const Signature *signature, const Sort *sort, unsigned index)
{
    if (sort->type->kind != TYPE_DATA)
        return NULL;
    const DataType *data = sort->type->as.data;
    if (data->constructors.count != 2 || data->constructors.items[0]->arity > 0
        || data->constructors.items[1]->arity > 0)
        return NULL;
    for (size_t i = 0; i < signature->operators.count; i++)
        if (signature->operators.items[i]->constructor == data->constructors.items[index])
            return expression_new(signature->operators.items[i], sort, 0, NULL);
    return NULL;
}

/* `shape` over the first variables that are not `taken`, or null if there are too few. */
static const Expression *over_variables(const Signature *signature, const Shape *shape,
                                        VariableSet taken)
{
    const Expression **kids = NEW_ARRAY(const Expression *, shape->count);
    for (unsigned i = 0; i < shape->count; i++) {
        VariableSet spare = shape->arguments[i]->variables & ~taken;
        if (spare == 0)
            return NULL;
        kids[i] = expression_new(signature->variables.items[__builtin_ctzll(spare)],
                                 shape->arguments[i], 0, NULL);
        taken |= kids[i]->variables;
    }
    return expression_new(shape->head, shape->result, shape->count, kids);
}

static void add_pair(PremiseSets *pairs, Premise first, const Expression *second)
{
    if (second)
        VECTOR_PUSH(pairs, (Premises){2, {first, {second, first.answer}}});
}

static void add_pairs(const Signature *signature, const Shape *shape, Premise first,
                      PremiseSets *pairs)
{
    const Expression *const *kids = first.question->kids;
    if (shape->count > 2 || shape->arguments[0] != shape->arguments[shape->count - 1])
        return;
    add_pair(pairs, first, over_variables(signature, shape, kids[0]->variables));
    if (shape->count == 2)
        add_pair(pairs, first,
                 expression_new(shape->head, shape->result, 2,
                                (const Expression *[]){kids[1], kids[0]}));
}

/* Connectives are left out: a premise about them only names the values of its variables. */
static bool may_be_premise(const Signature *signature, const Shape *shape)
{
    for (unsigned i = 0; i < shape->count; i++)
        if (shape->arguments[i] == shape->result)
            return false;
    return shape->count > 0
           && (shape->head->kind != OPERATOR_VARIABLE
               || signature_uses_first_variables(signature, UINT64_C(1) << shape->head->number));
}

PremiseSets premises_for(const Signature *signature)
{
    PremiseSets singles = {0};
    PremiseSets pairs = {0};
    const Operator *done = NULL;
    for (size_t i = 0; i < signature->shapes.count; i++) {
        const Shape *shape = &signature->shapes.items[i];
        if (shape->head == done || !may_be_premise(signature, shape))
            continue;
        const Expression *no = truth_value(signature, shape->result, 0);
        const Expression *yes = truth_value(signature, shape->result, 1);
        const Expression *question = no && yes ? over_variables(signature, shape, 0) : NULL;
        if (!question)
            continue;
        /* Other instances of a polymorphic predicate would repeat its laws. */
        done = shape->head;
        VECTOR_PUSH(&singles, (Premises){1, {{question, yes}}});
        VECTOR_PUSH(&singles, (Premises){1, {{question, no}}});
        if (shape->head->kind == OPERATOR_FUNCTION)
            add_pairs(signature, shape, (Premise){question, yes}, &pairs);
    }
    for (size_t i = 0; i < pairs.count; i++)
        VECTOR_PUSH(&singles, pairs.items[i]);
    return singles;
}

VariableSet premises_variables(const Premises *premises)
{
    VariableSet variables = 0;
    for (unsigned i = 0; i < premises->count; i++)
        variables |= premises->items[i].question->variables;
    return variables;
}
