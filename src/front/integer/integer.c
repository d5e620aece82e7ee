/* integer.c: the functions of integer.hll, copied on demand onto the client's own types. */
#include "front/integer/integer.h"

#include "front/hll/hll.h"

#include <assert.h>

extern const char embedded_integer_hll[];

struct Integers {
    const Type *type;
    const DataType *boolean;
    const Program *library; /* Null until a function is needed. */
    Map copies;             /* From a data type or a function of the library. */
    const Function *functions[PRIMITIVE_COUNT];
};

static const char *const names[PRIMITIVE_COUNT] = {
    [PRIMITIVE_SUCCESSOR] = "intSucc",
    [PRIMITIVE_PREDECESSOR] = "intPred",
    [PRIMITIVE_NEGATE] = "intNegate",
    [PRIMITIVE_ABS] = "intAbs",
    [PRIMITIVE_SIGNUM] = "intSignum",
    [PRIMITIVE_ADD] = "intAdd",
    [PRIMITIVE_SUBTRACT] = "intSubtract",
    [PRIMITIVE_MULTIPLY] = "intMultiply",
    [PRIMITIVE_DIV] = "intDiv",
    [PRIMITIVE_MOD] = "intMod",
    [PRIMITIVE_QUOT] = "intQuot",
    [PRIMITIVE_REM] = "intRem",
    [PRIMITIVE_EUCLIDEAN_DIV] = "intEuclideanDiv",
    [PRIMITIVE_EUCLIDEAN_MOD] = "intEuclideanMod",
    [PRIMITIVE_EQUAL] = "intEqual",
    [PRIMITIVE_LESS] = "intLess",
    [PRIMITIVE_LESS_EQUAL] = "intLessEqual",
};

Integers *integers_new(const DataType *boolean)
{
    DataType *magnitude = data_new(symbol_of("Magnitude"), 0);
    DataType *integer = data_new(symbol_of("Int"), 0);
    const Type **field = NEW(const Type *);
    *field = type_data(magnitude, NULL);
    data_add_constructor(magnitude, symbol_of("Zero"), 0, NULL);
    data_add_constructor(magnitude, symbol_of("Succ"), 1, field);
    data_add_constructor(integer, symbol_of("Pos"), 1, field);
    data_add_constructor(integer, symbol_of("Neg"), 1, field);
    magnitude->flat = integer->flat = true;

    Integers *integers = NEW(Integers);
    integers->type = type_data(integer, NULL);
    integers->boolean = boolean;
    integers->functions[PRIMITIVE_DOUBLE] = number_doubler(magnitude);
    return integers;
}

const Type *integers_type(const Integers *integers)
{
    return integers->type;
}

static const Function *copy_function(Integers *integers, const Function *original);

static const Type *copy_type(const Integers *integers, const Type *type)
{
    if (type->kind == TYPE_FUNCTION)
        return type_function(copy_type(integers, type->arguments[0]),
                             copy_type(integers, type->arguments[1]));
    return type->kind == TYPE_DATA ? type_data(map_get(&integers->copies, type->as.data), NULL)
                                   : type;
}

static const Term *copy_term(Integers *integers, const Term *term)
{
    if (term->kind == TERM_FUNCTION)
        return copy_function(integers, term->as.function)->term;
    const Term **kids = NEW_ARRAY(const Term *, term->count);
    for (unsigned i = 0; i < term->count; i++)
        kids[i] = copy_term(integers, term->kids[i]);
    if (term->kind == TERM_CONSTRUCTOR) {
        const DataType *data = map_get(&integers->copies, term->as.constructor->data);
        return term_constructor(data->constructors.items[term->as.constructor->index], kids);
    }
    if (term->kind == TERM_CASE) {
        const DataType *data = map_get(&integers->copies, term->as.patterns->data);
        return term_case(patterns_new(data, term->as.patterns->names), kids[0], kids + 1);
    }
    return term_rebuild(term, kids);
}

static const Function *copy_function(Integers *integers, const Function *original)
{
    Function *copy = map_get(&integers->copies, original);
    if (copy)
        return copy;
    copy = function_new(original->name);
    map_put(&integers->copies, original, copy);
    for (unsigned i = 0; i < PRIMITIVE_COUNT; i++)
        if (names[i] && symbol_of(names[i]) == original->name)
            copy->primitive = i;
    copy->auxiliary = copy->primitive == PRIMITIVE_NONE;
    copy->type = copy_type(integers, original->type);
    copy->body = copy_term(integers, original->body);
    return copy;
}

static const Function *library_function(Integers *integers, const char *name)
{
    if (!integers->library) {
        integers->library = hll_module("<integers>", embedded_integer_hll)->program;
        const DataType *integer = integers->type->as.data;
        const DataType *own[] = {integers->boolean, integer_magnitude(integer), integer};
        for (size_t i = 0; i < COUNT_OF(own); i++)
            map_put(&integers->copies, integers->library->data_types.items[i], own[i]);
    }
    return copy_function(integers, program_function(integers->library, symbol_of(name)));
}

const Function *integers_function(Integers *integers, Primitive primitive)
{
    assert(primitive != PRIMITIVE_NONE && primitive < PRIMITIVE_COUNT);
    if (!integers->functions[primitive])
        integers->functions[primitive] = library_function(integers, names[primitive]);
    return integers->functions[primitive];
}

const Function *integers_flatten(Integers *integers)
{
    return library_function(integers, "intFlatten");
}

const Term *integers_apply(Integers *integers, Primitive primitive, const Term *left,
                           const Term *right)
{
    if (primitive == PRIMITIVE_ADD || primitive == PRIMITIVE_SUBTRACT) {
        const Term *one = integers_small(integers, 1);
        Primitive step = primitive == PRIMITIVE_ADD ? PRIMITIVE_SUCCESSOR : PRIMITIVE_PREDECESSOR;
        if (term_equal(right, one))
            return integers_apply(integers, step, left, NULL);
        if (primitive == PRIMITIVE_ADD && term_equal(left, one))
            return integers_apply(integers, step, right, NULL);
    }
    const Term *arguments[] = {left, right};
    return term_apply(integers_function(integers, primitive)->term, right ? 2 : 1, arguments);
}

/* Clears `number`. */
static const Term *literal_of(const Integers *integers, mpz_t number)
{
    const Term *term =
        number_term(integers->type->as.data, integers->functions[PRIMITIVE_DOUBLE], number);
    mpz_clear(number);
    return term;
}

const Term *integers_literal(Integers *integers, const char *digits, int base)
{
    mpz_t number;
    mpz_init_set_str(number, digits, base);
    return literal_of(integers, number);
}

const Term *integers_small(Integers *integers, long number)
{
    mpz_t big;
    mpz_init_set_si(big, number);
    return literal_of(integers, big);
}
