/* tree.h: definitional trees (Antoy, 1992), which say what an operation needs of its arguments.

   An argument is inspected only where every rule that is left demands it. Where none is demanded by
   all, the rules are tried side by side. Each rule is at exactly one leaf. */
#ifndef ALIKE_FRONT_CURRY_TREE_H
#define ALIKE_FRONT_CURRY_TREE_H

#include "front/curry/core.h"

typedef struct Dispatch Dispatch;

typedef enum DispatchKind {
    DISPATCH_CASE,
    DISPATCH_EITHER,
    DISPATCH_RULE,
} DispatchKind;

/* A pattern, and the variable of the tree that holds what it must match. */
typedef struct Pairing {
    const Core *pattern;
    const Variable *subject;
} Pairing;

typedef VECTOR(Pairing) Pairings;

typedef struct Arm {
    Variables fields;
    const Dispatch *next; /* Null if no rule applies. */
} Arm;

struct Dispatch {
    DispatchKind kind;
    union {
        struct {
            const Variable *subject;
            const DataType *data;
            const Arm *arms; /* By constructor. */
        } inspect;
        VECTOR(const Dispatch *) either; /* None for an operation without rules. */
        struct {
            const CoreRule *rule;
            Pairings bound;   /* The first occurrence of each variable. */
            Pairings again;   /* Later occurrences, which must be strictly equal to the first. */
            Pairings matched; /* In a rule with a function pattern: all that is not `bound`. */
        } leaf;
    } as;
};

typedef struct DefinitionalTree {
    Variables parameters;
    const Dispatch *root;
} DefinitionalTree;

/* Requires a typed operation. */
DefinitionalTree definitional_tree(const Operation *operation);

#endif
