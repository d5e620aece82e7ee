/* lexeme.h: names and literals as text, for all who write Haskell. A name may be qualified. */
#ifndef ALIKE_FRONT_HASKELL_PRINT_LEXEME_H
#define ALIKE_FRONT_HASKELL_PRINT_LEXEME_H

#include <stdbool.h>

/* What follows the modules that qualify it. */
const char *lexeme_unqualified(const char *text);

bool lexeme_is_negative(const char *text);
bool lexeme_is_operator(const char *text);

/* As it stands before its arguments, or on its own: an operator is in brackets. */
const char *lexeme_prefix(const char *text);

#endif
