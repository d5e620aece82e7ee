/* components.h: the strongly connected components of a directed graph (Tarjan, 1972). */
#ifndef ALIKE_BASE_COMPONENTS_H
#define ALIKE_BASE_COMPONENTS_H

#include "base/vector.h"

typedef VECTOR(size_t) Indices;

typedef struct Components {
    size_t count;
    size_t *of;       /* By vertex. No edge leads to a higher number. */
    Indices *members; /* By component, in ascending order. */
} Components;

/* Vertex v, counted from 0, has an edge to each vertex in successors[v]. */
Components components_find(const Indices *successors, size_t vertices);

#endif
