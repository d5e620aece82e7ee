#include "front/common/parse.h"

#include "front/common/layout.h"

#include <string.h>

enum {
    MOST_LISTED = 5
};

const Token *parser_next(Parser *parser, Span *location)
{
    if (parser->next == parser->tokens.count && parser->refill)
        parser->refill(parser->supply);
    if (parser->next < parser->tokens.count)
        parser->next++;
    const Token *token = &parser->tokens.items[parser->next - 1];
    *location = token->span;
    return token;
}

void parser_forget(Parser *parser)
{
    Tokens *tokens = &parser->tokens;
    tokens->count -= parser->next - 1;
    memmove(tokens->items, tokens->items + parser->next - 1, tokens->count * sizeof(Token));
    parser->next = 1;
}

void parser_fail(Parser *parser, Span span, const char *message)
{
    if (parser->error)
        return;
    parser->error = message;
    parser->error_span = span;
}

static bool among(const char *name, const char *const *names, size_t count)
{
    for (size_t at = 0; at < count; at++)
        if (strcmp(name, names[at]) == 0)
            return true;
    return false;
}

/* Of many possible tokens, those that would finish what has been started are the ones to name. */
static const char *describe_expected(const char *const *expected, size_t count)
{
    static const char *const finishers[] = {"')'",    "']'",    "'}'", "'of'", "'in'",
                                            "'then'", "'else'", "'='", "'->'", "';'"};
    if (among("a lambda", expected, count))
        return among("'data'", expected, count) ? "a declaration" : "a term";

    VECTOR(const char *) listed = {0};
    for (size_t at = 0; at < count; at++)
        if (count <= MOST_LISTED || among(expected[at], finishers, COUNT_OF(finishers)))
            VECTOR_PUSH(&listed, expected[at]);
    Text text = {0};
    for (size_t at = 0; at < listed.count; at++) {
        if (at > 0)
            text_add(&text, at + 1 < listed.count ? ", " : " or ");
        text_add(&text, listed.items[at]);
    }
    return text_string(&text);
}

void parser_reject(Parser *parser, const char *const *expected, size_t count)
{
    const Token *token = &parser->tokens.items[parser->next - 1];
    const Token *cause = token;
    while (cause->implicit)
        cause++;

    Text message = {0};
    Span span = cause->span;
    if (cause->kind == 0 && cause->starts_line) {
        text_add(&message, "this declaration ends too soon");
    } else if (cause->kind == 0) {
        text_add(&message, "unexpected end of input");
    } else if (token->implicit && cause->starts_line && !(cause->roles & ROLE_CONTINUES)) {
        text_add(&message, "the next line is not indented enough to continue this one");
        span = token->span;
    } else {
        text_printf(&message, "unexpected '%s'", span_text(span));
    }
    const char *wanted = describe_expected(expected, count);
    if (*wanted)
        text_printf(&message, "; expected %s", wanted);
    parser_fail(parser, span, text_string(&message));
}
