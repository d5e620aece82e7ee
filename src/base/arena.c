#include "base/arena.h"

#include "base/memory.h"

#include <gc.h>
#include <stdint.h>
#include <sys/mman.h>

enum {
    ALIGNMENT = 16,
    HUGE_PAGE = 2 << 20,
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
    char *start = mmap(NULL, ARENA_BYTES + HUGE_PAGE, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED)
        return;
    start += -(uintptr_t)start % HUGE_PAGE;
#ifdef MADV_HUGEPAGE
    (void)madvise(start, ARENA_BYTES, MADV_HUGEPAGE);
#endif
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
