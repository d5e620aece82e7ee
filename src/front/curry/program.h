/* program.h: a Curry file and the prelude, in the core language. */
#ifndef ALIKE_FRONT_CURRY_PROGRAM_H
#define ALIKE_FRONT_CURRY_PROGRAM_H

#include "base/text.h"
#include "front/curry/core.h"

/* The prelude's operation that makes a Boolean of a guard whose type is Success. */
#define CURRY_SUCCEEDED "succeeded'"

typedef struct CurryProgram {
    const Source *source;
    Text imported;         /* The texts of the modules that it imports, one after another. */
    bool is_standard;      /* It has today's Prelude, and not the paper's. */
    Operations operations; /* Those at the top of the file, in order. */
    DataTypes declared;    /* Those of the file and of the modules that it imports. */
    DataTypes data_types;  /* Every one. Tuples join as they are met. */
    Map standard;          /* The prelude's operations, by name. */

    Map tuples; /* By size. */
    const DataType *list;
    const DataType *boolean;
    const DataType *numbers;   /* Nat, or else Int. */
    const DataType *character; /* Null under the paper's prelude. */
    const DataType *success;   /* Null unless the file declares it; Bool then stands for it. */
    const DataType *numerals;  /* The type whose values print as digits, or null. */
} CurryProgram;

enum {
    LIST_NIL,
    LIST_CONS,
};

/* A program with the type of lists, and nothing else. */
CurryProgram *curry_program_new(const Source *source);

/* The constructor of tuples of `size`, which is not 1. */
const Constructor *curry_tuple(CurryProgram *program, size_t size);

/* A tuple of the items, or the item itself if there is one. */
const Core *core_tuple(CurryProgram *program, Span span, const Cores *items);
const Core *core_list(const CurryProgram *program, Span span, const Cores *items);

/* One of the prelude's operations. */
const Operation *curry_standard(const CurryProgram *program, const char *name);

#endif
