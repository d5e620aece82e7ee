/* overload.h: the types at which an overloaded question is put to the prover. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_OVERLOAD_H
#define ALIKE_FRONT_HASKELL_CLAIMS_OVERLOAD_H

#include "front/haskell/claims/assumed.h"

typedef enum ClaimReadingKind {
    READING_GENERAL,  /* No type had to be chosen. Both answers carry over. */
    READING_ABSTRACT, /* At any lawful instance. Only a proof carries over. */
    READING_WITNESS,  /* At one instance, in search of a counterexample only. */
    READING_INSTANCE, /* At one instance. A proof says which. */
} ClaimReadingKind;

typedef struct ClaimReading {
    ClaimReadingKind kind;
    const Question *question; /* Set in the state of a Claim. */
    Instantiation instantiation;
    Specialised specialised;
    const char *choice;     /* As in "m = Maybe, a = Int"; null unless types were chosen. */
    bool fixes_constructor; /* Not only types of values were chosen: so was a monad, say. */
    ClassLaws laws;
    bool is_declared; /* It is one of those at the instances of a class of the user's. */
    bool is_testable; /* It is abstract, and yet guesses about it can be tested. */
} ClaimReading;

typedef VECTOR(ClaimReading) ClaimReadings;

/* The readings of a checked question, in the order in which to try them. Only the variables that
   the code needs are chosen. If none is free of faults, there is just one, with the fault. Unless
   `with_witnesses`, it is read at no instance but that at which QuickCheck would test it.

   Those of READING_INSTANCE come last. Under a class of the user's there is one for each declared
   instance, any of which may have a fault, and the claim holds if it does at them all. */
ClaimReadings overload_readings(Specialiser *specialiser, const Question *question,
                                bool with_witnesses);

/* A definition, or a checked question, at the first types that will do: Int, or lists. */
Specialised overload_plain_definition(Specialiser *specialiser, Definition *definition);
Specialised overload_plain_question(Specialiser *specialiser, const Question *question,
                                    Widths widths);

#endif
