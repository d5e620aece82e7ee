/* The grammar of Haskell and of Curry. The layout rule has put in braces and semicolons by now.

   It reads one declaration at a time, and each member of a class or an instance apart, so that one
   in a syntax that we lack does not take the others with it (front/surface/syntax/parse.c).
   Patterns are read as expressions, and operators as flat chains, since their fixities may be
   declared later. */
%require "3.6"
%define api.pure full
%define api.prefix {syn_yy}
%define api.token.prefix {SYN_TOKEN_}
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%expect 0
%param {SynParser *parser}

%code requires {
#include "front/surface/syntax/build.h"
}

%union {
    const Token *token;
    SynWords words;
    SynName name;
    SynNames names;
    SynType *type;
    SynTypes types;
    SynBinder binder;
    SynBinders binders;
    SynExpr *expression;
    SynExprs expressions;
    SynStatement statement;
    SynStatements statements;
    SynGuarded guarded;
    SynGuardeds guardeds;
    SynClause clause;
    SynClauses clauses;
    SynField field;
    SynDecl *declaration;
    SynDecls declarations;
    SynSlot slot;
    SynSlots slots;
    SynConstructor *variant;
    SynData *data;
    SynClass *type_class;
    SynDeriving deriving;
    SynItem item;
    SynItems items;
    SynEquality equality;
    SynClaim *claim;
    size_t count;
}

%code {
#define NONE(Vector) ((Vector){0})
#define FIRST(vector, ...) ((vector).count = (vector).capacity = 0, VECTOR_PUSH(&(vector), __VA_ARGS__))
#define MORE(vector, before, ...) ((vector) = (before), VECTOR_PUSH(&(vector), __VA_ARGS__))
#define EXPRESSION(which, place, ...) syn_expression((SynExpr){which, place, .as = {__VA_ARGS__}})
#define TYPE(which, place, ...) syn_type((SynType){which, place, .as = {__VA_ARGS__}})
#define DECLARATION(which, place, ...) syn_declaration((SynDecl){which, place, .as = {__VA_ARGS__}})
#define UNSUPPORTED(place, thing) EXPRESSION(SYN_UNSUPPORTED, place, .what = (thing))

static int yylex(SYN_YYSTYPE *value, Span *location, SynParser *parser)
{
    value->token = parser_next(&parser->input, location);
    return value->token->kind;
}

static void yyerror(const Span *location, SynParser *parser, const char *message)
{
    parser_fail(&parser->input, *location, message);
}
}

%token END 0 "the end of the declaration"
%token START_HEADER START_IMPORT START_DECLARATION START_MEMBER START_RULE START_TERM START_CLAIM
/* These never reach a rule. */
%token RULES END_RULES FOREIGN EXOTIC

%token <token> NAME "a name" CONSTRUCTOR "a constructor" FORALL "'forall'"
%token <token> SIGN "an operator" CONSTRUCTOR_SIGN "a constructor operator"
%token <token> DOT "'.'" MINUS "'-'" STAR "'*'"
%token <token> INTEGER "an integer" FRACTION "a fraction" CHARACTER "a character" STRING "a string"
%token <token> INFIX "'infix'"
%token MODULE "'module'" IMPORT "'import'" DATA "'data'" NEWTYPE "'newtype'" TYPE "'type'"
%token CLASS "'class'" INSTANCE "'instance'" DEFAULT "'default'" DERIVING "'deriving'"
%token WHERE "'where'" LET "'let'" IN "'in'" DO "'do'"
%token CASE "'case'" OF "'of'" IF "'if'" THEN "'then'" ELSE "'else'"
/* These are keywords only in some places. */
%token QUANTIFIER "a quantifier" PATTERN "'pattern'" STOCK "'stock'" ANYCLASS "'anyclass'"
%token VIA "'via'" FCASE "'fcase'" FREE "'free'"
%token OVERLAPS "a pragma" INCOHERENT QUOTE "a quote" QUOTATION SPLICE UNBOXED
%token WILDCARD "'_'" LAMBDA "a lambda" ARROW "'->'" DRAWN "'<-'" IMPLIES "'=>'" HAS_TYPE "'::'"
%token EQUALS "'='" BAR "'|'" AT "'@'" TYPE_AT "a type argument" BANG "'!'" TILDE "'~'" DOTS "'..'"
%token COMMA "','" SEMICOLON "';'" BACKQUOTE "'`'"
%token LEFT_PAREN "'('" RIGHT_PAREN "')'" LEFT_BRACKET "'['" RIGHT_BRACKET "']'"
%token LEFT_BRACE "'{'" RIGHT_BRACE "'}'"

