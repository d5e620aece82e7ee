/* world.h: the modules of some programs, and what is in scope in each.

   A declaration goes through these stages, each only when something needs it:

     syntax/parse.h     text to syntax; in the library, one declaration at a time
     rename/world.h     names to entities
     rename/resolve.h   a definition to the small language of tree.h
     types/check.h      its type, and the types at which it uses other definitions

   A stage that fails leaves a Fault, which taints only what depends on the declaration. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_WORLD_H
#define ALIKE_FRONT_SURFACE_RENAME_WORLD_H

#include "front/surface/rename/entity.h"

/* What a span in the library has before the path of its file. */
#define LIBRARY_LABEL "<library>/"

/* How a warning ends that stands for an error. */
#define ONLY_CLAIMS_TAINTED "claims that reach this are unknown"

/* A file of a built-in library. */
typedef struct LibraryFile {
    const char *module; /* Files of one module are adjacent, and only the first has imports. */
    const char *path;   /* For messages. */
    const char *text;
} LibraryFile;

/* Some of the user's modules that are built together, as a package's library or test suite is. */
typedef struct Component {
    const char *package;          /* Its name; null if no package says how they are built. */
    Extensions extensions;        /* Before a module has any pragma. */
    VECTOR(const char *) folders; /* Where its modules are. */
    VECTOR(const struct Component *) libraries; /* Whose modules it can import too. */
    /* Sets of names. Others can import those that are exposed; or, if none is, all but the hidden.
     */
    Map exposed;
    Map hidden;
    Symbols exposed_names; /* The first set, in order. */
    bool is_library;
} Component;

static inline bool component_exposes(const Component *library, const Symbol *name)
{
    return library->exposed.count > 0 ? map_get(&library->exposed, name) != NULL
                                      : !map_get(&library->hidden, name);
}

typedef VECTOR(Unit *) Units;

/* What differs between the languages. */
typedef struct WorldOptions {
    Extensions extensions;      /* Before any pragma, for a module that is given no Component. */
    const LibraryFile *library; /* Ends with a null module. */
    /* The body of a method in a declared instance that is DERIVING_STOCK: see derive.h. */
    Tree *(*derive)(ClassInstance *instance, const Definition *method);
    /* Read as the first release did: no monomorphism restriction, defaults as in GHCi, and no error
       from code that it passed over. Int is Integer, and so is a variable under Num; Property is
       Bool; and an instance of Eq, Ord, Enum or Show is missed only where a method is called. */
    bool is_lax;
    /* Curry is read with today's Prelude, in which a numeral is an Int, and not with the paper's.
     */
    bool is_standard_curry;
    bool all_values;   /* Properties are read without their generators. */
    bool hides_places; /* A program cannot see its own paths and lines, which any edit may move. */
} WorldOptions;

/* A module. It is read once for each Component that builds it, however many import it. */
struct Unit {
    World *world;
    const Symbol *name;
    const SynFile *file; /* In the library it has only the header and the imports. */
    bool is_library;
    const Component *component; /* Null in the library. */
    const Fault *error;         /* The first that has been reported in it, or null. */
    /* An error here may be ours: an extension or an import is lacking, wholly or in part, or there
       is a splice. */
    bool is_excused;
    const Fault *fault; /* It taints all that the module defines. */
    /* These four are in the order of the file, and empty in the library: see unit_read_all. */
    Definitions definitions; /* Top-level ones with bodies; selectors too. */
    VECTOR(TyCon *) types;
    ClassInstances instances;
    VECTOR(const SynClaim *) claims;
    const SynDecl *defaults;   /* Its SYN_DEFAULT, or null. */
    struct UnitScope *scope;   /* Private to rename/. */
    struct Checking *checking; /* Private to types/. */
};

struct World {
    WorldOptions options;
    Diagnostics *diagnostics; /* Of the request at hand. */
    /* An error in a module of a package is a warning. GHC builds those, so it may well be ours. */
    bool trusts_packages;
    struct WorldIndex *index;  /* Private to rename/. */
    struct Checking *checking; /* Private to types/. */
};

World *world_new(WorldOptions options, Diagnostics *diagnostics);

/* Reads a user's module and the user's modules that it imports, and declares their names. Nothing
   is resolved or typed. Null after a diagnostic. */
Unit *world_load(World *world, const Source *source);

