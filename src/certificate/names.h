/* names.h: the names in a certificate. Each means one thing, and shows as what it is. */
#ifndef ALIKE_CERTIFICATE_NAMES_H
#define ALIKE_CERTIFICATE_NAMES_H

#include "base/map.h"
#include "base/symbol.h"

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

/* A zeroed Names is empty. */
typedef struct Names {
    Map of_object;
    Map taken[NAMES_OF_TERMS + 1]; /* From a name to the last suffix tried on it. */
} Names;

/* Gives `object` a valid name like `wish` that nothing else has. */
const Symbol *names_give(Names *names, const void *object, const Symbol *wish, NameSpace space);

/* The name that was given to `object`, or null. */
const Symbol *names_find(const Names *names, const void *object);

#endif
