/* command.h: the table of commands. Each command is in a file of its own name. */
#ifndef ALIKE_CLI_COMMAND_H
#define ALIKE_CLI_COMMAND_H

#include <stddef.h>

typedef struct Session Session;

/* The exit status. */
typedef enum Status {
    STATUS_SUCCESS = 0,
    STATUS_REFUTED = 1,
    STATUS_BAD_INPUT = 2,
    STATUS_UNKNOWN = 3,
} Status;

/* One bit for each command, so that an option can say where it applies. */
enum {
    FOR_PROVE = 1 << 0,
    FOR_COMPARE = 1 << 1,
    FOR_CHECK = 1 << 2,
    FOR_MERGE = 1 << 3,
    FOR_VERIFY = 1 << 4,
    FOR_DISCOVER = 1 << 5,
    FOR_SUPERCOMPILE = 1 << 6,
    FOR_EVAL = 1 << 7,
    FOR_TYPE = 1 << 8,
    FOR_REDUCE = 1 << 9,
    FOR_TRANSLATE = 1 << 10,
    FOR_DIFF = 1 << 11,
    FOR_REPL = 1 << 12,
    FOR_ALL = (1 << 13) - 1,
};

typedef struct Command {
    const char *name;
    unsigned bit;
    Status (*run)(Session *session);
    size_t fewest_operands;
    size_t most_operands;
    const char *operands; /* As the usage line shows them. */
    const char *summary;
} Command;

/* It ends with a null name. */
extern const Command command_table[];

/* Null if there is no such command. */
const Command *command_named(const char *name);

/* The one that a batch exits with: bad input outranks a refutation, and that outranks "unknown". */
Status status_worse(Status a, Status b);

Status command_prove(Session *session);
Status command_compare(Session *session);
Status command_check(Session *session);
Status command_diff(Session *session);
Status command_merge(Session *session);
Status command_verify(Session *session);
Status command_discover(Session *session);
Status command_supercompile(Session *session);
Status command_eval(Session *session);
Status command_type(Session *session);
Status command_reduce(Session *session);
Status command_translate(Session *session);
Status command_repl(Session *session);

#endif
