/* block.h: sorts the declarations of a module, a let or a where by the variable that they concern.
 */
#ifndef ALIKE_FRONT_HASKELL_BLOCK_H
#define ALIKE_FRONT_HASKELL_BLOCK_H

#include "front/haskell/world.h"

typedef struct HsBlock {
    HsBindings bindings; /* One that has only a signature is among them. */
    Map by_name;
    HsNodes fixities;
} HsBlock;

/* Adds the equations, signatures and fixities among `declarations`. A zeroed block is empty. */
void hs_block_add(HsBlock *block, HsModule *home, const HsNodes *declarations, HsTrouble *trouble);

/* The binding of `name`, which is added if there is none. */
HsBinding *hs_block_binding(HsBlock *block, HsModule *home, const HsNode *name);

/* Gives each declared fixity to the entity of that name in `entities`. */
void hs_block_fix(const HsBlock *block, const Map *entities, HsTrouble *trouble);

/* It is an error if the binding has no equation. */
void hs_require_equations(const HsBinding *binding, HsTrouble *trouble);

#endif
