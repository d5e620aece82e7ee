/* spelling.h: which names a certificate may use, so that each shows as what it is. */
#ifndef ALIKE_CERTIFICATE_SPELLING_H
#define ALIKE_CERTIFICATE_SPELLING_H

#include "base/symbol.h"

#include <stdbool.h>

/* Data types have one space of names. Constructors, functions and variables share the other. */
typedef enum NameSpace {
    NAMES_OF_TYPES,
    NAMES_OF_TERMS,
} NameSpace;

/* True if `name` is no keyword or number, and has only visible characters. The name of a type is
   a word that cannot be taken for a type variable. */
bool name_is_valid(const Symbol *name, NameSpace space);

/* `name`, which may be null, changed as little as makes it valid. */
const Symbol *name_made_valid(const Symbol *name, NameSpace space);

/* For a word such as #-12, which spells an integer, the part after the #. Otherwise null. */
const char *literal_digits(const Symbol *word);

#endif
