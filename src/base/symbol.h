/* symbol.h: interned names. Two symbols are the same name if they are the same pointer. */
#ifndef ALIKE_BASE_SYMBOL_H
#define ALIKE_BASE_SYMBOL_H

#include "base/vector.h"

#include <stdint.h>

typedef struct Symbol {
    uint64_t hash; /* Of the text alone, so the same in every run. */
    size_t length;
    char text[]; /* UTF-8, with a final NUL. */
} Symbol;

typedef VECTOR(const Symbol *) Symbols;

const Symbol *symbol_intern(const char *text, size_t length);
const Symbol *symbol_of(const char *text);

#endif
