#include "front/surface/syntax/expand.h"

#include <string.h>

enum {
    MAX_NESTING = 200,
    MAX_SELF_NESTING = 20, /* Beyond this GCC takes a macro with parameters to be recursive. */
};

/* What is left of the body of a macro. */
typedef struct Frame {
    const Macro *macro;
    const char *at;
} Frame;

typedef struct Line {
    Expander *file;
    LineKind kind;
    Expansion *out;
    VECTOR(Frame) frames;
    TextOrigin call;    /* The name in the file that the frames came from. */
    char quote;         /* The one that is open, or 0. */
    bool after_defined; /* The next name is not expanded. */
} Line;

static void complain(const Line *line, const char *trouble)
{
    if (!line->file->trouble)
        line->file->trouble = trouble;
}

/* Reading */

static const char *skip_joints(const char *at)
{
    while (at[0] == '\\' && at[1 + strspn(at + 1, " \t")] == '\n')
        at = strchr(at, '\n') + 1;
    return at;
}

/* The place of the next character of the innermost text. No word or comment goes beyond that. */
static const char **cursor(Line *line)
{
    if (line->frames.count > 0)
        return &VECTOR_LAST(&line->frames).at;
    line->file->at = skip_joints(line->file->at);
    return &line->file->at;
}

/* The next character, or 0 at the end of the file. */
static char peek(Line *line)
{
    while (line->frames.count > 0 && !*VECTOR_LAST(&line->frames).at)
        line->frames.count--;
    return **cursor(line);
}

static char take(Line *line)
{
    return *(*cursor(line))++;
}

static bool skip_comment(Line *line)
{
    const char **at = cursor(line);
    if (line->quote || **at != '/' || *skip_joints(*at + 1) != '*')
        return false;
    const char *end = strchr(skip_joints(*at + 1) + 1, '*');
    while (end && *skip_joints(end + 1) != '/')
        end = strchr(end + 1, '*');
    if (!end)
        complain(line, "a C comment that is never closed, in");
    *at = end ? skip_joints(end + 1) + 1 : *at + strlen(*at);
    return true;
}

/* Moves one character to `text`, or two if the first escapes the second. */
static void copy_character(Line *line, Text *text)
{
    char byte = take(line);
    text_add_char(text, byte);
    if (byte == '\\' && **cursor(line) && strchr("\\\"'", **cursor(line)))
        text_add_char(text, take(line));
    else if (byte == line->quote)
        line->quote = 0;
    else if (!line->quote && (byte == '"' || byte == '\''))
        line->quote = byte;
}

/* Places */

static TextOrigin here(const Line *line)
{
    if (line->file->inclusion)
        return *line->file->inclusion;
    if (line->frames.count > 0)
        return line->call;
    return (TextOrigin){.start = (size_t)(line->file->at - line->file->text), .is_copy = true};
}

/* Says where the output comes from, from its present end on. */
static void place(const Line *line, TextOrigin origin)
{
    TextOrigins *origins = &line->out->origins;
    origin.offset = line->out->text.length;
    if (origins->count > 0) {
        TextOrigin last = VECTOR_LAST(origins);
        size_t expected = last.start + (last.is_copy ? origin.offset - last.offset : 0);
        if (last.is_copy == origin.is_copy && origin.start == expected)
            return;
    }
    VECTOR_PUSH(origins, origin);
}

/* Macros */

/* A call may go on over several lines of code. */
static bool take_newline(Line *line)
{
    if (line->kind != LINE_OF_CODE || peek(line) != '\n')
        return false;
    take(line);
    if (peek(line) == '#')
        complain(line, "a directive within the call of a macro, in");
    return true;
}

/* Moves past white space, which is added to `space`, and past a parenthesis if one follows. */
static bool take_opening(Line *line, Text *space)
{
    for (;;) {
        char byte = peek(line);
        if (byte == ' ' || byte == '\t')
            text_add_char(space, take(line));
        else if (take_newline(line))
            text_add_char(space, '\n');
        else if (!skip_comment(line))
            return byte == '(' && take(line);
    }
}

