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

/* What a statement says of the values of its two sides. */
typedef enum ValueRelation {
    RELATION_SAME_SET,
    RELATION_SAME_MULTISET,
    RELATION_ONE_VALUE, /* Each has exactly one, and that is the same. */
    RELATION_SUBSET,    /* Those of the left side are among those of the right. */
    RELATION_SUPERSET,
    RELATION_REPLACES, /* The same partial values, for all partial arguments. */
} ValueRelation;

/* A claim, as the one rule of a typed operation. Its extra variables are the claim's. */
typedef struct Statement {
    const SynClaim *written;
    const char *unsupported; /* Why it cannot be read, and has no operation; or null. */
    const Operation *operation;
    size_t premise_count;
    ValueRelation relation;
    /* It is CurryCheck's. Then a function that it speaks of has one value for each argument, and a
       premise holds if True is among its values. */
    bool is_property;
    const char *doubt; /* Why a counterexample may not be among its test data, or null. */
    /* For RELATION_REPLACES: what its sides have been applied to, and whether neither does any work
       before it has all of those. */
    Variables arguments;
    bool is_saturated;
    /* The same statement about the sides in each context that could tell them apart though a single
       call does not; and in one of those, the text of that context. */
    VECTOR(const struct Statement *) in_contexts;
    const char *context;
} Statement;

typedef struct CurryFile {
    const SynFile *syntax;
    CurryProgram *program;
    Map by_name;   /* The operations in scope. */
    Symbols names; /* Its keys. */
    struct Lowered *lowered;
    VECTOR(const Statement *) statements;
} CurryFile;

/* A file that imports a module gets the standard Prelude, and any other the paper's. If it has
   errors under that one, the other is tried. */
const CurryFile *curry_load(const Source *source, Diagnostics *diagnostics);

/* The same file under the standard Prelude, or null, with no diagnostic. */
const CurryFile *curry_load_standard(const CurryFile *file);

const Goal *curry_read_goal(const CurryFile *file, const Source *source, Diagnostics *diagnostics);
const Statement *curry_read_statement(const CurryFile *file, const Source *source,
                                      Diagnostics *diagnostics);

/* The operation that a name without a qualifier means in the file, or null. */
const Operation *curry_operation_named(const CurryFile *file, const Symbol *name);

/* An equation of ours over the prelude alone, whose unknown names are variables. */
Sides curry_read_standard(const CurryFile *file, const char *text);

/* The goal `body`, whose variables are free, or null if it has no type. */
const Goal *curry_goal_of(const Core *body, Diagnostics *diagnostics);

/* Premise number `at`, or the conclusion if that is the number of premises. */
Sides statement_sides(const Statement *statement, size_t at);

/* The same statement with another conclusion of a sound type. */
const Statement *statement_concluding(const Statement *statement, Sides conclusion);

#endif
