#include "front/common/spelling.h"

#include "base/text.h"

#include <ctype.h>

enum {
    SHORTEST = 3,
    LONGEST = 64
};

static bool is_spellable(const Symbol *name)
{
    return name->length >= SHORTEST && name->length <= LONGEST;
}

/* Hashes the name without the letter at `dropped`, which may be just past its end. */
static uint64_t variant(const Symbol *name, size_t dropped)
{
    uint64_t hash = 1;
    for (size_t at = 0; at < name->length; at++)
        if (at != dropped)
            hash = hash_mix(hash, (uint64_t)tolower((unsigned char)name->text[at]));
    return hash;
}

void speller_add(Speller *speller, const Symbol *name)
{
    for (size_t dropped = 0; is_spellable(name) && dropped <= name->length; dropped++) {
        uint64_t key = variant(name, dropped);
        if (dropped == name->length || !map_get_number(&speller->by_variant, key))
            map_put_number(&speller->by_variant, key, name);
    }
}

const Symbol *speller_find(const Speller *speller, const Symbol *name)
{
    const Symbol *found = NULL;
    for (size_t dropped = name->length + 1; is_spellable(name) && !found && dropped-- > 0;)
        found = map_get_number(&speller->by_variant, variant(name, dropped));
    return found;
}

const char *speller_hint(const Speller *speller, const Symbol *name)
{
    const Symbol *meant = speller_find(speller, name);
    return meant ? text_format("; did you mean %s?", meant->text) : "";
}