/* A lambda, a let, an if and a type each extend as far to the right as they can. */
%precedence SHORTER
%precedence SIGN CONSTRUCTOR_SIGN DOT MINUS STAR BACKQUOTE HAS_TYPE ARROW IMPLIES

%type <words> words
%type <name> variable name constructor operator section_operator constructor_operator sign
%type <name> type_variable type_operator part
%type <names> more_variables operators type_variables constructors
%type <type> type type_chain type_application type_atom kind_annotation kinded_type
%type <types> types
%type <binder> binder type_binder
%type <binders> binders type_binders existentials
%type <expression> expression chain operand open_block closed_block application atom plain_atom
%type <expression> element viewed record_fields
%type <expressions> atoms elements list_elements
%type <statement> statement
%type <statements> statements do_statements
%type <guarded> guarded guarded_alternative
%type <guardeds> guardeds guarded_alternatives
%type <clause> body alternative
%type <clauses> alternatives alternative_list
%type <field> record_field
%type <declaration> top_declaration declaration
%type <declarations> block declarations where
%type <slot> field
%type <slots> fields labelled_fields labelled_field
%type <variant> variant plain_variant gadt_type gadt_arrows
%type <data> data data_head data_body variants gadt_variants gadt_variant_list
%type <type_class> class_head dependencies
%type <deriving> strategy standalone_strategy
%type <item> item type_item parts
%type <items> items item_list
%type <equality> equality
%type <claim> claim rule quantifiers premises
%type <count> commas data_keyword overlaps

%%

input
    : START_HEADER header
    | START_IMPORT import
    | START_DECLARATION top_declaration { parser->declaration = $top_declaration; }
    | START_MEMBER declaration          { parser->declaration = $declaration; }
    | START_MEMBER "'default'" variable more_variables[more] "'::'" type
        { parser->declaration = syn_signature(SYN_DEFAULT_SIGNATURE, span_join(@2, @type), $variable, $more, $type); }
    | START_RULE rule                   { parser->claim = $rule; }
    | START_CLAIM claim                 { parser->claim = $claim; }
    | START_TERM expression where
        { parser->claim = syn_conclude(NEW(SynClaim), (SynEquality){$expression, NULL}, $where); }
    ;

/* Modules */

header
    : "'module'" CONSTRUCTOR
    | "'module'" CONSTRUCTOR items      { parser->file->has_exports = true; parser->file->exports = $items; }
    ;

import
    : "'import'" words                  { syn_import(parser, @$, $words, NULL); }
    | "'import'" words items            { syn_import(parser, @$, $words, &$items); }
    ;

words
    : %empty                            { $$ = NONE(SynWords); }
    | words[before] NAME                { MORE($$, $before, $NAME); }
    | words[before] CONSTRUCTOR         { MORE($$, $before, $CONSTRUCTOR); }
    | words[before] STRING              { MORE($$, $before, $STRING); }
    ;

items: "'('" item_list "')'"            { $$ = $item_list; } ;

item_list
    : %empty                            { $$ = NONE(SynItems); }
    | item                              { FIRST($$, $item); }
    | item_list[before] "','"           { $$ = $before; }
    | item_list[before] "','" item      { MORE($$, $before, $item); }
    ;

item
    : variable                          { $$ = (SynItem){.kind = SYN_ITEM_VALUE, .name = $variable}; }
    | NAME constructor                  { $$ = syn_pattern_item(parser, $NAME, $constructor); }
    | "'module'" CONSTRUCTOR
        { $$ = (SynItem){.kind = SYN_ITEM_MODULE, .name = syn_module_name($CONSTRUCTOR)}; }
    | type_item
    | type_item "'('" parts "')'"       { $$ = $parts; $$.name = $type_item.name; }
    | "'('" sign "')'" "'('" parts "')'"  { $$ = $parts; $$.name = $sign; }
    ;

type_item
    : constructor                       { $$ = (SynItem){.kind = SYN_ITEM_TYPE, .name = $constructor}; }
    | "'type'" part                     { $$ = (SynItem){.kind = SYN_ITEM_TYPE, .name = $part}; }
    ;

