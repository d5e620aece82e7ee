/* writer.h: what the parts of the Haskell printer share. */
#ifndef ALIKE_FRONT_HASKELL_PRINT_WRITER_H
#define ALIKE_FRONT_HASKELL_PRINT_WRITER_H

#include "front/haskell/claims/claims.h"
#include "term/names.h"

/* Where something stands. An operator's level is its precedence + 1. */
enum {
    LEVEL_OPEN_ENDED = 0,
    LEVEL_APPLICATION = 11,
    LEVEL_ATOM = 12,
};

/* What stands at the head of a call. A name in backquotes goes between two arguments. */
typedef struct Head {
    const char *name;
    Fixity fixity;
} Head;

typedef struct Writer {
    /* Whose lists, tuples and characters get their notation. If it is null, all data types are the
       program's own, and what comes from the Prelude is qualified. */
    const HaskellModule *module;
    Printer *printer;
    Text *out;
    bool
        whole_program; /* Then definitions get distinct names, and a case may take several lines. */
    bool own_booleans; /* The program declares the type of truth values. */
    bool is_for_ghci;  /* Then a name may be qualified by a module that is not imported. */
    bool is_for_steps; /* A subgoal or a proof: see naming.h and idioms.h. */
    Map ambiguous;     /* The functions to show with their type arguments, as a set. */
    /* The Head of each function and constructor, if the code is to be part of a user's module. */
    Map spellings;
    Names values;
    Names constructors;
    Names types;
    Symbols binders;
    size_t indent;
} Writer;

/* The words that a program with a module takes from the Prelude, with commas between. */
extern const char writer_prelude_words[];

Writer writer_new(const HaskellModule *module, Printer *printer, Text *out);

/* For one statement of a subgoal or a proof, which is made of `terms`. */
Writer writer_for_steps(const HaskellModule *module, Printer *printer, Text *out, Terms terms);

/* The lasting name of `subject` in one of the writer's name spaces. */
const char *writer_assign(Writer *writer, Names *names, const void *subject, const Symbol *hint);

/* A name for a binder, to be released from `values`. The hint may be null. */
const Symbol *writer_borrow(Writer *writer, const Symbol *hint);

/* The surface type of `data`, or null if it has none or the writer has no module. */
const TyCon *writer_origin(const Writer *writer, const DataType *data);

/* True if that is Base's type `name`, which may be "[]". */
bool writer_data_is(const Writer *writer, const DataType *data, const char *name);
bool writer_data_is_tuple(const Writer *writer, const DataType *data);

void write_term(Writer *writer, const Term *term, int level);

/* A value of the surface type `type`, which may be null. Requires a writer with a module. */
void write_value(Writer *writer, const Term *value, const Ty *type);

/* The parameters of `value`, a space after each, then `sign`, a space and its body. */
void write_abstraction(Writer *writer, const Term *value, const char *sign);

/* A core type. At any level between the first and the last, a function type is in brackets. */
void write_type(Writer *writer, const Type *type, int level);

#endif
