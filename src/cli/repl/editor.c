#include "cli/repl/editor.h"

#include "base/file.h"

#include <errno.h>
#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    HISTORY_LINES = 1000,
    MOST_LISTED = 120,
    DEFAULT_COLUMNS = 80,
    CONTINUATION_MASK = 0xC0, /* Of a byte of UTF-8. */
    CONTINUATION_BITS = 0x80,
};

struct Editor {
    EditLine *terminal; /* Null if the input is none. */
    FILE *screen;
    History *history;
    const char *history_path; /* Or null. */
    const char *prompt;
    const char *unread;
    Completer *complete;
    void *context;
};

static Editor *editor_of(EditLine *terminal)
{
    void *editor = NULL;
    el_get(terminal, EL_CLIENTDATA, &editor);
    return editor;
}

static const char *current_prompt(EditLine *terminal)
{
    return editor_of(terminal)->prompt;
}

/* History */

/* The folder that the XDG Base Directory Specification gives to history, or null. */
static const char *state_folder(void)
{
    const char *state = getenv("XDG_STATE_HOME");
    if (state && state[0] == '/')
        return text_format("%s/alike", state);
    const char *home = getenv("HOME");
    return home && *home ? text_format("%s/.local/state/alike", home) : NULL;
}

static History *load_history(const char *path)
{
    History *lines = history_init();
    HistEvent event;
    if (!lines)
        return NULL;
    history(lines, &event, H_SETSIZE, HISTORY_LINES);
    history(lines, &event, H_SETUNIQUE, 1);
    if (path)
        history(lines, &event, H_LOAD, path);
    return lines;
}

/* The file is read again for each line, so that sessions side by side lose none of each other's. */
static void remember(const Editor *editor, const char *line)
{
    HistEvent event;
    if (editor->history)
        history(editor->history, &event, H_ENTER, line);
    History *stored = editor->history_path ? load_history(editor->history_path) : NULL;
    if (!stored)
        return;
    history(stored, &event, H_ENTER, line);
    history(stored, &event, H_SAVE, editor->history_path);
    history_end(stored);
}

/* Completion */

