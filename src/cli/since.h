/* since.h: diff --since, which takes the old version from git and the new one from the work tree.
 */
#ifndef ALIKE_CLI_SINCE_H
#define ALIKE_CLI_SINCE_H

#include "cli/session.h"

/* Compares the operands, or the current folder if there are none. */
Status since_run(Session *session);

#endif
