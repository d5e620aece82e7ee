/* build.h: the actions of the grammar. What has the wrong shape fails the parser. */
#ifndef ALIKE_FRONT_HASKELL_BUILD_H
#define ALIKE_FRONT_HASKELL_BUILD_H

#include "front/common/parse.h"
#include "front/haskell/syntax.h"

/* A name, parted from its qualifier. */
HsNode *hs_name(HsKind kind, const Token *token);

HsNode *hs_integer(const Token *token);
HsNode *hs_character(Parser *parser, const Token *token);
HsNode *hs_string(Parser *parser, const Token *token);
HsNode *hs_unsupported(Span span, const char *what);
HsNode *hs_apply(Span span, HsNode *head, HsNode *argument);

/* What stands in parentheses. An HS_BLOCK is an element that was left out. */
HsNode *hs_tuple(Span span, HsNodes elements);

/* `limit` and `where` may be null. */
HsNode *hs_range(Parser *parser, Span span, HsNodes starts, HsNode *limit);
HsNode *hs_with_where(HsNode *body, HsNode *where);
HsNode *hs_claim(Span span, HsNodes variables, HsNodes statements, HsNode *where);
HsNode *hs_equality(HsNode *left, HsNode *right);

/* A declaration that starts with a list of variables, the first of which was read as a chain. */
HsNode *hs_variables(Parser *parser, HsKind kind, Span span, HsNodes first, HsNodes rest);

HsNode *hs_fixity(Parser *parser, Span span, const Token *keyword, const Token *precedence,
                  HsNodes operators);
HsNode *hs_import(Parser *parser, Span span, HsNodes words, HsNode *entities);
HsNode *hs_data(HsKind kind, Span span, HsNode *head, HsNodes variants, HsNodes classes);

/* A constructor with its fields, from an application or from the labelled ones after it. */
HsNode *hs_variant(Parser *parser, HsNode *application, HsNodes labelled);

HsNodes hs_add_classes(HsNodes classes, HsNode *more);

#endif
