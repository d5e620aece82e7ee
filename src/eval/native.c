#include "eval/native.h"

#include "base/guard.h"
#include "eval/code.h"

#include <limits.h>

/* Nothing can stop GMP within an operation, which takes about a second at this size. So that the
   time limit holds, larger operands count as a full heap. */
enum {
    MOST_LIMBS = 1 << 22
};

/* Sums and products of numbers this small cannot overflow. */
#define TINY (1L << (sizeof(long) * CHAR_BIT / 2 - 1))

/* The Number lies in the same block as its Value. */
enum {
    NUMBER_CELLS = WORDS_OF(sizeof(Number))
};

static Value *set_number(Value *value, Number number)
{
    Number *place = (Number *)(void *)value->cells;
    *place = number;
    value->as.number = place;
    return value;
}

Value *machine_integer(Machine *machine, const DataType *integer, long number)
{
    Value *value = value_new(&machine->heap, VALUE_NUMBER, NUMBER_CELLS);
    return set_number(value, (Number){integer, number, NULL});
}

/* Takes over the limbs of `number`, which must not change afterwards. */
static Number collect(const DataType *data, const mpz_t number)
{
    if (mpz_fits_slong_p(number))
        return (Number){data, mpz_get_si(number), NULL};
    return (Number){data, 0, memory_copy(number, sizeof(mpz_t), sizeof(mpz_t))};
}

static Value *big_value(Machine *machine, const DataType *data, mpz_t number)
{
    Number collected = collect(data, number);
    return set_number(value_new(&machine->heap, VALUE_NUMBER, NUMBER_CELLS), collected);
}

static void initialise(mpz_t copy, const Number *number)
{
    if (number->big)
        mpz_init_set(copy, number->big);
    else
        mpz_init_set_si(copy, number->small);
}

const Native *native_new(const Function *function)
{
    Native *native = NEW(Native);
    native->function = function;
    if (function->primitive < PRIMITIVE_EQUAL)
        return native;
    const DataType *boolean = function->type->arguments[1]->arguments[1]->as.data;
    for (size_t i = 0; i < COUNT_OF(native->truths); i++) {
        native->truths[i] = value_new_lasting(VALUE_CONSTRUCTOR, 0);
        native->truths[i]->as.constructor = boolean->constructors.items[i];
    }
    return native;
}

Value *native_literal(const Term *term)
{
    const DataType *data = term->as.constructor->data;
    if (!data_is_integer(data))
        return NULL;
    mpz_t number;
    mpz_init(number);
    bool is_literal = number_of_term(term, number);
    Number collected = collect(data, number);
    return is_literal ? set_number(value_new_lasting(VALUE_NUMBER, NUMBER_CELLS), collected) : NULL;
}

const Term *native_term(Machine *machine, const Value *value)
{
    const DataType *data = value->as.number->data;
    bool is_magnitude = !data_is_integer(data);
    const DataType *magnitude = is_magnitude ? data : integer_magnitude(data);
    const Function *doubler = map_get(&machine->doublers, magnitude);
    if (!doubler) {
        doubler = number_doubler(magnitude);
        map_put(&machine->doublers, magnitude, doubler);
    }
    mpz_t number;
    initialise(number, value->as.number);
    return number_term(data, doubler, number);
}

/* number - 1, or -1 - number. */
static Value *inner_magnitude(Machine *machine, const DataType *data, const Number *number,
                              bool complement)
{
    if (!number->big)
        return machine_integer(machine, data,
                               complement ? -(number->small + 1) : number->small - 1);
    mpz_t result;
    mpz_init(result);
    if (complement)
        mpz_com(result, number->big);
    else
        mpz_sub_ui(result, number->big, 1);
    return big_value(machine, data, result);
}

const Value *native_unfold(Machine *machine, const Value *value)
{
    const Number *number = value->as.number;
    const Constructor *const *constructors = number->data->constructors.items;
    const DataType *magnitude = constructors[1]->fields[0]->as.data;
    bool is_magnitude = magnitude == number->data;
    int sign = number->big ? mpz_sgn(number->big) : (number->small > 0) - (number->small < 0);
    if (is_magnitude && sign == 0)
        return machine_construct(machine, constructors[0], NULL);
    if (is_magnitude || sign < 0) {
        Value *field = inner_magnitude(machine, magnitude, number, sign < 0);
        return machine_construct(machine, constructors[1], &field);
    }
    Value *field = value_new(&machine->heap, VALUE_NUMBER, NUMBER_CELLS);
    set_number(field, (Number){magnitude, number->small, number->big});
    return machine_construct(machine, constructors[0], &field);
}

