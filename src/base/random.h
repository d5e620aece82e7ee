/* random.h: seeded pseudo-random numbers (SplitMix64), the same on every machine. */
#ifndef ALIKE_BASE_RANDOM_H
#define ALIKE_BASE_RANDOM_H

#include <assert.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Random {
    uint64_t state; /* Any value is a seed. */
} Random;

static inline uint64_t random_next(Random *random)
{
    uint64_t bits = random->state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

/* A number from 0 to `bound` - 1. Requires a positive bound. */
static inline size_t random_below(Random *random, size_t bound)
{
    assert(bound > 0);
    return (size_t)(random_next(random) % bound);
}

#endif