/* The same for a module of `component`. If it has been read already, it takes the path of `source`.
   An import from a package that cannot be read gets a warning, and is unknown. */
Unit *world_load_in(World *world, const Source *source, const Component *component);

/* The same for the module that an import of `name` finds in its folders; null if there is none. */
Unit *world_load_named(World *world, const Symbol *name, const Component *component);

/* The same for a file that is parsed already. */
Unit *world_load_parsed(World *world, const SynFile *file);

/* A module of the library, or null. It is never the user's module of that name. */
Unit *world_library(World *world, const char *name);

/* A user's module, and then the user's modules that it imports, directly or not. */
Units unit_reached(Unit *unit);

/* Fills in the lists of a module of the library. */
void unit_read_all(Unit *unit);

static inline bool unit_is_curry(const Unit *unit)
{
    return unit->world->options.extensions.dialect == DIALECT_OF_CURRY;
}

static inline bool unit_is_standard_curry(const Unit *unit)
{
    return unit->world->options.is_standard_curry;
}

/* Faults */

/* Good Haskell that we cannot express. The message is "`what` is not supported yet". */
const Fault *fault_unsupported(Span span, const char *what);

/* The same, with a message of its own. */
const Fault *fault_new(Span span, const char *format, ...) PRINTF_LIKE(2, 3);

/* An error in `unit`. It is reported at once, unless the unit is excused or of the library. One
   that is reported as a warning is not `is_error`. */
const Fault *fault_error(Unit *unit, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* The message with its file and line, for a verdict. A fault of the library has no place. */
const char *fault_explain(const Fault *fault);

/* Names */

typedef enum NameKind {
    NAME_OF_VALUE, /* Variables, constructors and pattern synonyms. */
    NAME_OF_TYPE,  /* Types and classes. */
} NameKind;

/* What `name` means at the top of `unit`; the names that are syntax too. The entity may have a
   fault of its own. If there is none, or more than one, returns null and sets `fault`: to an error,
   or, if an import that we lack may supply the name, to a fault that names each such import. */
Entity *unit_find(Unit *unit, NameKind kind, SynName name, const Fault **fault);

/* As unit_find, but it reports nothing. */
Entity *unit_peek(Unit *unit, NameKind kind, SynName name);

/* True if nothing that we know of is in scope under `name`, and no import list names it. It reports
   nothing. */
bool unit_lacks(Unit *unit, NameKind kind, SynName name);

/* Why a name that is taken for a variable may be meant otherwise, or null: the imports that we lack
   and that may supply it. */
const char *unit_possible_suppliers(Unit *unit, SynName name);

/* What the module exports under `name`, or null. */
Entity *unit_export(Unit *unit, NameKind kind, const Symbol *name);

/* A name in scope that is close to `name`, or null. */
const Symbol *unit_close_name(Unit *unit, NameKind kind, const Symbol *name);

/* The values and constructors that are in scope without a qualifier. Some may be repeated. */
Symbols unit_value_names(Unit *unit);

/* What the library's module Base defines under `name`, which must be there. They take the names
   that are syntax too, as in world_type(world, "[]") and world_constructor(world, "(,)"). */
Definition *world_definition(World *world, const char *name);
DataCon *world_constructor(World *world, const char *name);
TyCon *world_type(World *world, const char *name);

/* Lets Base have a value under a second name too. Call it before any module is loaded. */
void world_alias(World *world, const char *name, Entity *value);

/* True if `entity` is what `module` of the library defines as `name`. It loads nothing. */
bool entity_is(const Entity *entity, const char *module, const char *name);

/* Instances */

/* The instances of a class that `from` can see, and the library's. If `head` is not null, some may
   be left out whose last argument cannot have it as its outermost constructor. They need not be
   declared yet. One that is unread is there, with its fault. */
ClassInstances unit_instances(Unit *from, TyCon *type_class, const TyCon *head);

/* Why `from` may see an instance that unit_instances does not list, or null. It names the imports
   that we lack, or a splice. */
const Fault *unit_unseen_instances(Unit *from);

/* The fault of a splice in the module itself, or null. */
const Fault *unit_splice(const Unit *unit);

/* The fault of an instance that may be for `head`, and whose class is called `name` but could not
   be found; or null. */
const Fault *unit_unlinked_instance(Unit *from, const Symbol *name, const TyCon *head);

#endif