parts
    : %empty                            { $$ = (SynItem){.kind = SYN_ITEM_TYPE}; }
    | "'..'"                            { $$ = (SynItem){.kind = SYN_ITEM_TYPE, .has_all_parts = true}; }
    | part                              { $$ = (SynItem){.kind = SYN_ITEM_TYPE}; FIRST($$.parts, $part); }
    | "'type'" part                     { $$ = (SynItem){.kind = SYN_ITEM_TYPE}; }
    | parts[before] "','" "'..'"        { $$ = $before; $$.has_all_parts = true; }
    | parts[before] "','" part          { $$ = $before; VECTOR_PUSH(&$$.parts, $part); }
    | parts[before] "','" "'type'" part { $$ = $before; }
    ;

part: variable | constructor ;

/* Declarations. That of a class or an instance comes without its members. */

top_declaration
    : declaration
    | data                              { $$ = DECLARATION(SYN_DATA, @$, .data = $data); }
    | "'type'" type[head] "'='" kinded_type[meaning]
        { $$ = DECLARATION(SYN_SYNONYM, @$, .synonym = {syn_head(parser, $head), $meaning}); }
    | "'type'" type[head] "'::'" type[kind]
        { $$ = syn_signature(SYN_KIND_SIGNATURE, @$, syn_head(parser, $head).name, NONE(SynNames), $kind); }
    | class_head                        { $$ = DECLARATION(SYN_CLASS, @$, .type_class = $class_head); }
    | dependencies                      { $$ = DECLARATION(SYN_CLASS, @$, .type_class = $dependencies); }
    | "'instance'" overlaps type        { $$ = syn_instance(@$, NONE(SynDeriving), $overlaps, $type); }
    | "'deriving'" standalone_strategy[strategy] "'instance'" overlaps type
        { $$ = syn_instance(@$, $strategy, $overlaps, $type); }
    | "'default'" "'('" "')'"           { $$ = DECLARATION(SYN_DEFAULT, @$, .defaults = {0}); }
    | "'default'" "'('" types "')'"     { $$ = DECLARATION(SYN_DEFAULT, @$, .defaults = $types); }
    | "'pattern'" constructors "'::'" type
        { $$ = DECLARATION(SYN_PATTERN_SIGNATURE, @$, .signature = {$constructors, $type}); }
    | "'pattern'" chain "'='" expression
        { $$ = syn_pattern_synonym(parser, @$, $chain, $expression, NULL); }
    | "'pattern'" chain "'<-'" expression where
        { $$ = syn_pattern_synonym(parser, @$, $chain, $expression, &$where); }
    ;

class_head: "'class'" type              { $$ = syn_class(parser, $type); } ;

dependencies
    : class_head[before] "'|'" type_variables[from] "'->'" type_variables[to]
        { $$ = $before; VECTOR_PUSH(&$$->dependencies, (SynDependency){$from, $to}); }
    | dependencies[before] "','" type_variables[from] "'->'" type_variables[to]
        { $$ = $before; VECTOR_PUSH(&$$->dependencies, (SynDependency){$from, $to}); }
    ;

overlaps
    : %empty                            { $$ = false; }
    | OVERLAPS                          { $$ = true; }
    | INCOHERENT                        { $$ = true; syn_pass_over(parser, "the incoherent instance"); }
    ;

constructors
    : constructor                       { FIRST($$, $constructor); }
    | constructors[before] "','" constructor  { MORE($$, $before, $constructor); }
    ;

declaration
    : chain body                        { $$ = syn_equation(@$, syn_chain_end($chain), $body); }
    | chain more_variables[more] "'::'" type
        { $$ = syn_signature(SYN_SIGNATURE, @$, syn_only_variable(parser, $chain), $more, $type); }
    | chain more_variables[more] "'::'" type body
        { $$ = syn_typed_binding(parser, @$, $chain, $more, $type, $body); }
    | chain more_variables[more] "'free'"
        { $$ = DECLARATION(SYN_FREE, @$, .variables = syn_names(syn_only_variable(parser, $chain), $more)); }
    | INFIX operators                   { $$ = syn_fixity(parser, @$, $INFIX, NULL, $operators); }
    | INFIX INTEGER operators           { $$ = syn_fixity(parser, @$, $INFIX, $INTEGER, $operators); }
    ;

more_variables
    : %empty                            { $$ = NONE(SynNames); }
    | more_variables[before] "','" variable  { MORE($$, $before, $variable); }
    ;

