/* editor.h: lines of standard input. On a terminal they come from libedit, with history and
   completion. */
#ifndef ALIKE_CLI_REPL_EDITOR_H
#define ALIKE_CLI_REPL_EDITOR_H

#include "cli/options.h"

typedef struct Editor Editor;

/* The words that may stand at the end of `line`, in any order. Sets `*start` to where in the line
   that word starts. The editor picks those that begin as it does. */
typedef Strings Completer(void *context, const char *line, size_t *start);

typedef enum LineOutcome {
    LINE_READ,
    LINE_CANCELLED, /* By Ctrl-C. */
    LINE_END,
} LineOutcome;

Editor *editor_open(Completer *complete, void *context);
void editor_close(Editor *editor);

bool editor_is_interactive(const Editor *editor);

/* Sets `*line`, which has no line break. Only a terminal shows the prompt. */
LineOutcome editor_read(Editor *editor, const char *prompt, const char **line);

/* Has the next editor_read give this line again. */
void editor_unread(Editor *editor, const char *line);

#endif
