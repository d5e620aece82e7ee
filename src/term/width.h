/* width.h: a claim as it reads with integers that have their real widths.

   Proofs take every integer to be unbounded. A front end whose language has bounded ones gives this
   second reading too, and prove/overflow.h holds the verdict against it. */
#ifndef ALIKE_TERM_WIDTH_H
#define ALIKE_TERM_WIDTH_H

#include "base/map.h"
#include "term/integer.h"
#include "term/sequent.h"

/* The integers of a machine word, in two's complement if it is signed. */
typedef struct Width {
    unsigned bits; /* 0 for all integers. */
    bool is_signed;
} Width;

/* True if `term` is a literal, and among the integers of `width`. */
static inline bool number_has_width(const Term *term, Width width)
{
    if (!term_number(term) || width.bits == 0)
        return term_number(term) != NULL;
    mpz_t rest;
    mpz_init(rest);
    mpz_fdiv_q_2exp(rest, term_number(term), width.bits - width.is_signed);
    return mpz_sgn(rest) == 0 || (width.is_signed && mpz_cmp_si(rest, -1) == 0);
}

/* Which width each integer has in the values of a type. It is a graph, with the type's cycles. */
typedef struct Range Range;
typedef VECTOR(const Range *) Ranges;

struct Range {
    bool is_integer;
    Width width;           /* Of an integer type. */
    VECTOR(Ranges) fields; /* Of a data type: by constructor, then by field. */
    const Range *argument; /* Of a function type. */
    const Range *result;
};

typedef struct Bounded {
    /* The claim's sequent, over the same variables and types, with arithmetic that wraps round or
       fails as the language's does. Null if the front end cannot tell the widths. */
    const Sequent *sequent;
    Map ranges;        /* From each variable to its Range. */
    const Range *goal; /* Of the two sides. */
    /* The widths at which the sequent can compute or convert. If there are none and there is no
       doubt, it means the same as the claim's own on inputs that are in range. */
    VECTOR(Width) widths;
    /* Which width the front end cannot tell, or null. Arithmetic that depends on it is stuck. */
    const char *doubt;
} Bounded;

#endif
