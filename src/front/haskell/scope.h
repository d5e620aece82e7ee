/* scope.h: what a name means at the top level of a module, by its imports and its own names. */
#ifndef ALIKE_FRONT_HASKELL_SCOPE_H
#define ALIKE_FRONT_HASKELL_SCOPE_H

#include "front/common/spelling.h"
#include "front/haskell/world.h"

typedef enum HsSpace {
    HS_VALUES, /* Variables and constructors. */
    HS_TYPES,
    HS_SPACE_COUNT,
} HsSpace;

typedef struct HsNames {
    Map by_name[HS_SPACE_COUNT];
    HsEntities in_order[HS_SPACE_COUNT];
    /* Set if there may be more names than these: where they would come from. */
    const char *open;
    const char *unlisted; /* The same for variables, all of which the built-in modules list. */
} HsNames;

typedef struct HsImport {
    const Symbol *alias;
    bool qualified;
    const HsNames *names;
} HsImport;

struct HsModule {
    HsWorld *world;
    const Symbol *name;
    const HsFile *file;
    bool built_in;
    bool says_integer;         /* It mentions Integer, and never Int. */
    const HsTrouble *obstacle; /* What spoils all of it, such as the extension Strict. */
    VECTOR(HsImport) imports;
    HsNames own;
    HsNames exports;
    HsBindings bindings;
    Speller spellers[HS_SPACE_COUNT]; /* Filled on first use. */
};

/* The qualifier of names that mean the Prelude's own, whatever the user imports. */
#define HS_BUILT_IN "<Prelude>"

void hs_names_add(HsNames *names, HsSpace space, HsEntity *entity);

/* Adds to the module's own names. A second definition is an error. */
void hs_define(HsModule *module, HsSpace space, HsEntity *entity, HsTrouble *trouble);

/* Takes in an HS_IMPORT. `exports` is null if the module is unknown. */
void hs_add_import(HsModule *module, const HsNode *import, const HsNames *exports,
                   HsTrouble *trouble);

void hs_find_exports(HsModule *module, HsTrouble *trouble);

/* What `name` stands for, obstacle or not, or null. Only an ambiguity is trouble. */
HsEntity *hs_look_up(const HsModule *module, HsSpace space, const HsNode *name, HsTrouble *trouble);

/* What `name` stands for. Null, with trouble, if that is nothing that we can use. */
HsEntity *hs_find(HsModule *module, HsSpace space, const HsNode *name, HsTrouble *trouble);

/* Where a name that we do not know may come from, or null. */
const char *hs_possible_source(const HsModule *module, const HsNode *name);

/* The same for a variable, which no built-in module can be the source of. */
const char *hs_possible_supplier(const HsModule *module, const HsNode *name);

/* A name in scope that `name` may be a misspelling of, or null. */
const Symbol *hs_close_name(HsModule *module, HsSpace space, const Symbol *name);

/* One of the Prelude's own, exported or not. */
HsEntity *hs_built_in(const HsWorld *world, HsSpace space, const char *name);

/* A name with its qualifier. */
const Symbol *hs_full_name(const HsNode *name);

/* True if what looks like an error in the module may be good Haskell under its extensions. */
bool hs_is_exotic(const HsModule *module);

#endif
