/* show.h: types, expressions and rules in Curry's syntax. */
#ifndef ALIKE_FRONT_CURRY_SHOW_H
#define ALIKE_FRONT_CURRY_SHOW_H

#include "front/curry/program.h"

/* The names under which things are shown. A zeroed one is empty. */
typedef struct Naming {
    Map by_subject;
    Map taken;
    Map suffixes; /* The last number tried after each hint. */
} Naming;

/* Keeps `name` from being given out. */
void naming_reserve(Naming *naming, const Symbol *name);

/* The lasting name of `subject`: on the first call `hint`, with a number if that is taken. */
const Symbol *naming_assign(Naming *naming, const void *subject, const Symbol *hint);

typedef struct Notation {
    const DataType *numerals;
    Naming operations; /* An operation that has no name here shows its own. */
} Notation;

/* An operator in parentheses, and any other name as it is. */
const char *curry_show_name(const Symbol *name);

const char *curry_show_type(const Type *type);

/* The same, with its variables renamed a, b, c... in order of appearance. */
const char *curry_show_scheme(const Type *type);

const char *curry_show_data(const DataType *data);
const char *curry_show(const Notation *notation, const Core *core);

/* In parentheses if it has an operator at its root. */
const char *curry_show_operand(const Notation *notation, const Core *core);

/* On one line, with its extra variables declared. */
const char *curry_show_rule(const Notation *notation, const Operation *operation,
                            const CoreRule *rule);

#endif
