/* arena.h: memory of its own for a process that was forked from a large one.

   In the collected heap, such a process would write among its parent's data, and so come to copy
   all of it, and each collection would mark all of it. So it allocates from an arena of fixed size
   first, where nothing is ever freed, and ends when that is used up. */
#ifndef ALIKE_BASE_ARENA_H
#define ALIKE_BASE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

/* In the parent: true if its heap is so large that a child is better off with an arena. Under
   a limit on addresses there may be no room for one. */
bool arena_is_worthwhile(void);

/* In the child, once. From now on memory.h takes blocks from the arena while it has room, and then
   from the collected heap again. Blocks of the two kinds may point to each other. */
void arena_open(void);

/* A zeroed block, or null if no arena has room for it. */
void *arena_take(size_t bytes);

/* The bytes that have been allocated since the arena was opened, in it or not, once it is all but
   used up; until then 0. The process should end soon: what is dead in the arena keeps alive all
   that it points to. */
size_t arena_spent(void);

#endif
