/* record.h: what is known of a statement, whatever its variables are called. */
#ifndef ALIKE_PROVE_SEARCH_RECORD_H
#define ALIKE_PROVE_SEARCH_RECORD_H

#include "prove/search/prover.h"

typedef struct Record {
    const Sequent *statement; /* At its most general type. */
    bool tested;
    bool seems_false;
    bool open; /* An attempt to prove it is under way. */
    const Fact *proved;
    struct {
        Effort effort;
        uint64_t steps; /* That it ran out of, or UINT64_MAX if it had enough. */
        size_t epoch;
    } failure;           /* The last one. */
    struct Record *next; /* With the same hash. */
} Record;

/* The record for `sequent`, whose types are ignored. Null if it is ill typed. */
Record *record_of(Prover *prover, const Sequent *sequent);

/* True unless the statement is ill typed or fails a quick test. */
bool seems_true(Prover *prover, const Sequent *sequent);

/* Extends `values` to map each side of `pattern` to the same side of `sequent`. */
bool sequent_match(const Sequent *pattern, const Sequent *sequent, Substitution *values);

#endif
