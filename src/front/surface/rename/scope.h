/* scope.h: what the files of this folder share about modules. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_SCOPE_H
#define ALIKE_FRONT_SURFACE_RENAME_SCOPE_H

#include "front/common/import.h"
#include "front/common/spelling.h"
#include "front/surface/rename/world.h"

enum {
    NAME_KINDS = NAME_OF_TYPE + 1
};

/* A qualifier that no one can write, for the names of Base in syntax that we make up. */
#define QUALIFIER_OF_BASE "Base "

/* A list of imports or exports, by name. */
typedef struct ItemIndex {
    Map named[NAME_KINDS];
    Map parts; /* The item T(x), under x. */
    Map whole; /* The item T(..), under T. */
    Symbols modules;
} ItemIndex;

typedef struct Import {
    const SynImport *syntax;
    Unit *unit;     /* Null if we lack the module. */
    bool is_unread; /* We lack it, though it is the user's. */
    ItemIndex items;
    Map presumed[NAME_KINDS]; /* What stands for a listed name that we do not know. */
} Import;

/* An instance whose class has not been looked up yet. */
typedef struct NamedInstance {
    ClassInstance *instance;
    SynName class_name;
    const SynUnread *unread; /* Or null. */
    bool is_linked;          /* The look-up is done. If we lack the class, it stays null. */
} NamedInstance;

typedef VECTOR(NamedInstance *) NamedInstances;

/* What some top-level declarations introduce, in their order. */
typedef struct Declared {
    Definitions definitions;
    VECTOR(TyCon *) types;
    NamedInstances instances;
} Declared;

typedef struct UnitScope {
    Map own[NAME_KINDS];
    Symbols names[NAME_KINDS]; /* The keys of `own`; in the library, those not yet read too. */
    Map fixities;
    Map instances; /* An InstanceIndex, by the name of the class. */
    VECTOR(Import *) imports;
    ItemIndex exports;
    Map exported[NAME_KINDS]; /* The answers so far. */
    const Fault *splice;      /* Or null. */
    struct Outline *outline;  /* Of a module of the library that is read on demand, or null. */
    Speller spellers[NAME_KINDS];
    Units reached;       /* It and the user's modules under it, once someone has asked. */
    const Fault *unseen; /* Set with `reached`. */
    bool is_joint;       /* It is from world_join. */
    Map joint_instances; /* Those of `reached`, by class and then by head. */
} UnitScope;

typedef struct WorldIndex {
    Unit *base;
    VECTOR(Unit *) library; /* The modules that have been opened. */
    Map library_by_name;
    Map shelves;       /* What has been read of each Component. */
    Map units_by_name; /* Those of no package that have been read in full for this root. */
    Map presumed;      /* The entities of which we know only a name, as a set. */
    Map bundles;       /* The type that a list of exports has made an entity a part of. */
} WorldIndex;

typedef enum Origin {
    ORIGIN_EQUATIONS, /* `clauses`. Also the whole of a pattern binding, and a builder. */
    ORIGIN_PART,      /* A variable of the pattern binding that defines `whole`. */
    ORIGIN_SELECTOR,
    ORIGIN_MATCHER, /* Of `synonym`. */
    ORIGIN_BUILDER, /* Of `synonym`, whose pattern is read as an expression. */
    ORIGIN_NONE,    /* It has no body, or has it already. */
} Origin;

/* How a definition is to get its body. One that cannot be used at all has none of this. */
typedef struct Resolving {
    Origin origin;
    SynClauses clauses;
    Definition *whole;
    const SynPatternSynonym *synonym;
} Resolving;

/* entity.c */

Entity entity_named(EntityKind kind, Unit *home, SynName name);
Definition *definition_new(Unit *home, SynName name, Resolving resolving);

/* Stands for something that cannot be used. */
Entity *entity_placeholder(Unit *home, NameKind kind, SynName name, const Fault *fault);

/* True for a placeholder, and for whatever else taints the code that names it. */
bool entity_is_unusable(const Entity *entity);

/* A name that cannot clash with the user's, and shows as `stem`. */
SynName name_made_up(const char *stem, Span span);

/* The name of something in Base, for use in any module. */
SynName name_in_base(const char *name, Span span);

/* With its qualifier. */
const char *name_text(SynName name);

/* world.c */

Unit *unit_new(World *world, const Symbol *name, bool is_library);

/* `imported` is null if we lack the module. */
void unit_add_import(Unit *unit, const SynImport *syntax, Unit *imported);

/* files.c */

/* Where a module of the user's is. The path is null if there is none. */
typedef struct ModuleFile {
    const char *path;
    const Component *component;
    bool is_generated; /* It is the input of a tool such as hsc2hs or Happy. */
} ModuleFile;

/* What `importer` would get under `name`. Only its world, component, name and source are read. */
ModuleFile files_find(const Unit *importer, const Symbol *name);

/* lenient.c */

/* True in a lax world if an error at `span` is in code that the first release passed over. An error
   `is_unbound` if it is that a name is not in scope. */
bool lenient_passes_over(Unit *unit, Span span, bool is_unbound);

/* toplevel.c */

/* Enters the names that the declarations define. */
Declared toplevel_declare(Unit *unit, SynDecls declarations);

/* Enters one. A second of the same name is an error. */
void toplevel_define(Unit *unit, NameKind kind, Entity *entity);

/* Appends to the public lists of the unit, and leaves out instances of classes that we lack. */
void toplevel_publish(Unit *unit, const Declared *declared);

/* builtin.c */

void builtin_declare(Unit *base);

/* The entity of a name that is syntax, or null for any other name. */
Entity *builtin_find(World *world, NameKind kind, const Symbol *name);

/* Made-up syntax: the type `name`, applied. */
const SynType *builtin_type(SynName name, size_t count, const SynType *const *arguments);

/* synonym.c */

/* `signature` may be null. */
void synonym_declare(Unit *unit, const SynDecl *declaration, const SynType *signature,
                     Declared *declared);

/* scope.c */

ItemIndex items_index(SynItems items);

/* What the module itself defines under `name`, or null. */
Entity *scope_own(Unit *unit, NameKind kind, const Symbol *name);

/* True if the value is in scope, under any qualifier. */
bool scope_sees(Unit *unit, const Entity *entity);

/* What is in scope as `name`, under any qualifier, and is or may be a part of `owner`; or null. */
const Entity *scope_part(Unit *unit, const TyCon *owner, const Symbol *name);

/* Reports the items in the lists of a user's module that name nothing. */
void scope_check_lists(Unit *unit);

/* instances.c */

/* Lists the instance, or the instances of a deriving clause of `subject`. */
void instances_declare(Unit *unit, const SynDecl *declaration, Declared *declared);
void instances_derive(TyCon *subject, Declared *declared);

/* Looks up its class, once. False if we lack that. */
bool instances_link(NamedInstance *named);

#endif
