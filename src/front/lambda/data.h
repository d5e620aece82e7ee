/* data.h: the data declarations of a .lam file, and the types that its laws range over. */
#ifndef ALIKE_FRONT_LAMBDA_DATA_H
#define ALIKE_FRONT_LAMBDA_DATA_H

#include "front/calculus/syntax.h"
#include "term/program.h"

/* Adds the declarations among `entries`. A field may name a type that is not declared, as Int in
   `Celsius Int`: it holds any term. False after a diagnostic. */
bool data_declare(Program *data, const Entries *entries, Diagnostics *diagnostics);

/* Adds a name and a typed variable for each that a `forall` binds. False after a diagnostic. */
bool data_quantify(const Program *data, const Phrase *quantifiers, Phrase *names,
                   Variables *variables, Diagnostics *diagnostics);

#endif
