/* roles.h: what the tokens of a passage surely stand for, by its syntax alone. */
#ifndef ALIKE_FRONT_HASKELL_DIFF_ROLES_H
#define ALIKE_FRONT_HASKELL_DIFF_ROLES_H

#include "front/haskell/diff/passages.h"

typedef enum Role {
    ROLE_UNSURE,   /* As in what is not supported. */
    ROLE_OF_LOCAL, /* A type variable, a local variable, or a name where its type declares it. */
    ROLE_OF_VALUE,
    ROLE_OF_TYPE,
} Role;

/* One for each token. */
const Role *passage_roles(const Passage *passage);

/* Some tokens of a passage. */
typedef struct Excerpt {
    Passage passage;
    const Role *roles;
} Excerpt;

/* The equations of a class or an instance for one method; or, if that is null, all but those for
   any method. */
Passage passage_part(const Passage *passage, const Symbol *method);

/* The same, with their roles. */
Excerpt passage_excerpt(const Passage *passage, const Symbol *method);

#endif
