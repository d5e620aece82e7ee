/* reduce.h: call-by-name reduction of open terms, one head step at a time.

   A step is one of:
     f                         to its body
     (\x1..xn -> b) a1..an     to b[a/x], for as many arguments as there are lambdas
     case C a1..an of ...      to the branch for C
     let x = v in b            to b[v/x], or b[(let x = v in v)/x] if v mentions x
     undefined, in any frames  to undefined
     p a b, for a primitive p  to undefined if a or b is that; else to the result if both are
                               literals; else by a step of the first that is no literal. There is no
   step to a product of more than about 65,000 bits.

   Certificates count these steps, so the list is part of their format. */
#ifndef ALIKE_TERM_REDUCE_H
#define ALIKE_TERM_REDUCE_H

#include "base/budget.h"
#include "base/map.h"
#include "term/term.h"

typedef struct Frame {
    bool is_case;
    const Term *term; /* An argument, or a case expression whose scrutinee is the hole. */
} Frame;

/* A term taken apart around its head, so that a step costs nothing for the context. */
typedef struct Focus {
    const Term *head;     /* Neither an application nor a case expression. */
    VECTOR(Frame) frames; /* The innermost comes last. */
} Focus;

Focus focus_on(const Term *term);

/* Puts `term` in place of the head, and takes it apart. */
void focus_enter(Focus *focus, const Term *term);

/* Takes one step. False, with nothing changed, if the term is a value or is stuck. */
bool focus_step(Focus *focus);

/* Takes up to `most` steps, and returns how many it took. */
size_t focus_run(Focus *focus, size_t most);

/* What a run remembers: the operands that came to a literal, and in how many steps. Call by name
   works a counter out from its start at each use; with this, those steps count but cost nothing. */
typedef struct Runner {
    Map operands;
    Budget *budget; /* Null for none. */
    uint64_t cost;  /* Of a step that is really taken. */
} Runner;

/* The same as focus_run, which also stops when the budget has run out. */
size_t runner_run(Runner *runner, Focus *focus, size_t most);

/* The term put together again. */
const Term *focus_term(const Focus *focus);

/* `hole` inside the frames from number `outer` up to, and without, number `inner`. */
const Term *focus_plug(const Focus *focus, const Term *hole, size_t outer, size_t inner);

/* The result of exactly `count` steps, or null if there are fewer to take. */
const Term *term_reduce(const Term *term, size_t count);

/* Kid numbers from the root down. */
typedef VECTOR(unsigned) Path;

/* The subterm at `path`, or null if there is none. It may have loose indices. */
const Term *term_at(const Term *term, const Path *path);

/* `term` with `part` at `path`, which must exist. Indices in `part` are captured. */
const Term *term_put(const Term *term, const Path *path, const Term *part);

#endif
