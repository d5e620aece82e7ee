/* number.h: integers as values of the machine. */
#ifndef ALIKE_EVAL_NUMBER_H
#define ALIKE_EVAL_NUMBER_H

#include "eval/machine.h"
#include "term/integer.h"

Value *machine_integer(Machine *machine, long number);

/* True if `value` has been evaluated to an integer. All integers show one constructor in a Head, so
   only these functions tell them apart. */
bool value_is_number(const Value *value);

/* For such values. */
bool value_numbers_equal(const Value *a, const Value *b);
uint64_t value_number_hash(const Value *value);
const Term *value_literal(const Value *value);

#endif
