#include "front/haskell/skip.h"

#include "front/common/layout.h"
#include "grammar/haskell.tab.h"

#include <string.h>

const HsNode *hs_first_exotic(const HsNodes *extensions)
{
    static const char familiar[] =
        " BangPatterns BinaryLiterals DeriveDataTypeable DeriveFoldable DeriveFunctor"
        " DeriveGeneric DeriveTraversable EmptyCase EmptyDataDecls ExplicitForAll FlexibleContexts"
        " FlexibleInstances GHC2021 Haskell2010 Haskell98 ImportQualifiedPost InstanceSigs"
        " LambdaCase NoImplicitPrelude NoMonomorphismRestriction NumericUnderscores PatternGuards"
        " Safe ScopedTypeVariables Trustworthy TupleSections UnicodeSyntax O O0 O1 O2 ";
    for (size_t at = 0; at < extensions->count; at++) {
        const char *name = extensions->items[at]->name->text;
        bool is_warning_flag = name[0] == 'W';
        if (!is_warning_flag && !strstr(familiar, text_format(" %s ", name)))
            return extensions->items[at];
    }
    return NULL;
}

static bool declares_type(const Token *first)
{
    return first->kind == HS_TOKEN_DATA || first->kind == HS_TOKEN_NEWTYPE
           || first->kind == HS_TOKEN_TYPE;
}

bool hs_is_foreign_form(const Tokens *declaration)
{
    const Token *first = &declaration->items[0];
    for (size_t at = 0; declares_type(first) && at < declaration->count; at++) {
        int kind = declaration->items[at].kind;
        if (kind == HS_TOKEN_WHERE || kind == HS_TOKEN_FORALL || kind == HS_TOKEN_IMPLIES)
            return true;
    }
    return first->kind == HS_TOKEN_RESERVED || first->kind == HS_TOKEN_DERIVING;
}

static bool is_variable(const Token *token)
{
    return token->kind == HS_TOKEN_NAME || token->kind == HS_TOKEN_SIGN
           || token->kind == HS_TOKEN_DOT || token->kind == HS_TOKEN_MINUS;
}

/* The variables in each `a, (+), b ::`, which are methods, labels or foreign functions. */
static void find_signatures(const Tokens *tokens, Symbols *found)
{
    bool wanted = false;
    for (size_t at = tokens->count; at-- > 0;) {
        const Token *token = &tokens->items[at];
        int kind = token->kind;
        if (wanted && is_variable(token)) {
            VECTOR_PUSH(found, token->symbol);
            size_t before = at - (at > 0 && kind != HS_TOKEN_NAME);
            wanted = before > 0 && tokens->items[before - 1].kind == HS_TOKEN_COMMA;
        } else if (kind != HS_TOKEN_COMMA && kind != HS_TOKEN_LEFT_PAREN
                   && kind != HS_TOKEN_RIGHT_PAREN) {
            wanted = kind == HS_TOKEN_HAS_TYPE;
        }
    }
}

/* The variables that an equation or a signature may be about: its operator or its first name if
   it has a plain form, and else every one on its left side. */
static void find_subjects(const Tokens *tokens, Symbols *found)
{
    bool plain = tokens->items[0].kind == HS_TOKEN_NAME;
    Symbols all = {0};
    long depth = 0;
    for (size_t at = 0; at < tokens->count; at++) {
        const Token *token = &tokens->items[at];
        if (depth == 0
            && (token->kind == HS_TOKEN_EQUALS || token->kind == HS_TOKEN_BAR
                || token->kind == HS_TOKEN_HAS_TYPE))
            break;
        if (depth == 0
            && (token->roles & ROLE_CONTINUES || token->kind == HS_TOKEN_MINUS
                || (at == 1 && token->kind == HS_TOKEN_AT)))
            plain = false;
        if (is_variable(token))
            VECTOR_PUSH(&all, token->symbol);
        depth += ((token->roles & ROLE_OPENS) != 0) - ((token->roles & ROLE_CLOSES) != 0);
    }
    *found = all;
    found->count = plain ? 1 : all.count;
}

static bool is_capital(const Token *token)
{
    return token->kind == HS_TOKEN_CONSTRUCTOR || token->kind == HS_TOKEN_CONSTRUCTOR_SIGN;
}

/* The tokens from after any context up to `where` or `=`: "Shape a", or "Eq (Tree a)". */
static Tokens heading(const Tokens *tokens)
{
    size_t first = 1;
    size_t end = 1;
    for (; end < tokens->count; end++) {
        int kind = tokens->items[end].kind;
        if (kind == HS_TOKEN_WHERE || kind == HS_TOKEN_EQUALS)
            break;
        if (kind == HS_TOKEN_IMPLIES)
            first = end + 1;
    }
    return (Tokens){tokens->items + first, end - first, 0};
}

/* The capitals that start a variant of a data type, in either style of declaration. */
static void find_constructors(const Tokens *tokens, Symbols *found)
{
    for (size_t at = 1; at + 1 < tokens->count; at++) {
        int before = tokens->items[at - 1].kind;
        int after = tokens->items[at + 1].kind;
        bool starts = before == HS_TOKEN_EQUALS || before == HS_TOKEN_BAR || before == HS_TOKEN_DOT
                      || before == HS_TOKEN_IMPLIES || after == HS_TOKEN_HAS_TYPE;
        if (is_capital(&tokens->items[at]) && starts)
            VECTOR_PUSH(found, tokens->items[at].symbol);
    }
}

HsSkipped hs_skip(const Tokens *declaration, Span error)
{
    const Token *first = &declaration->items[0];
    HsSkipped skipped = {.span = first->span};
    if (!hs_is_foreign_form(declaration) && !declares_type(first)) {
        skipped.span = error;
        skipped.what = error.end > error.start
                           ? text_format("the syntax at `%s`, which may be that of an extension,",
                                         span_text(error))
                           : "this form of declaration";
        find_subjects(declaration, &skipped.values);
        return skipped;
    }
    Tokens words = heading(declaration);
    Text what = {0};
    text_printf(&what, "the declaration `%s", first->symbol->text);
    if (words.count > 0)
        text_printf(&what, " %s",
                    span_text(span_join(words.items[0].span, VECTOR_LAST(&words).span)));
    skipped.what = text_format("%s`", text_string(&what));
    for (size_t at = 0; at < words.count; at++)
        if (is_capital(&words.items[at]))
            VECTOR_PUSH(&skipped.heading, hs_name(HS_CONSTRUCTOR, &words.items[at])->name);
    if (strcmp(first->symbol->text, "default") == 0 && skipped.heading.count > 0) {
        const char *favourite = skipped.heading.items[0]->text;
        skipped.prefers_int = strcmp(favourite, "Int") == 0;
        skipped.changes_literals = !skipped.prefers_int && strcmp(favourite, "Integer") != 0;
    }
    skipped.is_instance =
        strcmp(first->symbol->text, "instance") == 0 || first->kind == HS_TOKEN_DERIVING;
    if (!skipped.is_instance)
        find_signatures(declaration, &skipped.values);
    if (declares_type(first))
        find_constructors(declaration, &skipped.values);
    if (first->kind == HS_TOKEN_RESERVED && !skipped.is_instance
        && strcmp(first->symbol->text, "class") != 0)
        skipped.heading.count = 0;
    return skipped;
}
