#include "eval/native.h"

#include "base/guard.h"
#include "eval/code.h"

#include <limits.h>

/* Nothing can stop GMP within an operation, which takes about a second at this size. So that the
   time limit holds, larger operands count as a full heap. A test runs out of steps long before. */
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

Value *machine_integer(Machine *machine, long number)
{
    return set_number(value_new(&machine->heap, VALUE_NUMBER, NUMBER_CELLS),
                      (Number){number, NULL});
}

static Number number_of(mpz_srcptr number)
{
    return mpz_fits_slong_p(number) ? (Number){mpz_get_si(number), NULL} : (Number){0, number};
}

/* `number` for GMP to read, in `room` if it is small. */
static mpz_srcptr view(const Number *number, mpz_t room, mp_limb_t *limb)
{
    if (number->big)
        return number->big;
    *limb = number->small < 0 ? -(mp_limb_t)number->small : (mp_limb_t)number->small;
    return mpz_roinit_n(room, limb, number->small < 0 ? -1 : 1);
}

const Native *native_new(const Function *function)
{
    Native *native = NEW(Native);
    native->function = function;
    for (size_t i = 0; i < COUNT_OF(native->truths); i++) {
        native->truths[i] = value_new_lasting(VALUE_CONSTRUCTOR, 0);
        native->truths[i]->as.constructor = term_boolean(i)->as.constructor;
    }
    return native;
}

Value *native_literal(const Term *term)
{
    mpz_srcptr number = term_number(term);
    return number ? set_number(value_new_lasting(VALUE_NUMBER, NUMBER_CELLS), number_of(number))
                  : NULL;
}

const Constructor *native_constructor(void)
{
    static Constructor any;
    if (!any.data)
        any = (Constructor){.name = symbol_of("an integer"), .data = integer_type()->as.data};
    return &any;
}

/* Comparisons give 0 or 1. A divisor is not zero. */
static long calculate_tiny(Primitive primitive, long a, long b)
{
    switch (primitive) {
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
    case PRIMITIVE_EQUAL:
        return a == b;
    case PRIMITIVE_LESS:
        return a < b;
    case PRIMITIVE_LESS_EQUAL:
        return a <= b;
    case PRIMITIVE_NONE:
        break;
    }
    UNREACHABLE();
}

static bool is_tiny(const Number *number)
{
    return !number->big && -TINY < number->small && number->small < TINY;
}

static Number calculate(Primitive primitive, const Number *a, const Number *b)
{
    if (is_tiny(a) && is_tiny(b))
        return (Number){calculate_tiny(primitive, a->small, b->small), NULL};
    mpz_t rooms[2];
    mp_limb_t limbs[2];
    mpz_ptr result = memory_alloc(sizeof(mpz_t));
    mpz_init(result);
    primitive_calculate(primitive, result, view(a, rooms[0], &limbs[0]),
                        view(b, rooms[1], &limbs[1]));
    return number_of(result);
}

static size_t limbs_of(const Value *value)
{
    return value->as.number->big ? mpz_size(value->as.number->big) : 0;
}

Value *native_apply(Machine *machine, const Native *native, const Value *left, const Value *right)
{
    Primitive primitive = native->function->primitive;
    const Number *b = right->as.number;
    machine->reductions.arithmetic++;
    if (primitive_divides(primitive) && !b->big && b->small == 0)
        return machine->bottom;
    if (limbs_of(left) + limbs_of(right) > MOST_LIMBS)
        guard_trip(GUARD_OUT_OF_MEMORY);
    Number result = calculate(primitive, left->as.number, b);
    if (primitive_compares(primitive))
        return native->truths[result.small];
    return set_number(value_new(&machine->heap, VALUE_NUMBER, NUMBER_CELLS), result);
}

uint64_t native_cost(const Value *left, const Value *right)
{
    return 1 + limbs_of(left) + limbs_of(right);
}

bool value_is_number(const Value *value)
{
    return value_follow(value)->kind == VALUE_NUMBER || value_is_formula(value);
}

bool value_numbers_equal(const Value *a, const Value *b)
{
    const Number *left = value_follow(a)->as.number;
    const Number *right = value_follow(b)->as.number;
    if (left->big && right->big)
        return mpz_cmp(left->big, right->big) == 0;
    return !left->big && !right->big && left->small == right->small;
}

uint64_t value_number_hash(const Value *value)
{
    const Number *number = value_follow(value)->as.number;
    uint64_t hash = (uint64_t)(number->big ? mpz_sgn(number->big) : number->small);
    for (size_t i = 0; number->big && i < mpz_size(number->big); i++)
        hash = hash_mix(hash, mpz_getlimbn(number->big, (mp_size_t)i));
    return hash;
}

void machine_set_algebra(Machine *machine, Algebra algebra)
{
    machine->algebra = algebra;
}

Value *machine_formula(Machine *machine, const Term *term)
{
    Value *value = value_new(&machine->heap, VALUE_FORMULA, 0);
    value->as.term = term;
    return value;
}

bool value_is_formula(const Value *value)
{
    return value_follow(value)->kind == VALUE_FORMULA;
}

const Term *value_literal(const Value *value)
{
    if (value_is_formula(value))
        return value_follow(value)->as.term;
    const Number *number = value_follow(value)->as.number;
    return number->big ? term_integer(number->big) : term_small(number->small);
}
