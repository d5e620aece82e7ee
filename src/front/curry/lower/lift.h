/* lift.h: from nested definitions to the flat rules of the core language (Johnsson, 1985).

   Rules are drafted with calls of local operations as written. Finishing gives each local operation
   the variables that it uses from the rules around it, and passes them at every call. */
#ifndef ALIKE_FRONT_CURRY_LOWER_LIFT_H
#define ALIKE_FRONT_CURRY_LOWER_LIFT_H

#include "base/diagnostic.h"
#include "front/common/lift.h"
#include "front/curry/core.h"

/* A local value, which is evaluated at most once. */
typedef struct SharedValue {
    Span span;
    const Variable *variable;
    const Core *value;
} SharedValue;

typedef VECTOR(SharedValue) SharedValues;

typedef struct DraftRule {
    Span span;
    Cores patterns;
    SharedValues values; /* In scope in each other and in the body. */
    const Core *body;
} DraftRule;

typedef struct Draft {
    Operation *operation;
    bool is_local;
    VECTOR(DraftRule) rules;
    Closure *closure;
} Draft;

/* A zeroed one is empty. */
typedef struct Drafts {
    VECTOR(Draft *) list;
    Map by_operation;
} Drafts;

/* Starts the rules of `operation`, which is local to `outer` unless that is null. */
Draft *draft_new(Drafts *drafts, Operation *operation, const Draft *outer);

/* A new variable, of one of the rules of `owner`. */
const Variable *draft_variable(const Draft *owner, const Symbol *name);

/* Gives every drafted operation its rules. False after a diagnostic. */
bool drafts_finish(Drafts *drafts, Diagnostics *diagnostics);

#endif
