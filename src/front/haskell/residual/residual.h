/* residual.h: supercompiled Haskell, with the types, widths and strictness of its source.

   The term that is driven comes from a native specialiser (specialise/native.h). retype.c finds the
   Haskell types of its residual, and binding.c prints that in the names of the source's module. */
#ifndef ALIKE_FRONT_HASKELL_RESIDUAL_RESIDUAL_H
#define ALIKE_FRONT_HASKELL_RESIDUAL_RESIDUAL_H

#include "front/language.h"
#include "front/surface/rename/entity.h"

/* A Haskell module again, such that the terms that are read in it are native. It has claims only if
   `with_claims`. */
const Module *haskell_native_module(const Module *module, bool with_claims);

/* Prints the module Residual, which has `goal` as a function of the variables of `query`, and the
   declarations of the native `module` that it needs. Returns null; or else prints nothing, and
   returns why that cannot be done. */
const char *haskell_print_goal(const Module *module, Text *out, const Query *query,
                               const Term *goal);

typedef struct StandIn {
    /* The residual of a term of the native `module`; or null, after it has set `why`. */
    const Term *(*supercompile)(void *context, const Module *module, const Term *term,
                                const char **why);
    /* True if a claim of diff, which `module` has, is proved. */
    bool (*proves)(void *context, const Module *module, const Claim *claim);
    void *context;
    const Settings *settings;
    bool with_claims;

    /* The results. */
    Text text;
    Symbols rewritten;
    size_t definitions;
    VECTOR(const char *) notes; /* On each that might have gained, but is left as it was. */
} StandIn;

/* The text of the module's file, with a residual in place of each definition that may gain, and
   with which diff proves the two modules equal. */
void haskell_stand_in(const Module *module, StandIn *request);

/* True if a definition stands under the comment that haskell_stand_in writes. That is only a hint.
 */
bool haskell_is_residual(const Definition *definition);

#endif
