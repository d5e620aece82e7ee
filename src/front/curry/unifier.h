/* unifier.h: unification of core expressions. A zeroed Unifier is empty. */
#ifndef ALIKE_FRONT_CURRY_UNIFIER_H
#define ALIKE_FRONT_CURRY_UNIFIER_H

#include "front/curry/core.h"

typedef struct Unifier {
    Map values; /* A value may mention variables that have values themselves. */
    /* The first expression met that is no constructor yet, but had to equal one; or null. */
    const Core *blocker;
} Unifier;

/* False if the two can never be equal. Of two variables, the one in `a` gets the value. */
bool unifier_equate(Unifier *unifier, const Core *a, const Core *b);

const Core *unifier_apply(const Unifier *unifier, const Core *core);

/* Extends `values` so that it maps `pattern` to `core`. False if nothing does. */
bool core_match(const Core *pattern, const Core *core, Map *values);

/* `core` with `replacement` for the very node `old`. */
const Core *core_replace(const Core *core, const Core *old, const Core *replacement);

/* A call of a new operation, named after `outer`, that matches `subject` against `pattern` and
   gives `body`. The pattern's variables are new ones, but for those in `known`, which it tests. */
const Core *core_match_then(const Operation *outer, const Core *subject, const Core *pattern,
                            const Map *known, const Core *body);

#endif
