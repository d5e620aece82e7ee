/* tree.h: the small language that Haskell becomes once its names are resolved. Checking fills in
   the types. */
#ifndef ALIKE_FRONT_HASKELL_TREE_H
#define ALIKE_FRONT_HASKELL_TREE_H

#include "front/haskell/world.h"

typedef struct HsPattern HsPattern;
typedef VECTOR(HsPattern *) HsPatterns;
typedef VECTOR(HsExpression *) HsExpressions;
typedef VECTOR(HsBindings) HsGroups;

typedef enum HsPatternKind {
    HS_MATCHES_ANYTHING,
    HS_MATCHES_AS,          /* Binds `binding`, and matches its kid if it has one. */
    HS_MATCHES_CONSTRUCTOR, /* Kids: the fields. */
    HS_MATCHES_LITERAL,
    HS_MATCHES_FORCED, /* Kid: the pattern after the bang. */
    HS_MATCHES_TYPED,  /* Kid: the pattern that must have `type`. */
} HsPatternKind;

struct HsPattern {
    HsPatternKind kind;
    Span span;
    HsPatterns kids;
    HsBinding *binding;
    const HsConstructor *constructor;
    VECTOR(unsigned) order; /* Of a record: the positions of its fields, as they are written. */
    const HsNode *literal;  /* An HS_INTEGER or an HS_CHARACTER. */
    const Type *type;
};

typedef struct HsClause {
    HsPatterns patterns;
    HsExpression *body;
} HsClause;

/* A guard that fails goes on with the next choice, and failing that with the next clause. */
typedef enum HsExpressionKind {
    HS_IS_VARIABLE,    /* `types` instantiate its scheme; there are none inside its own group. */
    HS_IS_CONSTRUCTOR, /* `types` are the parameters of its data type. */
    HS_IS_LITERAL,     /* It has the one type in `types`. */
    HS_IS_APPLICATION, /* Kids: a head that is no application, then the arguments. */
    HS_IS_MATCH,       /* A function of `arity` parameters, by clauses. A case applies one. */
    HS_IS_LET,         /* Kid: the body. Each of `groups` sees itself and those before it. */
    HS_IS_CHOICE,      /* Kids: guarded bodies. */
    HS_IS_GUARD,       /* Kid: what its one clause matches. */
    HS_IS_TYPED,       /* Kid: what must have the one type in `types`. */
    HS_IS_SIDES,       /* Kids: the sides of a claim, two by two, or one term. They have `types`. */
} HsExpressionKind;

struct HsExpression {
    HsExpressionKind kind;
    Span span;
    HsExpressions kids;
    Types types;
    HsBinding *binding;
    const HsConstructor *constructor;
    const HsNode *literal;
    size_t arity;
    VECTOR(HsClause) clauses;
    HsGroups groups;
};

/* True if core terms have a function for the binding, and false if they have a variable. */
static inline bool hs_is_lifted(const HsBinding *binding)
{
    if (!binding->parent || !binding->value)
        return !binding->parent;
    return binding->scheme.count > 0
           || (binding->value->kind == HS_IS_MATCH && binding->value->arity > 0);
}

#endif
