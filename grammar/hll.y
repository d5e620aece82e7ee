/* The grammar of HLL. The layout rule has put in braces and semicolons by now.

   `law`, `total`, `nonlaw` and `never` are ordinary names. So the heads of claims and definitions
   are read as terms, and the functions that build them check their shape. */
%require "3.6"
%define api.pure full
%define api.prefix {hll_yy}
%define api.token.prefix {HLL_TOKEN_}
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%expect 0
%param {Parser *parser}
%parse-param {HllFile *file}

%code requires {
#include "front/hll/syntax.h"
}

%union {
    const Token *token;
    HllNode *node;
    HllNodes nodes;
}

%code {
static int yylex(HLL_YYSTYPE *value, Span *location, Parser *parser)
{
    value->token = parser_next(parser, location);
    return value->token->kind;
}

static void yyerror(const Span *location, Parser *parser, HllFile *file, const char *message)
{
    (void)file;
    parser_fail(parser, *location, message);
}
}

%token END 0 "the end of the input"
%token START_FILE START_TERM START_CLAIM
%token <token> NAME "a name" CONSTRUCTOR "a constructor" NUMERAL "a numeral" PATH "a quoted path"
%token CASE "'case'" OF "'of'" LETREC "'letrec'" IN "'in'" WHERE "'where'"
%token DATA "'data'" IMPORT "'import'"
%token LAMBDA "a lambda" ARROW "'->'" IMPLIES "'=>'" BOTTOM "a bottom" EQUALS "'='"
%token COMMA "','" DOT "'.'" COLON "':'" BAR "'|'" SEMICOLON "';'"
%token LEFT_PAREN "'('" RIGHT_PAREN "')'" LEFT_BRACE "'{'" RIGHT_BRACE "'}'"

%type <node> statement equation term application atom branch name constructor
%type <node> variant type type_application type_atom
%type <nodes> equations names branches variants fields

%%

input
    : START_FILE items
    | START_TERM term terminator        { file->goal = $term; }
    | START_CLAIM statement terminator  { hll_add_claim(parser, file, NULL, $statement); }
    ;

terminator: %empty | "';'" ;

items: whole_item | items "';'" whole_item | items "'where'" whole_item ;

whole_item: item                        { parser_forget(parser); } ;

item
    : %empty
    | "'import'" constructor            { VECTOR_PUSH(&file->imports, $constructor); }
    | "'import'" PATH                   { VECTOR_PUSH(&file->imports, hll_leaf(HLL_PATH, $PATH)); }
    | "'data'" type_application variants[body]
        { hll_add_data(parser, file, $type_application, $body); }
    | "'data'" type_application         { hll_add_data(parser, file, $type_application, (HllNodes){0}); }
    | application "'='" term            { hll_add_definition(parser, file, $application, $term); }
    | application "':'" statement       { hll_add_claim(parser, file, $application, $statement); }
    | term                              { hll_add_goal(parser, file, $term); }
    ;

variants
    : "'='" variant                     { $$ = hll_append((HllNodes){0}, $variant); }
    | variants[before] "'|'" variant    { $$ = hll_append($before, $variant); }
    ;

variant: constructor fields             { $$ = $constructor; $$->kids = $fields; } ;

fields
    : %empty                            { $$ = (HllNodes){0}; }
    | fields[before] type_atom          { $$ = hll_append($before, $type_atom); }
    ;

type
    : type_application
    | type_application[from] "'->'" type[to]    { $$ = hll_pair(HLL_ARROW, @$, $from, $to); }
    ;

type_application
    : type_atom
    | type_application[head] type_atom  { $$ = hll_apply(@$, $head, $type_atom); }
    ;

type_atom: name | constructor | "'('" type "')'" { $$ = $type; } ;

statement
    : equation                          { $$ = hll_node(HLL_SEQUENT, @$, (HllNodes){0}, $equation); }
    | equations "'=>'" equation         { $$ = hll_node(HLL_SEQUENT, @$, $equations, $equation); }
    | application "'in'" term           { $$ = hll_never(parser, @$, $application, $term); }
    ;

equations
    : equation                          { $$ = hll_append((HllNodes){0}, $equation); }
    | equations[before] "','" equation  { $$ = hll_append($before, $equation); }
    ;

equation: term[left] "'='" term[right]  { $$ = hll_pair(HLL_EQUATION, @$, $left, $right); } ;

term
    : application
    | LAMBDA names dot term[body]       { $$ = hll_node(HLL_LAMBDA, @$, $names, $body); }
    | "'letrec'" names "'='" term[value] "'in'" term[body]
        { $$ = hll_let(@$, $names, $value, $body); }
    ;

dot: "'->'" | "'.'" ;

application
    : atom
    | application[head] atom            { $$ = hll_apply(@$, $head, $atom); }
    ;

atom
    : name
    | constructor
    | NUMERAL                           { $$ = hll_leaf(HLL_NUMERAL, $NUMERAL); }
    | BOTTOM                            { $$ = hll_node(HLL_BOTTOM, @$, (HllNodes){0}, NULL); }
    | "'('" term "')'"                  { $$ = $term; }
    | "'case'" term[subject] "'of'" "'{'" branches "'}'"
        { $$ = hll_case(parser, @$, $branches, $subject); }
    ;

branches
    : branch                            { $$ = hll_append((HllNodes){0}, $branch); }
    | branches[before] "';'" branch     { $$ = hll_append($before, $branch); }
    ;

branch
    : %empty                            { $$ = NULL; }
    | application "'->'" term           { $$ = hll_branch(parser, @$, $application, $term); }
    ;

names
    : name                              { $$ = hll_append((HllNodes){0}, $name); }
    | names[before] name                { $$ = hll_append($before, $name); }
    ;

name: NAME                              { $$ = hll_leaf(HLL_NAME, $NAME); } ;

constructor: CONSTRUCTOR                { $$ = hll_leaf(HLL_CONSTRUCTOR, $CONSTRUCTOR); } ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser, HllFile *file)
{
    (void)file;
    PARSER_REPORT(context, parser);
    return 0;
}
