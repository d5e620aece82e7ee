/* The tokens of Haskell, and so of Curry. Those that depend on the dialect or on the white space
   around them are told apart afterwards, in front/surface/syntax/tokens.c. */
%option reentrant prefix="syn_yy" extra-type="SynScan *"
%option noyywrap nodefault noinput nounput never-interactive 8bit warn
%option noyyalloc noyyrealloc noyyfree

%top{
#include "front/common/layout.h"
#include "front/surface/syntax/tokens.h"
}

%{
#include "grammar/surface.tab.h"

#define SCAN (&yyextra->scan)
#define HAS(name) extensions_have(&yyextra->extensions, EXTENSION_##name)
#define YY_USER_ACTION scan_advance(SCAN, (size_t)yyleng);
#define MARK(kind, roles) scan_mark(SCAN, SYN_TOKEN_##kind, roles)
#define WORD(kind, roles) scan_word(SCAN, SYN_TOKEN_##kind, roles)
#define RESUME BEGIN(HAS(MAGIC_HASH) ? HASHES : INITIAL)
%}

%s HASHES
%x COMMENT NOTICE LANGUAGE OPTIONS QUOTATION

SPACE     [ \t\n\f\v]
TAIL      [\x80-\xBF]
/* Beyond ASCII, the signs are U+00A1 to U+00BF, the times and division signs, the general
   punctuation but for dashes, quotes and brackets, the currencies, and U+2180 to U+2BFF. Any other
   character is taken for a letter, which scan_name checks. */
PUNCTUATION \xE2(\x80[\x96\x97\xA0-\xA7\xB0-\xB8\xBB-\xBE]|\x81[\x81-\x84\x87-\x9E]|\x82[\xA0-\xBF])
OTHER     \xE2(\x80[\x80-\x95\x98-\x9F\xA8-\xAF\xB9\xBA\xBF]|\x81[\x80\x85\x86\x9F-\xBF]|\x82[\x80-\x9F]|[\x83-\x85\xB0-\xBF]{TAIL})
WIDE_SIGN \xC2[\xA1-\xB1\xB6\xB7]|\xC3[\x97\xB7]|\xE2[\x86-\xAF]{TAIL}|{PUNCTUATION}
WIDE      \xC2[\xB2-\xB5\xB8-\xBF]|\xC3[\x80-\x96\x98-\xB6\xB8-\xBF]|[\xC4-\xE1\xE3-\xF4]{TAIL}+|{OTHER}
REST      [A-Za-z0-9_']|{WIDE}
NAME      ([A-Za-z_]|{WIDE}){REST}*
MODULE    ([A-Z]{REST}*\.)+
SIGN      [-!#$%&*+./<=>?@\\^|~:]|{WIDE_SIGN}
DIGITS    [0-9](_*[0-9])*
EXPONENT  _*[eE][-+]?{DIGITS}
INTEGER   {DIGITS}|0[xX](_*[0-9a-fA-F])+|0[oO](_*[0-7])+|0[bB](_*[01])+
FRACTION  {DIGITS}("."{DIGITS}{EXPONENT}?|{EXPONENT})
CHARACTER '([^'\\\n]{TAIL}*|\\[^ \t\n\f\v][^'\n ]*)'
STRING    \"([^"\\\n]|\\{SPACE}+\\|\\\^.|\\[^ \t\n\f\v^])*\"
PRAGMA    "{-#"{SPACE}*
DIRECTIVE if|el|endif|define|undef|include|line|pragma|error|warning

%%

%{
    RESUME;
%}

