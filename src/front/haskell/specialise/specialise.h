/* specialise.h: from typed trees to core terms, which have neither classes nor higher kinds.

   A definition gets a core function for each way in which it depends on its type arguments: by an
   instance that it uses, a type constructor, or a value that it forces. In all else that function
   is polymorphic, so there is one `map`, and one >>= for every State s. A method at a known
   instance is a call of its implementation. Local functions become auxiliary globals. Newtypes are
   erased, unless they contain themselves. Core inference checks all that is handed out. */
#ifndef ALIKE_FRONT_HASKELL_SPECIALISE_SPECIALISE_H
#define ALIKE_FRONT_HASKELL_SPECIALISE_SPECIALISE_H

#include "front/surface/rename/resolve.h"
#include "front/surface/types/ty.h"
#include "term/program.h"

typedef struct Specialiser Specialiser;

typedef enum Widths {
    WIDTHS_UNBOUNDED, /* Int and its kin never wrap round. */
    WIDTHS_EXACT,
} Widths;

/* For the claims of `root`, whose instances it sees. What it makes is shared among all requests,
   and each data type is added to `program`. */
Specialiser *specialiser_new(Unit *root, Program *program);

/* Has each data type that is a key of `twins` share the core type of the one that it leads to,
   which must be declared alike. The table may grow, by types that no request has met. */
void specialiser_identify(Specialiser *specialiser, const Map *twins);

/* A table for callers, in which to keep what must last as long as the functions that it makes. */
Map *specialiser_memory(Specialiser *specialiser);

/* What to take the type variables of a definition to be. A zeroed one leaves them all open. */
typedef struct Instantiation {
    Map types; /* From TyVar to Ty. A type may have new variables, which stay open. */
    Tys given; /* What holds of the opaque types among them, with all superclasses. */
    Widths widths;
    /* Those of an earlier result for the same question and types, to be used again; or none. */
    Variables variables;
} Instantiation;

/* What the code behind a term may do, which a verdict may have to say. */
typedef struct Reliance {
    Tys bounded;    /* Each Fixed w at which it can reach arithmetic or a conversion, once. */
    Symbols models; /* The abstract models that it can reach, as in "Data.Map". */
    Tys templates;  /* The constraints on opaque types whose methods it takes from a template. */
} Reliance;

typedef struct SpecialisedSides {
    Equation equation; /* For a term on its own, the right side is null. */
    const Ty *type;
} SpecialisedSides;

typedef struct Specialised {
    const Fault *fault; /* If so, only `needed` is set beside it. */
    /* An open type variable of which the code needs an instance, the constructor, or how to force
       it; or null. Choose a type for it, and ask again. */
    const TyVar *needed;
    Reliance reliance;

    const Function *function; /* For a definition. */

    /* For a question: a variable, which is not total, for each pattern. The open type variables are
       numbered from 0, in the same way for either Widths. */
    Variables variables;
    Tys variable_types;
    VECTOR(SpecialisedSides) sides; /* The premises, and last the goal. */
    /* The type of a variable or a side has a forall or an existential inside, so its core type says
       less: claims/faithful.c decides which answers carry over. */
    bool is_erased;
} Specialised;

/* A definition that is not local. It is checked first, as is all that it reaches. */
Specialised specialise_definition(Specialiser *specialiser, Definition *definition,
                                  const Instantiation *instantiation);

/* A question that has been checked. A method at an opaque type comes from the first template of the
   library's module Laws whose context is given, or is else uninterpreted. Requests that have the
   same opaque type share those functions, as a claim and its laws must. */
Specialised specialise_question(Specialiser *specialiser, const Question *question,
                                const Instantiation *instantiation);

/* As `function`, the test that a finite, defined core value is one of `type`: each part whose type
   has an instance of Base's class Invariant is _valid. No function if there is no such part. */
Specialised specialise_invariant(Specialiser *specialiser, const Ty *type,
                                 const Instantiation *instantiation);

/* True for Int, Word and their sized kin, under any newtypes; and then sets both. */
bool specialiser_width(const Ty *type, unsigned *bits, bool *is_signed);

/* The way back, for printing. Each is null for what this specialiser did not make. */

/* The surface type of a variable or an equation that was handed out, by the address of its type. */
const Ty *specialiser_surface_type(const Specialiser *specialiser, const Type *type);
const TyCon *specialiser_data_origin(const Specialiser *specialiser, const DataType *data);
const Definition *specialiser_function_origin(const Specialiser *specialiser,
                                              const Function *function);

/* The type arguments of that definition, with variables where the function is polymorphic. */
Tys specialiser_function_types(const Specialiser *specialiser, const Function *function);

/* True if `function` only evaluates its argument, for a seq or a bang. */
bool specialiser_is_forcing(const Specialiser *specialiser, const Function *function);

/* A type for each variable of `types`, with which the first of those are the types of the closed
   `values`. It is () where they leave the choice free. */
Map specialiser_types_of_values(Specialiser *specialiser, Tys types, Terms values);

/* True if the declared newtype contains itself, and so is a data type whose patterns force nothing.
   The core then tells bottom from a box that holds bottom, though no Haskell code can. */
bool specialiser_boxes(Specialiser *specialiser, TyCon *newtype);

/* The core data type of one that has no parameter of a higher kind, such as Bool or a list. Its
   constructors have the same names and order. */
const DataType *specialiser_data(Specialiser *specialiser, TyCon *type);

#endif
