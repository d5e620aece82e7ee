/* The grammar of TIP: SMT-LIB 2.6 with polymorphic functions, lambdas and `prove`. */
%require "3.6"
%define api.pure full
%define api.prefix {tip_yy}
%define api.token.prefix {TIP_TOKEN_}
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%expect 0
%param {Parser *parser}
%parse-param {TipFile *file}

%code requires {
#include "front/tip/syntax.h"
}

%union {
    const Token *token;
    TipNode *node;
    TipNodes nodes;
}

%code {
static int yylex(TIP_YYSTYPE *value, Span *location, Parser *parser)
{
    value->token = parser_next(parser, location);
    return value->token->kind;
}

static void yyerror(const Span *location, Parser *parser, TipFile *file, const char *message)
{
    (void)file;
    parser_fail(parser, *location, message);
}

#define NONE ((TipNodes){0})
}

%token END 0 "the end of the input"
%token START_FILE START_TERM START_CLAIM
%token <token> SYMBOL "a symbol" NUMERAL "a numeral" LITERAL "a literal"
%token OPEN "'('" CLOSE "')'" UNDERSCORE "'_'" BANG "'!'" KEYWORD "a keyword"
%token NAMED "':named'"
%token AS "'as'" LET "'let'" MATCH "'match'" LAMBDA "'lambda'" FORALL "'forall'" EXISTS "'exists'"
%token PAR "'par'" ASSERT "'assert'" PROVE "'prove'"
%token DECLARE_SORT "'declare-sort'" DEFINE_SORT "'define-sort'"
%token DECLARE_DATATYPE "'declare-datatype'" DECLARE_DATATYPES "'declare-datatypes'"
%token DECLARE_CONST "'declare-const'" DECLARE_FUN "'declare-fun'" DEFINE_CONST "'define-const'"
%token DEFINE_FUN "'define-fun'" DEFINE_FUN_REC "'define-fun-rec'" DEFINE_FUNS_REC "'define-funs-rec'"

%type <node> annotated
%type <node> name sort term identifier indexed index formula binder binding case pattern wildcard
%type <node> datatype constructor arity constant rank plain_rank signature plain_signature header
%type <nodes> names parameters sorts terms indices binders bindings cases fields
%type <nodes> datatypes constructors arities headers

%%

input
    : START_FILE commands
    | START_TERM term                   { file->term = $term; }
    | START_CLAIM formula               { file->term = $formula; }
    | START_CLAIM OPEN PROVE formula CLOSE  { file->term = $formula; }
    | START_CLAIM term[left] name term[right]
        { file->term = tip_equation(parser, $left, $name, $right); }
    ;

commands
    : %empty
    | commands OPEN command CLOSE
    ;

command
    : DECLARE_SORT name NUMERAL
        { tip_add(file, TIP_DECLARE_SORT, @$, tip_one(tip_with_arity($name, $NUMERAL)), NONE); }
    | DEFINE_SORT name OPEN names CLOSE sort
        { $name->parameters = $names; $name->sort = $sort;
          tip_add(file, TIP_DEFINE_SORT, @$, tip_one($name), NONE); }
    | DECLARE_DATATYPE name datatype
        { tip_add(file, TIP_DECLARE_DATATYPES, @$, tip_one($name), tip_one($datatype)); }
    | DECLARE_DATATYPES OPEN arities CLOSE OPEN datatypes CLOSE
        { tip_add(file, TIP_DECLARE_DATATYPES, @$, $arities, $datatypes); }
    | DECLARE_CONST name constant
        { tip_add(file, TIP_DECLARE_FUN, @$, tip_one(tip_named($constant, $name)), NONE); }
    | DECLARE_FUN name rank
        { tip_add(file, TIP_DECLARE_FUN, @$, tip_one(tip_named($rank, $name)), NONE); }
    | DEFINE_CONST name constant term
        { tip_add(file, TIP_DEFINE_FUN, @$, tip_one(tip_named($constant, $name)), tip_one($term)); }
    | DEFINE_FUN header term        { tip_add(file, TIP_DEFINE_FUN, @$, tip_one($header), tip_one($term)); }
    | DEFINE_FUN_REC header term
        { tip_add(file, TIP_DEFINE_FUNS_REC, @$, tip_one($header), tip_one($term)); }
    | DEFINE_FUNS_REC OPEN headers CLOSE OPEN terms CLOSE
        { tip_add(file, TIP_DEFINE_FUNS_REC, @$, $headers, $terms); }
    | ASSERT formula                { tip_add(file, TIP_ASSERT, @$, NONE, tip_one($formula)); }
    | PROVE formula                 { tip_add(file, TIP_PROVE, @$, NONE, tip_one($formula)); }
    | name anything                 { tip_add(file, TIP_OTHER_COMMAND, @$, tip_one($name), NONE); }
    ;

