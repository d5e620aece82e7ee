/* The tokens of the symmetric lambda calculus, in ASCII and in the paper's symbols. */
%option reentrant prefix="symmetric_yy" extra-type="Scan *"
%option noyywrap nodefault noinput nounput never-interactive 8bit warn

%top{
#include "front/calculus/grammars.h"
}

%{
#include "grammar/symmetric.tab.h"

#define YY_USER_ACTION scan_advance(yyextra, (size_t)yyleng);
#define MARK(kind, roles) scan_mark(yyextra, SYMMETRIC_TOKEN_##kind, roles)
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
"strategy"/[ \t]+[a-z]  MARK(SETTING, ROLE_ENDS | ROLE_DANGLES);

"s1"|"σ"_?("1"|"₁")     MARK(SIGMA1, ROLE_DANGLES);
"s2"|"σ"_?("2"|"₂")     MARK(SIGMA2, ROLE_DANGLES);
"π"_?("1"|"₁")          MARK(PI1, ROLE_DANGLES);
"π"_?("2"|"₂")          MARK(PI2, ROLE_DANGLES);
"\\"|"λ"                MARK(LAMBDA, ROLE_DANGLES);
"."                     MARK(DOT, INFIX);
"*"|"⋆"|"★"|"∗"         MARK(STAR, INFIX);
","                     MARK(COMMA, INFIX);
"<"|"⟨"|"\xE3\x80\x88"  MARK(LEFT_ANGLE, ROLE_OPENS);
">"|"⟩"|"\xE3\x80\x89"  MARK(RIGHT_ANGLE, CLOSER);
"["                     MARK(LEFT_BRACKET, ROLE_OPENS);
"]"                     MARK(RIGHT_BRACKET, CLOSER);
"="                     MARK(EQUALS, ROLE_ENDS | INFIX);
":"                     MARK(COLON, INFIX);
";"                     MARK(SEMICOLON, INFIX);
"("                     MARK(LEFT_PAREN, ROLE_OPENS);
")"                     MARK(RIGHT_PAREN, CLOSER);

{NAME}                  scan_name(yyextra, SYMMETRIC_TOKEN_NAME, SYMMETRIC_TOKEN_NAME);
.                       { scan_stray(yyextra); yyterminate(); }

%%

void symmetric_scan(Scan *scan)
{
    yyscan_t scanner = NULL;
    yylex_init_extra(scan, &scanner);
    yy_scan_string(scan->span.source->text, scanner);
    yylex(scanner);
    yylex_destroy(scanner);
}
