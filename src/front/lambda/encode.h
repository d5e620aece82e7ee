/* encode.h: data, case, let and recursion as pure lambda terms.

   A value of a type with n constructors is a function of n handlers. Scott's value passes its
   fields to the handler of its constructor. Church's first folds the fields of its own type, and
   takes the handlers of constructors with such fields before the others, which gives the usual
   numerals \f x. f (f x) and lists \c n. c a (c b n). Recursion goes through Y. */
#ifndef ALIKE_FRONT_LAMBDA_ENCODE_H
#define ALIKE_FRONT_LAMBDA_ENCODE_H

#include "term/program.h"

typedef enum Encoding {
    ENCODING_SCOTT,
    ENCODING_CHURCH,
} Encoding;

/* Their names, and then null. */
extern const char *const lambda_encodings[];

/* Start with all zero but the encoding. */
typedef struct Encoder {
    Encoding encoding;
    Functions definitions; /* All that it has made but constructors, each after those it uses. */
    Program data;          /* The types of the constructors that it has made. */
    Map meanings;          /* What stands for each function, constructor and Church type. */
    Map constructors;      /* From the function that encodes a constructor, back to it. */
    const Term *fixed_point;
    const Term *loop;
} Encoder;

/* A core term, which need have no type, as a pure term whose definitions are not recursive. */
const Term *encode_term(Encoder *encoder, const Term *term);

/* The function that encodes a constructor. It may be mentioned in what is passed to encode_term. */
const Term *encode_constructor(Encoder *encoder, const Constructor *constructor);

/* The constructor that `term` is the function of, or null. */
const Constructor *encoded_constructor(const Encoder *encoder, const Term *term);

/* Where the handler of `constructor` comes among those of its type, from 0. */
unsigned encoded_position(const Encoder *encoder, const Constructor *constructor);

/* True if the handler gets this field folded. */
bool encoded_folds(const Encoder *encoder, const Constructor *constructor, unsigned field);

/* Church's numeral. */
const Term *encode_numeral(size_t number);

#endif
