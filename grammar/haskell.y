/* The grammar of Haskell and of Curry. The layout rule has put in braces and semicolons by now.

   It reads one top-level declaration at a time, so that one in a syntax that we lack does not
   take the others with it (front/haskell/parse.c). Patterns are read as expressions, and operators
   as flat chains, since their fixities may be declared later. */
%require "3.6"
%define api.pure full
%define api.prefix {hs_yy}
%define api.token.prefix {HS_TOKEN_}
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%expect 0
%param {Parser *parser}
%parse-param {HsNode **result}

%code requires {
#include "front/haskell/build.h"
}

%union {
    const Token *token;
    HsNode *node;
    HsNodes nodes;
}

%code {
#define NONE ((HsNodes){0})
#define ONE(node) hs_append(NONE, node)

static int yylex(HS_YYSTYPE *value, Span *location, Parser *parser)
{
    value->token = parser_next(parser, location);
    return value->token->kind;
}

static void yyerror(const Span *location, Parser *parser, HsNode **result, const char *message)
{
    (void)result;
    parser_fail(parser, *location, message);
}
}

%token END 0 "the end of the declaration"
%token START_HEADER START_DECLARATION START_RULE START_TERM START_CLAIM
/* These never reach a rule. */
%token RULES END_RULES EXTENSION DIRECTIVE RESERVED EXOTIC

%token <token> NAME "a name" CONSTRUCTOR "a constructor"
%token <token> SIGN "an operator" CONSTRUCTOR_SIGN "a constructor operator" DOT "'.'" MINUS "'-'"
%token <token> INTEGER "an integer" FRACTION "a fraction" CHARACTER "a character" STRING "a string"
%token <token> INFIX "'infix'"
%token MODULE "'module'" IMPORT "'import'" DATA "'data'" NEWTYPE "'newtype'" TYPE "'type'"
%token DERIVING "'deriving'" FORALL "'forall'" WHERE "'where'" LET "'let'" IN "'in'" DO "'do'"
%token CASE "'case'" FCASE "'fcase'" OF "'of'" IF "'if'" THEN "'then'" ELSE "'else'" FREE "'free'"
%token WILDCARD "'_'" LAMBDA "a lambda" ARROW "'->'" DRAWN "'<-'" IMPLIES "'=>'" HAS_TYPE "'::'"
%token EQUALS "'='" BAR "'|'" AT "'@'" TYPE_AT "a type argument" BANG "'!'" TILDE "'~'" DOTS "'..'"
%token COMMA "','" SEMICOLON "';'" BACKQUOTE "'`'"
%token LEFT_PAREN "'('" RIGHT_PAREN "')'" LEFT_BRACKET "'['" RIGHT_BRACKET "']'"
%token LEFT_BRACE "'{'" RIGHT_BRACE "'}'"

/* A lambda, a let, an if and a type each extend as far to the right as they can. */
%precedence SHORTER
%precedence SIGN CONSTRUCTOR_SIGN DOT MINUS BACKQUOTE HAS_TYPE ARROW IMPLIES

%type <node> header entities entity top_declaration declaration rule binder claim equality
%type <node> variant fields field type type_application type_atom
%type <node> block where body guarded alternative_body guarded_alternative alternative statement
%type <node> expression operand application atom plain_atom element labelled_field
%type <node> variable name constructor operator section_operator constructor_operator sign
%type <nodes> entity_list parts words declarations more_variables operators binders quantifier
%type <nodes> premises variants variant_list labelled_fields deriving types type_variables
%type <nodes> guardeds guarded_alternatives alternatives alternative_list statements
%type <nodes> chain atoms expressions elements bindings binding_list

%%

input
    : START_HEADER header               { *result = $header; }
    | START_DECLARATION top_declaration { *result = $top_declaration; }
    | START_RULE rule                   { *result = $rule; }
    | START_TERM expression where       { *result = hs_with_where($expression, $where); }
    | START_CLAIM claim                 { *result = $claim; }
    ;

/* Modules */

header
    : "'module'" constructor            { $$ = hs_node(HS_MODULE, @$, ONE($constructor)); }
    | "'module'" constructor entities   { $$ = hs_pair(HS_MODULE, @$, $constructor, $entities); }
    ;

entities: "'('" entity_list "')'"       { $$ = hs_node(HS_BLOCK, @$, $entity_list); } ;

