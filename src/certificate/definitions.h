/* definitions.h: reads the declarations of a certificate, and the types and terms over them.

   It checks names, arities and scopes. Types are the kernel's to check. Each reader returns null
   or false after a diagnostic. */
#ifndef ALIKE_CERTIFICATE_DEFINITIONS_H
#define ALIKE_CERTIFICATE_DEFINITIONS_H

#include "certificate/spelling.h"
#include "certificate/tree.h"
#include "certificate/write.h"
#include "term/program.h"

/* What each name stands for. */
typedef struct Definitions {
    Diagnostics *diagnostics;
    Map data_types;
    Map constructors;
    Map functions;
    Map variables;
    VECTOR(const Symbol **) own_names[2]; /* By name space: those of all that is not built in. */
} Definitions;

/* Takes the data types and functions of `glossary` as declared. */
void definitions_adopt(Definitions *definitions, const Glossary *glossary);

/* Reads `count` declarations, which may mention each other in any order. */
bool definitions_read(Definitions *definitions, const Tree *const *trees, size_t count);

/* What is built in shows under its own name, whatever the file calls it. This adds primes to the
   name of each declaration that could be taken for a built-in part of `shown`. */
void definitions_set_apart(const Definitions *definitions, const Program *shown);

const Type *definitions_type(const Definitions *definitions, const Tree *tree);
const Variable *definitions_variable(const Definitions *definitions, const Tree *tree);

/* A term that may have loose indices. */
const Term *definitions_term(const Definitions *definitions, const Tree *tree);

/* Says that `tree` is not what was `expected`, and returns false. */
bool definitions_expected(const Definitions *definitions, const Tree *tree, const char *expected);

#endif
