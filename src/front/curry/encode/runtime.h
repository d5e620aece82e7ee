/* runtime.h: runtime.hll, completed with a type of values for the constructors of one program. */
#ifndef ALIKE_FRONT_CURRY_ENCODE_RUNTIME_H
#define ALIKE_FRONT_CURRY_ENCODE_RUNTIME_H

#include "term/program.h"

typedef struct Runtime {
    const Program *program;
    const DataType *value;
    Map encoded; /* The constructor of `value` for each of Curry's. */
    Map decoded; /* And back. */
} Runtime;

/* If `is_standard`, it has standard.hll too. */
const Runtime *runtime_new(const DataTypes *data_types, bool is_standard);

/* The constructor of values for one of Curry's, which is not a number. */
const Constructor *runtime_encode(const Runtime *runtime, const Constructor *constructor);

/* The value for an integer of the core. Requires a standard runtime. */
const Term *runtime_number(const Runtime *runtime, const Term *integer);

/* A function or a constructor of runtime.hll. */
const Term *runtime_function(const Runtime *runtime, const char *name);
const Constructor *runtime_constructor(const Runtime *runtime, const char *name);

/* The items as a list of type Many. */
const Term *runtime_list(const Runtime *runtime, const Terms *items);

/* A name for a constructor of Curry that is a word: Nil, Cons, Unit, Pair, Tuple3... */
const Symbol *constructor_word(const Constructor *constructor);

#endif
