/* supercompile.h: what the two forms of alike supercompile share. */
#ifndef ALIKE_CLI_SUPERCOMPILE_H
#define ALIKE_CLI_SUPERCOMPILE_H

#include "cli/input.h"
#include "prove/improve.h"

/* Supercompiles a term of `module` as the options say, and sets `budget` to what that has spent.
   There is no residual after a diagnostic. */
Improvement supercompile_term(Session *session, const Module *module, const Term *term,
                              Budget *budget);

/* Carries out --module. */
Status supercompile_module(Session *session, const Subject *subject);

#endif
