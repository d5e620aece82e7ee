/* term.h: the terms of core HLL.

   Terms are immutable. Bound variables are de Bruijn indices, so alpha-equality is structural;
   free variables are objects. Each node caches its size, its hash and a summary of its variables,
   which lets most traversals skip most subterms. Every kind keeps its subterms in `kids`, so a
   traversal that does not care about the kind needs no switch.

   Constructors always allocate, so a front end may map nodes to source spans by address. They
   trip the guard at the limits of bounds.h. */
#ifndef ALIKE_TERM_TERM_H
#define ALIKE_TERM_TERM_H

#include "term/bounds.h"
#include "term/type.h"

typedef struct Term Term;

typedef enum TermKind {
    TERM_VARIABLE,    /* Free. */
    TERM_BOUND,       /* Index 0 is the nearest binder; in a branch, that is the last field. */
    TERM_FUNCTION,    /* A global name. */
    TERM_BOTTOM,      /* undefined, error, and every missing branch. */
    TERM_CONSTRUCTOR, /* Kids: all its fields. */
    TERM_APPLY,       /* Kids: a head that is no application, then one or more arguments. */
    TERM_LAMBDA,      /* Kids: the body. */
    TERM_CASE,        /* Kids: the scrutinee, then a branch per constructor, in declared order. */
    TERM_LET,         /* Kids: the value and the body, both under the binder. Polymorphic. */
} TermKind;

/* Two variables are the same if they are the same object, whatever their names. */
typedef struct Variable {
    const Symbol *name;
    const Type *type; /* Null until inferred. */
    bool total;       /* It ranges over finite, fully defined values only. */
    uint64_t serial;  /* Grows with age. Only its order may affect a result. */
    const Term *term; /* A shared node for this variable. */
} Variable;

/* The operations on integers (integer.h). Each is bottom if one of its two operands is. */
typedef enum Primitive {
    PRIMITIVE_NONE,
    PRIMITIVE_ADD,
    PRIMITIVE_SUBTRACT,
    PRIMITIVE_MULTIPLY,
    PRIMITIVE_DIV, /* These two round down, and are bottom for a zero divisor. */
    PRIMITIVE_MOD,
    PRIMITIVE_EQUAL,
    PRIMITIVE_LESS,
    PRIMITIVE_LESS_EQUAL,
} Primitive;

enum {
    PRIMITIVE_COUNT = PRIMITIVE_LESS_EQUAL + 1,
};

/* A global definition. It does not change once a term that mentions it reaches an engine. */
typedef struct Function {
    const Symbol *name;
    const Type *type; /* All its variables are quantified. Null until inferred. */
    /* Closed. Null for a primitive, or for an uninterpreted function: any one value of its type,
       which behaves alike at all instances of that type. No verdict may depend on which. It is
       total if its type is free of variables and has a total value, or else if that is promised. */
    const Term *body;
    /* What tests run in place of an uninterpreted function, or null: see DataType.stand_in. */
    const struct Function *stand_in;
    bool promised_total; /* The source promises totality; a proof that needs this says so. */
    bool auxiliary;      /* Made by a front end or an engine, not named by the user. */
    Primitive primitive; /* Set only in those of primitive_function. */
    const Term *term;    /* A shared node for this function. */
} Function;

/* What a case expression matches on. */
typedef struct Patterns {
    const DataType *data;
    const Symbol *const *const *names; /* Hints, by constructor and field. Any level may be null. */
} Patterns;

struct Term {
    TermKind kind : 8;
    unsigned count : KID_BITS; /* Of kids. */
    uint32_t loose;            /* One more than the greatest index not bound inside, or 0. */
    uint32_t size;             /* Symbols, variables and binders, as a tree. It saturates. */
    uint32_t hash;             /* Ignores which free variable is which, so renamings hash alike. */
    uint64_t variables;        /* The union of variable_bit over the free variables inside. */
    union {
        const Variable *variable;
        unsigned index;
        const Function *function;
        const Constructor *constructor;
        const Symbol *name; /* Of a lambda or a let: a hint for printing, or null. */
        const Patterns *patterns;
    } as;
    const Term *kids[];
};

