#include "front/calculus/grammars.h"

typedef struct Lines {
    bool *breaks;    /* By token: a separator goes before it. */
    size_t depth;    /* Of brackets. */
    unsigned column; /* Where the entry starts, or 0 between entries. */
    size_t claimed;  /* The latest token with ROLE_ENDS since a written separator, or 0. */
} Lines;

static bool may_break(const Lines *lines, const Token *before, const Token *token)
{
    return token->starts_line && token->column <= lines->column && lines->depth == 0
           && !(before->roles & (ROLE_DANGLES | ROLE_OPENS)) && !(token->roles & ROLE_CONTINUES);
}

static void note_token(Lines *lines, const Tokens *tokens, size_t at, int separator)
{
    const Token *token = &tokens->items[at];
    if (token->kind == separator && lines->depth == 0) {
        for (size_t i = lines->claimed; lines->claimed > 0 && i < at; i++)
            lines->breaks[i] = false;
        lines->claimed = 0;
        lines->column = 0;
        return;
    }
    lines->breaks[at] = at > 0 && may_break(lines, token - 1, token);
    if (lines->breaks[at] || lines->column == 0)
        lines->column = token->column;
    if (token->roles & ROLE_ENDS && lines->depth == 0)
        lines->claimed = at + 1;
    if (token->roles & ROLE_OPENS)
        lines->depth++;
    if (token->roles & ROLE_CLOSES && lines->depth > 0)
        lines->depth--;
}

static Tokens separate(const Tokens *tokens, int separator)
{
    Lines lines = {.breaks = NEW_ATOMIC_ARRAY(bool, tokens->count)};
    for (size_t at = 0; at + 1 < tokens->count; at++)
        note_token(&lines, tokens, at, separator);
    Tokens separated = {.capacity = tokens->count};
    for (size_t at = 0; at < tokens->count; at++)
        separated.capacity += lines.breaks[at];
    separated.items = NEW_ARRAY(Token, separated.capacity);
    for (size_t at = 0; at < tokens->count; at++) {
        if (lines.breaks[at]) {
            Span end = tokens->items[at - 1].span;
            end.start = end.end;
            VECTOR_PUSH(&separated, (Token){.kind = separator, .implicit = true, .span = end});
        }
        VECTOR_PUSH(&separated, tokens->items[at]);
    }
    return separated;
}

bool syntax_read(const Syntax *syntax, const Source *source, Entries *entries,
                 Diagnostics *diagnostics)
{
    Scan scan = scan_start(source, diagnostics);
    syntax->scan(&scan);
    if (!scan_finish(&scan))
        return false;
    EntryParser reader = {.entries = entries};
    reader.parser.tokens =
        syntax->separator ? separate(&scan.tokens, syntax->separator) : scan.tokens;
    if (syntax->parse(&reader) == 0)
        return true;
    diagnose_error(diagnostics, reader.parser.error_span, "%s", reader.parser.error);
    return false;
}

void add_entry(EntryParser *reader, EntryKind kind, Span span, Phrase *name, Phrase *left,
               Phrase *right)
{
    VECTOR_PUSH(reader->entries, (Entry){kind, span, name, NULL, left, right});
}
