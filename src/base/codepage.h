/* codepage.h: guesses the legacy encoding of a text, so that a message can name it. */
#ifndef ALIKE_BASE_CODEPAGE_H
#define ALIKE_BASE_CODEPAGE_H

#include <stddef.h>
#include <stdint.h>

/* The name of the encoding that the bytes beyond ASCII suit best, or of two that they cannot tell
   apart. Null if that is Windows-1252, or if none stands out. */
const char *codepage_guess(const uint8_t *bytes, size_t length);

#endif