operators
    : operator                          { FIRST($$, $operator); }
    | operators[before] "','" operator  { MORE($$, $before, $operator); }
    ;

block: "'{'" declarations "'}'"         { $$ = $declarations; } ;

declarations
    : %empty                            { $$ = NONE(SynDecls); }
    | declaration                       { FIRST($$, $declaration); }
    | declarations[before] "';'"        { $$ = $before; }
    | declarations[before] "';'" declaration  { $$ = $before; syn_declare(&$$, $declaration); }
    ;

where
    : %empty                            { $$ = NONE(SynDecls); }
    | "'where'" block                   { $$ = $block; }
    ;

body
    : "'='" expression where            { $$ = syn_clause(@$, NONE(SynExprs), $expression, $where); }
    | guardeds where                    { $$ = (SynClause){@$, {0}, $guardeds, $where}; }
    ;

guardeds
    : guarded                           { FIRST($$, $guarded); }
    | guardeds[before] guarded          { MORE($$, $before, $guarded); }
    ;

guarded: "'|'" statements "'='" expression  { $$ = (SynGuarded){$statements, $expression}; } ;

/* Data types */

data
    : data_body
    | data[before] "'deriving'" strategy type_atom  { $$ = syn_derive($before, $strategy, $type_atom); }
    | data[before] "'deriving'" strategy type_atom VIA type
        { $$ = syn_derive($before, (SynDeriving){DERIVING_VIA, NULL, $type}, $type_atom); }
    ;

data_body: data_head | variants | gadt_variants ;

data_head
    : data_keyword type kind_annotation { $$ = syn_data(parser, $data_keyword, $type, $kind_annotation); }
    ;

data_keyword
    : "'data'"                          { $$ = false; }
    | "'newtype'"                       { $$ = true; }
    ;

kind_annotation
    : %empty                            { $$ = NULL; }
    | "'::'" type                       { $$ = $type; }
    ;

variants
    : data_head[before] "'='" variant   { $$ = syn_add_variant(parser, $before, $variant); }
    | variants[before] "'|'" variant    { $$ = syn_add_variant(parser, $before, $variant); }
    ;

variant
    : existentials plain_variant        { $$ = $plain_variant; $$->existentials = $existentials; }
    | existentials fields[context] "'=>'" plain_variant
        { $$ = $plain_variant; $$->existentials = $existentials; $$->context = syn_constraints(syn_fields_type(parser, $context)); }
    ;

existentials
    : %empty                            { $$ = NONE(SynBinders); }
    | "'forall'" type_binders DOT       { $$ = $type_binders; }
    ;

plain_variant
    : fields                            { $$ = syn_variant(parser, $fields, NULL); }
    | fields "'{'" "'}'"                { $$ = syn_variant(parser, $fields, &NONE(SynSlots)); }
    | fields "'{'" labelled_fields "'}'"  { $$ = syn_variant(parser, $fields, &$labelled_fields); }
    | fields[left] constructor_operator[middle] fields[right]
        { $$ = syn_infix_variant(parser, $left, $middle, $right); }
    ;

fields
    : field                             { FIRST($$, $field); }
    | fields[before] field              { MORE($$, $before, $field); }
    ;

field
    : type_atom                         { $$ = syn_slot(parser, $type_atom); }
    | "'!'" type_atom                   { $$ = (SynSlot){.type = $type_atom, .is_strict = true}; }
    | "'~'" type_atom                   { $$ = (SynSlot){.type = $type_atom}; }
    ;

labelled_fields
    : labelled_field
    | labelled_fields[before] "','" labelled_field[more]  { $$ = syn_join_slots($before, $more); }
    ;

labelled_field
    : variable more_variables[more] "'::'" type
        { $$ = syn_label(syn_names($variable, $more), syn_slot(parser, $type)); }
    | variable more_variables[more] "'::'" "'!'" type_atom
        { $$ = syn_label(syn_names($variable, $more), (SynSlot){.type = $type_atom, .is_strict = true}); }
    | variable more_variables[more] "'::'" "'~'" type_atom
        { $$ = syn_label(syn_names($variable, $more), (SynSlot){.type = $type_atom}); }
    ;

gadt_variants: gadt_variant_list "'}'" ;

