/* writer.h: what the files of this folder share, which is mostly a shorthand for building trees. */
#ifndef ALIKE_FRONT_HASKELL_DERIVE_WRITER_H
#define ALIKE_FRONT_HASKELL_DERIVE_WRITER_H

#include "front/surface/rename/tree.h"
#include "front/surface/rename/world.h"

/* One method of a derived instance, being written. */
typedef struct Deriver {
    Unit *home;
    Span span;
    TyCon *subject; /* A declared data type or newtype. */
    const char *method;
    bool is_coerced;     /* GHC would take an Eq or an Ord from the field of this newtype. */
    TreeClauses clauses; /* So far. */
} Deriver;

/* A constructor applied to new variables. */
typedef struct Opened {
    Pat *pattern;
    Definitions fields;
} Opened;

/* The bodies, by class. Each is null where the default serves. */
Tree *derive_eq(Deriver *deriver);
Tree *derive_ord(Deriver *deriver);
Tree *derive_enum(Deriver *deriver);
Tree *derive_bounded(Deriver *deriver);
Tree *derive_show(Deriver *deriver);
Tree *derive_functor(Deriver *deriver);
Tree *derive_foldable(Deriver *deriver);
Tree *derive_traversable(Deriver *deriver);

bool deriver_writes(const Deriver *deriver, const char *method);

/* A body that taints its callers, for a type that does not allow the instance. */
Tree *deriver_refuse(const Deriver *deriver, const char *class_name);

Definition *deriver_variable(const Deriver *deriver, const char *name);
Tree *deriver_use(const Deriver *deriver, Definition *variable);
Pat *deriver_bind(const Deriver *deriver, Definition *variable);
Pat *deriver_wildcard(const Deriver *deriver);
Opened deriver_open(const Deriver *deriver, DataCon *constructor);

/* The pattern C{}. */
Pat *deriver_any(const Deriver *deriver, DataCon *constructor);

/* A constructor of Base, or a constructor applied. */
Tree *deriver_constant(const Deriver *deriver, const char *name);
Tree *deriver_construct(const Deriver *deriver, DataCon *constructor, Trees fields);
Tree *deriver_list(const Deriver *deriver, Trees elements);

/* In these, a null ends the arguments. The macros add it. */
Tree *deriver_call(const Deriver *deriver, const char *function_of_base, Tree *const *arguments);
Tree *deriver_apply(const Deriver *deriver, Tree *function, Tree *const *arguments);
TreeClause deriver_clause(const Deriver *deriver, Tree *body, Pat *const *patterns);

#define DERIVER_CALL(deriver, name, ...) deriver_call(deriver, name, (Tree *[]){__VA_ARGS__, NULL})
#define DERIVER_APPLY(deriver, function, ...)                                                      \
    deriver_apply(deriver, function, (Tree *[]){__VA_ARGS__, NULL})
#define DERIVER_CLAUSE(deriver, body, ...)                                                         \
    deriver_clause(deriver, body, (Pat *[]){__VA_ARGS__, NULL})

/* Adds a clause to the method. */
#define DERIVER_ADD(deriver, body, ...)                                                            \
    VECTOR_PUSH(&(deriver)->clauses, DERIVER_CLAUSE(deriver, body, __VA_ARGS__))

Tree *deriver_named(const Deriver *deriver, const char *function_of_base);
Tree *deriver_lambda(const Deriver *deriver, TreeClause clause);
Tree *deriver_case(const Deriver *deriver, Tree *subject, TreeClauses clauses);

/* The function from a value of the subject to the number of its constructor, in any Num. */
Tree *deriver_index(const Deriver *deriver);

/* The method, from its clauses. */
Tree *deriver_finish(const Deriver *deriver, size_t arity);

#endif
