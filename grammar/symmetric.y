/* The grammar of the symmetric lambda calculus. The ends of lines have become semicolons by now. */
%require "3.6"
%define api.pure full
%define api.prefix {symmetric_yy}
%define api.token.prefix {SYMMETRIC_TOKEN_}
%define api.value.type {Phrase *}
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%expect 0
%param {EntryParser *reader}

%code requires {
#include "front/calculus/grammars.h"
}

%code {
GRAMMAR_SUPPORT(SYMMETRIC_YYSTYPE)

/* \x. head * operand, where x is a name that no one can write. */
static Phrase *continue_with(Span span, Phrase *head, Operator op, Phrase *before)
{
    Phrase *name = phrase_new(PHRASE_NAME, span, NULL, NULL);
    name->name = symbol_of("");
    Phrase *body = phrase_operator(OP_STAR, span, head, phrase_operator(op, span, before, name));
    return phrase_new(PHRASE_LAMBDA, span, phrase_new(PHRASE_LIST, span, name, NULL), body);
}
}

%token END 0 "the end of the input"
%token NAME "a name" SETTING "a setting" LAW "'law'" NONLAW "'nonlaw'"
%token LAMBDA "a lambda" DOT "'.'" STAR "'*'" EQUALS "'='" COLON "':'" COMMA "','" SEMICOLON "';'"
%token SIGMA1 "'s1'" SIGMA2 "'s2'" PI1 "a first projection" PI2 "a second projection"
%token LEFT_PAREN "'('" RIGHT_PAREN "')'" LEFT_ANGLE "'<'" RIGHT_ANGLE "'>'"
%token LEFT_BRACKET "'['" RIGHT_BRACKET "']'"

%%

entries: entry | entries "';'" entry ;

entry
    : %empty
    | term                                  { add_entry(reader, ENTRY_TERM, @$, NULL, $term, NULL); }
    | term[l] "'='" term[r]                 { add_entry(reader, ENTRY_EQUATION, @$, NULL, $l, $r); }
    | "'law'" name "':'" term[l] "'='" term[r]      { add_entry(reader, ENTRY_LAW, @$, $name, $l, $r); }
    | "'nonlaw'" name "':'" term[l] "'='" term[r]   { add_entry(reader, ENTRY_NONLAW, @$, $name, $l, $r); }
    | SETTING name
        { add_entry(reader, ENTRY_SETTING, @$, phrase_name(@SETTING), $name, NULL); }
    ;

term
    : operand
    | atom "'*'" operand                    { $$ = phrase_operator(OP_STAR, @$, $atom, $operand); }
    ;

operand
    : atom
    | LAMBDA name "'.'" term
        { $$ = phrase_new(PHRASE_LAMBDA, @$, phrase_new(PHRASE_LIST, @name, $name, NULL), $term); }
    ;

atom
    : name
    | "'('" term "')'"                      { $$ = $term; $$->span = $$->name ? $$->span : @$; }
    | "'<'" term[u] "','" term[v] "'>'"     { $$ = phrase_operator(OP_PAIR, @$, $u, $v); }
    | SIGMA1 atom[t]                        { $$ = phrase_operator(OP_SIGMA1, @$, $t, NULL); }
    | SIGMA2 atom[t]                        { $$ = phrase_operator(OP_SIGMA2, @$, $t, NULL); }
    | PI1 atom[t]                           { $$ = continue_with(@$, $t, OP_SIGMA1, NULL); }
    | PI2 atom[t]                           { $$ = continue_with(@$, $t, OP_SIGMA2, NULL); }
    | "'['" term[u] "','" term[v] "']'"     { $$ = continue_with(@$, $u, OP_PAIR, $v); }
    ;

name: NAME                                  { $$ = phrase_name(@$); } ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, EntryParser *reader)
{
    PARSER_REPORT(context, &reader->parser);
    return 0;
}

bool symmetric_grammar(const Source *source, Entries *entries, Diagnostics *diagnostics)
{
    return syntax_read(&(Syntax){symmetric_scan, yyparse, SYMMETRIC_TOKEN_SEMICOLON}, source, entries, diagnostics);
}
