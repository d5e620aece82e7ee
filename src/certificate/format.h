/* format.h: what the reader and the writer of certificates agree on. */
#ifndef ALIKE_CERTIFICATE_FORMAT_H
#define ALIKE_CERTIFICATE_FORMAT_H

#include "kernel/proof.h"

#define CERTIFICATE_MAGIC "alike-certificate"
#define CERTIFICATE_TRUSTED "trusted: "

enum {
    CERTIFICATE_VERSION = 2,
};

/* The parts of a step, in the order in which they are written. */
typedef enum Field {
    FIELD_GOAL,
    FIELD_MEASURE,
    FIELD_REVERSED,
    FIELD_PREMISE,
    FIELD_AT,
    FIELD_STEPS,
    FIELD_ON,
    FIELD_FRESH,
    FIELD_CITE,
    FIELD_WITH,
    FIELD_RIGHT,
    FIELD_BELOW,
    FIELD_FACT,
    FIELD_TO,
    FIELD_BY,
    FIELD_THEN,
} Field;

enum {
    FIELD_COUNT = FIELD_THEN + 1,
};

const char *field_name(Field field);
const char *rule_name(Rule rule);
const char *deduction_name(DeductionKind kind);
const char *primitive_name(Primitive primitive);

/* False if nothing has that name. */
bool field_named(const char *name, Field *field);
bool rule_named(const char *name, Rule *rule);
bool deduction_named(const char *name, DeductionKind *kind);
bool primitive_named(const char *name, Primitive *primitive);

bool rule_has_field(Rule rule, Field field);

/* True if a step whose rule has this field is not complete without it. */
bool field_is_required(Field field);

#endif
