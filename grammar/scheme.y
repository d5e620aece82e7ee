/* The grammar of Idealized Scheme. Functions of several arguments are curried. */
%require "3.6"
%define api.pure full
%define api.prefix {scheme_yy}
%define api.token.prefix {SCHEME_TOKEN_}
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
GRAMMAR_SUPPORT(SCHEME_YYSTYPE)

/* An operator takes the first argument as its operand. */
static Phrase *call(Span span, Phrase *head, const Phrase *arguments)
{
    for (size_t i = 0; i < arguments->parts.count; i++) {
        bool operand = head->kind == PHRASE_OPERATOR && head->parts.count == 0;
        head = operand ? phrase_operator(head->op, span, arguments->parts.items[i], NULL)
                       : phrase_apply(head, arguments->parts.items[i], span);
    }
    return head;
}

/* (let ((x M) (y N)) L) is ((lambda (x y) L) M N). */
static Phrase *parallel_let(Span span, const Phrase *bindings, Phrase *body)
{
    Phrase *names = phrase_new(PHRASE_LIST, span, NULL, NULL);
    Phrase *values = phrase_new(PHRASE_LIST, span, NULL, NULL);
    for (size_t i = 0; i < bindings->parts.count; i++) {
        phrase_append(names, bindings->parts.items[i]->parts.items[0]);
        phrase_append(values, bindings->parts.items[i]->parts.items[1]);
    }
    return call(span, phrase_new(PHRASE_LAMBDA, span, names, body), values);
}
}

%token END 0 "the end of the input"
%token NAME "a name" OPEN "'('" CLOSE "')'" EQUALS "'='"
%token LAMBDA "'lambda'" LET "'let'" LET_STAR "'let*'" CONTROL "'C'" ABORT "'A'" CALLCC "'call/cc'"
%token DEFINE "'define'" MACRO "'define-syntax-rule'" LAW "'law'" NONLAW "'nonlaw'"
%token IMPORT "'import'" SETTING "'strategy'"

%%

entries: %empty { $$ = NULL; } | entries entry ;

entry
    : term                                  { add_entry(reader, ENTRY_TERM, @$, NULL, $term, NULL); }
    | term[l] "'='" term[r]                 { add_entry(reader, ENTRY_CLAIM, @$, NULL, $l, $r); }
    | OPEN DEFINE head term CLOSE           { add_entry(reader, ENTRY_DEFINITION, @$, NULL, $head, $term); }
    | OPEN MACRO head term CLOSE            { add_entry(reader, ENTRY_MACRO, @$, NULL, $head, $term); }
    | OPEN LAW name term[l] term[r] CLOSE   { add_entry(reader, ENTRY_LAW, @$, $name, $l, $r); }
    | OPEN NONLAW name term[l] term[r] CLOSE { add_entry(reader, ENTRY_NONLAW, @$, $name, $l, $r); }
    | OPEN IMPORT name CLOSE                { add_entry(reader, ENTRY_IMPORT, @$, $name, NULL, NULL); }
    | OPEN SETTING name CLOSE
        { add_entry(reader, ENTRY_SETTING, @$, phrase_name(@SETTING), $name, NULL); }
    ;

head: name | OPEN name names CLOSE          { $$ = call(@$, $name, $names); } ;

term
    : name
    | CONTROL                               { $$ = phrase_operator(OP_CONTROL, @$, NULL, NULL); }
    | ABORT                                 { $$ = phrase_operator(OP_ABORT, @$, NULL, NULL); }
    | CALLCC                                { $$ = phrase_operator(OP_CALLCC, @$, NULL, NULL); }
    | OPEN term[callee] terms CLOSE         { $$ = call(@$, $callee, $terms); }
    | OPEN LAMBDA OPEN names CLOSE term[body] CLOSE
        { $$ = phrase_new(PHRASE_LAMBDA, @$, $names, $body); }
    | OPEN LET OPEN bindings CLOSE term[body] CLOSE
        { $$ = parallel_let(@$, $bindings, $body); }
    | OPEN LET_STAR OPEN bindings CLOSE term[body] CLOSE
        { $$ = phrase_new(PHRASE_LET, @$, $bindings, $body); }
    ;

terms
    : term                                  { $$ = phrase_new(PHRASE_LIST, @$, $term, NULL); }
    | terms[before] term                    { $$ = phrase_append($before, $term); }
    ;

bindings
    : binding                               { $$ = phrase_new(PHRASE_LIST, @$, $binding, NULL); }
    | bindings[before] binding              { $$ = phrase_append($before, $binding); }
    ;

binding: OPEN name term CLOSE               { $$ = phrase_new(PHRASE_LIST, @$, $name, $term); } ;

names
    : name                                  { $$ = phrase_new(PHRASE_LIST, @$, $name, NULL); }
    | names[before] name                    { $$ = phrase_append($before, $name); }
    ;

name: NAME                                  { $$ = phrase_name(@$); } ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, EntryParser *reader)
{
    PARSER_REPORT(context, &reader->parser);
    return 0;
}

bool scheme_grammar(const Source *source, Entries *entries, Diagnostics *diagnostics)
{
    return syntax_read(&(Syntax){scheme_scan, yyparse, 0}, source, entries, diagnostics);
}
