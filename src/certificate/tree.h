/* tree.h: the words and parentheses of a certificate. */
#ifndef ALIKE_CERTIFICATE_TREE_H
#define ALIKE_CERTIFICATE_TREE_H

#include "base/diagnostic.h"
#include "base/symbol.h"

/* A word, or a list of trees in parentheses. */
typedef struct Tree {
    Span span;
    const Symbol *word; /* Null for a list. */
    VECTOR(const struct Tree *) items;
} Tree;

/* The list of all the trees in `source` from byte `start` on. Null after a diagnostic. */
const Tree *tree_read(const Source *source, size_t start, Diagnostics *diagnostics);

bool tree_is_word(const Tree *tree, const char *word);

/* True if `tree` is a list that starts with `keyword`. */
bool tree_is_form(const Tree *tree, const char *keyword);

/* True if `tree` is a word that starts with a digit. */
bool tree_is_numeral(const Tree *tree);

/* Reads a number up to `limit`. False after a diagnostic. */
bool tree_number(const Tree *tree, size_t limit, size_t *number, Diagnostics *diagnostics);

#endif
