/* suite.h: finds the properties that are written in place: in a tree of tasty or test-framework, in
   a spec of hspec, or as the argument of quickCheck.

   It goes by syntax and names alone, since the code around them is IO, and cannot be typed. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_SUITE_H
#define ALIKE_FRONT_HASKELL_CLAIMS_SUITE_H

#include "front/surface/rename/world.h"
#include "front/surface/syntax/walk.h"

typedef struct SuiteTest {
    const char *name; /* Its groups and its own string, with a slash between each two. */
    Span span;
    const SynExpr *property;
    const SynScope *scope;
    const SynExpr *list; /* If the property is one of its elements, which share a type; or null. */
    Definition *named;   /* The user's top-level definition, if the property is just that name. */
    Definition *repeats; /* The same, also if the name is under functions such as `property`. */
} SuiteTest;

typedef VECTOR(SuiteTest) SuiteTests;

/* Those of a user's module. Nothing is resolved or typed. */
SuiteTests suite_tests(Unit *unit);

#endif
