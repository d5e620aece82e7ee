/* outline.h: the rough shape of some text, from its words and brackets alone.

   It says which reader gets an input, and when the input is whole. The reader has the last word, so
   a wrong guess here costs an error message. */
#ifndef ALIKE_CLI_REPL_OUTLINE_H
#define ALIKE_CLI_REPL_OUTLINE_H

#include "front/language.h"

typedef enum Lexis {
    LEXIS_PLAIN,   /* HLL and the calculi, which have no operators of the user's. */
    LEXIS_HASKELL, /* Curry too. */
    LEXIS_LISP,    /* Scheme and SMT-LIB. */
} Lexis;

typedef enum LexemeKind {
    LEXEME_WORD,
    LEXEME_OPERATOR,
    LEXEME_OPEN,
    LEXEME_CLOSE,
    LEXEME_OTHER,
} LexemeKind;

typedef struct Lexeme {
    LexemeKind kind;
    const char *text;
    size_t start;
    size_t end;
    size_t column; /* In bytes, from 0. */
    bool starts_line;
    size_t depth; /* Of the brackets around it. */
} Lexeme;

typedef struct Outline {
    Lexis lexis;
    VECTOR(Lexeme) lexemes; /* Without comments. */
    bool is_open;           /* It ends inside a bracket or a comment. */
} Outline;

typedef enum InputKind {
    INPUT_EMPTY,
    INPUT_TERM,
    INPUT_CLAIM,
    INPUT_DECLARATION, /* By its keyword. */
    INPUT_LET,         /* A definition after "let". */
    INPUT_EQUATION,    /* "f x y = ...": a definition if its first word is new, or else a claim. */
    INPUT_SIGNATURE,   /* "f :: ...": the same, or else a term. */
} InputKind;

Lexis lexis_of(const Language *language);
bool lexis_in_word(Lexis lexis, char c);

Outline outline_of(Lexis lexis, const char *text);

/* True if there is a lexeme at `at`, and it is one of `words`, which spaces separate. */
bool outline_has(const Outline *outline, size_t at, const char *words);

InputKind outline_kind(const Outline *outline);

/* True if the text cannot end where it does. */
bool outline_is_unfinished(const Outline *outline);

/* True if a line ends in a word that opens a block of layout, whose end only a later line shows. */
bool outline_has_block(const Outline *outline);

#endif
