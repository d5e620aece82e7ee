/* control.h: what the builder of a graph shares with the controls that choose its steps. */
#ifndef ALIKE_SUPER_CONTROL_H
#define ALIKE_SUPER_CONTROL_H

#include "super/build.h"
#include "super/drive.h"
#include "super/fold.h"

/* Whether the node lies inside a closed term whose whole value is known to be finite. */
typedef enum Finiteness {
    FINITENESS_UNTESTED,
    FINITENESS_SEEN,
    FINITENESS_NOT_SEEN,
} Finiteness;

/* What holds on the way from the root to the node at hand. A control may change it, and push to
   the lineages: the builder undoes both on its way back. */
typedef struct Trail {
    bool wary;     /* A run of head steps did not end, so they are taken a few at a time. */
    bool unshared; /* The node is a lambda as it was written, with no thunk of its own inside. */
    bool past_prologue; /* The node lies below more than the goal's own lambdas. */
    bool unpaid; /* By need: nothing has been saved since a lambda, so a call would be a loss. */
    unsigned speculations; /* Since the last call was unfolded. */
    unsigned lemmas;       /* In a row. */
    Finiteness finiteness;
} Trail;

typedef struct Builder {
    const Strategy *strategy;
    Budget *budget;
    const Term *root;
    Need *need;       /* Null for call by name. */
    uint64_t largest; /* A configuration above this size loses its arguments. */
    Trail trail;
    Lineage global; /* Configurations at which the program branches or loops. */
    Lineage local;  /* The others since the last of those. */
    Archive archive;
    Embedder embedder;
    Reduction reduction;
    Substitution match; /* Scratch. */
    Map recursive;      /* For widen.c: whether each function met can call itself. */
    /* Set to drop all that lies below this ancestor, and go on from its generalisation. */
    Node *rollback;
    Generalization generalization;
    bool has_stalled; /* Some run of head steps did not end. */
    bool failed;
} Builder;

/* A control takes one step at an open node, or asks for a rollback. It returns the key under which
   to archive the node when it is finished, or NOT_ARCHIVED. */
enum {
    NOT_ARCHIVED = 0
};

uint64_t whistle_step(Builder *builder, Node *node);
uint64_t widen_step(Builder *builder, Node *node);

/* What `term` does next, under the strategy. */
Redex builder_redex(const Builder *builder, const Term *term);

/* The term that `builder->reduction` has reached, whose steps this pays for. Null if several steps
   have made it far larger than `from`. */
const Term *builder_reduct(Builder *builder, const Term *from);

/* The head normal form of `term`, or null if that is too large or takes more steps than `fuel`. */
const Term *builder_run(Builder *builder, const Term *term, size_t fuel);

/* The result of one step, which `term` must have. */
const Term *builder_run_one(Builder *builder, const Term *term);

/* Folds `node` to an ancestor in `lineage`, or to a finished node under `key`, if it can. */
bool builder_fold(Builder *builder, Node *node, const Lineage *lineage, uint64_t key);

#endif
