/* tokens.h: from Haskell or Curry source to the tokens that the grammar reads. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_TOKENS_H
#define ALIKE_FRONT_SURFACE_SYNTAX_TOKENS_H

#include "front/common/scan.h"
#include "front/surface/syntax/extension.h"

/* Scans, and applies the layout rule. A module without a header gets a `where` all the same. What
   the pragmas name is added to `extensions`. After a diagnostic there are no tokens. */
Tokens syn_tokens(Span span, bool is_module, Extensions *extensions, Diagnostics *diagnostics);

bool syn_spelt(const Token *token, const char *text);

/* The Flex scanner, and what it calls for each word of a LANGUAGE or an OPTIONS_GHC pragma. */
typedef struct SynScan {
    Scan scan;
    Extensions extensions;
    bool has_late_macro; /* An option -D or -U was not taken in. */
} SynScan;

void syn_scan(SynScan *scan, const char *text, size_t length);
void syn_scan_extension(SynScan *scan, const char *name);
void syn_scan_option(SynScan *scan, const char *option);

#endif
