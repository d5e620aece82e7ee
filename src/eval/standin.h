/* standin.h: the type that stands in for type variables when values are needed. */
#ifndef ALIKE_EVAL_STANDIN_H
#define ALIKE_EVAL_STANDIN_H

#include "term/program.h"

/* A type without variables, with as many values as the data types of `program` allow: its naturals
   if it has any. New naturals if those types give fewer than two values, or if it is null. */
const Type *standin_type(const Program *program);

#endif
