/* unread.h: declarations that we pass over, and the names that they may define. */
#ifndef ALIKE_FRONT_SURFACE_SYNTAX_UNREAD_H
#define ALIKE_FRONT_SURFACE_SYNTAX_UNREAD_H

#include "front/surface/syntax/syntax.h"

/* The kind of a declaration, as in "the type family", if its keywords show that we lack it; or
   null. A member of a class or an instance has fewer forms. */
const char *unread_kind(const Tokens *declaration, bool is_member);

/* True if the tokens can only be an expression, which at the top of a module is a splice. */
bool unread_is_expression(const Tokens *declaration);

/* A SYN_UNREAD, whose cause is the kind followed by the declaration's heading. */
const SynDecl *unread_of_kind(const Tokens *declaration, const char *kind);

/* The same, when the grammar gave up at `error` and `lacking` may be why. */
const SynDecl *unread_at(const Tokens *declaration, Span error, const char *lacking);

/* The cause that unread_at gives. */
const char *unread_syntax(Span error, const char *lacking);

#endif
