#include "front/surface/syntax/preprocess.h"

#include "base/diagnostic.h"
#include "front/common/import.h"
#include "front/surface/syntax/condition.h"
#include "front/surface/syntax/expand.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum {
    MAX_INCLUDE_DEPTH = 200,
    MAX_INCLUDES = 10000,
    MAX_ADDED_BYTES = 16 << 20,
};

void preprocess_add_option(Extensions *extensions, const char *option)
{
    CppSettings *settings = NEW(CppSettings);
    *settings = extensions->cpp ? *extensions->cpp : (CppSettings){.is_complete = true};
    VECTOR_DETACH(&settings->macros);
    VECTOR_PUSH(&settings->macros, option);
    extensions->cpp = settings;
}

/* Literate files */

static char *next_line(char *line)
{
    line += strcspn(line, "\n");
    return *line ? line + 1 : line;
}

static void blank(char *from, const char *to)
{
    for (; from < to; from++)
        *from = *from == '\n' ? '\n' : ' ';
}

/* The blocks of Haskell in Markdown, which is what other programs mostly take out. */
static const char *fenced_code(char *text)
{
    bool in_code = false;
    for (char *line = text; *line; line = next_line(line)) {
        bool is_fence = text_starts_with(line, "```") || text_starts_with(line, "~~~");
        if (in_code && !is_fence)
            continue;
        in_code = is_fence && text_starts_with(line + strspn(line, "`~ "), "haskell\n");
        blank(line, next_line(line));
    }
    return text;
}

static const char *code_of(const Source *source, const char *whole, Extensions *extensions)
{
    const char *ending = strrchr(source->path, '.');
    if (!ending || strcasecmp(ending, ".lhs") != 0)
        return whole;
    char *text = COPY_ARRAY(char, whole, strlen(whole) + 1);
    if (extensions->cpp && extensions->cpp->has_own_unlit) {
        extensions_taint(extensions, "the option -pgmL", (Span){source, 0, 0});
        return fenced_code(text);
    }
    bool in_code = false;
    for (char *line = text; *line; line = next_line(line)) {
        in_code = in_code && !text_starts_with(line, "\\end{code}");
        if (in_code || line[0] == '#')
            continue;
        in_code = text_starts_with(line + strspn(line, " \t"), "\\begin{code}");
        blank(line, line[0] == '>' ? line + 1 : next_line(line));
    }
    return text;
}

const char *preprocess_literate(const Source *source, Extensions *extensions)
{
    return code_of(source, source->text, extensions);
}

/* Directives */

typedef enum Branch {
    BRANCH_TAKEN,
    BRANCH_AWAITED, /* No condition has held yet. */
    BRANCH_PASSED,  /* An earlier one was taken, or the whole conditional is left out. */
} Branch;

typedef struct Conditional {
    Branch branch;
    bool has_else;
    const char *line;
} Conditional;

typedef struct Preprocessor {
    Extensions *extensions;
    Macros macros;
    Expansion out;
    Map read_once; /* The identities of the files with #pragma once. */
    size_t room;
    size_t includes;
} Preprocessor;

typedef struct File {
    Preprocessor *preprocessor;
    const Source *source; /* Its text is the expander's. */
    Expander expander;
    unsigned depth;
    const char *line; /* The start of the one at hand. */
    VECTOR(Conditional) open;
} File;

/* What the compiler reads: the characters as they were saved. */
static const char *saved_text(const Source *source)
{
    if (!source->verbatim)
        return source->text;
    Text text = {0};
    for (const char *at = source->verbatim; *at; at++)
        if (at[0] != '\r' || at[1] != '\n')
            text_add_char(&text, *at == '\r' ? '\n' : *at);
    return text_string(&text);
}

static bool is_active(const File *file)
{
    return file->open.count == 0 || VECTOR_LAST(&file->open).branch == BRANCH_TAKEN;
}

static Span line_span(const File *file)
{
    size_t start = (size_t)(file->line - file->source->text);
    return (Span){file->source, start, start + strcspn(file->line, "\n")};
}

