/* classes.h: expressions sorted by their behaviour in a suite of tests.

   The classes of a sort are the leaves of a decision tree, so a new expression meets only the few
   tests that set it apart (Smallbone, Johansson, Claessen and Algehed, 2017). */
#ifndef ALIKE_CONJECTURE_CLASSES_H
#define ALIKE_CONJECTURE_CLASSES_H

#include "conjecture/testing.h"

typedef struct Classes Classes;

Classes *classes_new(Suite *suite);

/* The first member of the class that `expression` seems to belong to. If there is none, it starts
   a class of its own, and the result is null. */
const Expression *classes_place(Classes *classes, const Expression *expression, Effort effort);

#endif
