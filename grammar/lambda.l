/* The tokens of the untyped lambda calculus. */
%option reentrant prefix="lambda_yy" extra-type="Scan *"
%option noyywrap nodefault noinput nounput never-interactive 8bit warn

%top{
#include "front/calculus/grammars.h"
}

%{
#include "grammar/lambda.tab.h"

#define YY_USER_ACTION scan_advance(yyextra, (size_t)yyleng);
#define MARK(kind, roles) scan_mark(yyextra, LAMBDA_TOKEN_##kind, roles)
#define INFIX (ROLE_CONTINUES | ROLE_DANGLES)
#define CLOSER (ROLE_CONTINUES | ROLE_CLOSES)
%}

%x COMMENT

TAIL    [\x80-\xBF]
/* Every character beyond ASCII but the lambda and the blocks of arrows, signs and brackets. */
WIDE    [\xC2-\xCD\xCF-\xDF]{TAIL}|\xCE[\x80-\xBA\xBC-\xBF]|[\xE0\xE1\xE4-\xF4]{TAIL}+|(\xE2[\x80-\x85]|\xE3[\x81-\xBF]){TAIL}
NAME    ([A-Za-z0-9_]|{WIDE})([A-Za-z0-9_']|{WIDE})*
GAP     [ \t\n\f\v]
LABEL   {GAP}+{NAME}{GAP}*":"

%%

{GAP}+|"--".*           ;
"{-"                    { scan_open_comment(yyextra); BEGIN(COMMENT); }
<COMMENT>"{-"           scan_open_comment(yyextra);
<COMMENT>"-}"           { if (scan_close_comment(yyextra)) BEGIN(INITIAL); }
<COMMENT>[^-{]+|.       ;

"law"/{LABEL}           MARK(LAW, ROLE_DANGLES);
"nonlaw"/{LABEL}        MARK(NONLAW, ROLE_DANGLES);
"total"/{GAP}+"law"{LABEL}  MARK(TOTAL, ROLE_DANGLES);
"strategy"/[ \t]+[a-z-]+[ \t]*";"   MARK(SETTING, ROLE_ENDS | ROLE_DANGLES);
"encoding"/[ \t]+[a-z-]+[ \t]*";"   MARK(SETTING, ROLE_ENDS | ROLE_DANGLES);
"weak-head"|"beta-eta"  MARK(STRATEGY, 0);
"forall"|"∀"            MARK(FORALL, ROLE_DANGLES);
"data"                  MARK(DATA, ROLE_DANGLES);
"import"                MARK(IMPORT, ROLE_ENDS | ROLE_DANGLES);
"let"                   MARK(LET, ROLE_OPENS);
"in"                    MARK(IN, CLOSER | ROLE_DANGLES);
"case"                  MARK(CASE, ROLE_OPENS);
"of"                    MARK(OF, CLOSER | ROLE_DANGLES);

"\\"|"λ"                MARK(LAMBDA, ROLE_DANGLES);
"."                     MARK(DOT, INFIX);
"->"|"→"                MARK(ARROW, INFIX);
":="                    MARK(BECOMES, INFIX);
","                     MARK(COMMA, INFIX);
"|"                     MARK(BAR, INFIX);
"["                     MARK(LEFT_BRACKET, ROLE_OPENS | ROLE_CONTINUES);
"]"                     MARK(RIGHT_BRACKET, CLOSER);
"{"                     MARK(LEFT_BRACE, ROLE_OPENS | ROLE_CONTINUES);
"}"                     MARK(RIGHT_BRACE, CLOSER);
"="                     MARK(EQUALS, ROLE_ENDS | INFIX);
":"                     MARK(COLON, INFIX);
";"                     MARK(SEMICOLON, INFIX);
"("                     MARK(LEFT_PAREN, ROLE_OPENS);
")"                     MARK(RIGHT_PAREN, CLOSER);

\"[^"\n]*\"             MARK(PATH, 0);
{NAME}                  scan_name(yyextra, LAMBDA_TOKEN_NAME, LAMBDA_TOKEN_NAME);
.                       { scan_stray(yyextra); yyterminate(); }

%%

void lambda_scan(Scan *scan)
{
    yyscan_t scanner = NULL;
    yylex_init_extra(scan, &scanner);
    yy_scan_string(scan->span.source->text, scanner);
    yylex(scanner);
    yylex_destroy(scanner);
}
