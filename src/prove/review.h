/* review.h: holds a verdict against what the core does not model: widths, and a front end's doubts.
 */
#ifndef ALIKE_PROVE_REVIEW_H
#define ALIKE_PROVE_REVIEW_H

#include "prove/decide.h"

/* Keeps a counterexample only if it is one in the user's language, and looks for overflow. Without
   `may_wrap`, it does so beside a proof only if the options ask. */
Verdict review_verdict(const DecideOptions *options, Verdict verdict, bool may_wrap,
                       double deadline);

#endif
