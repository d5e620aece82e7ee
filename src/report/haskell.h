/* haskell.h: core programs as Haskell modules. */
#ifndef ALIKE_REPORT_HASKELL_H
#define ALIKE_REPORT_HASKELL_H

#include "term/program.h"

/* The module Residual: `program`, and `goal` as a function of `parameters`, which are typed and
   include its free variables. Each data type without functions inside derives Show. */
void haskell_export(Text *out, const Program *program, const Term *goal, const Type *type,
                    const Variables *parameters);

#endif