gadt_variant_list
    : data_head "'where'" "'{'"
    | data_head[before] "'where'" "'{'" constructors "'::'" gadt_type
        { $$ = syn_add_gadt_variants(parser, $before, $constructors, $gadt_type); }
    | gadt_variant_list "';'"
    | gadt_variant_list[before] "';'" constructors "'::'" gadt_type
        { $$ = syn_add_gadt_variants(parser, $before, $constructors, $gadt_type); }
    ;

/* The result comes as the last slot. */
gadt_type
    : existentials gadt_arrows          { $$ = $gadt_arrows; $$->existentials = $existentials; }
    | existentials fields[context] "'=>'" gadt_arrows
        { $$ = $gadt_arrows; $$->existentials = $existentials; $$->context = syn_constraints(syn_fields_type(parser, $context)); }
    ;

gadt_arrows
    : fields                            { $$ = syn_add_slot(parser, NEW(SynConstructor), $fields); }
    | "'{'" labelled_fields "'}'"       { $$ = syn_record_variant($labelled_fields); }
    | gadt_arrows[before] "'->'" fields { $$ = syn_add_slot(parser, $before, $fields); }
    ;

strategy
    : %empty                            { $$ = (SynDeriving){.strategy = DERIVING_UNSTATED}; }
    | STOCK                             { $$ = (SynDeriving){.strategy = DERIVING_STOCK}; }
    | ANYCLASS                          { $$ = (SynDeriving){.strategy = DERIVING_ANY_CLASS}; }
    | "'newtype'"                       { $$ = (SynDeriving){.strategy = DERIVING_NEWTYPE}; }
    ;

standalone_strategy
    : strategy
    | VIA type                          { $$ = (SynDeriving){DERIVING_VIA, NULL, $type}; }
    ;

/* Claims. The name and the phase of a rule have been taken off. */

rule
    : quantifiers chain "'='" expression
        { $$ = syn_conclude($quantifiers, (SynEquality){syn_chain_end($chain), $expression}, NONE(SynDecls)); }
    ;

quantifiers
    : %empty                            { $$ = NEW(SynClaim); }
    | QUANTIFIER binders DOT            { $$ = NEW(SynClaim); $$->variables = $binders; }
    | QUANTIFIER binders[types] DOT QUANTIFIER binders[values] DOT
        { $$ = NEW(SynClaim); $$->type_variables = $types; $$->variables = $values; }
    ;

binders
    : %empty                            { $$ = NONE(SynBinders); }
    | binders[before] binder            { MORE($$, $before, $binder); }
    ;

binder
    : variable                          { $$ = (SynBinder){$variable, NULL}; }
    | "'('" variable "'::'" type "')'"  { $$ = (SynBinder){$variable, $type}; }
    ;

claim
    : quantifiers equality where        { $$ = syn_conclude($quantifiers, $equality, $where); }
    | premises "'=>'" equality where    { $$ = syn_conclude($premises, $equality, $where); }
    ;

premises
    : quantifiers[before] equality      { $$ = $before; VECTOR_PUSH(&$$->premises, $equality); }
    | premises[before] "','" equality   { $$ = $before; VECTOR_PUSH(&$$->premises, $equality); }
    ;

equality
    : expression                        { $$ = (SynEquality){$expression, NULL}; }
    | expression[left] "'='" expression[right]  { $$ = (SynEquality){$left, $right}; }
    ;

/* Types */

type
    : type_chain %prec SHORTER          { $$ = syn_type_chain_end($type_chain); }
    | type_chain[from] "'->'" type[to]  { $$ = syn_arrow(@$, syn_type_chain_end($from), $to); }
    | type_chain[context] "'=>'" type[inner]  { $$ = syn_qualify(@$, syn_type_chain_end($context), $inner); }
    | "'forall'" type_binders DOT type[inner]  { $$ = syn_quantify(@$, $type_binders, $inner); }
    ;

kinded_type
    : type
    | type[inner] "'::'" type[kind]     { $$ = TYPE(SYN_TYPE_KINDED, @$, .kinded = {$inner, $kind}); }
    ;

type_chain
    : type_application %prec SHORTER
        { $$ = syn_type_link(NULL, NONE(SynName), $type_application); }
    | type_chain[before] type_operator type_application %prec SHORTER
        { $$ = syn_type_link($before, $type_operator, $type_application); }
    ;

type_application
    : type_atom
    | type_application[head] type_atom  { $$ = syn_type_apply(@$, $head, $type_atom); }
    ;

