/* native.h: arithmetic on the machine's integers. Private to the evaluator. */
#ifndef ALIKE_EVAL_NATIVE_H
#define ALIKE_EVAL_NATIVE_H

#include "eval/heap.h"
#include "eval/number.h"

typedef struct Number {
    long small;
    mpz_srcptr big; /* Null if the number fits `small`. */
} Number;

/* A primitive function. */
typedef struct Native {
    const Function *function;
    Value *truths[2]; /* What a comparison returns. */
} Native;

const Native *native_new(const Function *function);

/* A lasting value for an integer literal, or null if `term` is none. */
Value *native_literal(const Term *term);

/* The constructor that every integer shows. */
const Constructor *native_constructor(void);

/* Both take two numbers. The cost is in steps, and is to be charged first: it bounds the size of
   the result. */
uint64_t native_cost(const Value *left, const Value *right);
Value *native_apply(Machine *machine, const Native *native, const Value *left, const Value *right);

#endif
