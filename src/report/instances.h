/* instances.h: the rulings on the laws of one instance, taken together. */
#ifndef ALIKE_REPORT_INSTANCES_H
#define ALIKE_REPORT_INSTANCES_H

#include "report/ruling.h"

typedef enum Lawfulness {
    LAWFUL,
    LAWFUL_IF_DEFINED,      /* The lazy scope of some law is open. */
    LAWFUL_ONLY_IF_DEFINED, /* The lazy scope of some law is refuted. */
    LAWFUL_SO_FAR,          /* The run had only some of its laws. */
    UNLAWFUL,
    LAWFULNESS_UNKNOWN,
} Lawfulness;

/* How many instances a run has found to be each. */
typedef struct InstanceCounts {
    size_t by_lawfulness[LAWFULNESS_UNKNOWN + 1];
} InstanceCounts;

/* True if both are about laws of the same instance. */
bool instance_has_both(const Ruling *first, const Ruling *second);

/* These require at least one ruling. */
Lawfulness instance_lawfulness(Rulings laws);

/* A line for the instance, and below it each law that has more to show. */
void instance_print(Text *out, Rulings laws, bool color);

/* A line, or nothing if there are no instances. */
void instance_print_counts(Text *out, const InstanceCounts *counts);

#endif