type_atom
    : type_variable                     { $$ = TYPE(SYN_TYPE_VARIABLE, @$, .name = $type_variable); }
    | constructor                       { $$ = TYPE(SYN_TYPE_CONSTRUCTOR, @$, .name = $constructor); }
    | "'('" SIGN "')'"                  { $$ = TYPE(SYN_TYPE_CONSTRUCTOR, @$, .name = syn_name($SIGN)); }
    | STAR                              { $$ = syn_type_named(@$, symbol_of("*")); }
    | "'_'"                             { $$ = TYPE(SYN_TYPE_WILDCARD, @$, .what = NULL); }
    | "'('" "'->'" "')'"                { $$ = syn_type_named(@$, symbol_of("->")); }
    | "'('" "')'"                       { $$ = syn_type_named(@$, syn_tuple_name(0)); }
    | "'('" commas "')'"                { $$ = syn_type_named(@$, syn_tuple_name($commas + 1)); }
    | "'('" types "')'"                 { $$ = syn_tuple_type(@$, $types); }
    | "'['" "']'"                       { $$ = syn_type_named(@$, symbol_of("[]")); }
    | "'['" types "']'"                 { $$ = syn_list_type(@$, $types); }
    | INTEGER                           { $$ = TYPE(SYN_TYPE_UNSUPPORTED, @$, .what = "a number as a type"); }
    | STRING                            { $$ = TYPE(SYN_TYPE_UNSUPPORTED, @$, .what = "a string as a type"); }
    | QUOTE type_atom                   { $$ = TYPE(SYN_TYPE_UNSUPPORTED, @$, .what = "a promoted constructor"); }
    ;

types
    : kinded_type                       { FIRST($$, $kinded_type); }
    | types[before] "','" kinded_type   { MORE($$, $before, $kinded_type); }
    ;

commas
    : "','"                             { $$ = 1; }
    | commas[before] "','"              { $$ = $before + 1; }
    ;

type_binders
    : %empty                            { $$ = NONE(SynBinders); }
    | type_binders[before] type_binder  { MORE($$, $before, $type_binder); }
    ;

type_binder
    : type_variable                     { $$ = (SynBinder){$type_variable, NULL}; }
    | "'('" type_variable "'::'" type "')'"  { $$ = (SynBinder){$type_variable, $type}; }
    ;

type_variables
    : %empty                            { $$ = NONE(SynNames); }
    | type_variables[before] type_variable  { MORE($$, $before, $type_variable); }
    ;

/* Expressions */

expression
    : chain %prec SHORTER               { $$ = syn_chain_end($chain); }
    | chain "'::'" type                 { $$ = EXPRESSION(SYN_TYPED, @$, .typed = {syn_chain_end($chain), $type}); }
    ;

chain
    : operand                           { $$ = syn_link(@$, NULL, (SynLink){.operand = $operand}); }
    | MINUS operand                     { $$ = syn_link(@$, NULL, (SynLink){.negated = true, .operand = $operand}); }
    | chain[before] operator operand    { $$ = syn_link(@$, $before, (SynLink){$operator, false, $operand}); }
    | chain[before] operator MINUS operand  { $$ = syn_link(@$, $before, (SynLink){$operator, true, $operand}); }
    ;

operand
    : application
    | open_block
    | application open_block            { $$ = syn_apply(@$, $application, $open_block); }
    ;

open_block
    : LAMBDA atoms "'->'" expression    { $$ = syn_lambda(syn_clause(@$, $atoms, $expression, NONE(SynDecls))); }
    | "'let'" block "'in'" expression   { $$ = EXPRESSION(SYN_LET, @$, .let = {$block, $expression}); }
    | "'if'" expression[test] "'then'" expression[yes] "'else'" expression[no]
        { $$ = EXPRESSION(SYN_IF, @$, .branch = {$test, $yes, $no}); }
    ;

closed_block
    : LAMBDA "'case'" alternatives      { $$ = EXPRESSION(SYN_LAMBDA, @$, .match = {NULL, $alternatives, false}); }
    | "'case'" expression "'of'" alternatives
        { $$ = EXPRESSION(SYN_CASE, @$, .match = {$expression, $alternatives, false}); }
    | "'fcase'" expression "'of'" alternatives
        { $$ = EXPRESSION(SYN_CASE, @$, .match = {$expression, $alternatives, true}); }
    | "'if'" "'{'" guarded_alternatives "'}'"      { $$ = EXPRESSION(SYN_MULTI_IF, @$, .guarded = $guarded_alternatives); }
    | "'do'" "'{'" do_statements "'}'"  { $$ = syn_do(parser, @$, $do_statements); }
    ;

