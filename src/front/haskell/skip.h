/* skip.h: declarations that we pass over, and the names that they spoil. */
#ifndef ALIKE_FRONT_HASKELL_SKIP_H
#define ALIKE_FRONT_HASKELL_SKIP_H

#include "front/common/scan.h"
#include "front/haskell/syntax.h"

/* The first of `extensions` that may bring syntax or types that we lack, or null. */
const HsNode *hs_first_exotic(const HsNodes *extensions);

/* True if a declaration that the grammar rejects is, by its keywords, of a form that we lack. */
bool hs_is_foreign_form(const Tokens *declaration);

/* `error` is the place at which the grammar gave up. */
HsSkipped hs_skip(const Tokens *declaration, Span error);

#endif
