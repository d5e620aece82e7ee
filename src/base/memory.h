/* memory.h: allocation from the collected heap. Nothing is freed by hand.

   GMP allocates here too. So an mpz_t needs no mpz_clear, its limbs count towards the cap, and any
   call of GMP may trip a guard. An mpz_t holds a pointer: keep it out of atomic blocks. GMP itself
   aborts on a result of 2^37 bits, so bound an exponent or a shift that comes from the input. */
#ifndef ALIKE_BASE_MEMORY_H
#define ALIKE_BASE_MEMORY_H

#include <stddef.h>

/* Starts the collector and the stack guard. Call it once, from main, before anything else. */
void memory_init(void);

/* Caps the heap, or lifts the cap if `megabytes` is 0. An allocation past the cap trips the
   innermost guard (guard.h). */
void memory_limit(size_t megabytes);

/* The greatest cap, in megabytes, that is safe under `ulimit -v` and `ulimit -d`; or SIZE_MAX. */
size_t memory_available(void);

/* A zeroed block that may hold pointers. Never null. */
void *memory_alloc(size_t bytes);

/* A zeroed block that holds no pointers, which the collector does not scan. Never null. */
void *memory_alloc_atomic(size_t bytes);

/* A block of `bytes` that starts with the first `kept` bytes of `from`. */
void *memory_copy(const void *from, size_t kept, size_t bytes);

#define NEW(type) ((type *)memory_alloc(sizeof(type)))
#define NEW_ARRAY(type, count) ((type *)memory_alloc(sizeof(type) * (count)))
#define NEW_ATOMIC_ARRAY(type, count) ((type *)memory_alloc_atomic(sizeof(type) * (count)))
#define COPY_ARRAY(type, from, count)                                                              \
    ((type *)memory_copy(from, sizeof(type) * (count), sizeof(type) * (count)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Room for `count` items for a short while: the local array `few` if they fit in it. */
#define SCRATCH(few, count)                                                                        \
    ((count) <= COUNT_OF(few) ? (few) : memory_alloc((count) * sizeof *(few)))

#endif
