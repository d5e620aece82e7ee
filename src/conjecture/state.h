/* state.h: from expressions to statements that a prover takes and a person can read. */
#ifndef ALIKE_CONJECTURE_STATE_H
#define ALIKE_CONJECTURE_STATE_H

#include "conjecture/laws.h"

/* `law` at its most general type, over new variables that are named after their types. */
const Sequent *law_statement(const Law *law);

/* A substitution that names the variables of `signature` after their types. */
Substitution signature_naming(const Signature *signature);

#endif