/* `what` is followed by the line at hand. */
static void taint(const File *file, const char *what)
{
    Span span = line_span(file);
    extensions_taint(file->preprocessor->extensions, text_format("%s `%s`", what, span_text(span)),
                     span);
}

static void reject(const File *file)
{
    taint(file, "the preprocessor's directive");
}

static const char *rest_of_line(File *file, LineKind kind)
{
    Expansion rest = {0};
    expand_line(&file->expander, kind, &rest);
    return text_string(&rest.text);
}

static Branch branch_for(const File *file, const char *condition)
{
    CppValue value =
        cpp_condition(&file->preprocessor->macros, file->preprocessor->extensions->cpp, condition);
    if (!value.is_sure)
        taint(file, "the preprocessor's condition");
    return value.number ? BRANCH_TAKEN : BRANCH_AWAITED;
}

/* `test` is put before the name that the directive has; null if that has an expression. */
static void open_conditional(File *file, const char *test)
{
    Conditional conditional = {.branch = BRANCH_PASSED, .line = file->line};
    const char *rest =
        rest_of_line(file, is_active(file) && !test ? LINE_OF_CONDITION : LINE_AS_WRITTEN);
    if (test) {
        const Symbol *name = macro_take_name(&rest);
        rest = text_format("%s %s", test, name ? name->text : "");
    }
    if (is_active(file))
        conditional.branch = branch_for(file, rest);
    VECTOR_PUSH(&file->open, conditional);
}

static void obey_if(File *file)
{
    open_conditional(file, NULL);
}

static void obey_ifdef(File *file)
{
    open_conditional(file, "defined");
}

static void obey_ifndef(File *file)
{
    open_conditional(file, "!defined");
}

static void next_branch(File *file, bool is_else)
{
    Conditional *last = file->open.count > 0 ? &VECTOR_LAST(&file->open) : NULL;
    bool is_awaited = last && last->branch == BRANCH_AWAITED;
    const char *rest =
        rest_of_line(file, is_awaited && !is_else ? LINE_OF_CONDITION : LINE_AS_WRITTEN);
    if (!last || last->has_else) {
        reject(file);
        return;
    }
    last->has_else = is_else;
    if (is_awaited)
        last->branch = is_else ? BRANCH_TAKEN : branch_for(file, rest);
    else
        last->branch = BRANCH_PASSED;
}

static void obey_elif(File *file)
{
    next_branch(file, false);
}

static void obey_else(File *file)
{
    next_branch(file, true);
}

static void pass_over(File *file)
{
    rest_of_line(file, LINE_AS_WRITTEN);
}

static void refuse(File *file)
{
    pass_over(file);
    reject(file);
}

static void obey_endif(File *file)
{
    pass_over(file);
    if (file->open.count > 0)
        file->open.count--;
    else
        reject(file);
}

static void obey_define(File *file)
{
    if (!macros_define(&file->preprocessor->macros, rest_of_line(file, LINE_OF_DEFINITION)))
        reject(file);
}

static void obey_undef(File *file)
{
    if (!macros_undefine(&file->preprocessor->macros, rest_of_line(file, LINE_AS_WRITTEN)))
        reject(file);
}

/* The same for all paths of one regular file. Null if there is none. */
static const Symbol *identity_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return NULL;
    return symbol_of(text_format("%ju %ju", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino));
}

static void obey_pragma(File *file)
{
    const char *rest = rest_of_line(file, LINE_AS_WRITTEN);
    const Symbol *identity = identity_of(file->source->path);
    if (identity && macro_take_name(&rest) == symbol_of("once"))
        map_add(&file->preprocessor->read_once, identity);
    else
        reject(file);
}

static const char *find_header(const File *file, const char *name, bool looks_beside)
{
    const char *beside = import_path(file->source, name);
    if ((looks_beside || name[0] == '/') && identity_of(beside))
        return strcmp(beside, "-") == 0 ? "./-" : beside;
    const CppSettings *settings = file->preprocessor->extensions->cpp;
    for (size_t at = 0; settings && at < settings->folders.count; at++) {
        const char *path = text_format("%s/%s", settings->folders.items[at], name);
        if (identity_of(path))
            return path;
    }
    return NULL;
}

