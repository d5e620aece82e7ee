#include "base/guard.h"

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/resource.h>

enum {
    /* Linux leaves at least 128 MB free below the stack, whatever the limit was at exec. */
    STACK_BYTES = 120 << 20,
    /* For the environment above main, the collector, and frames that do not check. */
    STACK_RESERVE = 3 << 20,
    /* The stack has at most one part in so many of a limited address space. */
    ADDRESS_SPACE_PARTS = 4,
};

typedef struct Guard {
    jmp_buf escape;
    struct Guard *outer;
} Guard;

uintptr_t guard_stack_floor;
static Guard *innermost;
static GuardOutcome tripped_by;

static size_t enlarge_stack(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) != 0)
        return STACK_RESERVE;
    rlim_t before = limit.rlim_cur;
    if (before >= STACK_BYTES)
        return STACK_BYTES;
    limit.rlim_cur = limit.rlim_max < STACK_BYTES ? limit.rlim_max : STACK_BYTES;
    return setrlimit(RLIMIT_STACK, &limit) == 0 ? limit.rlim_cur : before;
}

/* Makes the system extend the stack by `bytes` now. That takes addresses, and one page of memory.
 */
__attribute__((noinline)) static void claim_stack(size_t bytes)
{
    volatile char *lowest = __builtin_alloca(bytes);
    *lowest = 0;
}

size_t guard_init(void)
{
    size_t bytes = enlarge_stack();
    struct rlimit space;
    bool crowded = getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY;
    if (crowded && bytes > space.rlim_cur / ADDRESS_SPACE_PARTS)
        bytes = space.rlim_cur / ADDRESS_SPACE_PARTS;
    size_t usable = bytes / 2 > STACK_RESERVE ? bytes - STACK_RESERVE : bytes / 2;
    /* A stack that cannot grow, because the heap has taken the addresses, is a crash. */
    if (crowded)
        claim_stack(usable + (bytes - usable) / 4);
    guard_stack_floor = (uintptr_t)__builtin_frame_address(0) - usable;
    return bytes;
}

GuardOutcome guard_run(void (*work)(void *context), void *context)
{
    Guard guard = {.outer = innermost};
    if (setjmp(guard.escape) != 0)
        return tripped_by;
    innermost = &guard;
    work(context);
    innermost = guard.outer;
    return GUARD_FINISHED;
}

void guard_trip(GuardOutcome outcome)
{
    Guard *guard = innermost;
    if (!guard)
        abort();
    innermost = guard->outer;
    tripped_by = outcome;
    longjmp(guard->escape, 1);
}
