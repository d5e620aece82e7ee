/* names.h: distinct, valid HLL names for things whose own names may be neither. */
#ifndef ALIKE_TERM_NAMES_H
#define ALIKE_TERM_NAMES_H

#include "base/map.h"
#include "base/symbol.h"

typedef enum NameCase {
    NAME_LOWER, /* Variables and functions. */
    NAME_UPPER, /* Constructors and types. */
} NameCase;

/* One name space. A zeroed one is empty. */
typedef struct Names {
    Map by_subject;
    Map uses; /* By name. */
    /* Lasting names are distinct already, and must not change. One that is no plain word is put in
       parentheses. */
    bool verbatim;
} Names;

/* The lasting name of `subject`: on the first call, `hint` or the nearest that is valid and free.
 */
const Symbol *names_assign(Names *names, const void *subject, const Symbol *hint, NameCase kind);

/* A free name like `hint` for a binder. Release names in the reverse order of borrowing. */
const Symbol *names_borrow(Names *names, const Symbol *hint);
void names_release(Names *names, const Symbol *name);

#endif
