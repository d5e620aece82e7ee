/* ty.h: the types of the surface languages. Constraints and kinds are types too.

   As types are read, synonyms are expanded, and a forall to the right of an arrow moves in front
   of it. A variable is an object, so nothing is captured. Every
   function here looks through solved unknowns. */
#ifndef ALIKE_FRONT_SURFACE_TYPES_TY_H
#define ALIKE_FRONT_SURFACE_TYPES_TY_H

#include "front/surface/rename/entity.h"

/* Bound by a forall, or a parameter; rigid while what binds it is being checked. */
struct TyVar {
    const Symbol *name;
    bool is_inferred; /* The user did not write it, so a visible type argument skips it. */
    unsigned level;   /* Private to checking. */
    const Ty *kind;   /* As it is written, or null. */
};

typedef struct TyUnknown {
    const Ty *solution; /* Or null. One that checking leaves unsolved may be any type. */
    unsigned level;
} TyUnknown;

typedef enum TyKind {
    TY_VARIABLE,    /* variable */
    TY_CONSTRUCTOR, /* constructor */
    TY_APPLY,       /* apply. A function type applies -> twice. */
    TY_FORALL,      /* forall. Its body is no TY_FORALL. */
    TY_UNKNOWN,     /* unknown */
} TyKind;

struct Ty {
    TyKind kind;
    union {
        const TyVar *variable;
        TyCon *constructor;
        struct {
            const Ty *function;
            const Ty *argument;
        } apply;
        struct {
            TyVars variables;
            Tys context;
            const Ty *body;
        } forall;
        TyUnknown *unknown;
    } as;
};

TyVar *tyvar_new(const Symbol *name);

/* The names a to z, then a1, and so on. */
const Symbol *tyvar_letter(unsigned number);

const Ty *ty_variable(const TyVar *variable);
const Ty *ty_constructor(TyCon *constructor);
const Ty *ty_apply(const Ty *function, size_t count, const Ty *const *arguments);
const Ty *ty_function(World *world, const Ty *from, const Ty *to);
const Ty *ty_unknown(unsigned level);

/* With no variables and no context, returns `body`. Two foralls in a row become one. */
const Ty *ty_forall(TyVars variables, Tys context, const Ty *body);

/* `type`, unless it is a solved unknown. */
const Ty *ty_follow(const Ty *type);

/* What is applied, followed. The arguments are added to `arguments`, unless that is null. */
const Ty *ty_spine(const Ty *type, Tys *arguments);

/* The constructor at the head, or null. */
TyCon *ty_head(const Ty *type);

/* The arguments of ty_spine. */
Tys ty_arguments(const Ty *type);

/* False for a null `type`. */
bool tycon_is_built_in(const TyCon *type, const char *name);

/* True if the library has `type` under one of `names`, each of which has a space on either side. */
bool tycon_is_among(const TyCon *type, const char *names);

/* True for a function type, and then sets both parts. */
bool ty_is_function(const Ty *type, const Ty **from, const Ty **to);

/* The parts of the outermost forall; for any other type none, none, and the type itself. */
TyVars ty_quantified(const Ty *type);
Tys ty_context(const Ty *type);
const Ty *ty_body(const Ty *type);

/* A substitution is a Map from TyVar to Ty. The values are not themselves substituted in. */
const Ty *ty_substitute(const Ty *type, const Map *substitution);
Map ty_bind(TyVars variables, Tys values);

/* Up to the names of bound variables. */
bool ty_equal(const Ty *a, const Ty *b);

/* Extends `substitution` over the variables of `pattern`, so that it gives `type`, which is left as
   it is. If that fails, the substitution is of no further use. */
bool ty_match(const Ty *pattern, const Ty *type, Map *substitution);

/* Solves unknowns so that the two are equal; variables are rigid. A failure may solve some too. */
bool ty_unify(const Ty *a, const Ty *b);

/* Adds the free variables that `found` lacks, in order of first occurrence. */
void ty_collect_variables(const Ty *type, TyVars *found);

bool ty_mentions(const Ty *type, const TyVar *variable);

/* True if some part is of that kind. */
bool ty_contains(const Ty *type, TyKind kind);

/* The first part that passes the test, outermost first and from the left; or null. */
const Ty *ty_find(const Ty *type, bool (*test)(const Ty *part, void *context), void *context);

/* Replaces each variable, constructor and unsolved unknown. */
const Ty *ty_map(const Ty *type, const Ty *(*change)(const Ty *leaf, void *context), void *context);

/* Replaces each constructor that `renaming` leads to another. It may be null. */
const Ty *ty_rename(const Ty *type, const Map *renaming);

Tys tys_of_variables(TyVars variables);
Tys tys_substitute(Tys types, const Map *substitution);
void tys_append(Tys *types, Tys more);
bool tys_have(Tys types, const Ty *type);
bool tyvars_have(TyVars variables, const TyVar *variable);

/* Copies of the variables, at `level`. It adds to `substitution` what leads to them. */
TyVars tyvars_renew(TyVars variables, unsigned level, Map *substitution);

enum {
    TY_SIZE_LIMIT = 1000000
};

/* The leaves of it as a tree, or UINT32_MAX if they are more than TY_SIZE_LIMIT. */
uint32_t ty_size(const Ty *type);

/* In Haskell's syntax, with one naming of the variables and unknowns for all. An outermost forall
   shows only its context. */
const char **ty_show_all(size_t count, const Ty *const *types);
const char *ty_show(const Ty *type);

#endif
