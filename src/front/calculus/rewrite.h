/* rewrite.h: reduction by a calculus's own rules, step by step or along every path. */
#ifndef ALIKE_FRONT_CALCULUS_REWRITE_H
#define ALIKE_FRONT_CALCULUS_REWRITE_H

#include "front/language.h"

enum {
    /* No term with more nodes is printed or rewritten. Sharing makes such terms easy to reach. */
    TERM_SIZE_LIMIT = 20 * 1000 * 1000,
    /* How many nodes of an unfinished result are shown. */
    UNFINISHED_NODES = 200,
};

typedef struct Rewrite {
    const char *rule;
    const Term *term; /* The result; null if there is no step to take. */
} Rewrite;

typedef VECTOR(Rewrite) Rewrites;

/* Adds each way to contract `term` at its root, or at the head of its arguments. */
typedef void Contraction(const Term *term, Rewrites *found);

/* Adds a rewrite for each redex anywhere in `term`, from left to right. */
void rewrite_everywhere(Contraction *contract, const Term *term, Rewrites *found);

/* The first contraction of the leftmost of the outermost redexes, or of the innermost ones. */
Rewrite rewrite_outermost(Contraction *contract, const Term *term);
Rewrite rewrite_innermost(Contraction *contract, const Term *term);

/* A rewrite of a kid of `term`, as one of `term`. */
Rewrite rewrite_inside(const Term *term, unsigned kid, Rewrite rewrite);

/* `head` applied to the arguments of the application `term` after the first `used`. */
const Term *apply_to_rest(const Term *head, const Term *term, unsigned used);

/* True if the body of a lambda does not mention its variable in `part`, which is then lowered out
   of the lambda. */
bool strengthen(const Term **part);

typedef struct Reducer {
    Rewrite (*step)(const Term *term); /* The strategy. */
    Contraction *contract;             /* Every rule. Null if `step` is the only one. */
    const char *(*show)(const Term *term);
    bool graph; /* --all shows the whole graph, and not only its normal forms. */
} Reducer;

/* Takes steps until none is left, or until the budget runs out. */
const Term *reducer_run(const Reducer *reducer, const Term *term, Budget *budget);

/* The reduce command, for one term. */
Completion reducer_answer(const Reducer *reducer, const Request *request, const Term *term);

/* Ends `budget`, with steps left, because a term has grown too large or too deep. */
void budget_abandon(Budget *budget);

/* Writes `line` and a line break. False if no more is wanted. */
bool request_line(const Request *request, const char *line);

#endif
