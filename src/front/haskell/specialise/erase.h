/* erase.h: from surface types to core types.

   A data type gets a core type for each shape: each choice of constructors for those of its
   arguments that it applies. What a forall or an existential hides becomes a further parameter. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_ERASE_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_ERASE_H

#include "front/haskell/specialise/specialise.h"

/* The core data types of one program. */
typedef struct CoreTypes CoreTypes;

CoreTypes *core_types_new(World *world, Program *program);
const TyCon *core_types_origin(const CoreTypes *types, const DataType *data);

/* Erases each key of `twins` as the type that it leads to, which must be declared alike. */
void core_types_identify(CoreTypes *types, const Map *twins);

/* Has types erased as native.h says. Call it before any is. */
void core_types_keep_native(CoreTypes *types);

/* True for a newtype that is not erased: one that contains itself, or most in a native program. */
bool core_types_box(CoreTypes *types, TyCon *type);

/* Has an opaque type that is not erased yet stand for a box around any type, so that a case can
   force it. Every type is a retract of its lifting, by a map that keeps bottom apart from all else;
   so what holds of the box holds of it, provided that no law is assumed of the box. */
void core_types_lift(CoreTypes *types, TyCon *opaque);

/* The existentials of a declared constructor that are the types of strict fields. For each, the
   core constructor has one more field: the function that forces a value of that type. */
TyVars constructor_forcers(const DataCon *constructor);

/* Types that go through one Eraser share their variables, which are numbered as they are met. Set
   the first field, and leave the others zero. */
typedef struct Eraser {
    CoreTypes *types;
    /* A hidden type becomes an unknown; but with this, an existential one becomes a variable. */
    bool fixes_existentials;
    Map variables;
    unsigned count;
    size_t steps;
    bool is_in_field;
    bool met_hidden;
    /* After either of these, results are of no use. */
    const TyVar *blocker; /* A variable whose constructor must be known. */
    const Fault *fault;
} Eraser;

static inline bool eraser_failed(const Eraser *eraser)
{
    return eraser->blocker || eraser->fault;
}

const Type *erase_type(Eraser *eraser, const Ty *type);

/* The constructor of `type`, applied to the shapes of the arguments that it applies, and to new
   variables for the others. */
const Ty *erase_shape(Eraser *eraser, const Ty *type);

/* The core type of a saturated data type, opaque type or boxed newtype. Null on failure. */
const DataType *erase_data(Eraser *eraser, const Ty *type);

/* True if `type` has a constructor that lacks some of its arguments. */
bool ty_is_unsaturated(const Ty *type);

/* True for a type of the library that has values, but no constructors here, such as Double. */
bool tycon_is_placeholder(const TyCon *type);

#endif
