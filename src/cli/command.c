#include "cli/command.h"

#include <stdint.h>
#include <string.h>

const Command command_table[] = {
    {"prove", FOR_PROVE, command_prove, 1, 2, "[FILE] 'CLAIM'",
     "prove or refute one claim over FILE, or over the prelude"},
    {"compare", FOR_COMPARE, command_compare, 2, 2, "FILE1 FILE2",
     "prove or refute that the goals of two programs are equal"},
    {"check", FOR_CHECK, command_check, 1, SIZE_MAX, "PATH...",
     "decide every claim in these files and folders"},
    {"diff", FOR_DIFF, command_diff, 2, 2, "OLD NEW | --since REV [PATH...]",
     "decide whether each function means the same in two versions"},
    {"merge", FOR_MERGE, command_merge, 1, SIZE_MAX, "SHARD...",
     "join the JSON reports of check or diff --shard into one"},
    {"verify", FOR_VERIFY, command_verify, 1, SIZE_MAX, "CERTIFICATE...",
     "check stored proofs with the kernel alone"},
    {"discover", FOR_DISCOVER, command_discover, 0, 1, "[FILE] --size N",
     "find and prove the laws of some functions"},
    {"supercompile", FOR_SUPERCOMPILE, command_supercompile, 1, 2, "FILE [TERM]",
     "print the residual program of a term"},
    {"eval", FOR_EVAL, command_eval, 1, 2, "FILE [TERM]", "print the value of a term, lazily"},
    {"type", FOR_TYPE, command_type, 1, 2, "FILE [TERM]", "print the type of a term"},
    {"reduce", FOR_REDUCE, command_reduce, 1, 2, "FILE [TERM]",
     "reduce a term by its calculus's own rules"},
    {"translate", FOR_TRANSLATE, command_translate, 1, 2, "FILE [TERM] --to FORM",
     "translate a term or a file into another language"},
    {"repl", FOR_REPL, command_repl, 0, 1, "[FILE]",
     "enter claims, terms and definitions, one at a time"},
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
