/* parse.h: what the Bison grammars share: a list of tokens to read, and syntax errors. */
#ifndef ALIKE_FRONT_COMMON_PARSE_H
#define ALIKE_FRONT_COMMON_PARSE_H

#include "front/common/scan.h"

/* The stacks hold collected pointers, and may grow as deep as any input nests. */
#define YYMALLOC memory_alloc
#define YYFREE(block) ((void)(block))
#define YYMAXDEPTH 100000000

#define YYLLOC_DEFAULT(current, parts, count)                                                      \
    ((current) = (count) ? span_join(YYRHSLOC(parts, 1), YYRHSLOC(parts, count))                   \
                         : (Span){YYRHSLOC(parts, 0).source, YYRHSLOC(parts, 0).end,               \
                                  YYRHSLOC(parts, 0).end})

/* The body of yyreport_syntax_error, for `%define parse.error custom`. */
#define PARSER_REPORT(context, parser)                                                             \
    do {                                                                                           \
        yysymbol_kind_t kinds[YYNTOKENS];                                                          \
        const char *names[YYNTOKENS];                                                              \
        int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);                         \
        for (int at = 0; at < count; at++)                                                         \
            names[at] = yysymbol_name(kinds[at]);                                                  \
        parser_reject(parser, names, count > 0 ? (size_t)count : 0);                               \
    } while (0)

typedef struct Parser {
    Tokens tokens;
    size_t next;
    const char *error; /* The first, or null. */
    Span error_span;
    /* Adds to `tokens`, unless the input has ended. Null if they are all there from the start. */
    void (*refill)(void *supply);
    void *supply;
} Parser;

/* For yylex: the next token, whose place goes to `location`. */
const Token *parser_next(Parser *parser, Span *location);

/* Drops the tokens before the latest, and moves the rest: nothing may point to one. */
void parser_forget(Parser *parser);

/* Notes an error, unless there is one already. */
void parser_fail(Parser *parser, Span span, const char *message);

/* Notes that the latest token is none of the `expected` ones, which are named as in the grammar. */
void parser_reject(Parser *parser, const char *const *expected, size_t count);

#endif
