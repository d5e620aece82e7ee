/* native.h: integers as the machine holds them. Private to the evaluator. */
#ifndef ALIKE_EVAL_NATIVE_H
#define ALIKE_EVAL_NATIVE_H

#include "eval/heap.h"
#include "eval/number.h"

/* An integer or a magnitude. */
typedef struct Number {
    const DataType *data;
    long small;
    mpz_srcptr big; /* Null if the number fits `small`. On the collected heap. */
} Number;

/* A tagged function. */
typedef struct Native {
    const Function *function;
    Value *truths[2]; /* What a comparison returns. */
} Native;

const Native *native_new(const Function *function);

/* A lasting value for an integer literal, or null if `term` is none. */
Value *native_literal(const Term *term);

/* The literal for a number. */
const Term *native_term(Machine *machine, const Value *value);

/* A number as a constructor over a number. */
const Value *native_unfold(Machine *machine, const Value *value);

/* Both take numbers. `right` is null for a primitive of one argument. */
Value *native_apply(Machine *machine, const Native *native, const Value *left, const Value *right);
uint64_t native_cost(const Value *left, const Value *right);

#endif
