/* guard.h: turns a full stack or a full heap into a result.

   All data is collected, so unwinding leaks nothing. What the abandoned work was changing may
   be half changed: drop it. */
#ifndef ALIKE_BASE_GUARD_H
#define ALIKE_BASE_GUARD_H

#include <stdint.h>
#include <stdlib.h>

typedef enum GuardOutcome {
    GUARD_FINISHED,
    GUARD_OUT_OF_STACK,
    GUARD_OUT_OF_MEMORY,
} GuardOutcome;

/* Runs `work(context)`. Guards nest, and the innermost one catches. */
GuardOutcome guard_run(void (*work)(void *context), void *context);

/* Abandons the work of the innermost guard. Aborts if there is none. */
_Noreturn void guard_trip(GuardOutcome outcome);

/* Enlarges the stack and notes where it ends. Returns its size. memory_init calls it. */
size_t guard_init(void);

extern uintptr_t guard_stack_floor;

/* Belongs at the top of every function whose recursion depth follows its input. */
static inline void guard_stack(void)
{
    if ((uintptr_t)__builtin_frame_address(0) < guard_stack_floor)
        guard_trip(GUARD_OUT_OF_STACK);
}

/* Follows a switch that returns for every kind. */
#define UNREACHABLE() abort()

#endif
