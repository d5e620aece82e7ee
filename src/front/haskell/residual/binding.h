/* binding.h: a native residual as the text of a definition. */
#ifndef ALIKE_FRONT_HASKELL_RESIDUAL_BINDING_H
#define ALIKE_FRONT_HASKELL_RESIDUAL_BINDING_H

#include "front/haskell/claims/claims.h"
#include "front/haskell/residual/naming.h"

typedef struct ResidualBinding {
    const Symbol *name;
    const Term *value;   /* Closed. */
    const Ty *type;      /* Its constraints are on opaque types. */
    TyVars scoped;       /* Those that its signature brings into scope. */
    const char *comment; /* For the line before its equation, or null. */
    bool has_signature;  /* The module has one already. */
    bool is_enclosed;    /* Its loops are to stand under a `where`, and not at the top. */
} ResidualBinding;

/* Lines that start in the first column. They are of no use if the naming has failed. */
const char *binding_print(const HaskellModule *module, Naming *naming,
                          const ResidualBinding *binding);

#endif
