/* type.h: types, data declarations and constructors. */
#ifndef ALIKE_TERM_TYPE_H
#define ALIKE_TERM_TYPE_H

#include "base/symbol.h"
#include "base/text.h"

#include <gmp.h>
#include <stdbool.h>

typedef struct DataType DataType;
typedef struct Type Type;

typedef enum TypeKind {
    TYPE_VARIABLE, /* Quantified in a function's type or a field's; rigid in a claim. */
    TYPE_DATA,
    TYPE_FUNCTION, /* From arguments[0] to arguments[1]. */
    TYPE_UNKNOWN,  /* Exists only during inference (unify.h). */
} TypeKind;

struct Type {
    TypeKind kind;
    unsigned count;     /* Of arguments. */
    unsigned variables; /* One more than the greatest variable index inside, or 0. */
    bool unknowns;      /* Whether an unknown occurs inside. */
    uint32_t size;      /* As a tree, counting an unknown as one. It saturates. */
    union {
        unsigned index;
        const DataType *data;
        struct Unknown *unknown;
    } as;
    const Type *arguments[];
};

typedef VECTOR(const Type *) Types;

typedef struct Constructor {
    const Symbol *name;
    const DataType *data;
    unsigned index; /* In data->constructors. */
    unsigned arity;
    const Type *const *fields; /* Variable i is the data type's parameter i. */
    mpz_srcptr number; /* Set for an integer literal, which is not among data->constructors. */
} Constructor;

enum {
    GREATEST_CODE = 0x10ffff
};

struct DataType {
    const Symbol *name;
    unsigned arity;
    VECTOR(const Constructor *) constructors;
    /* No constructor of it is known, so nothing can take its values apart. It is the type of
       integers (integer.h), or else stands for any type: never for an empty one in particular. */
    bool opaque;
    /* For an opaque type, or null: the type, over its parameters, whose values tests use for it.
       That is only to sift guesses. The kernel knows nothing of it, and a claim about such a type
       is `proof_only`. */
    const Type *stand_in;
    /* The source language has no partial or infinite values of this type. Proofs cover those values
       all the same; counterexamples must not use them. An integer field of such a type is the code
       of a character, from 0 to GREATEST_CODE. */
    bool flat;
};

DataType *data_new(const Symbol *name, unsigned arity);
const Constructor *data_add_constructor(DataType *data, const Symbol *name, unsigned arity,
                                        const Type *const *fields);

const Type *type_variable(unsigned index);
const Type *type_data(const DataType *data, const Type *const *arguments);
const Type *type_over_parameters(const DataType *data); /* As in its declaration. */
const Type *type_function(const Type *from, const Type *to);

/* `type` with other arguments. */
const Type *type_rebuild(const Type *type, const Type *const *arguments);

/* Replaces each variable i by values[i]. */
const Type *type_substitute(const Type *type, const Type *const *values);

/* The type of a field of `constructor`, in a value of type `whole`. */
const Type *type_of_field(const Constructor *constructor, unsigned field, const Type *whole);

/* The number of arrows on the right spine. */
unsigned type_arity(const Type *type);

/* Sets marks[i] for each variable i below `count` that occurs in `type`. */
void type_mark_variables(const Type *type, unsigned count, bool *marks);

/* True if the two types differ at most in their arguments. */
bool type_same_root(const Type *a, const Type *b);

bool type_equal(const Type *a, const Type *b);

/* Extends `values`, which has pattern->variables entries that start out null, so that it maps
   `pattern` to `type`. False if nothing does. */
bool type_match(const Type *pattern, const Type *type, const Type **values);

/* What people call a variable of this type: f, n, xs, b... */
const Symbol *type_suggest_name(const Type *type);

/* Prints in HLL's syntax, with variables a, b, c... */
void type_print(Text *out, const Type *type);

/* The same, in parentheses unless it is one word. */
void type_print_atom(Text *out, const Type *type);

const char *type_show(const Type *type);

#endif
