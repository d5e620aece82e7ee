/* record.h: what is known of a statement, whatever its variables are called. */
#ifndef ALIKE_PROVE_SEARCH_RECORD_H
#define ALIKE_PROVE_SEARCH_RECORD_H

#include "prove/search/prover.h"

/* Most false guesses fail at once, so only those that are about to be worked on get a full test. */
typedef enum Scrutiny {
    SCRUTINY_NONE,
    SCRUTINY_BRIEF,
    SCRUTINY_FULL,
    SCRUTINY_THOROUGH, /* More than full only for a large statement, whose trials are slow. */
} Scrutiny;

typedef struct Record {
    const Sequent *statement; /* At its most general type. */
    Scrutiny scrutiny;        /* That it has had. */
    bool seems_false;
    bool speculated; /* It is about a shape, and so of use beyond the goal that suggested it. */
    bool tried;      /* It has had a brief search. */
    bool normalised; /* Its sides have been supercompiled. */
    const Fact *proved;
    struct Record *next; /* With the same hash. */
} Record;

/* The record for `sequent`, whose types are ignored. Null if it is ill typed. */
Record *record_of(Prover *prover, const Sequent *sequent);

/* True unless the statement has failed a test. */
bool record_passes(Prover *prover, Record *record, Scrutiny scrutiny);

/* True unless the statement is ill typed or fails a brief test. */
bool seems_true(Prover *prover, const Sequent *sequent);

/* The statement as a lemma, or null. If it is not proved yet and has failed no test, it gets one
   search, and the prover learns the result. */
const Fact *prove_lemma(Prover *prover, Record *record, Effort effort, uint64_t steps);

/* Its size, where a lambda counts as one symbol: it is mostly passed along as it is. */
size_t sequent_weight(const Sequent *sequent);

/* Extends `values` to map each side of `pattern` to the same side of `sequent`. */
bool sequent_match(const Sequent *pattern, const Sequent *sequent, Substitution *values);

#endif
