/* partition.h: every term up to a size, sorted into classes of equal ones. */
#ifndef ALIKE_DISCOVER_PARTITION_H
#define ALIKE_DISCOVER_PARTITION_H

#include "discover/discover.h"

typedef enum Criterion {
    /* The same values in many tests, partial inputs included. That proves nothing. */
    CRITERION_TESTS,
    /* The same residual program: section 5.1 of Klyuchnikov and Romanenko, 2009. */
    CRITERION_RESIDUALS,
} Criterion;

typedef struct Partition {
    size_t terms;
    size_t classes;
    size_t size_finished; /* Less than was asked for if the host ended the run. */
    VECTOR(Terms) shared; /* Each class of more than one, smallest first. */
} Partition;

/* `steps` is the budget for supercompiling one term, or 0 for the default. The host proves nothing.
 */
Partition partition(const Vocabulary *vocabulary, size_t size, Criterion criterion, uint64_t steps,
                    const Host *host);

#endif