/* The arguments of a command or an annotation that has no bearing on the problem. */
anything
    : %empty
    | anything something
    ;

something: value | KEYWORD | NAMED;

value
    : SYMBOL {} | NUMERAL {} | LITERAL {} | UNDERSCORE | AS
    | OPEN anything CLOSE
    ;

name: SYMBOL                            { $$ = tip_node(TIP_NAME, @$, $SYMBOL->symbol); };

names
    : %empty                            { $$ = NONE; }
    | names[front] name                 { $$ = tip_append($front, $name); }
    ;

parameters: PAR OPEN names CLOSE        { $$ = $names; };

sort
    : name
    | indexed
    | OPEN name sorts sort[last] CLOSE  { $$ = tip_applied($name, @$, tip_append($sorts, $last)); }
    ;

sorts
    : %empty                            { $$ = NONE; }
    | sorts[front] sort                 { $$ = tip_append($front, $sort); }
    ;

binder: OPEN name sort CLOSE            { $$ = $name; $$->sort = $sort; };

binders
    : %empty                            { $$ = NONE; }
    | binders[front] binder             { $$ = tip_append($front, $binder); }
    ;

/* Data types */

arity: OPEN name NUMERAL CLOSE          { $$ = tip_with_arity($name, $NUMERAL); };

arities
    : arity                             { $$ = tip_one($arity); }
    | arities[front] arity              { $$ = tip_append($front, $arity); }
    ;

datatype
    : OPEN constructors CLOSE           { $$ = tip_binding(TIP_NAME, @$, NONE, $constructors); }
    | OPEN parameters OPEN constructors CLOSE CLOSE
        { $$ = tip_binding(TIP_NAME, @$, NONE, $constructors); $$->parameters = $parameters; }
    ;

datatypes
    : datatype                          { $$ = tip_one($datatype); }
    | datatypes[front] datatype         { $$ = tip_append($front, $datatype); }
    ;

constructor: OPEN name binders CLOSE    { $$ = $name; $$->binders = $binders; };

constructors
    : constructor                       { $$ = tip_one($constructor); }
    | constructors[front] constructor   { $$ = tip_append($front, $constructor); }
    ;

/* Functions */

constant
    : sort                              { $$ = tip_signature(@$, NONE, $sort); }
    | OPEN parameters sort CLOSE        { $$ = tip_signature(@$, NONE, $sort); $$->parameters = $parameters; }
    ;

plain_rank: OPEN sorts CLOSE sort       { $$ = tip_signature(@$, tip_unnamed($sorts), $sort); };

rank
    : plain_rank
    | OPEN parameters OPEN plain_rank CLOSE CLOSE   { $$ = $plain_rank; $$->parameters = $parameters; }
    ;

plain_signature: OPEN binders CLOSE sort            { $$ = tip_signature(@$, $binders, $sort); };

signature
    : plain_signature
    | OPEN parameters OPEN plain_signature CLOSE CLOSE  { $$ = $plain_signature; $$->parameters = $parameters; }
    ;

