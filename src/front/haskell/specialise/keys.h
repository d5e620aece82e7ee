/* keys.h: finds, among many types with variables, one of which a given type is an instance. It is a
   discrimination tree (McCune, 1992). */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_KEYS_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_KEYS_H

#include "front/surface/types/ty.h"

typedef struct KeyEntry {
    const Ty *key;
    void *value;
} KeyEntry;

/* A zeroed one is empty. */
typedef struct Keys {
    Map branches; /* By what comes next in preorder. */
    VECTOR(KeyEntry) entries;
} Keys;

void keys_add(Keys *keys, const Ty *key, void *value);

/* The value of a key that matches `type`, or null. */
void *keys_find(const Keys *keys, const Ty *type);

#endif
