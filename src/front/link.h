/* link.h: carries terms over from one program to another, sharing what both define alike.

   Two data types are the same if they have the same name and constructors, in any order, with the
   same fields. Two functions are the same if they have the same name, type and body. The core's
   integers, truth values and primitives belong to every program. Any other definition is copied,
   so a term means after linking what it meant before. */
#ifndef ALIKE_FRONT_LINK_H
#define ALIKE_FRONT_LINK_H

#include "term/program.h"
#include "term/sequent.h"

typedef struct Link Link;

/* `guest` holds every definition that the terms to be linked depend on. */
Link *link_new(const Program *host, const Program *guest);

/* Links the guest's variable `from` as `to`. Any other variable gets a copy of its own. */
void link_variable(Link *link, const Variable *from, const Variable *to);

const DataType *link_data(Link *link, const DataType *data);
const Term *link_term(Link *link, const Term *term);
const Type *link_type(Link *link, const Type *type);
const Sequent *link_sequent(Link *link, const Sequent *sequent);

#endif
