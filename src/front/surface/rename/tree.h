/* tree.h: the small language that Haskell and Curry become once their names are resolved.

   Checking fills in the fields that are marked "typed". It is then an explicitly typed language in
   which a dictionary is named by its constraint: instances are coherent, so the type arguments of a
   variable determine its dictionaries, and class_resolve finds them.

   No node is shared. A type may hold solved unknowns, which ty_follow looks through. */
#ifndef ALIKE_FRONT_SURFACE_RENAME_TREE_H
#define ALIKE_FRONT_SURFACE_RENAME_TREE_H

#include "front/surface/rename/entity.h"

typedef struct Pat Pat;
typedef VECTOR(Pat *) Pats;
typedef VECTOR(Tree *) Trees;

/* A number is overloaded in Haskell, and stands for fromInteger or fromRational of its value. In a
   pattern it is compared by ==. A character and a string are not overloaded. */
typedef struct TreeLiteral {
    const SynLiteral *value;
    bool is_negative; /* Only in a pattern. */
    const Ty *type;   /* Typed. */
} TreeLiteral;

typedef enum PatKind {
    PAT_WILDCARD,
    PAT_BIND,        /* bind */
    PAT_CONSTRUCTOR, /* constructor */
    PAT_LITERAL,     /* literal */
    PAT_LAZY,        /* inner */
    PAT_BANG,        /* inner */
    PAT_TYPED,       /* annotated */
    PAT_VIEW,        /* view */
    PAT_EXPRESSION,  /* expression: in Curry, a function pattern or a repeated variable. */
} PatKind;

struct Pat {
    PatKind kind;
    Span span;
    const Ty *type; /* Typed: that of the value that it matches. */
    union {
        struct {
            Definition *variable;
            Pat *pattern; /* After the @, or null. */
        } bind;
        struct {
            DataCon *constructor;
            Pats fields;         /* All of them, in the order declared. */
            const size_t *order; /* The fields in the order that they are matched, or null. */
            TyVars existentials; /* Typed: what stands here for those of the constructor. */
        } constructor;
        TreeLiteral literal;
        Pat *inner;
        struct {
            Pat *pattern;
            const SynType *type;
        } annotated;
        struct {
            Tree *function; /* It may mention the variables to its left. */
            Pat *pattern;
        } view;
        struct {
            Tree *head;     /* It may mention the variables to its left. */
            Pats arguments; /* None for a repeated variable. */
        } expression;
    } as;
};

typedef struct TreeClause {
    Span span;
    Pats patterns;
    Tree *body;
} TreeClause;

typedef VECTOR(TreeClause) TreeClauses;

/* Where Curry's Base has a function of this name, it is applied to the test of each guard. */
#define CURRY_GUARD "guard'"

/* An equation of a claim. */
typedef struct TreeSides {
    Tree *left;
    Tree *right;    /* Null for a term on its own. */
    const Ty *type; /* Typed. */
    bool is_test;   /* Only `left` was written, and `right` is True. */
} TreeSides;

/* A guard that fails goes on with the next alternative of the nearest TREE_FIRST, and failing that
   with the next clause. So those two kinds stand only as the body of a clause, a guard or such a
   let, or as an alternative. */
typedef enum TreeKind {
    TREE_VARIABLE,    /* use */
    TREE_CONSTRUCTOR, /* use */
    TREE_LITERAL,     /* literal */
    TREE_APPLY,       /* apply. A case applies a TREE_MATCH, and so does an if. */
    TREE_MATCH,       /* match */
    TREE_LET,         /* let */
    TREE_FIRST,       /* alternatives */
    TREE_GUARD,       /* guard. A Boolean one matches True. */
    TREE_ANNOTATED,   /* annotated */
    TREE_GENERALISED, /* generalised. Only checking makes it, where a TY_FORALL is expected. */
    TREE_FREE,        /* free: the logic variables of Curry. */
    TREE_SIDES,       /* sides: the premises, and last the goal. Its type is (). */
} TreeKind;

struct Tree {
    TreeKind kind;
    Span span;
    union {
        struct {
            Definition *variable;
            DataCon *constructor;
            SynTypes written; /* The visible type arguments. */
            /* Typed: one for each variable of the outermost forall of its type, also in a
               recursive call. */
            Tys types;
            /* Or null: for ty_rename, once the variables in those have been given types. */
            const Map *renaming;
        } use;
        TreeLiteral literal;
        struct {
            Tree *function;
            Trees arguments; /* At least one. */
        } apply;
        struct {
            size_t arity;        /* It is 0 for guards alone. */
            TreeClauses clauses; /* If none is left, the result is bottom. */
            bool is_flexible;    /* In Curry: each clause that matches counts. */
        } match;
        struct {
            /* One group, which is as small as the mentions allow. A block is a let for each. */
            Definitions definitions;
            Tree *body;
        } let;
        Trees alternatives;
        struct {
            Pat *pattern;
            Tree *subject;
            Tree *body;
        } guard;
        struct {
            Tree *value;
            const SynType *type;
            Tys types; /* Typed: if `value` has become TREE_GENERALISED, the instance used here. */
        } annotated;
        struct {
            TyVars variables;
            Tys context;
            Tree *value;
        } generalised;
        struct {
            Definitions variables;
            Tree *body;
        } free;
        VECTOR(TreeSides) sides;
    } as;
};

/* A new local variable. Its name need not be unique. */
Definition *definition_local(Unit *home, const char *name, Span span, DefinitionKind kind);

Tree *tree_new(TreeKind kind, Span span);
Tree *tree_variable(Span span, Definition *variable);
Tree *tree_constructor(Span span, DataCon *constructor);
Tree *tree_integer(Span span, unsigned long number);
Tree *tree_string(Span span, const char *utf8);

/* With no arguments, returns `function`. */
Tree *tree_apply(Span span, Tree *function, size_t count, Tree *const *arguments);
Tree *tree_match(Span span, size_t arity, TreeClauses clauses);

Pat *pat_new(PatKind kind, Span span);
Pat *pat_variable(Span span, Definition *variable);
Pat *pat_constructor(Span span, DataCon *constructor, Pats fields);

/* The definitions that are free in `tree`, once each, in order of first mention. */
Definitions tree_mentions(const Tree *tree);

#endif
