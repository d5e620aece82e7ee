#include "base/memory.h"

#include "base/arena.h"
#include "base/fence.h"
#include "base/guard.h"
#include "base/pages.h"

#include <gc.h>
#include <gc/gc_mark.h>
#include <gmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

enum {
    GRANULE = 16,
    SMALL_GRANULES = 12,
    /* Most runs finish inside this, and so never collect. Untouched pages cost nothing. */
    BYTES_BETWEEN_COLLECTIONS = 6 << 20,
    TABLE_BYTES = 1 << 20, /* Room for what the collector takes at its start, besides that. */
    /* Each collection marks all that is live. Up to this size time is dearer than room, so the heap
       gets to three times what is live before the next, and from then on to five thirds. */
    ROOMY_HEAP_BYTES = 48 << 20,
    ROOMY_DIVISOR = 1,
    TIGHT_DIVISOR = 3,
    PROGRAM_MEGABYTES = 8, /* Code and static data. */
};

/* Zeroed blocks by size, linked through their first word. Taking them from the collector a batch
   at a time makes the usual allocation a few instructions. */
static void *spare[SMALL_GRANULES];

static size_t stack_megabytes;

static void on_heap_growth(GC_word heap_size)
{
    if (heap_size >= ROOMY_HEAP_BYTES)
        GC_set_free_space_divisor(TIGHT_DIVISOR);
    pages_advise(GC_least_plausible_heap_addr, GC_greatest_plausible_heap_addr);
}

static void start_collector(void)
{
#ifdef __GLIBC__
    /* No library keeps our pointers. Told where the roots are, the collector does not probe for
       them, which would touch every page of the program. */
    extern char __data_start[];
    extern char _end[];
    extern void *__libc_stack_end;
    GC_set_no_dls(1);
    GC_set_stackbottom(NULL, &(struct GC_stack_base){.mem_base = __libc_stack_end});
    GC_INIT();
    GC_add_roots(__data_start, _end);
#else
    GC_INIT();
#endif
}

/* The collector rounds sizes up, so a number that grows by a limb at a time seldom moves. */
static void *resize_for_gmp(void *block, size_t before, size_t bytes)
{
    if (bytes <= before || (FENCE_BYTES == 0 && GC_base(block) && bytes < GC_size(block)))
        return block;
    return memory_copy(block, before, bytes);
}

static void release_for_gmp(void *block, size_t bytes)
{
    (void)block;
    (void)bytes;
}

void memory_init(void)
{
    GC_set_dont_precollect(1);
    GC_set_warn_proc(GC_ignore_warn_proc);
    stack_megabytes = guard_init() >> 20;
    /* The collector takes this signal for stopping threads, and so would disarm `ulimit -t`. */
    struct sigaction on_cpu_limit;
    sigaction(SIGXCPU, NULL, &on_cpu_limit);
    /* There is one thread, so the collector need not read /proc/stat to count the processors. */
    (void)setenv("GC_NPROCS", "1", 1);
    pages_begin(BYTES_BETWEEN_COLLECTIONS + TABLE_BYTES);
    start_collector();
    (void)unsetenv("GC_NPROCS");
    sigaction(SIGXCPU, &on_cpu_limit, NULL);
    GC_set_min_bytes_allocd(BYTES_BETWEEN_COLLECTIONS);
    GC_set_max_retries(1);
    (void)GC_expand_hp(BYTES_BETWEEN_COLLECTIONS);
    pages_end();
    GC_set_free_space_divisor(ROOMY_DIVISOR);
    GC_set_on_heap_resize(on_heap_growth);
    /* Not atomic blocks: GMP links its scratch space through pointers that it keeps there. */
    mp_set_memory_functions(memory_alloc, resize_for_gmp, release_for_gmp);
}

/* A quarter of the room is kept for the collector's tables, and for saying that memory ran out. */
static size_t heap_under(int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return SIZE_MAX;
    size_t megabytes = limit.rlim_cur >> 20;
    size_t taken = PROGRAM_MEGABYTES + stack_megabytes;
    return megabytes > taken + 1 ? (megabytes - taken) * 3 / 4 : 1;
}

size_t memory_available(void)
{
    size_t by_addresses = heap_under(RLIMIT_AS);
    size_t by_data = heap_under(RLIMIT_DATA);
    return by_addresses < by_data ? by_addresses : by_data;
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
    void **block = class < SMALL_GRANULES ? spare[class] : NULL;
    if (!block) {
        void *own = arena_take(bytes);
        if (own || class >= SMALL_GRANULES)
            return own ? own : granted(GC_malloc(bytes));
        block = granted(GC_malloc_many((class + 1) * GRANULE - 1));
    }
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
    void *block = arena_take(bytes + FENCE_BYTES);
    if (!block)
        block = memset(granted(GC_malloc_atomic(bytes + FENCE_BYTES)), 0, bytes);
    return fence_after(block, bytes);
}

void *memory_copy(const void *from, size_t kept, size_t bytes)
{
    void *block = memory_alloc(bytes);
    return kept == 0 ? block : memcpy(block, from, kept);
}
