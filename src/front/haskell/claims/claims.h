/* claims.h: rules, properties and terms, as the claims and queries of the core. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_CLAIMS_H
#define ALIKE_FRONT_HASKELL_CLAIMS_CLAIMS_H

#include "front/haskell/specialise/specialise.h"
#include "front/language.h"

/* The state of a Haskell Module. */
typedef struct HaskellModule {
    Unit *root;
    Specialiser *specialiser;
    Program *program;
} HaskellModule;

/* The rules and the properties of the root, in the order of the file. One that meets a fault is
   there too, as unsupported. */
Claims haskell_claims(HaskellModule *module);

/* `heading` has the name, the place, the text and the expectation. The result has a rendering for
   each reading of the checked question, chained by their fallbacks, with their trusted steps. */
const Claim *haskell_claim(HaskellModule *module, const Question *question, Claim heading,
                           bool is_property);

/* The same for a checked rule, or a claim on its own. */
const Claim *haskell_written_claim(HaskellModule *module, const Question *question);

/* Null after a diagnostic. */
const Query *haskell_query(HaskellModule *module, const Question *question);

/* A query as a function of its variables. */
typedef struct QueryHeading {
    Variables variables; /* In order of first occurrence in its text. */
    const Ty *type;      /* With its context, as native_type gives it. */
} QueryHeading;

const QueryHeading *haskell_query_heading(const HaskellModule *module, const Query *query);

/* Reports that a term cannot be had, unless the fault has been reported as an error. */
void haskell_refuse(const HaskellModule *module, Span span, const Fault *fault);

/* The top-level variables that a user's module names, in order. One that is unread has a fault. */
Definitions haskell_values(Unit *unit);

#endif
