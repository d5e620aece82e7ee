/* The grammar of the untyped lambda calculus. The ends of lines have become semicolons by now. */
%require "3.6"
%define api.pure full
%define api.prefix {lambda_yy}
%define api.token.prefix {LAMBDA_TOKEN_}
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
GRAMMAR_SUPPORT(LAMBDA_YYSTYPE)

static void add_claim(EntryParser *reader, EntryKind kind, Span span, Phrase *name, Phrase *claim)
{
    add_entry(reader, kind, span, name, claim->parts.items[0], claim->parts.items[1]);
    if (claim->parts.count > 2)
        VECTOR_LAST(reader->entries).quantifiers = claim->parts.items[2];
}
}

%token END 0 "the end of the input"
%token NAME "a name" PATH "a quoted path" SETTING "a setting" STRATEGY "a strategy"
%token LAW "'law'" TOTAL "'total'" NONLAW "'nonlaw'" FORALL "'forall'"
%token DATA "'data'" IMPORT "'import'" LET "'let'" IN "'in'" CASE "'case'" OF "'of'"
%token LAMBDA "a lambda" DOT "'.'" ARROW "'->'" EQUALS "'='" BECOMES "':='" COLON "':'"
%token COMMA "','" BAR "'|'" SEMICOLON "';'" LEFT_PAREN "'('" RIGHT_PAREN "')'"
%token LEFT_BRACKET "'['" RIGHT_BRACKET "']'" LEFT_BRACE "'{'" RIGHT_BRACE "'}'"

%%

entries: entry | entries "';'" entry ;

entry
    : %empty
    | term                                  { add_entry(reader, ENTRY_TERM, @$, NULL, $term, NULL); }
    | claim                                 { add_claim(reader, ENTRY_EQUATION, @$, NULL, $claim); }
    | "'law'" name "':'" claim              { add_claim(reader, ENTRY_LAW, @$, $name, $claim); }
    | "'total'" "'law'" name "':'" claim    { add_claim(reader, ENTRY_TOTAL_LAW, @$, $name, $claim); }
    | "'nonlaw'" name "':'" claim           { add_claim(reader, ENTRY_NONLAW, @$, $name, $claim); }
    | "'data'" application "'='" variants
        { add_entry(reader, ENTRY_DATA, @$, NULL, $application, $variants); }
    | "'import'" module                     { add_entry(reader, ENTRY_IMPORT, @$, $module, NULL, NULL); }
    | SETTING choice
        { add_entry(reader, ENTRY_SETTING, @$, phrase_name(@SETTING), $choice, NULL); }
    ;

module: name | PATH                         { $$ = phrase_name(@$); } ;

choice: name | STRATEGY                     { $$ = phrase_name(@$); } ;

claim
    : equation
    | "'forall'" quantifiers "'.'" equation { $$ = phrase_append($equation, $quantifiers); }
    ;

equation: term[left] "'='" term[right]      { $$ = phrase_new(PHRASE_LIST, @$, $left, $right); } ;

quantifiers
    : typing                                { $$ = phrase_new(PHRASE_LIST, @$, $typing, NULL); }
    | quantifiers[before] "','" typing      { $$ = phrase_append($before, $typing); }
    ;

typing: names "':'" application             { $$ = phrase_new(PHRASE_LIST, @$, $names, $application); } ;

variants
    : application                           { $$ = phrase_new(PHRASE_LIST, @$, $application, NULL); }
    | variants[before] "'|'" application    { $$ = phrase_append($before, $application); }
    ;

term
    : application
    | binder
    | application binder                    { $$ = phrase_apply($application, $binder, @$); }
    ;

binder
    : LAMBDA names dot term                 { $$ = phrase_new(PHRASE_LAMBDA, @$, $names, $term); }
    | "'let'" bindings last "'in'" term     { $$ = phrase_new(PHRASE_LET, @$, $bindings, $term); }
    ;

dot: "'.'" | "'->'" ;

last: %empty { $$ = NULL; } | "';'" ;

application
    : atom
    | application[head] atom                { $$ = phrase_apply($head, $atom, @$); }
    ;

atom
    : name
    | "'('" term "')'"                      { $$ = $term; $$->span = $$->name ? $$->span : @$; }
    | atom[body] "'['" replacements "']'"
        { $$ = phrase_new(PHRASE_SUBSTITUTE, @$, $replacements, $body); }
    | "'case'" term "'of'" "'{'" branches last "'}'"
        { $$ = phrase_new(PHRASE_CASE, @$, $term, $branches); }
    ;

bindings
    : binding                               { $$ = phrase_new(PHRASE_LIST, @$, $binding, NULL); }
    | bindings[before] "';'" binding        { $$ = phrase_append($before, $binding); }
    ;

binding: name "'='" term                    { $$ = phrase_new(PHRASE_LIST, @$, $name, $term); } ;

replacements
    : replacement                           { $$ = phrase_new(PHRASE_LIST, @$, $replacement, NULL); }
    | replacements[before] "','" replacement { $$ = phrase_append($before, $replacement); }
    ;

replacement: name "':='" term               { $$ = phrase_new(PHRASE_LIST, @$, $name, $term); } ;

branches
    : branch                                { $$ = phrase_new(PHRASE_LIST, @$, $branch, NULL); }
    | branches[before] "';'" branch         { $$ = phrase_append($before, $branch); }
    ;

branch
    : name fields "'->'" term
        { $$ = phrase_append(phrase_new(PHRASE_LIST, @$, $name, $fields), $term); }
    ;

fields: names | %empty                      { $$ = phrase_new(PHRASE_LIST, @$, NULL, NULL); } ;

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

bool lambda_grammar(const Source *source, Entries *entries, Diagnostics *diagnostics)
{
    return syntax_read(&(Syntax){lambda_scan, yyparse, LAMBDA_TOKEN_SEMICOLON}, source, entries, diagnostics);
}