entity_list
    : entity                            { $$ = ONE($entity); }
    | entity_list[before] "','" entity  { $$ = hs_append($before, $entity); }
    ;

entity
    : %empty                            { $$ = NULL; }
    | variable
    | constructor
    | constructor "'('" "'..'" "')'"
        { $$ = $constructor; $$->kids = ONE(hs_node(HS_WILDCARD, @3, NONE)); }
    | constructor "'('" "')'"           { $$ = $constructor; }
    | constructor "'('" parts "')'"     { $$ = $constructor; $$->kids = $parts; }
    | "'('" CONSTRUCTOR_SIGN "')'"      { $$ = hs_name(HS_CONSTRUCTOR, $CONSTRUCTOR_SIGN); }
    | "'module'" constructor            { $$ = hs_node(HS_MODULE, @$, ONE($constructor)); }
    | name constructor                  { $$ = $constructor; }
    | "'type'" "'('" sign "')'"         { $$ = NULL; }
    ;

parts
    : plain_atom                        { $$ = ONE($plain_atom); }
    | parts[before] "','" plain_atom    { $$ = hs_append($before, $plain_atom); }
    ;

words
    : %empty                            { $$ = NONE; }
    | words[before] name                { $$ = hs_append($before, $name); }
    | words[before] constructor         { $$ = hs_append($before, $constructor); }
    | words[before] STRING              { $$ = $before; }
    ;

/* Declarations */

top_declaration
    : declaration
    | "'import'" words                  { $$ = hs_import(parser, @$, $words, NULL); }
    | "'import'" words entities         { $$ = hs_import(parser, @$, $words, $entities); }
    | "'type'" type_application[head] "'='" type  { $$ = hs_pair(HS_SYNONYM, @$, $head, $type); }
    | "'data'" type_application[head] variants deriving
        { $$ = hs_data(HS_DATA, @$, $head, $variants, $deriving); }
    | "'newtype'" type_application[head] "'='" variant deriving
        { $$ = hs_data(HS_NEWTYPE, @$, $head, ONE($variant), $deriving); }
    ;

declaration
    : chain body
        { $$ = hs_pair(HS_EQUATION, @$, hs_chain(@chain, $chain), $body); }
    | chain more_variables[more] "'::'" type
        { $$ = hs_variables(parser, HS_SIGNATURE, @$, $chain, hs_append($more, $type)); }
    | chain more_variables[more] "'free'"
        { $$ = hs_variables(parser, HS_FREE, @$, $chain, $more); }
    | INFIX operators                   { $$ = hs_fixity(parser, @$, $INFIX, NULL, $operators); }
    | INFIX INTEGER operators
        { $$ = hs_fixity(parser, @$, $INFIX, $INTEGER, $operators); }
    ;

more_variables
    : %empty                            { $$ = NONE; }
    | more_variables[before] "','" variable  { $$ = hs_append($before, $variable); }
    ;

operators
    : operator                          { $$ = ONE($operator); }
    | operators[before] "','" operator  { $$ = hs_append($before, $operator); }
    ;

block: "'{'" declarations "'}'"         { $$ = hs_node(HS_BLOCK, @$, $declarations); } ;

declarations
    : %empty                            { $$ = NONE; }
    | declaration                       { $$ = ONE($declaration); }
    | declarations[before] "';'"        { $$ = $before; }
    | declarations[before] "';'" declaration  { $$ = hs_append($before, $declaration); }
    ;

where
    : %empty                            { $$ = NULL; }
    | "'where'" block                   { $$ = $block; }
    ;

body
    : "'='" expression where            { $$ = hs_with_where($expression, $where); }
    | guardeds where
        { $$ = hs_with_where(hs_node(HS_GUARDS, @guardeds, $guardeds), $where); }
    ;

guardeds
    : guarded                           { $$ = ONE($guarded); }
    | guardeds[before] guarded          { $$ = hs_append($before, $guarded); }
    ;

guarded: "'|'" statements "'='" expression
        { $$ = hs_node(HS_GUARDED, @$, hs_append($statements, $expression)); } ;

variants
    : %empty                            { $$ = NONE; }
    | "'='" variant_list                { $$ = $variant_list; }
    ;

variant_list
    : variant                           { $$ = ONE($variant); }
    | variant_list[before] "'|'" variant  { $$ = hs_append($before, $variant); }
    ;

