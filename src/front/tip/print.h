/* print.h: core terms and types in the syntax of SMT-LIB. */
#ifndef ALIKE_FRONT_TIP_PRINT_H
#define ALIKE_FRONT_TIP_PRINT_H

#include "front/tip/theory.h"
#include "term/print.h"

/* Between bars, if it has to be. */
const char *tip_quote(const Symbol *name);

/* `parameters` name the type variables. It may be null, or have too few. */
const char *tip_show_sort(const Type *type, const TipNodes *parameters);

/* A term of `type`, which may be null. With it, a value gets the sorts that SMT-LIB needs to read
   it back; there, a type parameter or an uninterpreted sort is taken to be Int. */
void tip_print(TipTheory *theory, const Printer *printer, Text *out, const Term *term,
               const Type *type);

#endif
