/* help.h: --help, from the tables of commands, options and languages. */
#ifndef ALIKE_CLI_HELP_H
#define ALIKE_CLI_HELP_H

#include "base/text.h"
#include "cli/command.h"

/* The usage and options of `command`, or of the whole program if it is null. */
void help_print(Text *out, const Command *command);

#endif
