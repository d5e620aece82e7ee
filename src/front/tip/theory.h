/* theory.h: the sorts and symbols of a TIP problem, and the core definitions made of them. */
#ifndef ALIKE_FRONT_TIP_THEORY_H
#define ALIKE_FRONT_TIP_THEORY_H

#include "front/tip/syntax.h"
#include "term/integer.h"
#include "term/program.h"

typedef enum TipRole {
    TIP_DEFINED,
    TIP_CONSTRUCTOR,
    TIP_SELECTOR,
    TIP_TESTER,
    TIP_CONSTANT, /* Declared, of one type: a variable of the claim, function or not. */
    TIP_OPAQUE,   /* Declared, and polymorphic: an unspecified function at each type. */
    TIP_NOT,
    TIP_AND,
    TIP_OR,
    TIP_XOR,
    TIP_IMPLIES,
    TIP_ITE,
    TIP_EQUAL,
    TIP_DISTINCT,
    TIP_APPLY,
    TIP_LESS,
    TIP_LESS_EQUAL,
    TIP_GREATER,
    TIP_GREATER_EQUAL,
    TIP_ARITHMETIC,
} TipRole;

typedef struct TipGlobal TipGlobal;
typedef VECTOR(TipGlobal *) TipGlobals;

/* A global as a core function, at some types or at all. */
typedef struct TipInstance {
    TipGlobal *global;
    const Type *const *types; /* Null if the function is polymorphic. */
    Function *function;
} TipInstance;

struct TipGlobal {
    TipRole role;
    const Symbol *name;
    Span span; /* No place if it is built in. */
    /* Of its arguments and result, curried. The last argument of a built-in may repeat. */
    const Type *type;
    unsigned type_parameters;
    unsigned arity;
    bool variadic;
    /* What it does depends on its type parameters, so it has a core function for each instance. */
    bool specialised;
    VECTOR(TipInstance) instances;

    const Constructor *constructor; /* Also of a selector and a tester. */
    unsigned field;
    Primitive primitive;
    const Variable *variable; /* Of a constant. */
    const Function *symbol;   /* The same, where axioms speak of it. Null until one does. */
    TipNode *header;
    TipNode *body;
    bool recursive;
    TipGlobals constants; /* Those that a definition depends on, and takes as first arguments. */
};

/* A formula that has been checked. */
typedef struct TipFormula {
    TipNode *node;
    Span span;
    TipNodes free; /* Binders for the names that a command-line term leaves unbound. */
    unsigned type_parameters;
} TipFormula;

typedef VECTOR(const TipFormula *) TipFormulas;

typedef struct TipTheory {
    Program *program;
    const Type *boolean;
    Map sorts;   /* From a name to a Type over the sort's parameters. */
    Map arities; /* From the name of a sort. */
    Map globals;
    Map labels; /* From a name that :named gives to its term, as it was parsed. */
    VECTOR(DataType *) declared_sorts;
    TipGlobals declared; /* In order, without the built-in ones. */
    TipFormulas assertions;
    TipFormulas goals;
    const char *foreign; /* Why the problem is beyond us as a whole, or null. */

    TipGlobal *equality;
    TipGlobal *order;
    TipGlobal *remainder;
    VECTOR(TipInstance) unfinished; /* Functions that have no body yet. */
    Map unsupported;                /* From a function to why its body is not the real one. */
    Map cleared;                    /* Functions that are known to depend on none of those. */
    Map namings;                    /* From a Printer to the names that it has given out. */
} TipTheory;

/* With the built-in sorts and symbols. */
TipTheory *tip_theory_new(void);

/* A new sort that has as many values as any finite set of them needs, in order: the naturals. What
   holds of it holds of every sort that is only compared. */
DataType *tip_element_sort(const Symbol *name);

const Term *tip_truth(const TipTheory *theory, bool truth);
const Term *tip_ite(const TipTheory *theory, const Term *test, const Term *yes, const Term *no);
const Term *tip_not(const TipTheory *theory, const Term *term);

#endif
