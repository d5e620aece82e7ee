/* machine.h: call-by-need evaluation.

   Terms are compiled once and run on an explicit stack, so the depth of the data costs no C stack.
   Evaluation that is interrupted, by the budget or by a hole, loses nothing: forcing the same value
   again goes on from where it stopped. Terms must be well typed and have no loose index. */
#ifndef ALIKE_EVAL_MACHINE_H
#define ALIKE_EVAL_MACHINE_H

#include "base/budget.h"
#include "term/term.h"

/* Holds compiled definitions, and the values of those that take no arguments. */
typedef struct Machine Machine;

/* A shared computation, evaluated at most once. It belongs to the machine that made it. */
typedef struct Value Value;

/* A compiled term with parameters. */
typedef struct Template Template;

Machine *machine_new(void);

/* None of these evaluates anything. A free variable that is no parameter stands for itself. */
Value *machine_load(Machine *machine, const Term *term);
const Template *machine_compile(Machine *machine, const Term *term, size_t count,
                                const Variable *const *parameters);
Value *machine_instantiate(Machine *machine, const Template *template, Value *const *values);
Value *machine_apply(Machine *machine, Value *function, size_t count, Value *const *arguments);
Value *machine_construct(Machine *machine, const Constructor *constructor, Value *const *fields);

typedef enum Outcome {
    OUTCOME_CONSTRUCTOR,
    OUTCOME_FUNCTION,  /* It may still equal bottom, as \x -> undefined does. */
    OUTCOME_BOTTOM,    /* Certainly: it met undefined, or a value that needs itself. */
    OUTCOME_STUCK,     /* It needs a free variable, an unspecified function or a hole. */
    OUTCOME_EXHAUSTED, /* The budget ran out, which says nothing about the value. */
} Outcome;

/* The outermost layer of a value. */
typedef struct Head {
    Outcome outcome;
    bool black_hole;                /* OUTCOME_BOTTOM: it is a loop. */
    const Constructor *constructor; /* OUTCOME_CONSTRUCTOR. */
    Value *const *fields;           /* OUTCOME_CONSTRUCTOR. */
    Value *blocker;                 /* OUTCOME_STUCK: what it needs. */
} Head;

/* Evaluates to weak head normal form, and charges a step for each reduction. */
Head machine_force(Machine *machine, Value *value, Budget *budget);

/* The reductions that a machine has made so far. */
typedef struct Reductions {
    uint64_t calls;      /* Bodies entered, of functions and of lambdas. */
    uint64_t cases;      /* Branches chosen. */
    uint64_t arithmetic; /* Native operations on integers. */
} Reductions;

Reductions machine_reductions(const Machine *machine);

static inline uint64_t reductions_total(Reductions reductions)
{
    return reductions.calls + reductions.cases + reductions.arithmetic;
}

/* Backtracking. machine_undo returns every value to its state at the latest machine_mark that has
   not been undone, and destroys the values made since; templates stay. Between the two, allocation
   is several times cheaper, and nothing is collected. */
void machine_mark(Machine *machine);
void machine_undo(Machine *machine);

/* Uninitialised memory that lasts as long as a value made now would. */
void *machine_scratch(Machine *machine, size_t bytes);

/* A value that is still to be chosen. Evaluation that needs it is stuck until it is filled. */
Value *machine_hole(Machine *machine, void *owner);

/* The owner of an unfilled hole; null for any other value. */
void *value_owner(const Value *value);

/* Makes `value`, which is a hole or is not evaluated yet, the same as `content`. */
void machine_fill(Machine *machine, Value *value, Value *content);

/* Equations between values: left[i] = right[i]. */
typedef struct Conditions {
    unsigned count;
    Value *left[2];
    Value *right[2];
} Conditions;

/* Takes it that `value`, which is stuck, equals `wanted`, and returns simpler equations that say
   the same: for `and a b` and True, that both are True. Then the value is filled with `wanted`.
   With none to return, it changes nothing. */
Conditions machine_assume(Machine *machine, Value *value, Value *wanted);

/* True if the two are one shared computation, and so equal whatever it yields. */
bool value_same(const Value *a, const Value *b);

#endif
