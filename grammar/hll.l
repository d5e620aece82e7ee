/* The tokens of HLL, in HOSC's spelling and in that of the paper. */
%option reentrant prefix="hll_yy" extra-type="Scan *"
%option noyywrap nodefault noinput nounput never-interactive 8bit warn
%option noyyalloc noyyrealloc noyyfree

%top{
#include "front/common/layout.h"
}

%{
#include "front/hll/syntax.h"
#include "grammar/hll.tab.h"

#define YY_USER_ACTION scan_advance(yyextra, (size_t)yyleng);
#define MARK(kind, roles) scan_mark(yyextra, HLL_TOKEN_##kind, roles)
/* Pauses after a match, once a token has joined the one that the reader keeps. */
#define YY_BREAK if (yyextra->tokens.count > 1) return 1; break;
#define INFIX (ROLE_CONTINUES | ROLE_DANGLES)
%}

%x NESTED_COMMENT C_COMMENT

TAIL    [\x80-\xBF]
/* Every character beyond ASCII but the lambda, and the arrows and signs from U+2180 to U+22BF. */
WIDE    [\xC2-\xCD\xCF-\xDF]{TAIL}|\xCE[\x80-\xBA\xBC-\xBF]|[\xE0\xE1\xE3-\xF4]{TAIL}+|\xE2[\x80-\x85\x8B-\xBF]{TAIL}
NAME    ([A-Za-z_$]|{WIDE})([A-Za-z0-9_$']|{WIDE})*

%%

[ \t\n\f\v]+            ;
("--"|"//").*           ;

"{-"                    { scan_open_comment(yyextra); BEGIN(NESTED_COMMENT); }
<NESTED_COMMENT>"{-"    scan_open_comment(yyextra);
<NESTED_COMMENT>"-}"    { if (scan_close_comment(yyextra)) BEGIN(INITIAL); }
<NESTED_COMMENT>[^-{]+|.  ;

"/*"                    { scan_open_comment(yyextra); BEGIN(C_COMMENT); }
<C_COMMENT>"*/"         { scan_close_comment(yyextra); BEGIN(INITIAL); }
<C_COMMENT>[^*]+|.      ;

"case"                  MARK(CASE, ROLE_OPENS);
"of"                    MARK(OF, ROLE_CLOSES | ROLE_BLOCK | ROLE_CONTINUES);
"letrec"|"let"          MARK(LETREC, ROLE_OPENS);
"in"                    MARK(IN, ROLE_CLOSES | INFIX);
"where"                 MARK(WHERE, ROLE_ENDS | ROLE_RESTARTS | INFIX);
"data"                  MARK(DATA, ROLE_DANGLES);
"import"                MARK(IMPORT, ROLE_DANGLES);

"\\"|"λ"                MARK(LAMBDA, ROLE_DANGLES);
"->"|"→"                MARK(ARROW, INFIX);
"=>"|"⇒"                MARK(IMPLIES, ROLE_ENDS | INFIX);
"⊥"                     MARK(BOTTOM, 0);
"="                     MARK(EQUALS, ROLE_ENDS | INFIX);
","                     MARK(COMMA, ROLE_ENDS | INFIX);
"."                     MARK(DOT, INFIX);
":"                     MARK(COLON, INFIX);
"|"                     MARK(BAR, INFIX);
";"                     MARK(SEMICOLON, 0);
"("                     MARK(LEFT_PAREN, ROLE_OPENS);
")"                     MARK(RIGHT_PAREN, ROLE_CLOSES | ROLE_CONTINUES);
"{"                     MARK(LEFT_BRACE, ROLE_OPENS);
"}"                     MARK(RIGHT_BRACE, ROLE_CLOSES | ROLE_CONTINUES);

{NAME}                  scan_name(yyextra, HLL_TOKEN_NAME, HLL_TOKEN_CONSTRUCTOR);
[-+]?[0-9]+             scan_word(yyextra, HLL_TOKEN_NUMERAL, 0);
[-+]?[0-9]+{NAME}       scan_fail(yyextra, "a name cannot start with a digit");
\"[^"\n]*\"             scan_word(yyextra, HLL_TOKEN_PATH, 0);
\"[^"\n]*               scan_fail(yyextra, "this quotation is never closed");
.                       { scan_stray(yyextra); yyterminate(); }

%%

SCAN_MEMORY_FUNCTIONS

void *hll_scanner(Scan *scan)
{
    yyscan_t scanner = NULL;
    yylex_init_extra(scan, &scanner);
    yy_scan_string(scan->span.source->text, scanner);
    return scanner;
}

bool hll_scan(void *scanner)
{
    return yylex(scanner) != 0;
}
