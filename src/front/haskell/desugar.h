/* desugar.h: Haskell in terms of less Haskell, much as the report defines it.

   Each function rewrites one node and leaves its parts alone. A name that is made up has a space
   in it, so it captures nothing. */
#ifndef ALIKE_FRONT_HASKELL_DESUGAR_H
#define ALIKE_FRONT_HASKELL_DESUGAR_H

#include "front/haskell/scope.h"

/* A variable of its own for each stem and place. */
HsNode *hs_made_up(const char *stem, Span span);

/* A name without what hs_made_up added. */
const Symbol *hs_stem(const Symbol *name);

/* One of the Prelude's own variables or constructors. */
HsNode *hs_prelude_name(const char *name, Span span);

/* [] :: String */
HsNode *hs_empty_string(Span span);

HsNode *hs_call(Span span, HsNode *head, HsNodes arguments);

/* `body` under `declarations`, if there are any. */
HsNode *hs_let(HsNodes declarations, HsNode *body);

/* The equations for pattern = value: one for the whole, and a lazy one for each variable. */
HsNodes hs_pattern_equations(const HsNode *binding);

/* `body`, once the bang patterns among `declarations` have been forced. */
HsNode *hs_force_bangs(const HsNodes *declarations, HsNode *body);

/* Adds an equation for each labelled field of `data`. */
void hs_add_selectors(const HsData *data, HsNodes *equations);

/* For if, a section, a range, a comprehension, a negation, a record or ""; otherwise null. */
HsNode *hs_desugar(HsModule *module, const HsNode *node, HsTrouble *trouble);

/* A record pattern, or a construction, as an application. */
HsNode *hs_positional(HsModule *module, const HsNode *record, bool is_pattern, HsTrouble *trouble);

#endif