static void read_file(Preprocessor *preprocessor, const Source *source, const File *includer);

static void include(const File *file, const char *path)
{
    Preprocessor *preprocessor = file->preprocessor;
    if (map_get(&preprocessor->read_once, identity_of(path)))
        return;
    if (file->depth >= MAX_INCLUDE_DEPTH || ++preprocessor->includes > MAX_INCLUDES) {
        taint(file, "the endless inclusion");
        return;
    }
    const Source *header = source_read(path, NEW(Diagnostics));
    if (!header || header->length >= preprocessor->room) {
        taint(file, "the unreadable header of");
        return;
    }
    preprocessor->room -= header->length;
    read_file(preprocessor, source_of(path, saved_text(header)), file);
}

static void obey_include(File *file)
{
    char first = file->expander.at[strspn(file->expander.at, " \t")];
    const char *rest = rest_of_line(file, first == '<' ? LINE_AS_WRITTEN : LINE_OF_CONDITION);
    bool is_quoted = macro_take(&rest, "\"");
    const char *end =
        is_quoted || macro_take(&rest, "<") ? strchr(rest, is_quoted ? '"' : '>') : NULL;
    if (!end) {
        reject(file);
        return;
    }
    const char *name = text_format("%.*s", (int)(end - rest), rest);
    const char *path = find_header(file, name, is_quoted);
    if (path)
        include(file, path);
    else if (!macros_include(&file->preprocessor->macros, name))
        taint(file, "the missing header of");
}

static const struct {
    const char *word;
    void (*obey)(File *file); /* It reads the rest of the line. */
    bool is_conditional;      /* It counts even in a branch that is left out. */
} directives[] = {
    {"if", obey_if, true},
    {"ifdef", obey_ifdef, true},
    {"ifndef", obey_ifndef, true},
    {"elif", obey_elif, true},
    {"else", obey_else, true},
    {"endif", obey_endif, true},
    {"define", obey_define, false},
    {"undef", obey_undef, false},
    {"include", obey_include, false},
    {"pragma", obey_pragma, false},
    {"warning", pass_over, false},
    {"line", pass_over, false},
    {"elifdef", refuse, true},
    {"elifndef", refuse, true},
    {"error", refuse, false},
    {"import", refuse, false},
    {"include_next", refuse, false},
};

/* False if the line is code: one that starts with # may be, as the end of a pragma is. */
static bool obey_directive(File *file)
{
    if (file->line[0] != '#')
        return false;
    const char *rest = file->line + 1;
    const Symbol *word = macro_take_name(&rest);
    if (*rest == '\\' || (!word && *rest == '/')) { /* The word may be further on. */
        refuse(file);
        return true;
    }
    if (!word && (*rest == '\n' || isdigit((unsigned char)*rest))) {
        pass_over(file);
        return true;
    }
    for (size_t at = 0; word && at < COUNT_OF(directives); at++) {
        if (strcmp(word->text, directives[at].word) != 0)
            continue;
        Extensions *extensions = file->preprocessor->extensions;
        extensions->hides_header |=
            extensions->taint && !is_active(file) && directives[at].obey == obey_include;
        file->expander.at = rest;
        (is_active(file) || directives[at].is_conditional ? directives[at].obey : pass_over)(file);
        return true;
    }
    return false;
}

static void read_line(File *file)
{
    Expansion *out = &file->preprocessor->out;
    Extensions *extensions = file->preprocessor->extensions;
    extensions->hides_header |= extensions->taint && !is_active(file) && file->depth > 0;
    file->line = file->expander.at;
    if (obey_directive(file))
        return;
    if (!is_active(file)) {
        pass_over(file);
        return;
    }
    expand_line(&file->expander, LINE_OF_CODE, out);
    text_add_char(&out->text, '\n');
}