static int compare_words(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Sorted, and each once. */
static Strings words_starting(Strings words, const char *prefix)
{
    Strings found = {0};
    if (words.count > 0)
        qsort((void *)words.items, words.count, sizeof *words.items, compare_words);
    for (size_t i = 0; i < words.count; i++)
        if (strncmp(words.items[i], prefix, strlen(prefix)) == 0
            && (found.count == 0 || strcmp(VECTOR_LAST(&found), words.items[i]) != 0))
            VECTOR_PUSH(&found, words.items[i]);
    return found;
}

/* In bytes, of whole characters. */
static size_t common_length(const char *a, const char *b)
{
    size_t length = 0;
    while (a[length] && a[length] == b[length])
        length++;
    while (length > 0 && (a[length] & CONTINUATION_MASK) == CONTINUATION_BITS)
        length--;
    return length;
}

static void list_words(const Editor *editor, Strings words)
{
    int columns = 0;
    if (el_get(editor->terminal, EL_GETTC, "co", &columns, NULL) != 0 || columns <= 0)
        columns = DEFAULT_COLUMNS;
    size_t shown = words.count < MOST_LISTED ? words.count : MOST_LISTED;
    size_t width = 1;
    for (size_t i = 0; i < shown; i++)
        width = strlen(words.items[i]) + 2 > width ? strlen(words.items[i]) + 2 : width;
    size_t in_row = (size_t)columns > width ? (size_t)(columns - 1) / width : 1;
    Text out = {0};
    for (size_t i = 0; i < shown; i++)
        text_printf(&out, "%s%-*s", i % in_row ? "" : "\n", (int)width, words.items[i]);
    if (shown < words.count)
        text_printf(&out, "\nand %zu more", words.count - shown);
    (void)fprintf(editor->screen, "%s\n", text_string(&out));
}

static unsigned char complete_word(EditLine *terminal, int key)
{
    (void)key;
    const Editor *editor = editor_of(terminal);
    const LineInfo *info = el_line(terminal);
    const char *line = text_format("%.*s", (int)(info->cursor - info->buffer), info->buffer);
    if (line[strspn(line, " ")] == '\0')
        return el_insertstr(terminal, "    ") == 0 ? CC_REFRESH : CC_ERROR;
    size_t start = 0;
    Strings words = editor->complete(editor->context, line, &start);
    words = words_starting(words, line + start);
    if (words.count == 0)
        return CC_ERROR;
    const char *first = words.items[0];
    size_t typed = strlen(line + start);
    size_t common = common_length(first, VECTOR_LAST(&words));
    if (words.count > 1 && common <= typed) {
        list_words(editor, words);
        return CC_REDISPLAY;
    }
    bool is_whole = words.count == 1 && first[common - 1] != '/';
    el_insertstr(terminal,
                 text_format("%.*s%s", (int)(common - typed), first + typed, is_whole ? " " : ""));
    return CC_REFRESH;
}

/* Lines */

/* In a locale of ASCII alone, libedit would drop a λ. */
static void choose_locale(void)
{
    if (!setlocale(LC_CTYPE, "") || strcmp(nl_langinfo(CODESET), "ANSI_X3.4-1968") == 0)
        (void)setlocale(LC_CTYPE, "C.UTF-8");
}

Editor *editor_open(Completer *complete, void *context)
{
    Editor *editor = NEW(Editor);
    *editor = (Editor){.complete = complete, .context = context, .prompt = ""};
    if (!isatty(STDIN_FILENO))
        return editor;
    choose_locale();
    editor->screen = isatty(STDOUT_FILENO) ? stdout : stderr;
    EditLine *terminal = editor->terminal = el_init("alike", stdin, editor->screen, stderr);
    if (!terminal)
        return editor;
    const char *folder = state_folder();
    if (folder && file_make_folder(folder))
        editor->history_path = text_format("%s/history", folder);
    editor->history = load_history(editor->history_path);
    if (editor->history)
        el_set(terminal, EL_HIST, history, editor->history);
    el_set(terminal, EL_CLIENTDATA, editor);
    el_set(terminal, EL_PROMPT, current_prompt);
    el_set(terminal, EL_EDITOR, "emacs");
    el_set(terminal, EL_SIGNAL, 1);
    el_set(terminal, EL_ADDFN, "alike-complete", "Complete a word", complete_word);
    el_set(terminal, EL_BIND, "^I", "alike-complete", NULL);
    el_set(terminal, EL_BIND, "^R", "em-inc-search-prev", NULL);
    el_set(terminal, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    el_set(terminal, EL_BIND, "\\e[3~", "ed-delete-next-char", NULL);
    el_source(terminal, NULL);
    return editor;
}

void editor_close(Editor *editor)
{
    if (editor->terminal)
        el_end(editor->terminal);
    if (editor->history)
        history_end(editor->history);
}

bool editor_is_interactive(const Editor *editor)
{
    return editor->terminal != NULL;
}

static LineOutcome read_plainly(const char **line)
{
    Text text = {0};
    int c = 0;
    /* A NUL would hide the rest of its line, so it becomes a byte that every reader refuses. */
    while ((c = getchar()) != EOF && c != '\n')
        text_add_char(&text, (char)(c ? c : 1));
    bool has_return = text.length > 0 && text.bytes[text.length - 1] == '\r';
    *line = text_format("%.*s", (int)(text.length - has_return), text_string(&text));
    return c == EOF && text.length == 0 ? LINE_END : LINE_READ;
}

static LineOutcome read_edited(const Editor *editor, const char **line)
{
    int count = 0;
    errno = 0;
    const char *text = el_gets(editor->terminal, &count);
    bool cancelled = count < 0 && errno == EINTR;
    if (!text)
        (void)fputc('\n', editor->screen);
    (void)fflush(editor->screen);
    if (!text)
        return cancelled ? LINE_CANCELLED : LINE_END;
    size_t length = strlen(text);
    *line = text_format("%.*s", (int)(length - (length > 0 && text[length - 1] == '\n')), text);
    if ((*line)[strspn(*line, " \t")] != '\0')
        remember(editor, *line);
    return LINE_READ;
}

LineOutcome editor_read(Editor *editor, const char *prompt, const char **line)
{
    *line = editor->unread;
    editor->unread = NULL;
    editor->prompt = prompt;
    if (*line)
        return LINE_READ;
    return editor->terminal ? read_edited(editor, line) : read_plainly(line);
}

void editor_unread(Editor *editor, const char *line)
{
    editor->unread = line;
}
