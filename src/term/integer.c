#include "term/integer.h"

#include "base/guard.h"
#include "base/map.h"

#include <assert.h>

static const Type *integers;
static const Type *booleans;
static const Term *truths[2];
static const Function *primitives[PRIMITIVE_COUNT];
static Map literals; /* By hash; one whose hash is taken goes under the next free number. */

const Type *integer_type(void)
{
    if (!integers) {
        DataType *data = data_new(symbol_of("Int"), 0);
        data->opaque = true;
        integers = type_data(data, NULL);
    }
    return integers;
}

const Type *boolean_type(void)
{
    if (!booleans) {
        DataType *data = data_new(symbol_of("Bool"), 0);
        truths[0] = term_constructor(data_add_constructor(data, symbol_of("False"), 0, NULL), NULL);
        truths[1] = term_constructor(data_add_constructor(data, symbol_of("True"), 0, NULL), NULL);
        booleans = type_data(data, NULL);
    }
    return booleans;
}

bool data_is_integer(const DataType *data)
{
    return integers && data == integers->as.data;
}

const Term *term_boolean(bool truth)
{
    boolean_type();
    return truths[truth];
}

const Term *term_if(const Term *test, const Term *yes, const Term *no)
{
    return term_case(patterns_new(boolean_type()->as.data, NULL), test, (const Term *[]){no, yes});
}

static const Term *literal_new(mpz_srcptr number)
{
    char *digits = NEW_ATOMIC_ARRAY(char, mpz_sizeinbase(number, 10) + 2);
    mpz_ptr copy = memory_alloc(sizeof(mpz_t));
    mpz_init_set(copy, number);
    Constructor *literal = NEW(Constructor);
    literal->name = symbol_of(mpz_get_str(digits, 10, number));
    literal->data = integer_type()->as.data;
    literal->number = copy;
    return term_constructor(literal, NULL);
}

const Term *term_integer(mpz_srcptr number)
{
    uint64_t key = (uint64_t)mpz_sgn(number) << 40;
    for (size_t i = 0; i < mpz_size(number); i++)
        key = hash_mix(key, mpz_getlimbn(number, (mp_size_t)i));
    for (const Term *known; (known = map_get_number(&literals, key)); key++)
        if (mpz_cmp(term_number(known), number) == 0)
            return known;
    const Term *literal = literal_new(number);
    map_put_number(&literals, key, literal);
    return literal;
}

const Term *term_small(long number)
{
    mp_limb_t magnitude = number < 0 ? -(mp_limb_t)number : (mp_limb_t)number;
    mpz_t view;
    return term_integer(mpz_roinit_n(view, &magnitude, number < 0 ? -1 : 1));
}

const Term *term_numeral(const char *digits, int base)
{
    mpz_t number;
    mpz_init_set_str(number, digits, base);
    return term_integer(number);
}

const Function *primitive_function(Primitive primitive)
{
    static const char *const names[PRIMITIVE_COUNT] = {
        [PRIMITIVE_ADD] = "intAdd",           [PRIMITIVE_SUBTRACT] = "intSubtract",
        [PRIMITIVE_MULTIPLY] = "intMultiply", [PRIMITIVE_DIV] = "intDiv",
        [PRIMITIVE_MOD] = "intMod",           [PRIMITIVE_EQUAL] = "intEqual",
        [PRIMITIVE_LESS] = "intLess",         [PRIMITIVE_LESS_EQUAL] = "intLessEqual",
    };
    assert(primitive != PRIMITIVE_NONE);
    if (!primitives[primitive]) {
        const Type *result = primitive_compares(primitive) ? boolean_type() : integer_type();
        Function *function = function_new(symbol_of(names[primitive]));
        function->type = type_function(integer_type(), type_function(integer_type(), result));
        function->primitive = primitive;
        primitives[primitive] = function;
    }
    return primitives[primitive];
}

const Term *term_primitive(Primitive primitive, const Term *left, const Term *right)
{
    return term_apply(primitive_function(primitive)->term, 2, (const Term *[]){left, right});
}

bool primitive_calculate(Primitive primitive, mpz_ptr result, mpz_srcptr left, mpz_srcptr right)
{
    if (primitive_divides(primitive) && mpz_sgn(right) == 0)
        return false;
    switch (primitive) {
    case PRIMITIVE_ADD:
        mpz_add(result, left, right);
        break;
    case PRIMITIVE_SUBTRACT:
        mpz_sub(result, left, right);
        break;
    case PRIMITIVE_MULTIPLY:
        mpz_mul(result, left, right);
        break;
    case PRIMITIVE_DIV:
        mpz_fdiv_q(result, left, right);
        break;
    case PRIMITIVE_MOD:
        mpz_fdiv_r(result, left, right);
        break;
    case PRIMITIVE_EQUAL:
        mpz_set_si(result, mpz_cmp(left, right) == 0);
        break;
    case PRIMITIVE_LESS:
        mpz_set_si(result, mpz_cmp(left, right) < 0);
        break;
    case PRIMITIVE_LESS_EQUAL:
        mpz_set_si(result, mpz_cmp(left, right) <= 0);
        break;
    case PRIMITIVE_NONE:
        UNREACHABLE();
    }
    return true;
}

const Term *primitive_result(Primitive primitive, mpz_srcptr left, mpz_srcptr right)
{
    mpz_t result;
    mpz_init(result);
    if (!primitive_calculate(primitive, result, left, right))
        return term_bottom();
    return primitive_compares(primitive) ? term_boolean(mpz_sgn(result)) : term_integer(result);
}
