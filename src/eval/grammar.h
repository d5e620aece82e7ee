/* grammar.h: what lies behind domain.h. Private to the evaluator. */
#ifndef ALIKE_EVAL_GRAMMAR_H
#define ALIKE_EVAL_GRAMMAR_H

#include "eval/domain.h"

struct Domains {
    Machine *machine;
    const Program *program;
    const Type *standin; /* Null until a type variable is met. */
    Map by_hash;         /* To a list of domains. */
    Domain *codes;
    Terms literals;
    size_t effort; /* Spent on the current search for a least value. */
};

/* All but the first four fields are worked out on demand. */
struct Domain {
    Domains *domains;
    const Type *type;
    bool total;
    bool codes;   /* It is that of the integer in a flat type, and has no negative one. */
    Domain *next; /* With the same hash. */
    Domain *const **fields;
    bool has_forms;
    Forms forms;
    size_t literals_taken;
    const Constructor *least_constructor; /* Of a total data domain. */
    unsigned height_tried;                /* It has no value this low. */
    const Sketch *least;
};

Domain *domain_of_codes(Domains *domains);

/* The constructor of a least fully defined value of a data type, or null if none was found. */
const Constructor *least_constructor(Domains *domains, const Type *type);

#endif
