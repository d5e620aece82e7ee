/* testing.h: the values of expressions on random inputs.

   Values are known by their hashes, and each application of an operator to values is evaluated
   once. Small inputs give few different values, so most tests cost only table look-ups. */
#ifndef ALIKE_CONJECTURE_TESTING_H
#define ALIKE_CONJECTURE_TESTING_H

#include "base/budget.h"
#include "conjecture/premises.h"

typedef struct Tester Tester;

/* An endless, fixed series of tests. */
typedef struct Suite Suite;

/* A number of tests. */
typedef enum Effort {
    EFFORT_GLANCE = 2,
    EFFORT_QUICK = 32,
    EFFORT_THOROUGH = 500,
} Effort;

Tester *tester_new(const Signature *signature);

/* The steps taken since the last call. */
uint64_t tester_take_steps(Tester *tester);

/* Tests that satisfy `premises`. Every other one has partial inputs unless `total`. */
Suite *suite_new(Tester *tester, const Premises *premises, bool total);

/* False if the premises hold so seldom that the tests would say little. */
bool suite_is_useful(Suite *suite);

/* A hash of the value of `expression` in test number `test`. A function is applied to arguments
   that no variable stands for. What runs too long counts as bottom. */
uint64_t suite_observe(Suite *suite, size_t test, const Expression *expression);

/* True if none of so many tests tells two expressions apart. Otherwise it sets `*test`, unless that
   is null, to one that does. At the wide reach, such a test is tried sooner from then on. */
bool suite_agrees(Suite *suite, const Expression *a, const Expression *b, Effort effort,
                  size_t *test);

/* True if `expression` is bottom, or has a part that is, in each of many tests. The suite must be
   total. */
bool suite_always_fails(Suite *suite, const Expression *expression);

#endif
