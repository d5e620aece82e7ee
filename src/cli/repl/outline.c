#include "cli/repl/outline.h"

#include "front/registry.h"

#include <ctype.h>
#include <string.h>

Lexis lexis_of(const Language *language)
{
    if (language == registry_named("haskell") || language == registry_named("curry"))
        return LEXIS_HASKELL;
    if (language == registry_named("scheme") || language == registry_named("tip"))
        return LEXIS_LISP;
    return LEXIS_PLAIN;
}

static bool is_one_of(char c, const char *characters)
{
    return c != '\0' && strchr(characters, c);
}

bool lexis_in_word(Lexis lexis, char c)
{
    if (lexis == LEXIS_LISP)
        return c != '\0' && !is_one_of(c, " \t\n()[];\"");
    return !isascii(c) || isalnum((unsigned char)c) || c == '_' || c == '\''
           || (c == '$' && lexis == LEXIS_PLAIN);
}

/* The length of a sign beyond ASCII that is no part of a name, or 0. */
static size_t wide_sign_length(Lexis lexis, const char *text)
{
    static const char *const signs[] = {"λ", "→", "⇒", "⋆", "∀"};
    for (size_t i = 0; lexis == LEXIS_PLAIN && i < COUNT_OF(signs); i++)
        if (text_starts_with(text, signs[i]))
            return strlen(signs[i]);
    return 0;
}

static size_t block_comment_length(const char *text, const char *open, const char *close,
                                   bool *is_open)
{
    size_t depth = 1;
    size_t at = 2;
    while (text[at] && depth > 0) {
        bool opens = text_starts_with(text + at, open);
        bool closes = text_starts_with(text + at, close);
        depth = depth + opens - closes;
        at += opens || closes ? 2 : 1;
    }
    *is_open = depth > 0;
    return at;
}

static const char symbols[] = "!#$%&*+./<=>?@\\^|-~:";

static size_t comment_length(Lexis lexis, const char *text, bool *is_open)
{
    if (lexis == LEXIS_LISP && text_starts_with(text, "#|"))
        return block_comment_length(text, "#|", "|#", is_open);
    if (lexis == LEXIS_LISP)
        return *text == ';' ? strcspn(text, "\n") : 0;
    if (text_starts_with(text, "{-"))
        return block_comment_length(text, "{-", "-}", is_open);
    if (lexis == LEXIS_HASKELL)
        return text_starts_with(text, "--") && !is_one_of(text[strspn(text, "-")], symbols)
                   ? strcspn(text, "\n")
                   : 0;
    if (text_starts_with(text, "/*"))
        return block_comment_length(text, "/*", "*/", is_open);
    return text_starts_with(text, "--") || text_starts_with(text, "//") ? strcspn(text, "\n") : 0;
}

/* Up to the closing quote, or else the end of the line. */
static size_t quoted_length(const char *text)
{
    size_t at = 1;
    while (text[at] && text[at] != '\n' && text[at] != text[0])
        at += text[at] == '\\' && text[at + 1] ? 2 : 1;
    return at + (text[at] == text[0]);
}

static size_t lexeme_length(Lexis lexis, const char *text, LexemeKind *kind)
{
    *kind = LEXEME_OTHER;
    if (*text == '"' || (*text == '\'' && lexis == LEXIS_HASKELL))
        return quoted_length(text);
    size_t length = 0;
    while (lexis_in_word(lexis, text[length]) && !wide_sign_length(lexis, text + length))
        length++;
    if (length > 0) {
        *kind = LEXEME_WORD;
        return length;
    }
    if (is_one_of(*text, "([{)]}")) {
        *kind = is_one_of(*text, "([{") ? LEXEME_OPEN : LEXEME_CLOSE;
        return 1;
    }
    if (lexis == LEXIS_HASKELL)
        length = *text == '`' ? quoted_length(text) : strspn(text, symbols);
    else if (text_starts_with(text, "->") || text_starts_with(text, "=>"))
        length = 2;
    else
        length = is_one_of(*text, "=.|\\*:") ? 1 : wide_sign_length(lexis, text);
    *kind = length > 0 ? LEXEME_OPERATOR : LEXEME_OTHER;
    return length > 0 ? length : 1;
}

Outline outline_of(Lexis lexis, const char *text)
{
    Outline outline = {.lexis = lexis};
    size_t depth = 0;
    size_t line_start = 0;
    bool fresh_line = true;
    for (size_t at = 0; text[at];) {
        size_t gap = comment_length(lexis, text + at, &outline.is_open);
        gap = gap > 0 ? gap : strspn(text + at, " \t\n\r\f\v");
        for (size_t end = at + gap; at < end; at++)
            if (text[at] == '\n') {
                line_start = at + 1;
                fresh_line = true;
            }
        if (gap > 0)
            continue;
        Lexeme lexeme = {.start = at, .column = at - line_start, .starts_line = fresh_line};
        at += lexeme_length(lexis, text + at, &lexeme.kind);
        lexeme.end = at;
        lexeme.text = symbol_intern(text + lexeme.start, at - lexeme.start)->text;
        depth -= lexeme.kind == LEXEME_CLOSE && depth > 0;
        lexeme.depth = depth;
        depth += lexeme.kind == LEXEME_OPEN;
        fresh_line = false;
        VECTOR_PUSH(&outline.lexemes, lexeme);
    }
    outline.is_open |= depth > 0;
    return outline;
}

