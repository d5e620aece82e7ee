/* check.h: resolves the names of a TIP term, and gives each node its type. */
#ifndef ALIKE_FRONT_TIP_CHECK_H
#define ALIKE_FRONT_TIP_CHECK_H

#include "front/tip/theory.h"

typedef struct TipChecker {
    TipTheory *theory;
    Diagnostics *diagnostics;
    TipNodes type_parameters;
    Map scope;    /* From a name to its binders, innermost last. */
    size_t depth; /* How many binders are in scope. */
    bool open;    /* Unbound names are variables, and are added to `free`. */
    TipNodes free;
    TipNodes uses; /* Every name met that is global. */
} TipChecker;

/* These return null or false after a diagnostic, or after setting theory->foreign. */
const Type *tip_check_sort(TipChecker *checker, const TipNode *sort);
bool tip_check_term(TipChecker *checker, TipNode *term, const Type *expected);

/* Types `binders` by their sorts, and checks that no two have the same name. */
bool tip_check_binders(TipChecker *checker, const TipNodes *binders);

/* tip_check_term, with typed binders in scope. */
bool tip_check_under(TipChecker *checker, const TipNodes *binders, TipNode *term,
                     const Type *expected);

/* Reports an error, and returns false. */
bool tip_reject(const TipChecker *checker, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* Gives up on the problem because of something valid that alike has no theory of. Returns false. */
bool tip_give_up(const TipChecker *checker, Span span, const char *what);

#endif
