/* number.h: integers as values of the machine. */
#ifndef ALIKE_EVAL_NUMBER_H
#define ALIKE_EVAL_NUMBER_H

#include "eval/machine.h"
#include "term/integer.h"

Value *machine_integer(Machine *machine, long number);

/* True if `value` has been evaluated to an integer. All integers show one constructor in a Head, so
   only these functions tell them apart. */
bool value_is_number(const Value *value);

/* For such values, but not for formulas. */
bool value_numbers_equal(const Value *a, const Value *b);
uint64_t value_number_hash(const Value *value);

/* The literal of an integer, or the term of a formula. */
const Term *value_literal(const Value *value);

/* Symbolic execution. A formula is an integer that is known only as a term. Where an operand is
   one, the machine asks its algebra for the value of the operation. */
typedef struct Algebra {
    Value *(*operate)(void *context, Primitive primitive, const Term *left, const Term *right);
    void *context;
} Algebra;

void machine_set_algebra(Machine *machine, Algebra algebra);
Value *machine_formula(Machine *machine, const Term *term);
bool value_is_formula(const Value *value);

#endif
