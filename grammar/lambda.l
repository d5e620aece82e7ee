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

static bool is_bound(const Tokens *tokens, size_t at)
{
    return (at > 0 && tokens->items[at - 1].kind == LAMBDA_TOKEN_LAMBDA)
           || (at + 1 < tokens->count && tokens->items[at + 1].kind == LAMBDA_TOKEN_EQUALS);
}

/* A keyword that the source binds or defines is a name throughout it. */
static void release_keyword(Tokens *tokens, int keyword)
{
    bool bound = false;
    for (size_t at = 0; at < tokens->count; at++)
        bound |= tokens->items[at].kind == keyword && is_bound(tokens, at);
    for (size_t at = 0; bound && at < tokens->count; at++)
        if (tokens->items[at].kind == keyword) {
            tokens->items[at].kind = LAMBDA_TOKEN_NAME;
            tokens->items[at].roles = 0;
        }
}

/* True if the token is the first name after a lambda, and the names do not end in a dot. */
static bool lacks_dot(const Tokens *tokens, size_t at)
{
    const Token *items = tokens->items;
    if (at == 0 || items[at - 1].kind != LAMBDA_TOKEN_LAMBDA || items[at].kind != LAMBDA_TOKEN_NAME)
        return false;
    while (at < tokens->count && items[at].kind == LAMBDA_TOKEN_NAME)
        at++;
    return at == tokens->count
           || (items[at].kind != LAMBDA_TOKEN_DOT && items[at].kind != LAMBDA_TOKEN_ARROW);
}

/* A lambda without a dot binds one name. No bounded look-ahead tells \x y z from \x y z. M, so
   the dot is supplied here and not in the grammar. */
static Tokens with_dots(const Tokens *tokens)
{
    Tokens dotted = {0};
    for (size_t at = 0; at < tokens->count; at++) {
        VECTOR_PUSH(&dotted, tokens->items[at]);
        if (!lacks_dot(tokens, at))
            continue;
        Token dot = {LAMBDA_TOKEN_DOT, INFIX, .implicit = true, .span = tokens->items[at].span};
        dot.span.start = dot.span.end;
        VECTOR_PUSH(&dotted, dot);
    }
    return dotted;
}

void lambda_scan(Scan *scan)
{
    static const int keywords[] = {LAMBDA_TOKEN_CASE, LAMBDA_TOKEN_OF, LAMBDA_TOKEN_DATA,
                                   LAMBDA_TOKEN_IMPORT};
    yyscan_t scanner = NULL;
    yylex_init_extra(scan, &scanner);
    yy_scan_string(scan->span.source->text, scanner);
    yylex(scanner);
    yylex_destroy(scanner);
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        release_keyword(&scan->tokens, keywords[i]);
    scan->tokens = with_dots(&scan->tokens);
}
