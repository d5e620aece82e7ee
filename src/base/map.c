#include "base/map.h"

#include "base/memory.h"

#include <assert.h>

/* Open addressing with linear probing. A slot with no value is free, and none is ever freed: that
   would cut the chains through it. The capacity is a power of two, and a third of it is free. */
typedef struct MapSlot {
    uint64_t key;
    const void *value;
} MapSlot;

static MapSlot *slot_for(const Map *map, uint64_t key)
{
    size_t mask = map->capacity - 1;
    size_t at = hash_mix(0, key) & mask;
    while (map->slots[at].value && map->slots[at].key != key)
        at = (at + 1) & mask;
    return &map->slots[at];
}

static void grow(Map *map)
{
    size_t capacity = map->capacity == 0 ? 8 : 2 * map->capacity;
    Map larger = {NEW_ARRAY(MapSlot, capacity), map->count, capacity};
    for (size_t i = 0; i < map->capacity; i++)
        if (map->slots[i].value)
            *slot_for(&larger, map->slots[i].key) = map->slots[i];
    assert((capacity & (capacity - 1)) == 0);
    *map = larger;
}

void *map_get_number(const Map *map, uint64_t key)
{
    return map->count == 0 ? NULL : (void *)slot_for(map, key)->value;
}

void map_put_number(Map *map, uint64_t key, const void *value)
{
    if (3 * (map->count + 1) > 2 * map->capacity)
        grow(map);
    MapSlot *slot = slot_for(map, key);
    assert(value || !slot->value);
    map->count += slot->value == NULL;
    *slot = (MapSlot){key, value};
}

void *map_get(const Map *map, const void *key)
{
    return map_get_number(map, (uintptr_t)key);
}

void map_put(Map *map, const void *key, const void *value)
{
    map_put_number(map, (uintptr_t)key, value);
}

bool map_add(Map *map, const void *key)
{
    if (map_get(map, key))
        return false;
    map_put(map, key, key);
    return true;
}
