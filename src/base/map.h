/* map.h: hash maps from pointers or integers to pointers. A zeroed map is empty.

   There is no iteration, so that no output can depend on an address. */
#ifndef ALIKE_BASE_MAP_H
#define ALIKE_BASE_MAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Map {
    struct MapSlot *slots;
    size_t count;
    size_t capacity;
} Map;

/* The value stored under `key`, or null. */
void *map_get(const Map *map, const void *key);
void *map_get_number(const Map *map, uint64_t key);

/* Stores a value that is not null, in place of any earlier one. */
void map_put(Map *map, const void *key, const void *value);
void map_put_number(Map *map, uint64_t key, const void *value);

/* Uses the map as a set. True if `key` was not in it before. */
bool map_add(Map *map, const void *key);

/* Folds `value` into a running hash. */
static inline uint64_t hash_mix(uint64_t hash, uint64_t value)
{
    hash = (hash ^ value) * UINT64_C(0x9e3779b97f4a7c15);
    return hash ^ (hash >> 29);
}

#endif
