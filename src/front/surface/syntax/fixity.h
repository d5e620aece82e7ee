/* fixity.h: gives a chain of operators its shape, as in section 10.6 of the Haskell 2010 report.
   It serves expressions, patterns and types alike. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_FIXITY_H
#define ALIKE_FRONT_SURFACE_SYNTAX_FIXITY_H

#include "front/surface/syntax/syntax.h"

#define FIXITY_DEFAULT ((Fixity){ASSOCIATES_LEFT, 9})

/* An operand, with what stands before it. The first has no operator. */
typedef struct ChainLink {
    SynName sign;
    Fixity fixity;
    bool negated;
} ChainLink;

typedef enum ChainShapeKind {
    CHAIN_OPERAND, /* That of `link`. */
    CHAIN_NEGATE,  /* Of `right`. */
    CHAIN_INFIX,   /* The operator of `link`, between `left` and `right`. */
} ChainShapeKind;

typedef struct ChainShape {
    ChainShapeKind kind;
    size_t link;
    const struct ChainShape *left;
    const struct ChainShape *right;
} ChainShape;

/* Null if two operators cannot be mixed, and `clash` then says which, and where. */
const ChainShape *chain_shape(const ChainLink *links, size_t count, Diagnostic *clash);

#endif
