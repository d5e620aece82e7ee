/* load.h: files, goals and claims, from their text to typed rules of the core language.

   The readers return null after a diagnostic. */
#ifndef ALIKE_FRONT_CURRY_LOWER_LOAD_H
#define ALIKE_FRONT_CURRY_LOWER_LOAD_H

#include "front/curry/encode/search.h"
#include "front/surface/syntax/syntax.h"

typedef struct Sides {
    const Core *left;
    const Core *right;
} Sides;

/* A claim, as the one rule of a typed operation. Its extra variables are the claim's. */
typedef struct Statement {
    const SynClaim *written;
    const Operation *operation;
    size_t premise_count;
} Statement;

typedef struct CurryFile {
    CurryProgram *program;
    Map by_name;   /* The operations in scope. */
    Symbols names; /* Its keys. */
    struct Lowered *lowered;
    VECTOR(const Statement *) statements;
} CurryFile;

const CurryFile *curry_load(const Source *source, Diagnostics *diagnostics);
const Goal *curry_read_goal(const CurryFile *file, const Source *source, Diagnostics *diagnostics);
const Statement *curry_read_statement(const CurryFile *file, const Source *source,
                                      Diagnostics *diagnostics);

/* An equation of ours over the prelude alone, whose unknown names are variables. */
Sides curry_read_standard(const CurryFile *file, const char *text);

/* The goal `body`, whose variables are free, or null if it has no type. */
const Goal *curry_goal_of(const Core *body, Diagnostics *diagnostics);

/* Premise number `at`, or the conclusion if that is the number of premises. */
Sides statement_sides(const Statement *statement, size_t at);

/* The same statement with another conclusion of a sound type. */
const Statement *statement_concluding(const Statement *statement, Sides conclusion);

#endif
