/* encoding.h: from text as people save it to the one form that scanners read.

   Nothing here depends on the locale. */
#ifndef ALIKE_BASE_ENCODING_H
#define ALIKE_BASE_ENCODING_H

#include "base/source.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Decoding {
    const char *text;  /* In the form that source.h promises. Ends at the fault if that is fatal. */
    const char *fault; /* Null if all is well. */
    size_t fault_at;   /* An offset in `text`. */
    bool fatal;
    const char *verbatim; /* As in source.h. */
    Shifts shifts;        /* In the order of their offsets. */
} Decoding;

/* Reads UTF-8, UTF-16, UTF-32, or Windows-1252, of which Latin-1's printable characters are a part.
   The last gets a fault that is not fatal, and that names the encoding which the text seems to
   have. Every kind of line end becomes LF. Outside quotes, where it cannot change a literal, every
   kind of space but the tab becomes ' ', invisible characters go, and accents are composed (NFC).
 */
Decoding encoding_decode(const char *bytes, size_t length);

#endif
