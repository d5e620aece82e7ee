/* fingerprint.h: hashes of values, for sorting terms into classes by their behaviour. */
#ifndef ALIKE_EVAL_FINGERPRINT_H
#define ALIKE_EVAL_FINGERPRINT_H

#include "eval/domain.h"

typedef struct Fingerprint {
    uint64_t hash;
    bool partial; /* Some part is bottom, or is unfinished. */
    bool
        uncertain; /* Some part was stuck or unfinished. One that is unfinished hashes as bottom. */
    bool whole;    /* Nothing was cut or uncertain, and no part is a function. */
} Fingerprint;

/* Hashes the first `nodes` constructors of `value` in breadth-first order, giving each at most
   `patience` steps. A function is applied to a few fixed arguments from its domain, which are total
   if `domain` is. Equal values have equal hashes, in every run, unless one is uncertain. */
Fingerprint value_fingerprint(Machine *machine, Value *value, Domain *domain, size_t nodes,
                              uint64_t patience, Budget *budget);

#endif