typedef VECTOR(const Term *) Terms;
typedef VECTOR(const Variable *) Variables;
typedef VECTOR(const Function *) Functions;
typedef VECTOR(const DataType *) DataTypes;

Variable *variable_new(const Symbol *name, const Type *type, bool total);
Function *function_new(const Symbol *name);

static inline uint64_t variable_bit(const Variable *variable)
{
    return UINT64_C(1) << (variable->serial % 64);
}

/* The position of `variable`, or the count if it is absent. */
size_t variables_find(const Variables *variables, const Variable *variable);

static inline bool variables_contain(const Variables *variables, const Variable *variable)
{
    return variables_find(variables, variable) < variables->count;
}

const Term *term_variable(const Variable *variable);
const Term *term_bound(uint64_t index);
const Term *term_function(const Function *function);
const Term *term_bottom(void);
const Term *term_constructor(const Constructor *constructor, const Term *const *fields);
const Term *term_lambda(const Symbol *name, const Term *body);
const Term *term_let(const Symbol *name, const Term *value, const Term *body);

/* Joins the arguments to those that `head` has already. With none, returns `head`. */
const Term *term_apply(const Term *head, size_t count, const Term *const *arguments);
const Term *term_apply1(const Term *head, const Term *argument);

/* A null branch is a missing one. */
const Term *term_case(const Patterns *patterns, const Term *scrutinee, const Term *const *branches);
const Patterns *patterns_new(const DataType *data, const Symbol *const *const *names);

/* A name for a pattern variable: its hint, or else one that suits the field's type. */
const Symbol *patterns_name(const Patterns *patterns, unsigned constructor, unsigned field);

/* `term` with other kids, or with one other kid. Returns `term` itself if nothing differs. */
const Term *term_rebuild(const Term *term, const Term *const *kids);
const Term *term_with_kid(const Term *term, unsigned at, const Term *kid);

/* How many variables `term` binds around its kid number `at`. */
static inline unsigned term_binders(const Term *term, unsigned at)
{
    if (term->kind == TERM_CASE)
        return at == 0 ? 0 : term->as.patterns->data->constructors.items[at - 1]->arity;
    return term->kind == TERM_LAMBDA || term->kind == TERM_LET;
}

/* The binders around kid number `at`, if there are `depth` around `term`. */
static inline unsigned term_depth_of_kid(const Term *term, unsigned at, unsigned depth)
{
    return bounded((uint64_t)depth + term_binders(term, at), GREATEST_INDEX);
}

/* The head of an application, or else the term itself. */
static inline const Term *term_head(const Term *term)
{
    return term->kind == TERM_APPLY ? term->kids[0] : term;
}

/* True if the two roots are the same symbol with the same number of kids. */
bool term_same_root(const Term *a, const Term *b);

/* Alpha-equality. */
bool term_equal(const Term *a, const Term *b);

/* True if one of `terms` is equal to `term`. */
bool terms_have(const Terms *terms, const Term *term);

/* Adds `term` unless they have it. True if it did. */
bool terms_add(Terms *terms, const Term *term);

/* The number of lambdas that `term` starts with. */
unsigned term_arity(const Term *term);

bool term_mentions(const Term *term, const Variable *variable);
bool term_mentions_index(const Term *term, unsigned index);

/* True if `part`, which has no loose index, is a subterm of `term`. */
bool term_contains(const Term *term, const Term *part);

/* True if `term` is made of constructors and bottoms alone. */
bool term_is_constant(const Term *term);

/* Adds the free variables that `found` lacks, in order of first occurrence. */
void term_collect_variables(const Term *term, Variables *found);

#endif
