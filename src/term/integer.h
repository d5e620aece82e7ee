/* integer.h: the integers of the core, and the truth values that their comparisons return.

   The integer type is opaque, so no case expression can examine one. Its values are the literals
   and bottom, with nothing in between. A literal is a constructor without fields, and there is one
   for each number, so engines compare and tell apart literals as they do other constructors. */
#ifndef ALIKE_TERM_INTEGER_H
#define ALIKE_TERM_INTEGER_H

#include "term/term.h"

const Type *integer_type(void);

/* data Bool = False | True */
const Type *boolean_type(void);

bool data_is_integer(const DataType *data);

static inline bool type_is_integer(const Type *type)
{
    return type->kind == TYPE_DATA && data_is_integer(type->as.data);
}

const Term *term_boolean(bool truth);
const Term *term_if(const Term *test, const Term *yes, const Term *no);
const Term *term_integer(mpz_srcptr number);
const Term *term_small(long number);

/* `digits` are valid in `base`, after an optional minus sign. */
const Term *term_numeral(const char *digits, int base);

/* The value of a literal, or null for any other term. */
static inline mpz_srcptr term_number(const Term *term)
{
    return term->kind == TERM_CONSTRUCTOR ? term->as.constructor->number : NULL;
}

/* The one function that carries `primitive`. It has no body, and takes two integers. */
const Function *primitive_function(Primitive primitive);

const Term *term_primitive(Primitive primitive, const Term *left, const Term *right);

/* The primitive that `term` applies to both its operands, or PRIMITIVE_NONE. */
static inline Primitive term_operation(const Term *term)
{
    return term->kind == TERM_APPLY && term->count == 3 && term->kids[0]->kind == TERM_FUNCTION
               ? term->kids[0]->as.function->primitive
               : PRIMITIVE_NONE;
}

static inline bool primitive_is_ring(Primitive primitive)
{
    return primitive >= PRIMITIVE_ADD && primitive <= PRIMITIVE_MULTIPLY;
}

static inline bool primitive_divides(Primitive primitive)
{
    return primitive == PRIMITIVE_DIV || primitive == PRIMITIVE_MOD;
}

static inline bool primitive_compares(Primitive primitive)
{
    return primitive >= PRIMITIVE_EQUAL;
}

/* Sets `result`, which is initialised; to 0 or 1 for a comparison. False for a zero divisor. */
bool primitive_calculate(Primitive primitive, mpz_ptr result, mpz_srcptr left, mpz_srcptr right);

/* The same as a term: a literal, a truth value or bottom. */
const Term *primitive_result(Primitive primitive, mpz_srcptr left, mpz_srcptr right);

#endif
