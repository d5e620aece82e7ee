/* facts.h: what can be told of operations from their rules. When in doubt, a feature is there. */
#ifndef ALIKE_FRONT_CURRY_FACTS_H
#define ALIKE_FRONT_CURRY_FACTS_H

#include "front/curry/core.h"

/* What rules may make use of, as bits. */
typedef enum Feature {
    FEATURE_CHOICE = 1, /* Overlapping rules too. */
    FEATURE_EXTRA_VARIABLE = 2,
    FEATURE_ENDLESS_VARIABLE = 4, /* An extra variable whose values cannot be listed. */
    FEATURE_FUNCTION_PATTERN = 8,
    FEATURE_EQUALITY = 16, /* Or order. */
    FEATURE_HIGHER_ORDER = 32,
    FEATURE_FUNCTION_IN_DATA = 64,
    FEATURE_SEQ = 128,
    FEATURE_FAILURE = 256, /* Arguments to which no rule applies. */
    FEATURE_LOOP = 512,    /* Recursion that is not seen to end on finite arguments. */
    FEATURE_ERROR = 1024,  /* A run may end in an error, which counts as a loop too. */
} Feature;

enum {
    /* With none of these, an operation is a function of the kind that HLL has. */
    FEATURES_OF_LOGIC =
        FEATURE_CHOICE | FEATURE_EXTRA_VARIABLE | FEATURE_FUNCTION_PATTERN | FEATURE_SEQ,
    /* With none of these, it has a value for all finite arguments, even in the strict semantics. */
    FEATURES_OF_PARTIALITY = FEATURE_FAILURE | FEATURE_LOOP | FEATURE_HIGHER_ORDER
                             | FEATURE_EXTRA_VARIABLE | FEATURE_FUNCTION_PATTERN,
    /* The same, given that the functions among its arguments have one too. */
    FEATURES_OF_FAILURE =
        (FEATURES_OF_PARTIALITY & ~FEATURE_HIGHER_ORDER) | FEATURE_FUNCTION_IN_DATA,
    /* With none of these, it has exactly one. */
    FEATURES_BEYOND_PLAIN = FEATURES_OF_LOGIC | FEATURES_OF_PARTIALITY,
};

/* A zeroed one knows nothing yet. */
typedef struct Facts {
    Map replaced; /* Operations that stand in for others, wherever those are called. */
    Map gathered;
} Facts;

const Operation *facts_resolve(const Facts *facts, const Operation *operation);

/* The features of a typed operation and of all that it needs, each as replaced. */
unsigned facts_features(Facts *facts, const Operation *operation);

/* The features of an expression, and of all that it needs. */
unsigned facts_expression(Facts *facts, const Core *core);

/* True if a value of this type has no function in it, given that those of its variables have none.
 */
bool type_is_first_order(const Type *type);

/* The data types that a value of the type can have parts of, each once. */
DataTypes type_data_types(const Type *type);

/* True if no value of the type has parts, one of which could be missing. */
bool type_is_flat(const Type *type);

/* True if a list of values can stand for a free variable of the type: it has no variable, function
   or recursion in it, and no empty type, at which a variable that stays free is still a value. */
bool type_is_finite(const Type *type);

#endif