{SPACE}+                    ;
"--"-*                      ;
"--"-*[^-!#$%&*+./<=>?@\\^|~:\n].*  ;
^"#!".*                     ;
^"#"[ \t]*{DIRECTIVE}(.|\\\n)*  extensions_add(&yyextra->extensions, "CPP", SCAN->span);

{PRAGMA}(?i:rules)          MARK(RULES, ROLE_OPENS | ROLE_SHIELDS);
"#-}"                       MARK(END_RULES, ROLE_CLOSES);
{PRAGMA}(?i:overlaps|overlapping|overlappable){SPACE}*"#-}"  MARK(OVERLAPS, 0);
{PRAGMA}(?i:incoherent){SPACE}*"#-}"  MARK(INCOHERENT, 0);
{PRAGMA}(?i:language)       { scan_open_comment(SCAN); BEGIN(LANGUAGE); }
{PRAGMA}(?i:options_ghc|options{SPACE})  { scan_open_comment(SCAN); BEGIN(OPTIONS); }
<LANGUAGE,OPTIONS>"#-}"     { scan_close_comment(SCAN); RESUME; }
<LANGUAGE>[A-Z][A-Za-z0-9]* syn_scan_extension(yyextra, span_text(SCAN->span));
<LANGUAGE>"--".*|^"#"[ \t]*{DIRECTIVE}.*  ;
<OPTIONS>"-"[^ \t\n\f\v#]+  syn_scan_option(yyextra, span_text(SCAN->span));
<LANGUAGE,OPTIONS>.|\n      ;

"{-"                        { scan_open_comment(SCAN); BEGIN(COMMENT); }
{PRAGMA}(?i:ann|deprecated|warning){SPACE}  { scan_open_comment(SCAN); BEGIN(NOTICE); }
<COMMENT,NOTICE>"{-"        scan_open_comment(SCAN);
<COMMENT,NOTICE>"-}"        { if (scan_close_comment(SCAN)) RESUME; }
<COMMENT>[^-{]+|.           ;
<NOTICE>{STRING}|.|\n       ;

"["/{MODULE}?[a-z_]{REST}*"|"  {
                                if (HAS(QUASI_QUOTES)) {
                                    MARK(QUOTATION, 0);
                                    scan_open_comment(SCAN);
                                    BEGIN(QUOTATION);
                                } else {
                                    MARK(LEFT_BRACKET, ROLE_OPENS);
                                }
                            }
<QUOTATION>"|]"             { scan_close_comment(SCAN); SCAN->fresh_line = false; RESUME; }
<QUOTATION>[^|]+|"|"        ;

"module"                    MARK(MODULE, 0);
"import"                    MARK(IMPORT, 0);
"data"                      WORD(DATA, 0);
"newtype"                   WORD(NEWTYPE, 0);
"type"                      WORD(TYPE, 0);
"deriving"                  WORD(DERIVING, ROLE_CONTINUES);
"class"                     WORD(CLASS, 0);
"instance"                  WORD(INSTANCE, 0);
"default"                   WORD(DEFAULT, 0);
"foreign"                   WORD(FOREIGN, 0);
"infix"[lr]?                WORD(INFIX, 0);
"forall"|"∀"                WORD(FORALL, 0);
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

"\\"                        MARK(LAMBDA, ROLE_LAMBDA);
"->"|"→"                    MARK(ARROW, ROLE_BINDS);
"<-"|"←"                    MARK(DRAWN, 0);
"=>"|"⇒"                    MARK(IMPLIES, 0);
"::"|"∷"                    MARK(HAS_TYPE, ROLE_TYPES);
"="                         MARK(EQUALS, ROLE_BINDS);
"|"                         MARK(BAR, ROLE_GUARD | ROLE_CONTINUES);
"@"                         MARK(AT, 0);
".."                        MARK(DOTS, 0);
"."                         WORD(DOT, ROLE_CONTINUES);
"-"                         WORD(MINUS, 0);
"*"                         WORD(STAR, ROLE_CONTINUES);
","                         MARK(COMMA, ROLE_COMMA | ROLE_CONTINUES);
";"                         MARK(SEMICOLON, 0);
"`"                         MARK(BACKQUOTE, ROLE_CONTINUES);
"("                         MARK(LEFT_PAREN, ROLE_OPENS);
")"                         MARK(RIGHT_PAREN, ROLE_CLOSES);
"["                         MARK(LEFT_BRACKET, ROLE_OPENS);
"]"                         MARK(RIGHT_BRACKET, ROLE_CLOSES);
"{"                         MARK(LEFT_BRACE, ROLE_OPENS);
"}"                         MARK(RIGHT_BRACE, ROLE_CLOSES);

{NAME}                      scan_name(SCAN, SYN_TOKEN_NAME, SYN_TOKEN_CONSTRUCTOR);
{MODULE}[A-Z]{REST}*        WORD(CONSTRUCTOR, 0);
{MODULE}{NAME}              WORD(NAME, 0);
{MODULE}?":"{SIGN}*         WORD(CONSTRUCTOR_SIGN, ROLE_CONTINUES);
{MODULE}?{SIGN}+            WORD(SIGN, ROLE_CONTINUES);
<HASHES>{MODULE}?[A-Z]{REST}*"#"+  WORD(CONSTRUCTOR, 0);
<HASHES>{MODULE}?{NAME}"#"+        WORD(NAME, 0);
<HASHES>({INTEGER}|{FRACTION}|{CHARACTER}|{STRING})"#"+  MARK(UNBOXED, 0);

{INTEGER}                   WORD(INTEGER, 0);
{FRACTION}                  WORD(FRACTION, 0);
{CHARACTER}                 WORD(CHARACTER, 0);
{STRING}                    WORD(STRING, 0);
\"                          { scan_fail(SCAN, "this string is never closed"); yyterminate(); }
"'"                         MARK(QUOTE, 0);
.                           { scan_stray(SCAN); yyterminate(); }

%%

SCAN_MEMORY_FUNCTIONS

void syn_scan(SynScan *scan, const char *text, size_t length)
{
    yyscan_t scanner = NULL;
    yylex_init_extra(scan, &scanner);
    yy_scan_bytes(text, (int)length, scanner);
    yylex(scanner);
}
