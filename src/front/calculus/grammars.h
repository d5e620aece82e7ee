/* grammars.h: the grammars of the calculi, which are in grammar/, and what they share. */
#ifndef ALIKE_FRONT_CALCULUS_GRAMMARS_H
#define ALIKE_FRONT_CALCULUS_GRAMMARS_H

#include "front/calculus/syntax.h"
#include "front/common/layout.h"
#include "front/common/parse.h"

Grammar lambda_grammar;
Grammar scheme_grammar;
Grammar symmetric_grammar;
Grammar ccl_grammar;

void lambda_scan(Scan *scan);
void scheme_scan(Scan *scan);
void symmetric_scan(Scan *scan);
void ccl_scan(Scan *scan);

/* The state of a parser. */
typedef struct EntryParser {
    Parser parser;
    Entries *entries;
} EntryParser;

typedef struct Syntax {
    void (*scan)(Scan *scan);
    int (*parse)(EntryParser *reader);
    /* The kind of the token between entries, or 0 if there is none. It is supplied where a line
       breaks outside brackets, if the entry can end there and the next line can start one and is
       not indented more. A token with ROLE_ENDS makes its entry run to a written one instead, if
       that comes before the next such token. */
    int separator;
} Syntax;

bool syntax_read(const Syntax *syntax, const Source *source, Entries *entries,
                 Diagnostics *diagnostics);

void add_entry(EntryParser *reader, EntryKind kind, Span span, Phrase *name, Phrase *left,
               Phrase *right);

/* What each grammar needs before its rules, `value_type` being its semantic type. */
#define GRAMMAR_SUPPORT(value_type)                                                                \
    static int yylex(value_type *value, Span *location, EntryParser *reader)                       \
    {                                                                                              \
        *value = NULL;                                                                             \
        return parser_next(&reader->parser, location)->kind;                                       \
    }                                                                                              \
    static void yyerror(const Span *location, EntryParser *reader, const char *message)            \
    {                                                                                              \
        parser_fail(&reader->parser, *location, message);                                          \
    }

#endif
