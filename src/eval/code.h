/* code.h: terms as the machine runs them, and the machine's state. Private to the evaluator.

   Each call has one frame, with a slot for every variable that the body binds outside its lambdas.
   A thunk runs once, so it can keep its own variables in the frame of the call that made it, and
   making one copies nothing. */
#ifndef ALIKE_EVAL_CODE_H
#define ALIKE_EVAL_CODE_H

#include "base/map.h"
#include "eval/heap.h"
#include "eval/number.h"

/* The bound variables at some place, innermost first. */
typedef struct Scope {
    const struct Scope *next;
    const struct Scope *jump; /* Skips ahead, for lookup in logarithmic time (Myers, 1983). */
    unsigned length;
    unsigned level; /* How many frames lie around the variable's own. */
    unsigned slot;
} Scope;

typedef enum CodeKind {
    CODE_LOCAL,
    CODE_OUTER,
    CODE_CONSTANT,
    CODE_CONSTRUCT, /* Kids: the fields. */
    CODE_LAMBDA,    /* Of `count` parameters. Kids: the body, or null until it is first needed. */
    CODE_CALL,      /* Of a global lambda. Kids: exactly its arguments. */
    CODE_APPLY,     /* Kids: the head, then the arguments. */
    CODE_CASE,      /* Kids: the scrutinee, then the branches. */
    CODE_LET,       /* Kids: the value and the body. */
    CODE_PRIMITIVE, /* The body of a primitive function, which has two arguments. */
} CodeKind;

struct Code {
    CodeKind kind;
    unsigned count;
    unsigned slot; /* The one that it reads, or the first that it binds; a lambda's frame size. */
    unsigned level;
    union {
        unsigned hops; /* CODE_OUTER: how many frames out. */
        Value *value;
        const Constructor *constructor;
        Code *callee;
        const struct Native *native; /* CODE_PRIMITIVE, and its lambda; else null for a lambda. */
    } as;
    const Term *term; /* With `scope` and `level`, for reading it back. */
    const Scope *scope;
    const Function *function; /* The name of a global lambda. */
    const Code *kids[];
};

struct Template {
    const Code *body;
    unsigned parameters;
    unsigned slots;
};

typedef enum PendingKind {
    PENDING_ARGUMENT,
    PENDING_UPDATE,
    PENDING_CASE, /* Or a primitive. The value is its frame. */
} PendingKind;

/* What is to be done with the value under evaluation. */
typedef struct Pending {
    PendingKind kind;
    const Code *code;
    Value *value;
} Pending;

struct Machine {
    Heap heap;
    VECTOR(Pending) stack;
    Budget *budget; /* During machine_force. */
    bool exhausted;
    Reductions reductions;
    Map globals; /* From a Function to its Global. */
    Map symbols; /* From a free Variable to its value. */
    Value *bottom;
    Value *black_hole;
    Algebra algebra;
    /* It is being run by terms_terminate: it lists its thunks, and shares no global constant. */
    bool strict;
    VECTOR(Value *) thunks;
};

/* Gives a lambda its body and its frame size. */
void compile_lambda(Machine *machine, Code *lambda);

/* The variable with de Bruijn index `index`. */
const Scope *scope_find(const Scope *scope, unsigned index);

#endif
