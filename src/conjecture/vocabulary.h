/* vocabulary.h: what the terms of a conjecture are made of, besides variables. */
#ifndef ALIKE_CONJECTURE_VOCABULARY_H
#define ALIKE_CONJECTURE_VOCABULARY_H

#include "base/map.h"
#include "term/sequent.h"

typedef struct Vocabulary {
    VECTOR(const Constructor *) constructors;
    Functions functions; /* Typed. */
    Types types;         /* Types worth exploring that no symbol's own type mentions. */
    bool arithmetic;     /* The laws that mention no function but primitives are wanted too. */
    /* From a function to the type at which it is explored, if that is not its own. It may have
       opaque types with stand-ins, which keep apart what the core does not. No statement has them.
     */
    Map typings;
} Vocabulary;

static inline const Type *vocabulary_type(const Vocabulary *vocabulary, const Function *function)
{
    const Type *type = map_get(&vocabulary->typings, function);
    return type ? type : function->type;
}

/* How much is made of a vocabulary. */
typedef enum Reach {
    REACH_NARROW, /* What the lemmas of a proof need, whose steps are few. */
    /* What a library needs: compositions, variables for the associativity of every operator, and
       elements of no particular type. Nothing is said of a term that always fails. */
    REACH_WIDE,
} Reach;

/* The functions that `sequent` mentions, then those that they call, nearest first and up to
   `function_limit` in all, with the constructors of the types that they work on. */
Vocabulary vocabulary_of(const Sequent *sequent, size_t function_limit);

/* Adds the constructors of the data types that the vocabulary's types and functions mention. Those
   of the integers are 0 and 1, unless the functions only compare them. */
void vocabulary_add_constructors(Vocabulary *vocabulary);

/* The vocabulary's functions, each after those that it calls but for recursion. */
Functions vocabulary_callees_first(const Vocabulary *vocabulary);

#endif