header
    : name signature                    { $$ = tip_named($signature, $name); }
    | parameters OPEN name plain_signature CLOSE
        { $$ = tip_named($plain_signature, $name); $$->parameters = $parameters; }
    ;

headers
    : OPEN header CLOSE                 { $$ = tip_one($header); }
    | headers[front] OPEN header CLOSE  { $$ = tip_append($front, $header); }
    ;

/* Terms */

formula
    : term
    | OPEN parameters term CLOSE        { $$ = $term; $$->parameters = $parameters; }
    ;

term
    : identifier
    | NUMERAL                           { $$ = tip_node(TIP_NUMERAL, @$, $NUMERAL->symbol); }
    | LITERAL                           { $$ = tip_node(TIP_LITERAL, @$, $LITERAL->symbol); }
    | OPEN identifier terms CLOSE       { $$ = tip_applied($identifier, @$, $terms); }
    | OPEN LET OPEN bindings CLOSE term[body] CLOSE
        { $$ = tip_binding(TIP_LET, @$, $bindings, tip_one($body)); }
    | OPEN LAMBDA OPEN binders CLOSE term[body] CLOSE
        { $$ = tip_binding(TIP_LAMBDA, @$, $binders, tip_one($body)); }
    | OPEN FORALL OPEN binders CLOSE term[body] CLOSE
        { $$ = tip_binding(TIP_FORALL, @$, $binders, tip_one($body)); }
    | OPEN EXISTS OPEN binders CLOSE term[body] CLOSE
        { $$ = tip_binding(TIP_EXISTS, @$, $binders, tip_one($body)); }
    | OPEN MATCH term[scrutinee] OPEN cases CLOSE CLOSE
        { $$ = tip_binding(TIP_MATCH, @$, $cases, tip_one($scrutinee)); }
    | OPEN BANG annotated CLOSE         { $$ = $annotated; }
    ;

annotated
    : term KEYWORD
    | term NAMED name                   { $$ = $term; $$->labels = tip_append($$->labels, $name); }
    | annotated KEYWORD
    | annotated value
    | annotated[body] NAMED name        { $$ = $body; $$->labels = tip_append($$->labels, $name); }
    ;

terms
    : term                              { $$ = tip_one($term); }
    | terms[front] term                 { $$ = tip_append($front, $term); }
    ;

identifier
    : name
    | indexed
    | OPEN AS name sort CLOSE           { $$ = $name; $$->span = @$; $$->sort = $sort; }
    ;

indexed: OPEN UNDERSCORE name indices CLOSE { $$ = $name; $$->span = @$; $$->indices = $indices; };

index
    : sort
    | NUMERAL                           { $$ = tip_node(TIP_NUMERAL, @$, $NUMERAL->symbol); }
    ;

indices
    : index                             { $$ = tip_one($index); }
    | indices[front] index              { $$ = tip_append($front, $index); }
    ;

binding: OPEN name term CLOSE           { $$ = $name; $$->kids = tip_one($term); };

bindings
    : binding                           { $$ = tip_one($binding); }
    | bindings[front] binding           { $$ = tip_append($front, $binding); }
    ;

case: OPEN pattern term CLOSE           { $$ = $pattern; $$->kids = tip_one($term); };

cases
    : case                              { $$ = tip_one($case); }
    | cases[front] case                 { $$ = tip_append($front, $case); }
    ;

pattern
    : name
    | wildcard
    | OPEN name fields CLOSE            { $$ = $name; $$->span = @$; $$->binders = $fields; }
    ;

wildcard: UNDERSCORE                    { $$ = tip_node(TIP_NAME, @$, NULL); };

fields
    : name                              { $$ = tip_one($name); }
    | wildcard                          { $$ = tip_one($wildcard); }
    | fields[front] name                { $$ = tip_append($front, $name); }
    | fields[front] wildcard            { $$ = tip_append($front, $wildcard); }
    ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser, TipFile *file)
{
    (void)file;
    PARSER_REPORT(context, parser);
    return 0;
}
