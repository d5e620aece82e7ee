/* oracle.h: runs a statement on random inputs. It shares nothing with the prover or the kernel. */
#ifndef ALIKE_TESTS_SOUNDNESS_ORACLE_H
#define ALIKE_TESTS_SOUNDNESS_ORACLE_H

#include "base/random.h"
#include "term/sequent.h"

typedef enum Rigour {
    RIGOUR_GLANCE, /* A few inputs, and only a certain difference counts. */
    /* Many, infinite ones among them. A side that runs a thousand times as long as the other
       without showing a constructor counts as bottom. */
    RIGOUR_FULL,
} Rigour;

/* Inputs on which the premises hold and the sides differ, in words; or null. */
const char *oracle_falsify(const Sequent *sequent, Rigour rigour, Random *random);

#endif
