/* native.h: specialising for a program that GHC will compile, rather than for a proof.

   What the core cannot hold exactly, or at GHC's cost, stays a call of the real thing: to the core
   that is an uninterpreted function, so whatever is done to a term holds at real widths too. Such
   are arithmetic at bounded types, seq, error, methods at a type variable, constants that must stay
   shared, and most of the library. Newtypes are boxes. A character is its code, so numbers and
   characters share the core's integers and their comparisons. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_NATIVE_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_NATIVE_H

#include "front/haskell/specialise/job.h"

/* As specialiser_new. Of the user's code, only that of the modules `unfolded` is looked into. */
Specialiser *native_specialiser(Unit *root, Program *program, Units unfolded);

typedef struct NativeComparison {
    /* For a definition of the user's that has no context: one that is the same code, with the same
       type variables; or else itself. */
    Definition *(*representative)(void *context, Definition *definition);
    void *context;
} NativeComparison;

/* Has the specialiser serve to compare two versions. `error` is then undefined, as to any proof. */
void native_compare(Specialiser *specialiser, NativeComparison comparison);

/* Takes each variable of `scheme` that has a constraint or a higher kind to be an opaque type of
   the same name, of which the context is given. */
Instantiation native_instantiation(Unit *root, const Ty *scheme);

/* `scheme` over those opaque types, with its context. Its other variables are free. */
const Ty *native_type(const Ty *scheme, const Instantiation *instantiation);

/* What an uninterpreted function stands for. The kernel takes one to be total if its type has no
   variables, so such a one gets a first argument of any type, which means nothing. */
typedef struct NativeCall {
    Definition *definition; /* Null for the function that forces its argument, and returns (). */
    const Ty *type;         /* Its own, with the types at which it takes instances put in. */
    const Term *reference;  /* The function, with () for its dummy argument if it has one. */
} NativeCall;

/* Null for any other function. */
const NativeCall *native_call(const Specialiser *specialiser, const Function *function);

/* True for Integer, Char, and the library's bounded integers. */
bool native_is_number(const TyCon *type);

/* True for a type of the library whose constructors here are not the real ones. */
bool native_is_abstract(const TyCon *type);

/* True for what the library's modules of monad transformers define. */
bool native_is_transformer(const Entity *entity);

/* True if a checked definition keeps no work from one use for the next. */
bool native_is_cheap(const Definition *definition);

/* For the rest of this folder. Each returns null where the usual translation applies, as it always
   does unless the specialiser is native. */

const Term *native_reference(Frame *frame, Definition *definition, TyPairs types);
const Term *native_forcing(Frame *frame, TyPair type);

#endif
