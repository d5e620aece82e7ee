/* writer.h: names for printing, so that no binder captures and the text reads back. */
#ifndef ALIKE_FRONT_CALCULUS_WRITER_H
#define ALIKE_FRONT_CALCULUS_WRITER_H

#include "base/map.h"
#include "term/term.h"

/* Start with all zero but `accepts`. */
typedef struct Writer {
    bool (*accepts)(const char *name); /* True if the syntax allows a variable of this name. */
    Text out;
    Map claims;
    Map globals;
    VECTOR(struct Naming) binders;
} Writer;

/* Names the free variables and the functions in `term`. Call it before writing the term. */
void writer_prepare(Writer *writer, const Term *term);

/* The name of a variable or a function, which is reserved from now on. A bottom is a part that has
   been left out. */
const char *writer_name(Writer *writer, const Term *leaf);

/* Enters and leaves the scope of a binder, whose name is `hint` if that hides no other. */
const char *writer_bind(Writer *writer, const Symbol *hint);
void writer_unbind(Writer *writer);

/* True for a name that has only letters, digits, _ and ', and is none of `reserved`, a list that
   ends with null. */
bool name_is_plain(const char *name, const char *const *reserved);

/* The first `nodes` nodes of `term`, in the order of printing, with bottoms for the rest. */
const Term *term_elide(const Term *term, size_t nodes);

#endif
