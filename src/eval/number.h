/* number.h: unbounded integers, which are data to every engine and native to the evaluator.

   An integer type is a flat type of this shape, whatever its names:

       data Int = Pos Magnitude | Neg Magnitude;       Neg n is -1 - n
       data Magnitude = Zero | Succ Magnitude;         flat too

   A function over it may carry a Primitive as its tag. The machine then computes the result itself
   whenever the arguments are native, and runs the body otherwise. So the body must force its
   arguments, and agree with the primitive on all fully defined ones. */
#ifndef ALIKE_EVAL_NUMBER_H
#define ALIKE_EVAL_NUMBER_H

#include "eval/machine.h"
#include "term/width.h"

#include <gmp.h>

typedef enum Primitive {
    PRIMITIVE_NONE,
    PRIMITIVE_DOUBLE, /* Of a magnitude. Only literals use it. */
    PRIMITIVE_SUCCESSOR,
    PRIMITIVE_PREDECESSOR,
    PRIMITIVE_NEGATE,
    PRIMITIVE_ABS,
    PRIMITIVE_SIGNUM,
    PRIMITIVE_ADD,
    PRIMITIVE_SUBTRACT,
    PRIMITIVE_MULTIPLY,
    PRIMITIVE_DIV, /* These four are Haskell's, and bottom for a zero divisor. */
    PRIMITIVE_MOD,
    PRIMITIVE_QUOT,
    PRIMITIVE_REM,
    PRIMITIVE_EUCLIDEAN_DIV, /* These two are SMT-LIB's, but 0 for a zero divisor. */
    PRIMITIVE_EUCLIDEAN_MOD,
    PRIMITIVE_EQUAL, /* These three return a type whose constructors are false, then true. */
    PRIMITIVE_LESS,
    PRIMITIVE_LESS_EQUAL,
    PRIMITIVE_COUNT,
} Primitive;

bool data_is_integer(const DataType *data);

static inline const DataType *integer_magnitude(const DataType *integer)
{
    return integer->constructors.items[0]->fields[0]->as.data;
}

/* A new function that doubles a magnitude, tagged PRIMITIVE_DOUBLE. */
const Function *number_doubler(const DataType *magnitude);

/* A literal of an integer type or of its magnitudes: unary if it is small, and else in binary by
   means of `doubler`. */
const Term *number_term(const DataType *data, const Function *doubler, const mpz_t number);

/* If `term` is a literal of an integer type, sets `number`, which is initialised. */
bool number_of_term(const Term *term, mpz_t number);

/* True if `term` is a literal of an integer type, and among the integers of `width`. */
bool number_has_width(const Term *term, Width width);

/* The literal in decimal, or null if `term` is none. */
const char *number_show(const Term *term);

/* A native value of an integer type, or of its magnitudes. */
Value *machine_integer(Machine *machine, const DataType *integer, long number);

/* True if `value` has been evaluated to a native integer or magnitude. */
bool value_is_number(const Value *value);

/* For two such values. */
bool value_numbers_equal(const Value *a, const Value *b);

#endif
