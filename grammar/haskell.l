/* The tokens of Haskell, and so of Curry. Those that depend on the dialect or on the white space
   around them are told apart afterwards, in front/haskell/tokens.c. */
%option reentrant prefix="hs_yy" extra-type="Scan *"
%option noyywrap nodefault noinput nounput never-interactive 8bit warn
%option noyyalloc noyyrealloc noyyfree

%top{
#include "front/common/layout.h"
}

%{
#include "front/haskell/tokens.h"
#include "grammar/haskell.tab.h"

#define YY_USER_ACTION scan_advance(yyextra, (size_t)yyleng);
#define MARK(kind, roles) scan_mark(yyextra, HS_TOKEN_##kind, roles)
#define WORD(kind, roles) scan_word(yyextra, HS_TOKEN_##kind, roles)
%}

%x COMMENT OPTIONS

SPACE     [ \t\n\f\v]
TAIL      [\x80-\xBF]
/* Beyond ASCII, the signs are U+00A1 to U+00BF, the times and division signs, and U+2180 to
   U+2BFF. Any other character is taken for a letter, which scan_name checks. */
WIDE_SIGN \xC2[\xA1-\xB1\xB6\xB7]|\xC3[\x97\xB7]|\xE2[\x86-\xAF]{TAIL}
WIDE      \xC2[\xB2-\xB5\xB8-\xBF]|\xC3[\x80-\x96\x98-\xB6\xB8-\xBF]|[\xC4-\xE1\xE3-\xF4]{TAIL}+|\xE2[\x80-\x85\xB0-\xBF]{TAIL}
REST      [A-Za-z0-9_']|{WIDE}
NAME      ([A-Za-z_]|{WIDE}){REST}*
MODULE    ([A-Z]{REST}*\.)+
SIGN      [-!#$%&*+./<=>?@\\^|~:]|{WIDE_SIGN}
DIGITS    [0-9](_*[0-9])*
EXPONENT  [eE][-+]?{DIGITS}
PRAGMA    "{-#"{SPACE}*
DIRECTIVE if|el|endif|define|undef|include|line|pragma|error|warning

%%

{SPACE}+                    ;
"--"-*                      ;
"--"-*[^-!#$%&*+./<=>?@\\^|~:\n].*  ;
^"#!".*                     ;
^"#"[ \t]*{DIRECTIVE}(.|\\\n)*  WORD(DIRECTIVE, 0);

{PRAGMA}(?i:rules)          MARK(RULES, ROLE_OPENS | ROLE_SHIELDS);
"#-}"                       MARK(END_RULES, ROLE_CLOSES);
{PRAGMA}(?i:language|options_ghc|options{SPACE})  { scan_open_comment(yyextra); BEGIN(OPTIONS); }
<OPTIONS>"#-}"              { scan_close_comment(yyextra); BEGIN(INITIAL); }
<OPTIONS>"-"([DF]|"pgm"|"optP"|"fplugin")  WORD(DIRECTIVE, 0);
<OPTIONS>"-cpp"             WORD(EXTENSION, 0);
<OPTIONS>"-X"|"--".*|.|\n   ;
<OPTIONS>[A-Z][A-Za-z0-9]*  WORD(EXTENSION, 0);

"{-"                        { scan_open_comment(yyextra); BEGIN(COMMENT); }
<COMMENT>"{-"               scan_open_comment(yyextra);
<COMMENT>"-}"               { if (scan_close_comment(yyextra)) BEGIN(INITIAL); }
<COMMENT>[^-{]+|.           ;

"module"                    MARK(MODULE, 0);
"import"                    MARK(IMPORT, 0);
"data"                      WORD(DATA, 0);
"newtype"                   WORD(NEWTYPE, 0);
"type"                      WORD(TYPE, 0);
"deriving"                  WORD(DERIVING, 0);
"class"|"instance"|"default"|"foreign"  WORD(RESERVED, 0);
"infix"[lr]?                WORD(INFIX, 0);
"forall"|"∀"                MARK(FORALL, 0);
"where"                     MARK(WHERE, ROLE_BLOCK | ROLE_WHERE | ROLE_CONTINUES);
"let"                       MARK(LET, ROLE_BLOCK | ROLE_LET);
"in"                        MARK(IN, ROLE_IN | ROLE_CONTINUES);
"do"                        MARK(DO, ROLE_BLOCK | ROLE_DO);
"case"                      MARK(CASE, ROLE_OPENS);
"of"                        MARK(OF, ROLE_CLOSES | ROLE_BLOCK);
"if"                        MARK(IF, ROLE_OPENS);
"then"                      MARK(THEN, ROLE_CLOSES | ROLE_OPENS);
"else"                      MARK(ELSE, ROLE_CLOSES);
"_"                         MARK(WILDCARD, 0);

"\\"                        MARK(LAMBDA, 0);
"->"|"→"                    MARK(ARROW, ROLE_BINDS);
"<-"|"←"                    MARK(DRAWN, 0);
"=>"|"⇒"                    MARK(IMPLIES, 0);
"::"|"∷"                    MARK(HAS_TYPE, 0);
"="                         MARK(EQUALS, ROLE_BINDS);
"|"                         MARK(BAR, ROLE_GUARD);
"@"                         MARK(AT, 0);
".."                        MARK(DOTS, 0);
"."                         WORD(DOT, ROLE_CONTINUES);
"-"                         WORD(MINUS, 0);
","                         MARK(COMMA, ROLE_COMMA | ROLE_CONTINUES);
";"                         MARK(SEMICOLON, 0);
"`"                         MARK(BACKQUOTE, ROLE_CONTINUES);
"("                         MARK(LEFT_PAREN, ROLE_OPENS);
")"                         MARK(RIGHT_PAREN, ROLE_CLOSES);
"["                         MARK(LEFT_BRACKET, ROLE_OPENS);
"]"                         MARK(RIGHT_BRACKET, ROLE_CLOSES);
"{"                         MARK(LEFT_BRACE, ROLE_OPENS);
"}"                         MARK(RIGHT_BRACE, ROLE_CLOSES);

{NAME}                      scan_name(yyextra, HS_TOKEN_NAME, HS_TOKEN_CONSTRUCTOR);
{MODULE}[A-Z]{REST}*        WORD(CONSTRUCTOR, 0);
{MODULE}{NAME}              WORD(NAME, 0);
{MODULE}?":"{SIGN}*         WORD(CONSTRUCTOR_SIGN, ROLE_CONTINUES);
{MODULE}?{SIGN}+            WORD(SIGN, ROLE_CONTINUES);

{DIGITS}|0[xX](_*[0-9a-fA-F])+|0[oO](_*[0-7])+|0[bB](_*[01])+  WORD(INTEGER, 0);
{DIGITS}("."{DIGITS}{EXPONENT}?|{EXPONENT})  WORD(FRACTION, 0);
'([^'\\\n]{TAIL}*|\\[^ \t\n\f\v][^'\n ]*)'              WORD(CHARACTER, 0);
\"([^"\\\n]|\\{SPACE}+\\|\\\^.|\\[^ \t\n\f\v])*\"  WORD(STRING, 0);
\"                          { scan_fail(yyextra, "this string is never closed"); yyterminate(); }
"'"                         MARK(EXOTIC, 0);
.                           { scan_stray(yyextra); yyterminate(); }

%%

SCAN_MEMORY_FUNCTIONS

void hs_scan(Scan *scan)
{
    yyscan_t scanner = NULL;
    yylex_init_extra(scan, &scanner);
    yy_scan_string(scan->span.source->text, scanner);
    yylex(scanner);
}
