#include "front/calculus/operator.h"

static const struct {
    const char *name;
    unsigned arity;
} forms[] = {
    [OP_CONTROL] = {"C", 1}, [OP_ABORT] = {"A", 1}, [OP_CALLCC] = {"call/cc", 1},
    [OP_STAR] = {"*", 2},    [OP_PAIR] = {"<>", 2}, [OP_SIGMA1] = {"s1", 1},
    [OP_SIGMA2] = {"s2", 1}, [OP_K] = {"K", 0},     [OP_S] = {"S", 0},
    [OP_C] = {"C", 0},       [OP_P] = {"P", 0},     [OP_Q1] = {"Q1", 0},
    [OP_Q2] = {"Q2", 0},
};

const Operators *operators_new(void)
{
    DataType *data = data_new(symbol_of("Operator"), 0);
    const Type **fields = NEW_ARRAY(const Type *, 2);
    fields[0] = fields[1] = type_data(data, NULL);
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        data_add_constructor(data, symbol_of(forms[i].name), forms[i].arity, fields);
    return data;
}

const Term *operator_term(const Operators *operators, Operator op, const Term *first,
                          const Term *second)
{
    return term_constructor(operators->constructors.items[op], (const Term *[]){first, second});
}
