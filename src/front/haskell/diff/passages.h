/* passages.h: the declarations of one version of a program, as runs of tokens, by what they define.

   Nothing here is resolved or typed, so it serves for code that we cannot read too. */
#ifndef ALIKE_FRONT_HASKELL_DIFF_PASSAGES_H
#define ALIKE_FRONT_HASKELL_DIFF_PASSAGES_H

#include "front/surface/rename/world.h"

typedef struct Passage {
    Unit *unit;
    const Token *tokens;
    size_t count;
    const SynDecl *declaration; /* Null for a deriving clause. */
    /* The rest is for an instance. */
    const Symbol *class_name;
    const char *head; /* As it is written; null if it comes from a deriving clause. */
    /* We know its class, and it is for one type constructor, so it is filed with any other that
       could take its place. */
    bool is_plain;
    bool is_orphan;   /* It is filed with no type or class. */
    bool is_by_class; /* It is among the `by_class` too. */
} Passage;

typedef VECTOR(const Passage *) Passages;

/* A zeroed one is empty. Each Map leads to Passages. */
typedef struct PassageIndex {
    Map definitions; /* By entity. A part of a type or a class is defined where that is. */
    Map instances;   /* By each data type of its module in the head, or else by such a class. */
    Map by_class;    /* The declared instances of each class of the user's whose methods we know. */
    Map written;     /* By unit: its declarations of instances. */
    Map local;       /* By unit: what bears on all its code, as `default` does. */
    Map global;      /* By unit: what bears on all code that imports it, as an orphan does. */
    Map overlapping; /* The names of the classes whose instances may overlap, as a set. */
    VECTOR(Passage *) unfiled;
} PassageIndex;

/* Call the first for every module of the version, and then the second. */
void passages_add_definitions(PassageIndex *index, Unit *unit);
void passages_add_instances(PassageIndex *index);

/* Empty if `table` has none. */
Passages passages_of(const Map *table, const void *key);

/* True if the two have the same tokens. */
bool passages_read_alike(const Passage *a, const Passage *b);

/* The members of a class or an instance; else none. */
SynDecls passage_members(const Passage *passage);

/* The name that a token may be; or one that is absent. */
SynName passage_name(const Token *token);

#endif
