#include "cli/command.h"

#include <stdint.h>
#include <string.h>

const Command command_table[] = {
    {"eval", FOR_EVAL, command_eval, 1, 2, "FILE [TERM]", "print the value of a term, lazily"},
    {"type", FOR_TYPE, command_type, 1, 2, "FILE [TERM]", "print the type of a term"},
    {"reduce", FOR_REDUCE, command_reduce, 1, 2, "FILE [TERM]",
     "reduce a term by its calculus's own rules"},
    {"translate", FOR_TRANSLATE, command_translate, 1, 2, "FILE [TERM] --to FORM",
     "translate a term or a file into another language"},
    {0},
};

const Command *command_named(const char *name)
{
    for (const Command *command = command_table; command->name; command++)
        if (strcmp(command->name, name) == 0)
            return command;
    return NULL;
}

Status status_worse(Status a, Status b)
{
    static const int rank[] = {
        [STATUS_SUCCESS] = 0, [STATUS_UNKNOWN] = 1, [STATUS_REFUTED] = 2, [STATUS_BAD_INPUT] = 3};
    return rank[a] < rank[b] ? b : a;
}