bool outline_has(const Outline *outline, size_t at, const char *words)
{
    if (at >= outline->lexemes.count)
        return false;
    const char *text = outline->lexemes.items[at].text;
    for (size_t length = 0; *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (strncmp(words, text, length) == 0 && text[length] == '\0')
            return true;
    }
    return false;
}

static InputKind lisp_kind(const Outline *outline)
{
    for (size_t at = 1; at < outline->lexemes.count; at++)
        if (outline->lexemes.items[at].depth == 0 && outline_has(outline, at, "="))
            return INPUT_CLAIM;
    if (!outline_has(outline, 0, "(") || outline->lexemes.count < 2)
        return INPUT_TERM;
    const char *head = outline->lexemes.items[1].text;
    if (text_starts_with(head, "define-") || text_starts_with(head, "declare-")
        || outline_has(outline, 1, "define import assert"))
        return INPUT_DECLARATION;
    return outline_has(outline, 1, "forall exists = =>") ? INPUT_CLAIM : INPUT_TERM;
}

/* The first of `words` from `at` on that is outside brackets and outside "let ... in", or the count
   of the lexemes. */
static size_t find_outermost(const Outline *outline, size_t at, const char *words)
{
    for (size_t lets = 0; at < outline->lexemes.count; at++) {
        if (outline->lexemes.items[at].depth > 0)
            continue;
        if (lets == 0 && outline_has(outline, at, words))
            break;
        lets += outline_has(outline, at, "let letrec");
        lets -= lets > 0 && outline_has(outline, at, "in");
    }
    return at;
}

static bool starts_with_name(const Outline *outline)
{
    const Lexeme *first = outline->lexemes.items;
    return first->kind == LEXEME_WORD && !isdigit((unsigned char)first->text[0])
           && !outline_has(outline, 0, "case if do let letrec undefined ⊥");
}

/* True if what comes before the "=" at `equals` can be a name with its parameters. */
static bool has_head(const Outline *outline, size_t equals)
{
    const Lexeme *lexemes = outline->lexemes.items;
    bool has_patterns = outline->lexis == LEXIS_HASKELL;
    if (!starts_with_name(outline))
        return false;
    for (size_t at = 1; at < equals && !(has_patterns && outline_has(outline, at, "|")); at++) {
        bool in_pattern = lexemes[at].depth > 0 || lexemes[at].kind != LEXEME_OPERATOR
                          || outline_has(outline, at, "@");
        if (lexemes[at].kind != LEXEME_WORD && !(has_patterns && in_pattern))
            return false;
    }
    /* "xs = reverse (reverse xs)" is more likely a claim than a cycle. */
    for (size_t at = 2; equals == 1 && at < outline->lexemes.count; at++)
        if (lexemes[at].text == lexemes[0].text)
            return false;
    return true;
}

InputKind outline_kind(const Outline *outline)
{
    size_t count = outline->lexemes.count;
    bool is_haskell = outline->lexis == LEXIS_HASKELL;
    if (count == 0)
        return INPUT_EMPTY;
    if (outline->lexis == LEXIS_LISP)
        return lisp_kind(outline);
    if (outline_has(outline, 0, "data import")
        || (is_haskell
            && outline_has(outline, 0, "newtype type class instance deriving infix infixl infixr")))
        return INPUT_DECLARATION;
    if (outline_has(outline, 0, "let letrec") && find_outermost(outline, 1, "in") == count)
        return INPUT_LET;
    if (starts_with_name(outline) && outline_has(outline, 1, "::"))
        return INPUT_SIGNATURE;
    size_t equals = find_outermost(outline, 0, "=");
    size_t connective = find_outermost(outline, 0, "=== =/= ==> -=- <~> <=>");
    if (equals == count)
        return connective < count
                       || (outline_has(outline, 0, "never") && outline_has(outline, 2, "in"))
                   ? INPUT_CLAIM
                   : INPUT_TERM;
    bool has_premise = find_outermost(outline, 0, "=> ⇒") < count;
    return !has_premise && !outline_has(outline, 0, "forall") && has_head(outline, equals)
               ? INPUT_EQUATION
               : INPUT_CLAIM;
}

bool outline_is_unfinished(const Outline *outline)
{
    size_t count = outline->lexemes.count;
    if (outline->is_open || count == 0)
        return outline->is_open;
    if (outline->lexis == LEXIS_LISP)
        return outline_has(outline, count - 1, "=");
    return VECTOR_LAST(&outline->lexemes).kind == LEXEME_OPERATOR
           || outline_has(outline, count - 1, ", let letrec in of where")
           || (outline->lexis == LEXIS_HASKELL && outline_has(outline, count - 1, "do then else"));
}

bool outline_has_block(const Outline *outline)
{
    const Lexeme *lexemes = outline->lexemes.items;
    for (size_t at = 0; outline->lexis != LEXIS_LISP && at + 1 < outline->lexemes.count; at++)
        if (lexemes[at + 1].starts_line && lexemes[at].depth == 0
            && outline_has(outline, at, "of where do let"))
            return true;
    return false;
}
