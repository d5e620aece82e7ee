#include "base/symbol.h"

#include "base/map.h"

#include <string.h>

/* By hash; a symbol whose hash is taken goes under the next free number. */
static Map symbols;

static uint64_t hash_text(const char *text, size_t length)
{
    uint64_t hash = length;
    for (size_t i = 0; i < length; i++)
        hash = hash_mix(hash, (unsigned char)text[i]);
    return hash;
}

const Symbol *symbol_intern(const char *text, size_t length)
{
    uint64_t hash = hash_text(text, length);
    uint64_t key = hash;
    for (const Symbol *known; (known = map_get_number(&symbols, key)); key++)
        if (known->length == length && memcmp(known->text, text, length) == 0)
            return known;

    Symbol *symbol = memory_alloc_atomic(sizeof(Symbol) + length + 1);
    symbol->hash = hash;
    symbol->length = length;
    memcpy(symbol->text, text, length);
    map_put_number(&symbols, key, symbol);
    return symbol;
}

const Symbol *symbol_of(const char *text)
{
    return symbol_intern(text, strlen(text));
}
