/* layout.h: the offside rule, which turns indentation into braces and semicolons.

   It follows section 10.3 of the Haskell 2010 report. Where the report closes a block because the
   next token would be a parse error, this module goes by the token's roles, so that it needs no
   help from a parser. Indentation inside brackets closes no block outside them, short of the
   outermost margin. */
#ifndef ALIKE_FRONT_COMMON_LAYOUT_H
#define ALIKE_FRONT_COMMON_LAYOUT_H

#include "front/common/scan.h"

/* A token has any set of these. The examples are Haskell's unless they say otherwise. */
enum Role {
    ROLE_OPENS = 1 << 0,      /* ( [ { if then case */
    ROLE_CLOSES = 1 << 1,     /* ) ] } then else of: ends the blocks since the bracket opened. */
    ROLE_BLOCK = 1 << 2,      /* of let where do: a block follows. */
    ROLE_LET = 1 << 3,        /* With ROLE_BLOCK: `in` may end that block. */
    ROLE_IN = 1 << 4,         /* in */
    ROLE_DO = 1 << 5,         /* With ROLE_BLOCK: that block holds statements. */
    ROLE_WHERE = 1 << 6,      /* where: ends a block of statements or of guards. */
    ROLE_BINDS = 1 << 7,      /* = ->: the body of an equation or a branch follows. */
    ROLE_GUARD = 1 << 8,      /* | */
    ROLE_COMMA = 1 << 9,      /* Ends a block, if it comes in a body. */
    ROLE_CONTINUES = 1 << 10, /* where, an operator: cannot start an item. */
    ROLE_DANGLES = 1 << 11,   /* HLL's -> and =: the next token continues, wherever it stands. */
    ROLE_ENDS = 1 << 12,      /* HLL's = and where: ends the blocks since the last bracket. */
    ROLE_RESTARTS = 1 << 13,  /* HLL's where: the items after it have a margin of their own. */
    ROLE_SHIELDS = 1 << 14,   /* With ROLE_OPENS: as inside braces, any indentation will do. */
    ROLE_GUARDS = 1 << 15,    /* With ROLE_BLOCK: that block holds the guards of a multi-way if. */
    ROLE_LAMBDA = 1 << 16,    /* A lambda: the next token that binds is its own. */
    ROLE_TYPES = 1 << 17,     /* The sign :: what follows may have any number of arrows. */
};

typedef struct LayoutRules {
    /* The kinds of { ; and }, which serve for the implicit tokens too. */
    int open;
    int separator;
    int close;
    /* A block that is indented no further than the one around it is empty; but one of
       statements may be level with a nested block, as GHC allows. */
    bool nested_deeper;
    /* Outside all blocks, a line starts an item unless it is indented beyond the item before. */
    bool free_margin;
    /* An = or -> that no lambda or type accounts for ends a block, if it comes in a body. */
    bool binds_once;
} LayoutRules;

typedef struct Layout Layout;

/* The rule for tokens that come one at a time. Each goes to `out`, after any implicit ones. */
Layout *layout_new(const LayoutRules *rules, Tokens *out);
void layout_add(Layout *layout, const Token *token);

/* `tokens`, which end with one of kind 0, and the implicit tokens among them. */
Tokens layout_apply(const Tokens *tokens, const LayoutRules *rules);

#endif
