/* The grammar of classical combinatory logic. The ends of lines have become semicolons by now. */
%require "3.6"
%define api.pure full
%define api.prefix {ccl_yy}
%define api.token.prefix {CCL_TOKEN_}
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
GRAMMAR_SUPPORT(CCL_YYSTYPE)

static Phrase *combinator(Operator op, Span span)
{
    return phrase_operator(op, span, NULL, NULL);
}

/* I is S K K. */
static Phrase *identity(Span span)
{
    Phrase *half = phrase_apply(combinator(OP_S, span), combinator(OP_K, span), span);
    return phrase_apply(half, combinator(OP_K, span), span);
}
}

%token END 0 "the end of the input"
%token NAME "a name" SETTING "a setting" LAW "'law'" NONLAW "'nonlaw'"
%token K "'K'" S "'S'" C "'C'" P "'P'" Q1 "'Q1'" Q2 "'Q2'" I "'I'"
%token STAR "'*'" EQUALS "'='" COLON "':'" SEMICOLON "';'" LEFT_PAREN "'('" RIGHT_PAREN "')'"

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
    : application
    | application[u] "'*'" application[v]   { $$ = phrase_operator(OP_STAR, @$, $u, $v); }
    ;

application
    : atom
    | application[head] atom                { $$ = phrase_apply($head, $atom, @$); }
    ;

atom
    : name
    | "'('" term "')'"                      { $$ = $term; $$->span = $$->name ? $$->span : @$; }
    | K                                     { $$ = combinator(OP_K, @$); }
    | S                                     { $$ = combinator(OP_S, @$); }
    | C                                     { $$ = combinator(OP_C, @$); }
    | P                                     { $$ = combinator(OP_P, @$); }
    | Q1                                    { $$ = combinator(OP_Q1, @$); }
    | Q2                                    { $$ = combinator(OP_Q2, @$); }
    | I                                     { $$ = identity(@$); }
    ;

name: NAME                                  { $$ = phrase_name(@$); } ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, EntryParser *reader)
{
    PARSER_REPORT(context, &reader->parser);
    return 0;
}

bool ccl_grammar(const Source *source, Entries *entries, Diagnostics *diagnostics)
{
    return syntax_read(&(Syntax){ccl_scan, yyparse, CCL_TOKEN_SEMICOLON}, source, entries, diagnostics);
}