variant
    : fields                            { $$ = hs_variant(parser, $fields, NONE); }
    | fields "'{'" "'}'"                { $$ = hs_variant(parser, $fields, NONE); }
    | fields "'{'" labelled_fields "'}'"  { $$ = hs_variant(parser, $fields, $labelled_fields); }
    | fields[left] constructor_operator[middle] fields[right]
        { $$ = $middle; $$->kids = hs_append(ONE($left), $right); }
    ;

fields
    : field
    | fields[before] field              { $$ = hs_apply(@$, $before, $field); }
    ;

field
    : type_atom
    | "'!'" type_atom                   { $$ = hs_node(HS_BANG, @$, ONE($type_atom)); }
    ;

/* In `a, b :: T` the first label comes without a type, which hs_variant supplies. */
labelled_fields
    : labelled_field                           { $$ = ONE($labelled_field); }
    | labelled_fields[before] "','" labelled_field  { $$ = hs_append($before, $labelled_field); }
    ;

labelled_field
    : variable                          { $$ = hs_node(HS_FIELD, @$, ONE($variable)); }
    | variable "'::'" type              { $$ = hs_pair(HS_FIELD, @$, $variable, $type); }
    | variable "'::'" "'!'" type_atom
        { $$ = hs_pair(HS_FIELD, @$, $variable, hs_node(HS_BANG, @type_atom, ONE($type_atom))); }
    ;

deriving
    : %empty                            { $$ = NONE; }
    | deriving[before] "'deriving'" type_atom  { $$ = hs_add_classes($before, $type_atom); }
    ;

/* Claims. The name and the phase of a rule have been taken off. */

rule
    : quantifier chain "'='" expression
        { $$ = hs_claim(@$, $quantifier, ONE(hs_equality(hs_chain(@chain, $chain), $expression)), NULL); }
    ;

quantifier
    : %empty                            { $$ = NONE; }
    | "'forall'" binders DOT            { $$ = $binders; }
    ;

binders
    : %empty                            { $$ = NONE; }
    | binders[before] binder            { $$ = hs_append($before, $binder); }
    ;

binder
    : variable
    | "'('" variable "'::'" type "')'"  { $$ = hs_pair(HS_TYPED, @$, $variable, $type); }
    ;

claim
    : quantifier equality where         { $$ = hs_claim(@$, $quantifier, ONE($equality), $where); }
    | quantifier premises "'=>'" equality where
        { $$ = hs_claim(@$, $quantifier, hs_append($premises, $equality), $where); }
    ;

premises
    : equality                          { $$ = ONE($equality); }
    | premises[before] "','" equality   { $$ = hs_append($before, $equality); }
    ;

equality
    : expression
    | expression[left] "'='" expression[right]  { $$ = hs_equality($left, $right); }
    ;

/* Types */

type
    : type_application %prec SHORTER
    | type_application[from] "'->'" type[to]        { $$ = hs_pair(HS_ARROW, @$, $from, $to); }
    | type_application[context] "'=>'" type[inner]
        { $$ = hs_pair(HS_CONTEXT, @$, $context, $inner); }
    | "'forall'" type_variables DOT type[inner]
        { $$ = hs_node(HS_FORALL, @$, hs_append($type_variables, $inner)); }
    ;

type_variables
    : %empty                            { $$ = NONE; }
    | type_variables[before] name       { $$ = hs_append($before, $name); }
    ;

type_application
    : type_atom
    | type_application[head] type_atom  { $$ = hs_apply(@$, $head, $type_atom); }
    ;

type_atom
    : name
    | constructor
    | "'_'"                             { $$ = hs_node(HS_WILDCARD, @$, NONE); }
    | "'('" CONSTRUCTOR_SIGN "')'"      { $$ = hs_name(HS_CONSTRUCTOR, $CONSTRUCTOR_SIGN); }
    | "'('" "'->'" "')'"                { $$ = hs_unsupported(@$, "a partly applied type"); }
    | "'('" commas "')'"                { $$ = hs_unsupported(@$, "a partly applied type"); }
    | "'('" "')'"                       { $$ = hs_node(HS_TUPLE, @$, NONE); }
    | "'('" types "')'"                 { $$ = hs_tuple(@$, $types); }
    | "'['" "']'"                       { $$ = hs_node(HS_LIST, @$, NONE); }
    | "'['" type "']'"                  { $$ = hs_node(HS_LIST, @$, ONE($type)); }
    ;

