/* audit.h: which residuals of a new module keep `diff` from proving it equal to its source. */
#ifndef ALIKE_FRONT_HASKELL_RESIDUAL_AUDIT_H
#define ALIKE_FRONT_HASKELL_RESIDUAL_AUDIT_H

#include "front/haskell/residual/residual.h"

/* Set the first two, and leave the rest zero. */
typedef struct Audit {
    const Source *source;
    const StandIn *request;
    Map proved; /* Claims, each known by its name and the residuals that it reaches. */
    Map blamed; /* From the name of a definition to the reason why it is to be left as it is. */
} Audit;

/* Adds to `blamed`, and is true if it had nothing to add. Nothing is blamed for a claim that cannot
   be stated, as one about IO. If `text` cannot be read, all of `rewritten` are blamed. */
bool audit_passes(Audit *audit, const char *text, Symbols rewritten);

#endif
