/* schemas.h: enumeration that passes over the expressions which can be in no law.

   The schema of an expression has one variable of each sort, so it stands for every way to name
   the variables. Equal expressions have equal schemas. Hence only schemas that tests cannot tell
   from another are instantiated (Smallbone, Johansson, Claessen and Algehed, 2017), and those that
   seem to have a law of their own, such as commutativity. */
#ifndef ALIKE_CONJECTURE_SCHEMAS_H
#define ALIKE_CONJECTURE_SCHEMAS_H

#include "conjecture/laws.h"
#include "conjecture/testing.h"

typedef struct Schemas Schemas;

/* Every schema up to size `exhaustive` is instantiated. A schema is
   dropped if `theory` shortens it, or makes it smaller at the lazy scope. */
Schemas *schemas_new(const Signature *signature, size_t largest, size_t exhaustive, Tester *tester,
                     Theory *theory);

/* Starts on `size`, which is one more than the last. */
void schemas_start(Schemas *schemas, size_t size);

/* Does a little work, which may yield an expression, or else sets it to null. False once the size
   is done. An expression may be of an earlier size. It follows the smaller ones that equal it. */
bool schemas_next(Schemas *schemas, const Expression **expression);

/* Lets an expression that it has yielded be a part of larger ones. */
void schemas_keep(Schemas *schemas, const Expression *expression);

#endif
