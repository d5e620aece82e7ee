/* match.h: compiles rows of nested patterns to case trees on variables.

   Rows are tried from top to bottom and their patterns from left to right, exactly as in Haskell,
   so the tree forces what the rows would force and nothing else. The naive matcher is evaluated
   partially, so that no path tests a value twice (Sestoft, "ML pattern match compilation and
   partial evaluation", 1996). Bottom stands only where no row is left. If that would copy too
   much, each row falls through to the rest by a shared let instead. */
#ifndef ALIKE_FRONT_COMMON_MATCH_H
#define ALIKE_FRONT_COMMON_MATCH_H

#include "term/term.h"

typedef struct Pattern Pattern;

const Pattern *pattern_wildcard(void);
const Pattern *pattern_variable(const Variable *variable);
/* Forces nothing, and binds `variable` to `function` applied to the value. */
const Pattern *pattern_image(const Variable *variable, const Term *function);

const Pattern *pattern_constructor(const Constructor *constructor, const Pattern *const *fields);

/* Matches `first` and then `second` against the same value, as in x@p. */
const Pattern *pattern_both(const Pattern *first, const Pattern *second);

/* Matches a constructor without fields against `function` applied to the value. This serves for
   literals and for bangs. */
const Pattern *pattern_view(const Term *function, const Constructor *result);

/* Matches `pattern` against `function` applied to the value. The function, like those above,
   may mention the variables that the row has bound before. */
const Pattern *pattern_through(const Term *function, const Pattern *pattern);

typedef struct Row {
    const Pattern *const *patterns; /* One for each subject. */
    const Term *body;               /* Over the patterns' variables. It has no loose index. */
    /* Stands in the body for "go on with the next row", where guards fail; or null. */
    const Variable *otherwise;
} Row;

typedef VECTOR(Row) Rows;

/* Matches `count` subjects, which have no loose index. The rows' variables need no types, and do
   not occur in the result. A subject that is needed more than once is bound by a let. */
const Term *match_compile(size_t count, const Term *const *subjects, const Rows *rows);

/* \x1 .. xn -> the match of x1 .. xn, with parameters named after the rows' variables. */
const Term *match_function(size_t count, const Rows *rows);

/* let variable = value in body. The value may mention the variable. */
const Term *match_let(const Variable *variable, const Term *value, const Term *body);

#endif
