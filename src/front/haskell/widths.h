/* widths.h: Int, Integer, Word and their sized kin, told apart.

   In the plain world, which proofs are about, these are one unbounded type. The exact world is the
   same program read again: there each is a type of its own, literals and arithmetic are overloaded
   as in Haskell, and results are kept in range. The two worlds share their core data types, so a
   value of one is a value of the other. */
#ifndef ALIKE_FRONT_HASKELL_WIDTHS_H
#define ALIKE_FRONT_HASKELL_WIDTHS_H

#include "front/haskell/instance.h"

#define HS_INT_WIDTH ((Width){64, true})

static inline bool hs_is_integer(const HsWorld *world, const HsData *data)
{
    return data->core == world->integer->core;
}

/* The type that one of the library's synonyms for Int stands for. Null for any other synonym. */
const HsData *hs_integer_synonym(const HsData *synonym);

/* The exact world of a plain one, with all its definitions typed. Null if it cannot be read. */
HsWorld *hs_exact_world(HsWorld *plain);

/* The type of a number that nothing determines, in `module` of an exact world. */
const Type *hs_default_type(const HsModule *module);

/* Gives that type to what inference in `module` has left ambiguous. */
void hs_apply_defaults(const HsModule *module);

/* What to do about a number that may be out of range. */
typedef enum HsLimit {
    HS_WRAP,
    HS_CHECK, /* It is bottom. */
    HS_CLAMP, /* It is the nearer end of the range. */
    HS_FITS,  /* The result is a Bool that says whether it is in range. */
} HsLimit;

/* `number`, limited to the range of `type`. In the plain world all is in range. */
const Term *hs_limit(HsInstance *instance, HsLimit limit, const Type *type, const Term *number);

/* The bounded reading of a claim, from its `sequent` in the exact world. `variables` have the
   surface `types` there, and the goal has the surface type `goal`. */
const Bounded *hs_bounded(const HsWorld *exact, const Sequent *sequent, const Terms *variables,
                          const Types *types, const Type *goal);

/* The bounded reading of a claim whose widths we cannot tell, because of `obstacle` or null. */
const Bounded *hs_unsure_of_widths(const HsTrouble *obstacle);

/* An obstacle if `term` can compute at a width that we cannot tell; else null. */
const HsTrouble *hs_undecided_width(const HsWorld *exact, const Term *term);

/* The surface type `plain`, with its integers named as in the same type of the exact world. */
const Type *hs_with_widths(const HsWorld *world, const Type *plain, const Type *exact);

#endif
