#include "base/arena.h"

#include "base/memory.h"
#include "base/pages.h"

#include <gc.h>
#include <stdint.h>

enum {
    ALIGNMENT = 16,
    ARENA_BYTES = 16 << 20,
    NEARLY_ALL = 14 << 20,
};

static struct {
    char *next;
    size_t room;
    size_t collected_before; /* The bytes that the collected heap had given out by then. */
    bool is_open;
} arena;

bool arena_is_worthwhile(void)
{
    return GC_get_heap_size() > ARENA_BYTES && memory_available() == SIZE_MAX;
}

void arena_open(void)
{
    char *start = pages_map(ARENA_BYTES);
    if (!start)
        return;
    GC_add_roots(start, start + ARENA_BYTES);
    arena.next = start;
    arena.room = ARENA_BYTES;
    arena.collected_before = GC_get_total_bytes();
    arena.is_open = true;
}

void *arena_take(size_t bytes)
{
    if (bytes >= arena.room)
        return NULL;
    size_t rounded = (bytes / ALIGNMENT + 1) * ALIGNMENT;
    void *block = arena.next;
    arena.next += rounded;
    arena.room -= rounded;
    return block;
}

size_t arena_spent(void)
{
    size_t used = ARENA_BYTES - arena.room + GC_get_total_bytes() - arena.collected_before;
    return arena.is_open && used >= NEARLY_ALL ? used : 0;
}