/* Comparisons give 0 or 1. A divisor is not zero. */
static long calculate_tiny(Primitive primitive, long a, long b)
{
    switch (primitive) {
    case PRIMITIVE_DOUBLE:
        return 2 * a;
    case PRIMITIVE_SUCCESSOR:
        return a + 1;
    case PRIMITIVE_PREDECESSOR:
        return a - 1;
    case PRIMITIVE_NEGATE:
        return -a;
    case PRIMITIVE_ABS:
        return labs(a);
    case PRIMITIVE_SIGNUM:
        return (a > 0) - (a < 0);
    case PRIMITIVE_ADD:
        return a + b;
    case PRIMITIVE_SUBTRACT:
        return a - b;
    case PRIMITIVE_MULTIPLY:
        return a * b;
    case PRIMITIVE_DIV:
        return a / b - (a % b != 0 && (a < 0) != (b < 0));
    case PRIMITIVE_MOD:
        return (a % b + b) % b;
    case PRIMITIVE_QUOT:
        return a / b;
    case PRIMITIVE_REM:
        return a % b;
    case PRIMITIVE_EUCLIDEAN_DIV:
        return (a - (a % b + labs(b)) % b) / b;
    case PRIMITIVE_EUCLIDEAN_MOD:
        return (a % b + labs(b)) % b;
    case PRIMITIVE_EQUAL:
        return a == b;
    case PRIMITIVE_LESS:
        return a < b;
    case PRIMITIVE_LESS_EQUAL:
        return a <= b;
    case PRIMITIVE_NONE:
    case PRIMITIVE_COUNT:
        break;
    }
    UNREACHABLE();
}

/* The same, with the result in `a`. */
static void calculate_big(Primitive primitive, mpz_t a, const mpz_t b)
{
    switch (primitive) {
    case PRIMITIVE_DOUBLE:
        mpz_mul_2exp(a, a, 1);
        return;
    case PRIMITIVE_SUCCESSOR:
        mpz_add_ui(a, a, 1);
        return;
    case PRIMITIVE_PREDECESSOR:
        mpz_sub_ui(a, a, 1);
        return;
    case PRIMITIVE_NEGATE:
        mpz_neg(a, a);
        return;
    case PRIMITIVE_ABS:
        mpz_abs(a, a);
        return;
    case PRIMITIVE_SIGNUM:
        mpz_set_si(a, mpz_sgn(a));
        return;
    case PRIMITIVE_ADD:
        mpz_add(a, a, b);
        return;
    case PRIMITIVE_SUBTRACT:
        mpz_sub(a, a, b);
        return;
    case PRIMITIVE_MULTIPLY:
        mpz_mul(a, a, b);
        return;
    case PRIMITIVE_DIV:
        mpz_fdiv_q(a, a, b);
        return;
    case PRIMITIVE_MOD:
        mpz_fdiv_r(a, a, b);
        return;
    case PRIMITIVE_QUOT:
        mpz_tdiv_q(a, a, b);
        return;
    case PRIMITIVE_REM:
        mpz_tdiv_r(a, a, b);
        return;
    case PRIMITIVE_EUCLIDEAN_DIV:
        (mpz_sgn(b) > 0 ? mpz_fdiv_q : mpz_cdiv_q)(a, a, b);
        return;
    case PRIMITIVE_EUCLIDEAN_MOD:
        mpz_mod(a, a, b);
        return;
    case PRIMITIVE_EQUAL:
        mpz_set_si(a, mpz_cmp(a, b) == 0);
        return;
    case PRIMITIVE_LESS:
        mpz_set_si(a, mpz_cmp(a, b) < 0);
        return;
    case PRIMITIVE_LESS_EQUAL:
        mpz_set_si(a, mpz_cmp(a, b) <= 0);
        return;
    case PRIMITIVE_NONE:
    case PRIMITIVE_COUNT:
        break;
    }
    UNREACHABLE();
}

static bool is_tiny(const Number *number)
{
    return !number->big && -TINY < number->small && number->small < TINY;
}

static size_t limbs_of(const Value *value)
{
    return value && value->as.number->big ? mpz_size(value->as.number->big) : 0;
}

static Number calculate(Primitive primitive, const Number *a, const Number *b)
{
    if (is_tiny(a) && is_tiny(b))
        return (Number){a->data, calculate_tiny(primitive, a->small, b->small), NULL};
    mpz_t result;
    mpz_t operand;
    initialise(result, a);
    initialise(operand, b);
    calculate_big(primitive, result, operand);
    return collect(a->data, result);
}

Value *native_apply(Machine *machine, const Native *native, const Value *left, const Value *right)
{
    Primitive primitive = native->function->primitive;
    const Number *a = left->as.number;
    const Number *b = right ? right->as.number : a;
    machine->reductions.arithmetic++;
    if (primitive >= PRIMITIVE_DIV && primitive <= PRIMITIVE_EUCLIDEAN_MOD && !b->big
        && b->small == 0)
        return primitive <= PRIMITIVE_REM ? machine->bottom : machine_integer(machine, a->data, 0);
    if (limbs_of(left) + limbs_of(right) > MOST_LIMBS)
        guard_trip(GUARD_OUT_OF_MEMORY);
    Number result = calculate(primitive, a, b);
    if (primitive >= PRIMITIVE_EQUAL)
        return native->truths[result.small];
    return set_number(value_new(&machine->heap, VALUE_NUMBER, NUMBER_CELLS), result);
}

uint64_t native_cost(const Value *left, const Value *right)
{
    return 1 + limbs_of(left) + limbs_of(right);
}

bool value_is_number(const Value *value)
{
    return value_follow(value)->kind == VALUE_NUMBER;
}

bool value_numbers_equal(const Value *a, const Value *b)
{
    const Number *left = value_follow(a)->as.number;
    const Number *right = value_follow(b)->as.number;
    if (left->big && right->big)
        return mpz_cmp(left->big, right->big) == 0;
    return !left->big && !right->big && left->small == right->small;
}
