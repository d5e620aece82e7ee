#include "eval/standin.h"

#include "eval/number.h"

enum {
    PLENTY = 8, /* Values. */
    HEIGHT = 4, /* Of the values counted, and of the types tried. */
};

static bool is_natural(const DataType *data)
{
    if (data->arity != 0 || data->constructors.count != 2)
        return false;
    bool zero_first = data->constructors.items[0]->arity == 0;
    const Constructor *zero = data->constructors.items[!zero_first];
    const Constructor *successor = data->constructors.items[zero_first];
    return zero->arity == 0 && successor->arity == 1 && successor->fields[0]->kind == TYPE_DATA
           && successor->fields[0]->as.data == data;
}

static const Type *new_naturals(void)
{
    DataType *data = data_new(symbol_of("Nat"), 0);
    const Type *type = type_data(data, NULL);
    data_add_constructor(data, symbol_of("Z"), 0, NULL);
    data_add_constructor(data, symbol_of("S"), 1, COPY_ARRAY(const Type *, &type, 1));
    return type;
}

/* The first-order values up to `height`, but no more than plenty. */
static unsigned count_values(const Type *type, unsigned height)
{
    if (height == 0 || type->kind != TYPE_DATA || type->as.data->flat)
        return 0;
    unsigned sum = 0;
    for (size_t i = 0; i < type->as.data->constructors.count && sum < PLENTY; i++) {
        const Constructor *constructor = type->as.data->constructors.items[i];
        unsigned product = 1;
        for (unsigned j = 0; j < constructor->arity && product > 0; j++) {
            product *= count_values(type_of_field(constructor, j, type), height - 1);
            product = product < PLENTY ? product : PLENTY;
        }
        sum += product;
    }
    return sum < PLENTY ? sum : PLENTY;
}

static const Type *type_over(const DataType *data, const Type *argument)
{
    const Type **arguments = NEW_ARRAY(const Type *, data->arity);
    for (unsigned i = 0; i < data->arity; i++)
        arguments[i] = argument;
    return type_data(data, arguments);
}

/* Starting from an empty type lets a file with only lists offer List (List a). */
static const Type *richest_type(const DataTypes *types)
{
    const Type *best = type_data(data_new(symbol_of("Void"), 0), NULL);
    unsigned most = 0;
    for (unsigned round = 0; round < HEIGHT; round++) {
        const Type *argument = best;
        for (size_t i = 0; i < types->count && most < PLENTY; i++) {
            const Type *candidate = type_over(types->items[i], argument);
            unsigned values = count_values(candidate, HEIGHT);
            if (values > most) {
                best = candidate;
                most = values;
            }
        }
    }
    return most >= 2 ? best : new_naturals();
}

const Type *standin_type(const Program *program)
{
    if (!program)
        return new_naturals();
    const DataTypes *types = &program->data_types;
    for (size_t i = 0; i < types->count; i++)
        if (data_is_integer(types->items[i]) || is_natural(types->items[i]))
            return type_data(types->items[i], NULL);
    return richest_type(types);
}
