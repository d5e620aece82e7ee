/* vocabulary.h: what the terms of a conjecture are made of, besides variables. */
#ifndef ALIKE_CONJECTURE_VOCABULARY_H
#define ALIKE_CONJECTURE_VOCABULARY_H

#include "term/sequent.h"

typedef struct Vocabulary {
    VECTOR(const Constructor *) constructors;
    Functions functions; /* Typed. */
    Types types;         /* Types worth exploring that no symbol's own type mentions. */
    bool arithmetic;     /* The laws that mention no function but primitives are wanted too. */
} Vocabulary;

/* The functions that `sequent` mentions, then those that they call, nearest first and up to
   `function_limit` in all, with the constructors of the types that they work on. */
Vocabulary vocabulary_of(const Sequent *sequent, size_t function_limit);

/* Adds the constructors of the data types that the vocabulary's types and functions mention. */
void vocabulary_add_constructors(Vocabulary *vocabulary);

/* The vocabulary's functions, each after those that it calls but for recursion. */
Functions vocabulary_callees_first(const Vocabulary *vocabulary);

#endif
