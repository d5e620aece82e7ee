/* imports.h: what a new module needs at its top, for the names and the instances that it uses. */
#ifndef ALIKE_REPORT_HASKELL_IMPORTS_H
#define ALIKE_REPORT_HASKELL_IMPORTS_H

#include "front/haskell/claims/claims.h"

typedef struct Use {
    const Entity *entity;
    const Symbol *qualifier; /* Or null. */
    const Unit *supplier;
} Use;

/* An instance that the source lacks, and the new module derives. */
typedef struct Derived {
    TyCon *type_class;
    TyCon *type;
} Derived;

/* It only grows, so an earlier copy takes back what has been used since. */
typedef struct Imports {
    const HaskellModule *module;
    VECTOR(Use) uses;
    VECTOR(Derived) derived;
} Imports;

/* Each returns false if no import can give the name that meaning. */
bool imports_use(Imports *imports, const Entity *entity, const Symbol *qualifier);
bool imports_use_type(Imports *imports, const Ty *type);

/* Uses what a module of the library exports under `name`. Null if it cannot be had. */
Entity *imports_use_library(Imports *imports, const char *module, NameKind kind, const char *name);

/* Uses the instance of Eq or Show for `type`, and adds to `context` what that asks of variables.
   False if there is none, and none can be derived. */
bool imports_use_instance(Imports *imports, const char *type_class, const Ty *type, Tys *context);

/* The pragma for the extensions, if any; and the imports, with the derived instances. */
void imports_print_extensions(const Imports *imports, Text *out);
void imports_print(const Imports *imports, Text *out);

#endif