static void read_file(Preprocessor *preprocessor, const Source *source, const File *includer)
{
    File file = {.preprocessor = preprocessor,
                 .source = source,
                 .expander = {.macros = &preprocessor->macros,
                              .text = source->text,
                              .at = source->text,
                              .room = &preprocessor->room}};
    if (includer) {
        Span span = line_span(includer);
        TextOrigin directive = {.start = span.start, .end = span.end};
        const TextOrigin *outer = includer->expander.inclusion;
        file.expander.inclusion = outer ? outer : COPY_ARRAY(TextOrigin, &directive, 1);
        file.depth = includer->depth + 1;
    }
    while (*file.expander.at) {
        read_line(&file);
        if (file.expander.trouble)
            taint(&file, file.expander.trouble);
        file.expander.trouble = NULL;
    }
    if (file.expander.has_unknown_value && !preprocessor->extensions->lacking)
        preprocessor->extensions->lacking = "a macro such as __FILE__";
    if (file.open.count > 0) {
        file.line = VECTOR_LAST(&file.open).line;
        taint(&file, "a conditional that is still open after");
    }
}

/* Places */

/* The offset in `clean` with the line and column that `offset` has in `saved`. */
static size_t clean_offset(const Source *saved, const Source *clean, size_t offset)
{
    Source unplaced = *saved;
    unplaced.original = NULL;
    Position position = span_position((Span){&unplaced, offset, offset});
    if (position.line > clean->line_count)
        return clean->length;
    const char *at = clean->text + clean->line_starts[position.line - 1];
    for (size_t column = 1; column < position.column && *at && *at != '\n'; column++)
        do
            at++;
        while ((*at & 0xC0) == 0x80);
    return (size_t)(at - clean->text);
}

/* Decoding may change lengths, so each line gets an origin of its own. */
static TextOrigins clean_origins(const Source *raw, const Source *clean, const Source *original)
{
    TextOrigins origins = {0};
    size_t line = 0;
    for (size_t at = 0; at < raw->origins.count; at++) {
        TextOrigin origin = raw->origins.items[at];
        size_t end = at + 1 < raw->origins.count ? raw->origins.items[at + 1].offset : raw->length;
        for (size_t offset = origin.offset; offset < end;) {
            size_t start = origin.start + (origin.is_copy ? offset - origin.offset : 0);
            VECTOR_PUSH(&origins, (TextOrigin){clean_offset(raw, clean, offset),
                                               clean_offset(raw->original, original, start),
                                               clean_offset(raw->original, original, origin.end),
                                               origin.is_copy});
            while (line < raw->line_count && raw->line_starts[line] <= offset)
                line++;
            offset = line < raw->line_count ? raw->line_starts[line] : end;
        }
    }
    return origins;
}

static const Source *placed(const Source *text, const Source *original, TextOrigins origins)
{
    Source *source = COPY_ARRAY(Source, text, 1);
    source->original = original;
    source->origins = origins;
    return source;
}

const Source *preprocess(const Source *source, Extensions *extensions)
{
    const CppSettings *settings = extensions->cpp;
    Preprocessor preprocessor = {
        .extensions = extensions, .macros = macros_new(settings), .room = MAX_ADDED_BYTES};
    Span start = {source, 0, 0};
    for (size_t at = 0; settings && at < settings->macros.count; at++)
        if (!macros_set(&preprocessor.macros, settings->macros.items[at]))
            extensions_taint(extensions, text_format("the option %s", settings->macros.items[at]),
                             start);
    const Source *saved = source_of(source->path, code_of(source, saved_text(source), extensions));
    read_file(&preprocessor, saved, NULL);

    const Text *text = &preprocessor.out.text;
    const Source *raw =
        placed(source_of(source->path, text_string(text)), saved, preprocessor.out.origins);
    const Source *clean = source_decode(source->path, raw->text, raw->length, NEW(Diagnostics));
    if (!clean) {
        extensions_taint(extensions, "a macro that is not text", start);
        clean = source_of(source->path, "");
    }
    bool is_same = !source->verbatim && !clean->verbatim && clean->length == raw->length;
    return placed(clean, source, is_same ? raw->origins : clean_origins(raw, clean, source));
}
