/* scan.h: what the Flex scanners share. A source is scanned whole, into a list of tokens. */
#ifndef ALIKE_FRONT_COMMON_SCAN_H
#define ALIKE_FRONT_COMMON_SCAN_H

#include "base/diagnostic.h"
#include "base/symbol.h"

typedef struct Token {
    int kind;             /* As the grammar numbers it; 0 ends the input. */
    unsigned roles;       /* What it means to the layout rule (layout.h). */
    unsigned column;      /* From 1, with tab stops 8 apart. */
    bool starts_line;     /* No token comes before it on its line. */
    bool implicit;        /* Put in by the layout rule. Its span is empty. */
    const Symbol *symbol; /* Its text, or what it stands for; null for most punctuation. */
    Span span;
} Token;

typedef VECTOR(Token) Tokens;

typedef struct Scan {
    Diagnostics *diagnostics;
    Tokens tokens;
    Span span;       /* Of the latest match. */
    unsigned column; /* Where that starts. */
    unsigned next_column;
    Shifts shifts; /* None at first. With the source's, columns are those of the saved text. */
    size_t next_shift;
    bool fresh_line;
    unsigned comment_depth;
    Span comment; /* The opening of the outermost comment. */
    bool failed;
} Scan;

Scan scan_start(const Source *source, Diagnostics *diagnostics);

/* Notes a match of `length` bytes. It belongs in YY_USER_ACTION. */
void scan_advance(Scan *scan, size_t length);

/* Adds the latest match as a token, without or with its text as the symbol. */
void scan_mark(Scan *scan, int kind, unsigned roles);
void scan_word(Scan *scan, int kind, unsigned roles);

/* Adds the latest match as a name: of kind `upper` if it starts with a capital, else `lower`.
   It is an error if one of its characters cannot be part of a name. */
void scan_name(Scan *scan, int lower, int upper);

/* Nested comments. Closing returns true when the outermost one ends. */
void scan_open_comment(Scan *scan);
bool scan_close_comment(Scan *scan);

/* Reports the first character of the latest match as one that has no place here. */
void scan_stray(Scan *scan);

/* Reports the latest match, unless an error came before. */
void scan_fail(Scan *scan, const char *message);

/* Adds the final token. False if there was an error, such as a comment left open. */
bool scan_finish(Scan *scan);

/* The tokens within `span`, on one line: no comments, and layout as braces and semicolons. */
const char *tokens_text(const Tokens *tokens, Span span);

/* For a scanner with `%option noyyalloc noyyrealloc noyyfree`: memory from the collector. */
void *scan_allocate(size_t bytes);
void *scan_reallocate(void *block, size_t bytes);

/* The functions that such a scanner must define, for its last section. */
#define SCAN_MEMORY_FUNCTIONS                                                                      \
    void *yyalloc(yy_size_t bytes, yyscan_t scanner)                                               \
    {                                                                                              \
        (void)scanner;                                                                             \
        return scan_allocate(bytes);                                                               \
    }                                                                                              \
    void *yyrealloc(void *block, yy_size_t bytes, yyscan_t scanner)                                \
    {                                                                                              \
        (void)scanner;                                                                             \
        return scan_reallocate(block, bytes);                                                      \
    }                                                                                              \
    void yyfree(void *block, yyscan_t scanner)                                                     \
    {                                                                                              \
        (void)block;                                                                               \
        (void)scanner;                                                                             \
    }

#endif
