/* model.h: concrete relations over bounded finite values (section 1.3 of the paper).

   A recursive type is cut off at a small depth, and a type variable is Bool. Products are not cut,
   so the laws of relation algebra hold here exactly. Recursion is a least fixed point. */
#ifndef ALIKE_TESTS_CURRY_MODEL_H
#define ALIKE_TESTS_CURRY_MODEL_H

#include "base/components.h"
#include "base/random.h"
#include "front/curry/algebra/pointfree.h"
#include "front/curry/algebra/relation.h"

/* The values of one type. */
typedef struct Carrier {
    Cores values;
    Map positions; /* By the text of a value. */
} Carrier;

typedef struct Relation {
    const Carrier *from;
    const Carrier *to;
    Indices *rows; /* What each value is related to, in ascending order. */
} Relation;

typedef struct Model {
    CurryProgram *program;
    const PointFree *definitions; /* Null if no operation is met. */
    Random *random;               /* For the relations of variables. */
    Proviso proviso;              /* On the variable `r`, and for a clash on `s` too. */
    Map variables;                /* Their relations, by name. */
    Map variable_types;
    Map carriers;
    Map operations;
    bool grew;
} Model;

/* The relations of two first-order terms of one type. */
void model_evaluate(Model *model, const Circuit *a, const Circuit *b, Relation *first,
                    Relation *second);

bool relation_equal(const Relation *a, const Relation *b);

#endif
