/* world.h: the modules of one Haskell program, and the things that their names stand for.

   A program goes through these stages, each on demand, so that the library costs only what is used:

     modules.h    parses a module, and declares its names and data types
     resolve.h    turns a definition into the small language of tree.h
     check.h      infers its type, and what it needs to know about its type variables
     generate.h   makes a core function for each choice of those
     claims.h     turns rules and properties into sequents

   Surface types are the Type of term/type.h over data types of their own. They still have their
   newtypes, and their variables are numbered throughout the program. */
#ifndef ALIKE_FRONT_HASKELL_WORLD_H
#define ALIKE_FRONT_HASKELL_WORLD_H

#include "front/haskell/fixity.h"
#include "term/integer.h"
#include "term/program.h"
#include "term/width.h"

typedef struct HsModule HsModule;
typedef struct HsExpression HsExpression;

/* The first thing that went wrong with a piece of work. A zeroed one says that nothing has.
   What is not an error is an obstacle: good Haskell that we cannot express. */
typedef struct HsTrouble {
    const char *message;
    Span span;
    bool is_error;
} HsTrouble;

/* What every named thing starts with. The name's case and name space tell which kind it is. */
typedef struct HsEntity {
    const Symbol *name;
    Span span;
    HsModule *home;
    HsFixity fixity;
    struct HsData *owner;      /* Of a constructor or a field label. */
    const HsTrouble *obstacle; /* If so, nothing else about the thing may be used. */
} HsEntity;

typedef VECTOR(HsEntity *) HsEntities;

typedef struct HsConstructor {
    HsEntity entity;
    const HsNode *syntax;
    const Constructor *surface;
    const Constructor *core; /* Null in a newtype. */
} HsConstructor;

/* A data type, a newtype or a synonym. Its parameters are the type variables from 0. */
typedef struct HsData {
    HsEntity entity;
    const HsNode *syntax; /* Null for what is built in. */
    DataType *surface;
    DataType *core;        /* Null for a synonym, and for a newtype unless it is boxed. */
    const Type *expansion; /* Of a synonym, once it is known. */
    bool expanding;
    /* A newtype that contains itself cannot be erased, so it is a data type whose patterns force
       nothing. The core then tells bottom from a box that holds bottom, but no Haskell code can. */
    bool boxed;
    const Type *erasure; /* Of a newtype: the core type of its field. */
    VECTOR(HsConstructor *) constructors;
    HsEntities parts; /* Its constructors and labels. */
    /* Set for the stand-in for "any type with Eq or Ord": how its values compare. */
    const Variable *comparison;
    Width width; /* Of an integer type. */
} HsData;

/* A type whose variables number `first` to `first + count - 1` are quantified. */
typedef struct HsScheme {
    const Type *type;
    unsigned first;
    unsigned count;
} HsScheme;

/* What code must know about the type that a variable stands for. */
enum HsNeeds {
    HS_NEEDS_HEAD = 1, /* Its outermost data type, for seq. */
    HS_NEEDS_EQ = 2,
    HS_NEEDS_ORD = 4,
    HS_NEEDS_ENUM = 8,
    HS_NEEDS_WIDTH = 16, /* Only in an exact world. */
    /* Each of these takes all of the type. */
    HS_NEEDS_WHOLE = HS_NEEDS_EQ | HS_NEEDS_ORD | HS_NEEDS_ENUM | HS_NEEDS_WIDTH,
};

typedef struct HsTypeVariable {
    const Symbol *name; /* Null unless the user gave it one. */
    unsigned needs;
} HsTypeVariable;

typedef struct HsBinding HsBinding;
typedef VECTOR(HsBinding *) HsBindings;

/* A variable: defined by equations, primitive, or bound by a pattern. */
struct HsBinding {
    HsEntity entity;
    HsNodes equations;
    const HsNode *signature;
    const struct HsPrimitive *primitive;

    HsBinding *parent;   /* The definition that it is local to, or null. */
    HsExpression *value; /* Null until it is resolved. */
    HsBindings mentions; /* The variables that are free in its value. */
    Map mentioned;       /* The same, as a set. */

    HsScheme scheme; /* Its type is null until it is known. */
    bool checked;

    const Variable *variable; /* What stands for it in core terms, unless a function does. */
    Map instances;            /* The core functions made from it. */
};

typedef struct HsWorld {
    Diagnostics *diagnostics;   /* Of the request at hand. */
    VECTOR(HsModule *) modules; /* The user's, each after those that it imports. */
    Map library;                /* The built-in modules loaded so far, by name. */
    HsModule *prelude;
    HsModule *root;
    bool partly_unseen; /* It has code that we cannot read, which may declare instances. */

    VECTOR(HsTypeVariable) type_variables;
    Map data_of; /* From surface and core data types to HsData. */
    Map tuples;  /* By size. */
    HsData *list;
    HsData *boolean;
    HsData *integer;
    HsData *character;
    HsData *ordering;
    VECTOR(HsData *) stand_ins;

    Map methods;        /* The derived functions made so far. */
    Map obstacles;      /* From a core function to why it must not be used. */
    Map usable;         /* The core functions that reach none of those. */
    Map surface_of;     /* From the core types that were handed out to their surface types. */
    Map arguments_seen; /* The data types in the arguments of the properties so far. */
    Program *program;

    /* For widths.h. */
    const Source *source;
    bool is_exact;
    bool has_sized_kin;    /* It may use a bounded integer type other than Int. */
    struct HsWorld *exact; /* Of a plain world. Null until it is needed. */
    Map *cores;            /* The core data types, by file and name. Both worlds have the same. */
    Map integer_types;     /* By name. */
    Map limiters;          /* From each function that keeps a number in range to its HsData. */
    Types ambiguous;       /* What inference has left for defaulting. */
} HsWorld;

/* Each of these does nothing if there is trouble already. */
void hs_fail(HsTrouble *trouble, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void hs_lack(HsTrouble *trouble, Span span, const char *what);

/* Takes on an obstacle. One that has no place of its own gets that of the `use`. */
void hs_meet(HsTrouble *trouble, const HsTrouble *obstacle, Span use);

/* An obstacle that says that `what` is not supported. */
const HsTrouble *hs_obstacle(Span span, const char *what);

/* Null if there was no trouble, and else a lasting copy. An error is reported, unless it is
   `excused` because it may be ours and not the user's. */
const HsTrouble *hs_settle(const HsWorld *world, const HsTrouble *trouble, bool excused);

/* The message with its file and line, for a verdict. */
const char *hs_explain(const HsTrouble *obstacle);

HsEntity hs_entity(const HsNode *name, HsModule *home);

#endif
