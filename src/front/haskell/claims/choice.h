/* choice.h: types for the variables of a scheme, chosen one at a time. */
#ifndef ALIKE_FRONT_HASKELL_CLAIMS_CHOICE_H
#define ALIKE_FRONT_HASKELL_CLAIMS_CHOICE_H

#include "front/haskell/specialise/specialise.h"

typedef struct Choice {
    Unit *unit; /* Whose instances count. */
    const Ty *scheme;
    TyVars variables;
    Tys types; /* One for each. The variables in them are still open. */
} Choice;

typedef VECTOR(Choice) Choices;

/* With every variable of the definition's type open. */
Choice choice_new(const Definition *definition);

/* What the scheme asks of the types, with all superclasses. */
Tys choice_context(const Choice *choice);

Instantiation choice_instantiation(const Choice *choice);

/* As in "m = Maybe, a = Int", for the types that are neither open nor opaque; or null. */
const char *choice_show(const Choice *choice);

/* True if a class that the user has declared constrains the open `variable`. */
bool choice_is_users(const Choice *choice, const TyVar *variable);

/* The ways to take a type for the open `variable`, the plainest first, and at most `most`. They are
   the declared instances if choice_is_users, and else the witnesses of the module Laws that fit. */
Choices choice_instances(const Choice *choice, const TyVar *variable, size_t most);

/* The fault of a declared instance, which those may leave out; or null. Requires choice_is_users.
 */
const Fault *choice_unread_instance(const Choice *choice, const TyVar *variable);

/* Of those that choice_instances gives, the first that leaves the fewest variables open; or none.
 */
Choices choice_plainest(const Choice *choice, const TyVar *variable, size_t most);

/* Takes an opaque type for it. Claims that ask the same of a variable of the same name get the same
   type, so that one can be a lemma for another. */
Choice choice_opaque(Specialiser *specialiser, const Choice *choice, const TyVar *variable);

bool choice_has_opaque(const Choice *choice);

/* True if a variable that takes arguments has a type that is neither open nor opaque. */
bool choice_fixes_constructor(const Choice *choice);

#endif