application
    : atom
    | closed_block
    | application[head] atom            { $$ = syn_apply(@$, $head, $atom); }
    | application[head] closed_block    { $$ = syn_apply(@$, $head, $closed_block); }
    | application[head] TYPE_AT type_atom  { $$ = EXPRESSION(SYN_TYPE_ARGUMENT, @$, .typed = {$head, $type_atom}); }
    ;

atoms
    : atom                              { FIRST($$, $atom); }
    | atoms[before] atom                { MORE($$, $before, $atom); }
    ;

atom
    : plain_atom
    | variable "'@'" atom[inner]        { $$ = EXPRESSION(SYN_AS, @$, .alias = {$variable, $inner}); }
    | "'~'" atom[inner]                 { $$ = EXPRESSION(SYN_LAZY, @$, .inner = $inner); }
    | "'!'" atom[inner]                 { $$ = EXPRESSION(SYN_BANG, @$, .inner = $inner); }
    | SPLICE atom                       { $$ = UNSUPPORTED(@$, "a splice of Template Haskell"); }
    ;

plain_atom
    : variable                          { $$ = EXPRESSION(SYN_VARIABLE, @$, .name = $variable); }
    | constructor                       { $$ = EXPRESSION(SYN_CONSTRUCTOR, @$, .name = $constructor); }
    | "'_'"                             { $$ = EXPRESSION(SYN_WILDCARD, @$, .what = NULL); }
    | INTEGER                           { $$ = syn_integer($INTEGER); }
    | FRACTION                          { $$ = syn_fraction($FRACTION); }
    | CHARACTER                         { $$ = syn_character(parser, $CHARACTER); }
    | STRING                            { $$ = syn_string(parser, $STRING); }
    | UNBOXED                           { $$ = UNSUPPORTED(@$, "an unboxed literal"); }
    | QUOTATION                         { $$ = UNSUPPORTED(@$, "a quasi-quotation"); }
    | "'('" elements "')'"              { $$ = syn_tuple(@$, $elements); }
    | "'('" chain operator "')'"
        { $$ = EXPRESSION(SYN_LEFT_SECTION, @$, .section = {$operator, syn_chain_end($chain)}); }
    | "'('" section_operator chain "')'"
        { $$ = EXPRESSION(SYN_RIGHT_SECTION, @$, .section = {$section_operator, syn_chain_end($chain)}); }
    | "'['" "']'"                       { $$ = syn_constructor_named(@$, symbol_of("[]")); }
    | "'['" list_elements "']'"         { $$ = EXPRESSION(SYN_LIST, @$, .elements = $list_elements); }
    | "'['" list_elements "'..'" "']'"  { $$ = syn_range(parser, @$, $list_elements, NULL); }
    | "'['" list_elements "'..'" expression "']'"
        { $$ = syn_range(parser, @$, $list_elements, $expression); }
    | "'['" expression "'|'" statements "']'"
        { $$ = EXPRESSION(SYN_COMPREHENSION, @$, .block = {$statements, $expression}); }
    | plain_atom[head] "'{'" "'}'"      { $$ = syn_record(@$, $head, NULL, false); }
    | plain_atom[head] "'{'" "'..'" "'}'"  { $$ = syn_record(@$, $head, NULL, true); }
    | plain_atom[head] "'{'" record_fields "'}'"  { $$ = syn_record(@$, $head, $record_fields, false); }
    | plain_atom[head] "'{'" record_fields "','" "'..'" "'}'"
        { $$ = syn_record(@$, $head, $record_fields, true); }
    ;

viewed
    : expression
    | expression "'->'" viewed[pattern] { $$ = EXPRESSION(SYN_VIEW, @$, .view = {$expression, $pattern}); }
    ;

list_elements
    : viewed                            { FIRST($$, $viewed); }
    | list_elements[before] "','" viewed  { MORE($$, $before, $viewed); }
    ;

elements
    : element                           { FIRST($$, $element); }
    | elements[before] "','" element    { MORE($$, $before, $element); }
    ;

element
    : %empty                            { $$ = NULL; }
    | viewed
    ;

record_fields
    : record_field                      { $$ = NEW(SynExpr); VECTOR_PUSH(&$$->as.record.fields, $record_field); }
    | record_fields[before] "','" record_field  { $$ = $before; VECTOR_PUSH(&$$->as.record.fields, $record_field); }
    ;

