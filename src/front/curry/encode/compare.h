/* compare.h: the comparisons that a data type derives, as HLL functions for one type each. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_COMPARE_H
#define ALIKE_FRONT_CURRY_ENCODE_COMPARE_H

#include "base/map.h"
#include "term/term.h"

/* Zeroed but for `truth`, it is ready. */
typedef struct Comparer {
    const DataType *truth; /* Of the answers. Its first constructor is no, and its second yes. */
    Map equalities;        /* By data type. */
    Map orders;
    Map signs;       /* The Symbol under which to show each of those functions. */
    bool overflowed; /* As in build_instance. */
} Comparer;

/* Requires a type without variables. They look at both sides from left to right, as far as the
   first difference, and say no of functions. */
const Term *compare_equal(Comparer *comparer, const Type *type, const Term *a, const Term *b);
const Term *compare_less_equal(Comparer *comparer, const Type *type, const Term *a, const Term *b);

#endif
