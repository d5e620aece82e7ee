/* The tokens of SMT-LIB 2.6, with the words that TIP adds. */
%option reentrant prefix="tip_yy" extra-type="Scan *"
%option noyywrap nodefault noinput nounput never-interactive 8bit warn
%option noyyalloc noyyrealloc noyyfree

%top{
#include "front/common/scan.h"
}

%{
#include "front/tip/syntax.h"
#include "grammar/tip.tab.h"

#define YY_USER_ACTION scan_advance(yyextra, (size_t)yyleng);
#define MARK(kind) scan_mark(yyextra, TIP_TOKEN_##kind, 0)
#define WORD(kind) scan_word(yyextra, TIP_TOKEN_##kind, 0)
%}

START   [A-Za-z~!@$%^&*_+=<>.?/\x80-\xFF-]
REST    {START}|[0-9']

%%

[ \t\n\f\v]+|;.*        ;

"("                     MARK(OPEN);
")"                     MARK(CLOSE);
"_"                     MARK(UNDERSCORE);
"!"                     MARK(BANG);
"as"                    MARK(AS);
"let"                   MARK(LET);
"match"                 MARK(MATCH);
"lambda"                MARK(LAMBDA);
"forall"                MARK(FORALL);
"exists"                MARK(EXISTS);
"par"                   MARK(PAR);

"declare-sort"          MARK(DECLARE_SORT);
"define-sort"           MARK(DEFINE_SORT);
"declare-datatype"      MARK(DECLARE_DATATYPE);
"declare-datatypes"     MARK(DECLARE_DATATYPES);
"declare-const"         MARK(DECLARE_CONST);
"declare-fun"           MARK(DECLARE_FUN);
"define-const"          MARK(DEFINE_CONST);
"define-fun"            MARK(DEFINE_FUN);
"define-fun-rec"        MARK(DEFINE_FUN_REC);
"define-funs-rec"       MARK(DEFINE_FUNS_REC);
"assert"                MARK(ASSERT);
"prove"|"assert-not"    MARK(PROVE);

[0-9]+                  WORD(NUMERAL);
[0-9]+\.[0-9]+|#x[0-9A-Fa-f]+|#b[01]+|\"([^"]|\"\")*\"  WORD(LITERAL);
[0-9]+{START}{REST}*    scan_fail(yyextra, "a symbol cannot start with a digit");
\"([^"]|\"\")*          scan_fail(yyextra, "this string is never closed");
":named"                MARK(NAMED);
:{REST}+                MARK(KEYWORD);
{START}{REST}*          scan_name(yyextra, TIP_TOKEN_SYMBOL, TIP_TOKEN_SYMBOL);
\|[^|]*\|               {
                            MARK(SYMBOL);
                            VECTOR_LAST(&yyextra->tokens).symbol =
                                symbol_intern(yytext + 1, (size_t)yyleng - 2);
                        }
\|                      scan_fail(yyextra, "this quoted symbol is never closed");
.                       { scan_stray(yyextra); yyterminate(); }

%%

void *yyalloc(yy_size_t bytes, yyscan_t scanner)
{
    (void)scanner;
    return scan_allocate(bytes);
}

void *yyrealloc(void *block, yy_size_t bytes, yyscan_t scanner)
{
    (void)scanner;
    return scan_reallocate(block, bytes);
}

void yyfree(void *block, yyscan_t scanner)
{
    (void)block;
    (void)scanner;
}

void tip_scan(Scan *scan)
{
    yyscan_t scanner = NULL;
    yylex_init_extra(scan, &scanner);
    yy_scan_string(scan->span.source->text, scanner);
    yylex(scanner);
}
