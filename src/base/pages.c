#include "base/pages.h"

#include <stdint.h>
#include <sys/mman.h>

enum {
    HUGE_PAGE = 2 << 20,
    ACCESS = PROT_READ | PROT_WRITE,
    PRIVATE = MAP_PRIVATE | MAP_ANONYMOUS,
};

/* The linker's names. The first is null unless it wraps mmap. */
__attribute__((weak)) void *__real_mmap(void *address, size_t bytes, int access, int flags,
                                        int file, off_t offset);
void *__wrap_mmap(void *address, size_t bytes, int access, int flags, int file, off_t offset);

/* What is left of the block. */
static char *next;
static size_t left;

void *__wrap_mmap(void *address, size_t bytes, int access, int flags, int file, off_t offset)
{
    if (bytes == 0 || bytes > left || access != ACCESS || flags != PRIVATE)
        return __real_mmap(address, bytes, access, flags, file, offset);
    next += bytes;
    left -= bytes;
    return next - bytes;
}

void pages_advise(char *start, const char *end)
{
#ifdef MADV_HUGEPAGE
    start -= (uintptr_t)start % HUGE_PAGE;
    (void)madvise(start, (size_t)(end - start), MADV_HUGEPAGE);
#else
    (void)start;
    (void)end;
#endif
}

char *pages_map(size_t bytes)
{
    char *block = mmap(NULL, bytes + HUGE_PAGE, ACCESS, PRIVATE, -1, 0);
    if (block == MAP_FAILED)
        return NULL;
    size_t gap = -(uintptr_t)block % HUGE_PAGE;
    if (gap > 0)
        munmap(block, gap);
    munmap(block + gap + bytes, HUGE_PAGE - gap);
    pages_advise(block + gap, block + gap + bytes);
    return block + gap;
}

void pages_begin(size_t bytes)
{
    next = __real_mmap ? pages_map(bytes) : NULL;
    left = next ? bytes : 0;
}

void pages_end(void)
{
    if (left > 0)
        munmap(next, left);
    left = 0;
}
