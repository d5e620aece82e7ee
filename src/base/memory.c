#include "base/memory.h"

#include "base/fence.h"
#include "base/guard.h"

#include <gc.h>
#include <string.h>

enum {
    GRANULE = 16,
    SMALL_GRANULES = 12,
    /* Most runs finish inside this, and so never collect. Untouched pages cost nothing. */
    BYTES_BETWEEN_COLLECTIONS = 6 << 20,
};

/* Zeroed blocks by size, linked through their first word. Taking them from the collector a batch
   at a time makes the usual allocation a few instructions. */
static void *spare[SMALL_GRANULES];

void memory_init(void)
{
    GC_set_dont_precollect(1);
    GC_set_warn_proc(GC_ignore_warn_proc);
    GC_INIT();
    GC_set_min_bytes_allocd(BYTES_BETWEEN_COLLECTIONS);
    GC_set_max_retries(1);
    (void)GC_expand_hp(BYTES_BETWEEN_COLLECTIONS);
    guard_init();
}

void memory_limit(size_t megabytes)
{
    GC_set_max_heap_size((GC_word)megabytes << 20);
}

static void *granted(void *block)
{
    if (!block)
        guard_trip(GUARD_OUT_OF_MEMORY);
    return block;
}

static void *take_block(size_t bytes)
{
    /* The collector adds a byte to each block, for pointers just past its end. */
    size_t class = bytes / GRANULE;
    if (class >= SMALL_GRANULES)
        return granted(GC_malloc(bytes));
    void **block = spare[class];
    if (!block)
        block = granted(GC_malloc_many((class + 1) * GRANULE - 1));
    spare[class] = *block;
    *block = NULL;
    return block;
}

void *memory_alloc(size_t bytes)
{
    return fence_after(take_block(bytes + FENCE_BYTES), bytes);
}

void *memory_alloc_atomic(size_t bytes)
{
    return fence_after(memset(granted(GC_malloc_atomic(bytes + FENCE_BYTES)), 0, bytes), bytes);
}

void *memory_copy(const void *from, size_t kept, size_t bytes)
{
    void *block = memory_alloc(bytes);
    return kept == 0 ? block : memcpy(block, from, kept);
}