/* Reads the arguments after the parenthesis. Null if they do not fit. */
static const char *read_call(Line *line, const Macro *macro)
{
    VECTOR(const char *) arguments = {0};
    Text argument = {0};
    for (size_t depth = 1; depth > 0;) {
        if (take_newline(line)) {
            text_add_char(&argument, ' ');
            continue;
        }
        char byte = peek(line);
        if (!byte || byte == '\n')
            return NULL;
        if (skip_comment(line))
            continue;
        if (!line->quote)
            depth = depth + (byte == '(') - (byte == ')');
        if (depth == 0 || (depth == 1 && byte == ',' && !line->quote)) {
            take(line);
            VECTOR_PUSH(&arguments, text_string(&argument));
            argument = (Text){0};
        } else {
            copy_character(line, &argument);
        }
    }
    bool is_empty = arguments.count == 1 && !*arguments.items[0];
    bool fits =
        arguments.count == macro->parameters.count || (is_empty && macro->parameters.count == 0);
    return fits ? macro_apply(macro, arguments.items) : NULL;
}

static bool is_recursive(const Line *line, const Macro *macro)
{
    for (size_t at = 0; at < line->frames.count; at++)
        if (line->frames.items[at].macro == macro
            && (!macro->is_function || line->frames.count - at > MAX_SELF_NESTING))
            return true;
    return line->frames.count >= MAX_NESTING;
}

/* Goes on to read the body of `macro`, whose name was just read. */
static void call(Line *line, const Symbol *name, const Macro *macro)
{
    Text *out = &line->out->text;
    Text space = {0};
    if (macro->is_function && !take_opening(line, &space)) {
        text_printf(out, "%s%s", name->text, text_string(&space));
        return;
    }
    const char *body = macro->is_function ? read_call(line, macro) : macro_apply(macro, NULL);
    if (!body) {
        complain(line, text_format("the arguments of the macro %s, in", name->text));
    } else if (is_recursive(line, macro) || strlen(body) >= *line->file->room) {
        complain(line, text_format("the endless macro %s, in", name->text));
        line->frames.count = 0;
    } else {
        *line->file->room -= strlen(body) + 1;
        VECTOR_PUSH(&line->frames, (Frame){macro, body});
    }
}

/* True for a macro that is a literal whose value follows the build. */
static bool is_circumstance(const Symbol *name)
{
    static const char names[] = " __FILE__ __LINE__ __DATE__ __TIME__ __TIMESTAMP__ __COUNTER__"
                                " __BASE_FILE__ __FILE_NAME__ __INCLUDE_LEVEL__ ";
    return name->text[0] == '_' && text_is_among(name->text, names);
}

static void add_plain_name(const Line *line, const Symbol *name)
{
    if (line->kind == LINE_OF_CODE && is_circumstance(name)) {
        line->file->has_unknown_value = true;
        text_add(&line->out->text, "CPP.");
    } else if (line->kind == LINE_OF_CODE && macro_is_reserved(name->text)
               && macros_doubt(line->file->macros, name)) {
        complain(line, text_format("the unknown macro %s, in", name->text));
    }
    text_add(&line->out->text, name->text);
}

static void expand_name(Line *line)
{
    TextOrigin origin = here(line);
    Text *out = &line->out->text;
    size_t start = out->length;
    while (macro_continues_name(**cursor(line)))
        text_add_char(out, take(line));
    const Symbol *name = symbol_intern(out->bytes + start, out->length - start);
    out->length = start;

    const Macro *macro = line->after_defined ? NULL : macros_find(line->file->macros, name);
    line->after_defined = line->kind == LINE_OF_CONDITION && strcmp(name->text, "defined") == 0;
    if (!macro) {
        add_plain_name(line, name);
        return;
    }
    if (origin.is_copy)
        origin = (TextOrigin){.start = origin.start, .end = here(line).start};
    line->call = origin;
    call(line, name, macro);
}

void expand_line(Expander *expander, LineKind kind, Expansion *out)
{
    Line line = {.file = expander, .kind = kind, .out = out};
    bool expands = kind == LINE_OF_CODE || kind == LINE_OF_CONDITION;
    for (;;) {
        char byte = peek(&line);
        place(&line, here(&line));
        if (!byte || byte == '\n')
            break;
        if (expands && !line.quote && macro_starts_name(byte))
            expand_name(&line);
        else if (byte != '/' || !skip_comment(&line))
            copy_character(&line, &out->text);
        else if (kind != LINE_OF_CODE)
            text_add(&out->text, kind == LINE_OF_DEFINITION ? MACRO_SEAM : " ");
    }
    expander->at += *expander->at == '\n';
}
