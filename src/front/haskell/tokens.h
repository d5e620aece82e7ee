/* tokens.h: from Haskell or Curry source to the tokens that the grammar reads. */
#ifndef ALIKE_FRONT_HASKELL_TOKENS_H
#define ALIKE_FRONT_HASKELL_TOKENS_H

#include "front/common/scan.h"
#include "front/haskell/syntax.h"

/* Scans, and applies the layout rule. A file without a header is one block. The extensions that
   pragmas name are added to `extensions`. After a diagnostic there are no tokens. */
Tokens hs_tokens(const Source *source, HsDialect dialect, HsStart start, HsNodes *extensions,
                 Diagnostics *diagnostics);

/* The node that names an extension, or null. */
const HsNode *hs_find_extension(const HsNodes *extensions, const char *name);

/* The Flex scanner. */
void hs_scan(Scan *scan);

#endif
