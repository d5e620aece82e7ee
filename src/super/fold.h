/* fold.h: the configurations that a new one may fold to, or be found to have grown out of. */
#ifndef ALIKE_SUPER_FOLD_H
#define ALIKE_SUPER_FOLD_H

#include "base/map.h"
#include "super/embed.h"
#include "super/graph.h"

/* The steps that one walk over `term` is worth. */
static inline uint64_t walking_cost(const Term *term)
{
    return 1 + term->size / 32;
}

typedef struct Ancestor {
    Node *node;
    uint64_t site;     /* Only configurations at one site are tested for embedding. */
    uint32_t smallest; /* The least size from the lineage's start down to here. */
} Ancestor;

/* Ancestors of the node at hand, oldest first. Those before `start` are out of sight. */
typedef struct Lineage {
    VECTOR(Ancestor) ancestors;
    size_t start;
} Lineage;

void lineage_push(Lineage *lineage, Node *node, uint64_t site);

/* An ancestor that `term` is an instance of, under `values`: the nearest that it only renames, or
   else the nearest. Null if there is none. */
const Node *lineage_find_general(const Lineage *lineage, const Term *term, Substitution *values,
                                 Budget *budget);

/* The nearest ancestor at `site` that couples with `term`, or null. The search goes up from
   `*from`, which starts at the number of ancestors, and can be resumed there. */
Node *lineage_find_embedded(const Lineage *lineage, const Term *term, uint64_t site,
                            Embedder *embedder, size_t *from);

/* Nodes whose subgraphs are finished, filed by key. A zeroed archive is empty. */
typedef struct Archive {
    Map shelves;
    VECTOR(Nodes *) additions;
} Archive;

void archive_add(Archive *archive, uint64_t key, Node *node);

/* Forgets all but the first `count` additions. */
void archive_truncate(Archive *archive, size_t count);

/* A node under `key` that `term` is an instance of, under `values`; or null. */
const Node *archive_find(const Archive *archive, uint64_t key, const Term *term,
                         Substitution *values, Budget *budget);

#endif
