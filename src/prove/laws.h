/* laws.h: other claims as lemmas, proved on demand.

   What a law costs and whether it is proved within so many rounds depend on the law alone, so a
   claim gets the same lemmas at the same price whatever this process has done before. */
#ifndef ALIKE_PROVE_LAWS_H
#define ALIKE_PROVE_LAWS_H

#include "prove/portfolio.h"

/* The laws of a library, and what is known of them and of any other. */
typedef struct Laws {
    Claims library;
    Map studies; /* By claim. */
    Map callers; /* The same, for revisions. */
} Laws;

/* The claims that come before another: so many of the library, then so many of its own file. */
typedef struct Predecessors {
    size_t library_count;
    const Claim *const *earlier;
    size_t earlier_count;
} Predecessors;

/* From now on `law` counts as proved by `theorem`, in no rounds. */
void laws_learn(Laws *laws, const Claim *law, const Theorem *theorem);

/* Offers `portfolio` those predecessors that bear on its claim, and that fewer rounds prove than it
   has had. */
void laws_supply(Laws *laws, Predecessors predecessors, Portfolio *portfolio, Budget *budget);

/* Proves the claim of `portfolio` without search, if it is a revision whose two versions differ
   only in calling functions that its predecessors prove equal. Those are not charged to `budget`.
 */
void laws_settle_caller(Laws *laws, Predecessors predecessors, Portfolio *portfolio,
                        Budget *budget);

/* True if `theorem`, which may be null, is one that laws_settle_caller gave for `claim`. */
bool laws_settled_caller(const Laws *laws, const Claim *claim, const Theorem *theorem);

#endif
