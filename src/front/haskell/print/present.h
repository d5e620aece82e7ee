/* present.h: rewrites core terms, for printing, to what a Haskell programmer would have written. */
#ifndef ALIKE_FRONT_HASKELL_PRINT_PRESENT_H
#define ALIKE_FRONT_HASKELL_PRINT_PRESENT_H

#include "front/haskell/print/writer.h"

/* A function that is printed as `text`: a literal, a binder, or a name from the library. */
const Term *present_word(const char *text);
bool present_is_word(const Function *function);

/* That of an operator which a word may be. */
Fixity present_fixity(const char *name);

/* True for a newtype that a program can see, and the core cannot. */
bool present_is_erased(const Writer *writer, TyCon *type);

/* If the root of `term` belongs to how numbers and characters are represented, the same in
   Haskell's terms; otherwise null. */
const Term *present_term(const Writer *writer, const Term *term);

/* A literal of these characters, between two of `quote`. */
const char *present_characters(const long *codes, size_t count, char quote);

/* A string literal if the elements are all literal characters, or else null. */
const char *present_string(const Writer *writer, const Terms *elements);

/* `value` with the constructors of the newtypes that its surface type has, and the fromList of each
   abstract model. */
const Term *present_value(const Writer *writer, const Term *value, const Ty *type);

/* A function that takes the field out of a newtype, as one word. */
const char *present_selector(const TyCon *newtype);

#endif
