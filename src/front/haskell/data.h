/* data.h: the declarations of types in a module. */
#ifndef ALIKE_FRONT_HASKELL_DATA_H
#define ALIKE_FRONT_HASKELL_DATA_H

#include "front/haskell/types.h"

/* Declares the types of `module` with their constructors, and makes their core types. A newtype
   has none: its values are those of its field, as they are in Haskell. Returns the equations of
   the field selectors. */
HsNodes hs_declare_types(HsModule *module, HsTrouble *trouble);

/* The position of a labelled field, or the constructor's arity if it has no such label. */
unsigned hs_label_position(const HsConstructor *constructor, const Symbol *label);

/* An instance of `class` that the user wrote out, for the type named `data` unless that is null. */
const HsSkipped *hs_written_instance(const HsWorld *world, const char *class, const Symbol *data);

/* True if the declaration of `data`, which must have one, derives `class`. */
bool hs_derives(const HsData *data, const char *class);

#endif
