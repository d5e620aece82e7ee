/* fence.h: lets AddressSanitizer see the ends of collected blocks, which it knows nothing of.
   In any other build a fence has no bytes and costs nothing. */
#ifndef ALIKE_BASE_FENCE_H
#define ALIKE_BASE_FENCE_H

#include <stddef.h>

#if defined(__SANITIZE_ADDRESS__)
#define FENCE_BYTES 16
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define FENCE_BYTES 16
#endif
#endif

#ifdef FENCE_BYTES

/* Forbids the FENCE_BYTES after the first `bytes` of `block`, until the next collection. */
void *fence_after(void *block, size_t bytes);

#else

#define FENCE_BYTES 0

static inline void *fence_after(void *block, size_t bytes)
{
    (void)bytes;
    return block;
}

#endif
#endif
