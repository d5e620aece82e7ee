/* instance.h: a core function for each choice of the types that a definition needs to know.

   Local functions become auxiliary globals on the way, with what they capture as their first
   parameters. A variable that is captured is never polymorphic, since a polymorphic local value
   becomes a function too. So the result always has a type. */
#ifndef ALIKE_FRONT_HASKELL_INSTANCE_H
#define ALIKE_FRONT_HASKELL_INSTANCE_H

#include "front/haskell/tree.h"

/* The types chosen for the type variables that are needed. */
typedef struct HsChoice {
    unsigned variable;
    const Type *type;
    const struct HsChoice *next;
} HsChoice;

typedef struct HsInstance HsInstance;
typedef VECTOR(HsInstance *) HsAgenda;

struct HsInstance {
    HsWorld *world;
    HsAgenda *agenda; /* The instances that lack a body as yet. */
    Function *function;
    const HsBinding *binding; /* Null for a derived method. */
    const HsChoice *choices;
    Variables captured;
    Types captured_types;
    Span origin; /* The place in the user's code that first asked for it. */
};

const HsChoice *hs_choose(const HsChoice *choices, unsigned variable, const Type *type);

/* `type` with the choices filled in. */
const Type *hs_chosen(const HsChoice *choices, const Type *type);

/* The call of `binding` from `caller`, with `types` for its type variables, or with the caller's
   own choices if there are none. A new instance is put on the agenda. */
const Term *hs_call_instance(HsInstance *caller, HsBinding *binding, const Types *types, Span use);

/* A function that `caller` needs, with no parameters yet. */
HsInstance *hs_instance_new(const HsInstance *caller, const Symbol *name, Span use);

/* Captures the comparison of each stand-in that is part of `type`. */
void hs_capture_comparisons(HsInstance *instance, const Type *type);

/* Gives the function its core type, from the surface type that it has after what it captures. */
void hs_set_type(HsInstance *instance, const Type *type);

/* The function, applied to what it captures. */
const Term *hs_instance_term(const HsInstance *instance);

/* Tells apart types that have no variables. Null if the type is unreasonably large. */
const char *hs_type_key(const Type *type);

/* Marks the function as unusable, and returns a term to stand in for what is lacking. */
const Term *hs_spoil(const HsInstance *instance, const HsTrouble *obstacle, Span use);

/* Why `function`, or one that it reaches, is unusable; or null. */
const HsTrouble *hs_find_obstacle(HsWorld *world, const Function *function);

/* Stands for any type that has Eq or Ord. There is one for each `number`. */
const HsData *hs_stand_in(HsWorld *world, size_t number);

/* The type of a stand-in's comparison. */
const Type *hs_comparison_type(const HsWorld *world, const Type *type);

/* Numbers type variables, unknowns and stand-ins from 0, in order of first appearance. */
typedef struct HsNumbering {
    const HsWorld *world;
    Map numbers;
} HsNumbering;

const Type *hs_renumber(HsNumbering *numbering, const Type *type);

#endif
