/* fixity.h: gives a chain of operators its shape, as in section 10.6 of the Haskell 2010 report. */
#ifndef ALIKE_FRONT_HASKELL_FIXITY_H
#define ALIKE_FRONT_HASKELL_FIXITY_H

#include "front/haskell/syntax.h"

typedef enum HsAssociativity {
    HS_LEFT,
    HS_RIGHT,
    HS_NEITHER,
} HsAssociativity;

typedef struct HsFixity {
    HsAssociativity associativity;
    int precedence;
} HsFixity;

/* That of an operator with no declaration, and that of the list constructor. */
#define HS_DEFAULT_FIXITY ((HsFixity){HS_LEFT, 9})
#define HS_CONS_FIXITY ((HsFixity){HS_RIGHT, 5})

/* What an HS_FIXITY node declares. */
HsFixity hs_declared_fixity(const HsNode *declaration);

typedef HsFixity HsFixityOf(void *context, const HsNode *name);

/* An HS_INFIX node as a tree of HS_APPLY nodes, each with an operator and two operands, and of
   HS_NEGATE nodes. Chains inside the operands stay as they are. Null after a diagnostic. */
HsNode *hs_resolve_infix(const HsNode *infix, HsFixityOf *fixity_of, void *context,
                         Diagnostics *diagnostics);

#endif