record_field
    : variable                          { $$ = (SynField){$variable, NULL}; }
    | variable "'='" viewed             { $$ = (SynField){$variable, $viewed}; }
    ;

alternatives: "'{'" alternative_list "'}'"  { $$ = $alternative_list; } ;

alternative_list
    : %empty                            { $$ = NONE(SynClauses); }
    | alternative                       { FIRST($$, $alternative); }
    | alternative_list[before] "';'"    { $$ = $before; }
    | alternative_list[before] "';'" alternative  { MORE($$, $before, $alternative); }
    ;

alternative
    : chain "'->'" expression where
        { $$ = syn_clause(@$, NONE(SynExprs), $expression, $where); FIRST($$.patterns, syn_chain_end($chain)); }
    | chain guarded_alternatives where
        { $$ = (SynClause){@$, {0}, $guarded_alternatives, $where}; FIRST($$.patterns, syn_chain_end($chain)); }
    ;

guarded_alternatives
    : guarded_alternative               { FIRST($$, $guarded_alternative); }
    | guarded_alternatives[before] guarded_alternative  { MORE($$, $before, $guarded_alternative); }
    ;

guarded_alternative
    : "'|'" statements "'->'" expression  { $$ = (SynGuarded){$statements, $expression}; }
    ;

statements
    : statement                         { FIRST($$, $statement); }
    | statements[before] "','" statement  { MORE($$, $before, $statement); }
    ;

do_statements
    : %empty                            { $$ = NONE(SynStatements); }
    | statement                         { FIRST($$, $statement); }
    | do_statements "';'"
    | do_statements[before] "';'" statement  { MORE($$, $before, $statement); }
    ;

statement
    : expression                        { $$ = (SynStatement){SYN_STATEMENT_PLAIN, @$, .value = $expression}; }
    | expression[pattern] "'<-'" expression[source]
        { $$ = (SynStatement){SYN_STATEMENT_BIND, @$, .pattern = $pattern, .value = $source}; }
    | "'let'" block                     { $$ = (SynStatement){SYN_STATEMENT_LET, @$, .declarations = $block}; }
    ;

/* Names */

variable
    : name
    | "'('" sign "')'"                  { $$ = $sign; $$.span = @$; }
    | "'('" MINUS "')'"                 { $$ = syn_name($MINUS); $$.span = @$; }
    ;

name
    : NAME                              { $$ = syn_name($NAME); }
    | FORALL                            { $$ = syn_name($FORALL); }
    ;

type_variable: NAME                     { $$ = syn_name($NAME); } ;

constructor
    : CONSTRUCTOR                       { $$ = syn_name($CONSTRUCTOR); }
    | "'('" CONSTRUCTOR_SIGN "')'"      { $$ = syn_name($CONSTRUCTOR_SIGN); $$.span = @$; }
    ;

sign
    : SIGN                              { $$ = syn_name($SIGN); }
    | DOT                               { $$ = syn_name($DOT); }
    | STAR                              { $$ = syn_name($STAR); }
    ;

constructor_operator
    : CONSTRUCTOR_SIGN                  { $$ = syn_name($CONSTRUCTOR_SIGN); }
    | "'`'" CONSTRUCTOR "'`'"           { $$ = syn_name($CONSTRUCTOR); }
    ;

section_operator
    : sign
    | constructor_operator
    | "'`'" name "'`'"                  { $$ = $name; }
    ;

operator
    : section_operator
    | MINUS                             { $$ = syn_name($MINUS); }
    ;

type_operator
    : constructor_operator
    | SIGN                              { $$ = syn_name($SIGN); }
    | MINUS                             { $$ = syn_name($MINUS); }
    | "'`'" type_variable "'`'"         { $$ = $type_variable; }
    ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, SynParser *parser)
{
    yysymbol_kind_t kinds[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);

    /* After a function, a further argument is not what is missing. */
    bool after_function = false;
    for (int at = 0; at < count; at++)
        after_function = after_function || kinds[at] == YYSYMBOL_TYPE_AT;

    VECTOR(const char *) names = {0};
    for (int at = 0; at < count; at++)
        if (!after_function || kinds[at] != YYSYMBOL_LAMBDA)
            VECTOR_PUSH(&names, yysymbol_name(kinds[at]));
    parser_reject(&parser->input, names.items, names.count);
    return 0;
}
