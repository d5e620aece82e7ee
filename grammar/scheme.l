/* The tokens of Idealized Scheme. */
%option reentrant prefix="scheme_yy" extra-type="Scan *"
%option noyywrap nodefault noinput nounput never-interactive 8bit warn

%top{
#include "front/calculus/grammars.h"
}

%{
#include "grammar/scheme.tab.h"

#define YY_USER_ACTION scan_advance(yyextra, (size_t)yyleng);
#define MARK(kind) scan_mark(yyextra, SCHEME_TOKEN_##kind, 0)
%}

%x COMMENT

NAME    [A-Za-z0-9!$%&*/:<=>?^_~+@\x80-\xFF-][A-Za-z0-9!$%&*/:<=>?^_~+@.'\x80-\xFF-]*

%%

[ \t\n\f\v]+|";".*      ;
"#|"                    { scan_open_comment(yyextra); BEGIN(COMMENT); }
<COMMENT>"#|"           scan_open_comment(yyextra);
<COMMENT>"|#"           { if (scan_close_comment(yyextra)) BEGIN(INITIAL); }
<COMMENT>[^#|]+|.       ;

"("                     MARK(OPEN);
")"                     MARK(CLOSE);
"="                     MARK(EQUALS);
"lambda"|"λ"            MARK(LAMBDA);
"let"                   MARK(LET);
"let*"                  MARK(LET_STAR);
"C"                     MARK(CONTROL);
"A"                     MARK(ABORT);
"call/cc"|"call-with-current-continuation"  MARK(CALLCC);
"define"                MARK(DEFINE);
"define-syntax-rule"    MARK(MACRO);
"law"                   MARK(LAW);
"nonlaw"                MARK(NONLAW);
"import"                MARK(IMPORT);
"strategy"              MARK(SETTING);
{NAME}                  scan_name(yyextra, SCHEME_TOKEN_NAME, SCHEME_TOKEN_NAME);
.                       { scan_stray(yyextra); yyterminate(); }

%%

void scheme_scan(Scan *scan)
{
    yyscan_t scanner = NULL;
    yylex_init_extra(scan, &scanner);
    yy_scan_string(scan->span.source->text, scanner);
    yylex(scanner);
    yylex_destroy(scanner);
}