types
    : type                              { $$ = ONE($type); }
    | types[before] "','" type          { $$ = hs_append($before, $type); }
    ;

commas: "','" | commas "','" ;

/* Expressions */

expression
    : chain %prec SHORTER               { $$ = hs_chain(@$, $chain); }
    | chain "'::'" type
        { $$ = hs_pair(HS_TYPED, @$, hs_chain(@chain, $chain), $type); }
    ;

chain
    : operand                           { $$ = ONE($operand); }
    | MINUS operand
        { $$ = hs_append(ONE(hs_name(HS_NEGATE, $MINUS)), $operand); }
    | chain[before] operator operand    { $$ = hs_append(hs_append($before, $operator), $operand); }
    | chain[before] operator MINUS operand
        { $$ = hs_append(hs_append(hs_append($before, $operator), hs_name(HS_NEGATE, $MINUS)), $operand); }
    ;

operand
    : application
    | LAMBDA atoms "'->'" expression
        { $$ = hs_node(HS_LAMBDA, @$, hs_append($atoms, $expression)); }
    | LAMBDA "'case'" alternatives      { $$ = hs_node(HS_LAMBDA_CASE, @$, $alternatives); }
    | "'let'" block "'in'" expression   { $$ = hs_pair(HS_LET, @$, $block, $expression); }
    | "'if'" expression[test] "'then'" expression[yes] "'else'" expression[no]
        { $$ = hs_node(HS_IF, @$, hs_append(hs_append(ONE($test), $yes), $no)); }
    | "'case'" expression "'of'" alternatives
        { $$ = hs_node(HS_CASE, @$, hs_append($alternatives, $expression)); }
    | "'fcase'" expression "'of'" alternatives
        { $$ = hs_node(HS_FCASE, @$, hs_append($alternatives, $expression)); }
    | "'do'" "'{'" do_statements "'}'"  { $$ = hs_unsupported(@1, "do-notation"); }
    ;

application
    : atom
    | application[head] atom            { $$ = hs_apply(@$, $head, $atom); }
    | application TYPE_AT type_atom     { $$ = hs_unsupported(@$, "a type application"); }
    ;

atoms
    : atom                              { $$ = ONE($atom); }
    | atoms[before] atom                { $$ = hs_append($before, $atom); }
    ;

atom
    : plain_atom
    | variable "'@'" atom[inner]        { $$ = hs_pair(HS_AS, @$, $variable, $inner); }
    | "'~'" atom[inner]                 { $$ = hs_node(HS_LAZY, @$, ONE($inner)); }
    | "'!'" atom[inner]                 { $$ = hs_node(HS_BANG, @$, ONE($inner)); }
    ;

plain_atom
    : variable
    | constructor
    | "'_'"                             { $$ = hs_node(HS_WILDCARD, @$, NONE); }
    | INTEGER                           { $$ = hs_integer($INTEGER); }
    | FRACTION                          { $$ = hs_unsupported(@$, "a fractional number"); }
    | CHARACTER                         { $$ = hs_character(parser, $CHARACTER); }
    | STRING                            { $$ = hs_string(parser, $STRING); }
    | "'('" CONSTRUCTOR_SIGN "')'"
        { $$ = hs_name(HS_CONSTRUCTOR, $CONSTRUCTOR_SIGN); $$->span = @$; }
    | "'('" elements "')'"              { $$ = hs_tuple(@$, $elements); }
    | "'('" chain operator "')'"
        { $$ = hs_pair(HS_LEFT_SECTION, @$, hs_chain(@chain, $chain), $operator); }
    | "'('" section_operator chain "')'"
        { $$ = hs_pair(HS_RIGHT_SECTION, @$, $section_operator, hs_chain(@chain, $chain)); }
    | "'('" expression "'->'" expression "')'"  { $$ = hs_unsupported(@$, "a view pattern"); }
    | "'['" "']'"                       { $$ = hs_node(HS_LIST, @$, NONE); }
    | "'['" expressions "']'"           { $$ = hs_node(HS_LIST, @$, $expressions); }
    | "'['" expressions "'..'" "']'"    { $$ = hs_range(parser, @$, $expressions, NULL); }
    | "'['" expressions "'..'" expression "']'"
        { $$ = hs_range(parser, @$, $expressions, $expression); }
    | "'['" expression "'|'" statements "']'"
        { $$ = hs_node(HS_COMPREHENSION, @$, hs_append($statements, $expression)); }
    | plain_atom[head] "'{'" bindings "'}'"
        { $$ = hs_node(HS_RECORD, @$, hs_append($bindings, $head)); }
    | plain_atom "'{'" "'..'" "'}'"     { $$ = hs_unsupported(@$, "a record wildcard"); }
    ;

