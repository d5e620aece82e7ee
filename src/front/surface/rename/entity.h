/* entity.h: the things that names stand for.

   An entity starts as little more than a name. Each later stage fills in its own fields when it is
   first asked, so read a field only after the call that its comment names. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_ENTITY_H
#define ALIKE_FRONT_SURFACE_RENAME_ENTITY_H

#include "base/map.h"
#include "front/surface/syntax/syntax.h"

typedef struct World World;
typedef struct Unit Unit;
typedef struct Ty Ty;
typedef struct TyVar TyVar;
typedef struct Tree Tree;
typedef struct Definition Definition;
typedef struct DataCon DataCon;
typedef struct TyCon TyCon;
typedef struct ClassInstance ClassInstance;

typedef VECTOR(const Ty *) Tys;
typedef VECTOR(const TyVar *) TyVars;
typedef VECTOR(Definition *) Definitions;
typedef VECTOR(ClassInstance *) ClassInstances;

/* Why something cannot be used. Whatever depends on that thing takes on the same Fault, so a
   verdict names the first cause, and causes can be counted by address. See world.h. */
typedef struct Fault {
    const char *message;
    Span span;
    bool is_error; /* The program is surely wrong, and a diagnostic has said so. */
} Fault;

typedef enum EntityKind {
    ENTITY_DEFINITION,
    ENTITY_CONSTRUCTOR,
    ENTITY_PATTERN_SYNONYM,
    ENTITY_TYPE,
} EntityKind;

/* The first member of a Definition, a DataCon, a PatternSynonym and a TyCon. */
typedef struct Entity {
    EntityKind kind;
    const Symbol *name; /* One that we make up has a space, before which is the part to show. */
    Span span;
    Unit *home;
    Fixity fixity;
    TyCon *owner;       /* Of a constructor, a field or a method; else null. */
    const Fault *fault; /* Set by the first stage that fails. Later stages do not run. */
} Entity;

typedef VECTOR(Entity *) Entities;

typedef enum DefinitionKind {
    DEFINED_BY_BODY,    /* Top-level or local; a selector; a method's default or implementation. */
    DEFINED_BY_PATTERN, /* A variable of a pattern or of a claim, or a free one of Curry. */
    DEFINED_AS_METHOD,
    DEFINED_AS_PRIMITIVE, /* A signature of the library that has no equations. */
} DefinitionKind;

/* A variable. Each binder is one object, so nothing is ever captured. */
struct Definition {
    Entity entity;
    DefinitionKind kind;
    bool is_local;
    bool is_recursive;       /* Set with the group, for a local one. */
    ClassInstance *instance; /* That it implements a method of, or null. */
    /* The method that it implements, or is the default of; or null. */
    Definition *method;

    /* After resolve_definition; for a local one, from the start. */
    const SynDecl *syntax;    /* Its SYN_FUNCTION or SYN_PATTERN_BINDING, or null. */
    const SynType *signature; /* Or null. A default has that of `default`, if there is one. */
    bool is_restricted;       /* It has the form that the monomorphism restriction is about. */
    Tree *body;               /* For DEFINED_BY_BODY. */
    Definitions mentions;     /* Those that are free in the body, top-level ones too, once each. */
    Definition *fallback;     /* Of a method: its default, or null. */

    /* After check_signature; for a local one, after check_definition of the one around it. If it
       is a TY_FORALL, its variables are those that the types in the body mention. They are, in
       order: for a method or a default, the class's and then the method's own; for an
       implementation, the instance's and then the method's own. */
    const Ty *type;

    struct Resolving *resolving; /* Private to rename/. */
    struct Checking *checking;   /* Private to types/. */
};

struct DataCon {
    Entity entity;
    const SynConstructor *syntax; /* Made up for lists and tuples. */
    unsigned index;
    unsigned arity;
    Definitions labels; /* The selector of each field, or none. */

    /* After declare_type of its owner. */
    TyVars existentials;
    Tys context;
    Tys fields;     /* Over the owner's parameters and the existentials. */
    const Ty *type; /* Quantified over those, in that order. */
};

/* The renamer replaces each use by one of these top-level definitions. */
typedef struct PatternSynonym {
    Entity entity;
    unsigned arity;
    Definition *matcher; /* To Maybe of its fields: a tuple of them, unless there is just one. */
    Definition *builder; /* Null if it is only a pattern. */
} PatternSynonym;

typedef enum TyConKind {
    TYCON_DATA,
    TYCON_NEWTYPE,
    TYCON_SYNONYM,
    TYCON_CLASS,
    TYCON_BUILT_IN, /* ->, ~, Integer, Coercible, Type and Constraint. */
    TYCON_OPAQUE,   /* Stands for any type, in an overloaded claim. It has only a name and arity. */
} TyConKind;

/* Parameters of a class, a bit for each by position. */
typedef struct Dependency {
    uint32_t from;
    uint32_t to;
} Dependency;

/* A type constructor or a class. All down to `parts` is there once a look-up has returned it. */
struct TyCon {
    Entity entity;
    TyConKind kind;
    unsigned arity;
    const SynDecl *syntax; /* Made up for lists and tuples. Null if built in, opaque or unread. */
    VECTOR(DataCon *) constructors;
    Definitions methods;
    Entities parts; /* What T(..) names. */

    /* After declare_type. */
    TyVars parameters;
    const Ty *expansion; /* Of a synonym. */
    Tys superclasses;
    VECTOR(Dependency) dependencies;

    struct Resolving *resolving; /* Private to rename/. */
    struct Checking *checking;   /* Private to types/. */
};

struct ClassInstance {
    Unit *home;
    Span span;
    const Fault *fault;
    TyCon *type_class;
    const SynInstance *syntax;   /* Null if it comes from a deriving clause, or is unread. */
    const SynDeriving *deriving; /* That clause, or null. */
    TyCon *subject;              /* The type that has the clause. */
    bool is_added; /* The version that it is compared with lacks it, so no claim is read at it. */
    /* An orphan of which that version has a copy, which serves for both under world_join. */
    bool is_superseded;

    /* After declare_instance. */
    TyVars variables;
    Tys context;
    const Ty *head;            /* The class, applied. */
    DerivingStrategy strategy; /* Never DERIVING_UNSTATED. */
    /* For DERIVING_NEWTYPE and DERIVING_VIA: the constraint whose methods these are. */
    const Ty *delegate;

    Map implementations;       /* Private to rename/. */
    struct Checking *checking; /* Private to types/. */
};

#endif
