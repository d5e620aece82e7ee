/* pages.h: memory in as few pages as possible.

   Page faults are most of a short run, above all in a virtual machine. The collector asks the
   system for its tables and its first heap piece by piece, and has no hook for where they come
   from. So a static link sends its calls of mmap here (m4/alike-static.m4), and all those pieces
   share a huge page. With any other link, the first two functions do nothing. */
#ifndef ALIKE_BASE_PAGES_H
#define ALIKE_BASE_PAGES_H

#include <stddef.h>

/* Until pages_end, private memory comes from one block of `bytes`, as far as that lasts. */
void pages_begin(size_t bytes);

/* Gives back what is left of the block. */
void pages_end(void);

/* Zeroed memory that starts at a huge page, or null. `bytes` is a whole number of pages. */
char *pages_map(size_t bytes);

/* Asks for huge pages in a range. The advice passes over whatever is not mapped. */
void pages_advise(char *start, const char *end);

#endif