expressions
    : expression                        { $$ = ONE($expression); }
    | expressions[before] "','" expression  { $$ = hs_append($before, $expression); }
    ;

elements
    : element                           { $$ = ONE($element); }
    | elements[before] "','" element    { $$ = hs_append($before, $element); }
    ;

element
    : %empty                            { $$ = hs_node(HS_BLOCK, @$, NONE); }
    | expression
    ;

bindings
    : %empty                            { $$ = NONE; }
    | binding_list
    ;

binding_list
    : variable "'='" expression         { $$ = ONE(hs_pair(HS_FIELD, @$, $variable, $expression)); }
    | binding_list[before] "','" variable "'='" expression
        { $$ = hs_append($before, hs_pair(HS_FIELD, span_join(@variable, @expression), $variable, $expression)); }
    ;

alternatives: "'{'" alternative_list "'}'"  { $$ = $alternative_list; } ;

alternative_list
    : %empty                            { $$ = NONE; }
    | alternative                       { $$ = ONE($alternative); }
    | alternative_list[before] "';'"    { $$ = $before; }
    | alternative_list[before] "';'" alternative  { $$ = hs_append($before, $alternative); }
    ;

alternative
    : chain alternative_body where
        { $$ = hs_pair(HS_EQUATION, @$, hs_chain(@chain, $chain), hs_with_where($alternative_body, $where)); }
    ;

alternative_body
    : "'->'" expression                 { $$ = $expression; }
    | guarded_alternatives              { $$ = hs_node(HS_GUARDS, @$, $guarded_alternatives); }
    ;

guarded_alternatives
    : guarded_alternative               { $$ = ONE($guarded_alternative); }
    | guarded_alternatives[before] guarded_alternative
        { $$ = hs_append($before, $guarded_alternative); }
    ;

guarded_alternative
    : "'|'" statements "'->'" expression
        { $$ = hs_node(HS_GUARDED, @$, hs_append($statements, $expression)); }
    ;

statements
    : statement                         { $$ = ONE($statement); }
    | statements[before] "','" statement  { $$ = hs_append($before, $statement); }
    ;

do_statements: %empty | statement | do_statements "';'" | do_statements "';'" statement ;

statement
    : expression
    | expression[pattern] "'<-'" expression[source]
        { $$ = hs_pair(HS_GENERATOR, @$, $pattern, $source); }
    | "'let'" block                     { $$ = $block; }
    ;

/* Names */

variable
    : name
    | "'('" sign "')'"                  { $$ = $sign; $$->span = @$; }
    | "'('" MINUS "')'"                 { $$ = hs_name(HS_VARIABLE, $MINUS); $$->span = @$; }
    ;

name: NAME                              { $$ = hs_name(HS_VARIABLE, $NAME); } ;

constructor: CONSTRUCTOR                { $$ = hs_name(HS_CONSTRUCTOR, $CONSTRUCTOR); } ;

sign
    : SIGN                              { $$ = hs_name(HS_VARIABLE, $SIGN); }
    | DOT                               { $$ = hs_name(HS_VARIABLE, $DOT); }
    ;

constructor_operator
    : CONSTRUCTOR_SIGN                  { $$ = hs_name(HS_CONSTRUCTOR, $CONSTRUCTOR_SIGN); }
    | "'`'" constructor "'`'"           { $$ = $constructor; }
    ;

section_operator
    : sign
    | constructor_operator
    | "'`'" name "'`'"                  { $$ = $name; }
    ;

operator
    : section_operator
    | MINUS                             { $$ = hs_name(HS_VARIABLE, $MINUS); }
    ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser, HsNode **result)
{
    (void)result;
    PARSER_REPORT(context, parser);
    return 0;
}
