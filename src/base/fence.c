#include "base/fence.h"

#if FENCE_BYTES

#include <gc/gc_mark.h>
#include <sanitizer/asan_interface.h>

enum {
    MAX_FENCES = 1 << 18,
};

/* Hidden, so that they keep no block alive. */
static struct {
    GC_hidden_pointer places[MAX_FENCES];
    size_t count;
} fences;

/* The collector is about to reuse blocks, and clears them with a memset that ASan watches. */
static void lift_fences(void)
{
    while (fences.count > 0)
        __asan_unpoison_memory_region(GC_REVEAL_POINTER(fences.places[--fences.count]),
                                      FENCE_BYTES);
}

void *fence_after(void *block, size_t bytes)
{
    if (fences.count == 0)
        GC_set_start_callback(lift_fences);
    if (fences.count < MAX_FENCES) {
        fences.places[fences.count++] = GC_HIDE_POINTER((char *)block + bytes);
        __asan_poison_memory_region((char *)block + bytes, FENCE_BYTES);
    }
    return block;
}

/* The collector cannot see into ASan's fake stacks, and frees nothing that LeakSanitizer knows of.
   A fault aborts, so that no test can take it for exit status 1. */
const char *__asan_default_options(void)
{
    return "detect_leaks=0:detect_stack_use_after_return=0:abort_on_error=1";
}

#endif
