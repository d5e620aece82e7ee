/* scope.h: the names that an HLL file defines or imports. */
#ifndef ALIKE_FRONT_HLL_SCOPE_H
#define ALIKE_FRONT_HLL_SCOPE_H

#include "front/common/spelling.h"
#include "front/hll/syntax.h"
#include "term/program.h"

typedef enum HllSpace {
    HLL_SPACE_TYPES,
    HLL_SPACE_CONSTRUCTORS,
    HLL_SPACE_FUNCTIONS,
    HLL_SPACE_COUNT,
} HllSpace;

typedef struct HllScope HllScope;

/* A named thing. Which member it has depends on its name space. */
typedef struct HllEntity {
    const HllNode *name;
    HllScope *home;
    DataType *data;
    const Constructor *constructor;
    Function *function;
    const HllPacked *value; /* The function's definition, until someone sets out to elaborate it. */
} HllEntity;

/* What a name stands for. Two imports may give it rival meanings. */
typedef struct HllMeaning {
    HllEntity *entity;
    const HllEntity *rival;
} HllMeaning;

typedef struct HllNames {
    Map meanings;
    Symbols in_order;
    Speller speller; /* Filled on first use. */
} HllNames;

struct HllScope {
    HllNames spaces[HLL_SPACE_COUNT];
    Program *program;
    HllRoom room;      /* For the claim at hand. */
    Map types;         /* Those that its claims share, by hash. */
    HllScope *prelude; /* For hints. Null until one is wanted. */
    bool integers;     /* It imports Integer, directly or not. */
};

/* Brings in all that is in `imported`'s scope. Imports come before the file's own definitions. */
void hll_scope_import(HllScope *scope, const HllScope *imported);

/* Declares the data types and functions of `file`, which hide imported ones, and elaborates the
   data types. False after a diagnostic. */
bool hll_scope_declare(HllScope *scope, const HllFile *file, Diagnostics *diagnostics);

bool hll_scope_has(const HllScope *scope, HllSpace space, const Symbol *name);

/* What `name` stands for. Null after a diagnostic. */
HllEntity *hll_scope_find(HllScope *scope, HllSpace space, const HllNode *name,
                          Diagnostics *diagnostics);

/* What the user may have meant by a name that is not defined, as the end of a message; or "". */
const char *hll_scope_hint(HllScope *scope, HllSpace space, const Symbol *name);

HllScope *hll_scope_new(void);

/* A new scope for the module Integer: the core's integers, truth values and primitives. */
HllScope *hll_scope_of_integers(void);

/* A new scope in which the prelude is declared. Its syntax goes to `file`. If `integers` is not
   null, the prelude imports that, and does not declare a Bool of its own. */
HllScope *hll_scope_of_prelude(const HllScope *integers, const HllFile **file);

/* "1 NOUN" or "2 NOUNs". */
const char *hll_counted(size_t count, const char *noun);

#endif
