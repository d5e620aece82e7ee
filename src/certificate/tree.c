#include "certificate/tree.h"

#include <string.h>

#define BLANKS " \t\n"

static Tree *tree_new(const Source *source, size_t start, size_t end)
{
    Tree *tree = NEW(Tree);
    tree->span = (Span){source, start, end};
    return tree;
}

const Tree *tree_read(const Source *source, size_t start, Diagnostics *diagnostics)
{
    const char *text = source->text;
    VECTOR(Tree *) outer = {0};
    Tree *list = tree_new(source, start, source->length);
    for (size_t at = start; at += strspn(text + at, BLANKS), at < source->length;) {
        if (text[at] == ')' && outer.count == 0) {
            diagnose_error(diagnostics, (Span){source, at, at + 1}, "this ')' closes nothing");
            return NULL;
        }
        if (text[at] == ')') {
            list->span.end = ++at;
            list = VECTOR_POP(&outer);
            continue;
        }
        size_t length = text[at] == '(' ? 1 : strcspn(text + at, BLANKS "()");
        Tree *item = tree_new(source, at, at + length);
        VECTOR_PUSH(&list->items, item);
        if (text[at] == '(') {
            VECTOR_PUSH(&outer, list);
            list = item;
        } else {
            item->word = symbol_intern(text + at, length);
        }
        at += length;
    }
    if (outer.count > 0) {
        diagnose_error(diagnostics, list->span, "this '(' is never closed");
        return NULL;
    }
    return list;
}

bool tree_is_word(const Tree *tree, const char *word)
{
    return tree->word && strcmp(tree->word->text, word) == 0;
}

bool tree_is_form(const Tree *tree, const char *keyword)
{
    return tree->items.count > 0 && tree_is_word(tree->items.items[0], keyword);
}

bool tree_is_numeral(const Tree *tree)
{
    return tree->word && tree->word->text[0] >= '0' && tree->word->text[0] <= '9';
}

bool tree_number(const Tree *tree, size_t limit, size_t *number, Diagnostics *diagnostics)
{
    if (!tree->word || strspn(tree->word->text, "0123456789") != tree->word->length) {
        diagnose_error(diagnostics, tree->span, "expected a number");
        return false;
    }
    *number = 0;
    for (const char *c = tree->word->text; *c; c++) {
        size_t digit = (size_t)(*c - '0');
        if (digit > limit || *number > (limit - digit) / 10) {
            diagnose_error(diagnostics, tree->span, "expected a number from 0 to %zu", limit);
            return false;
        }
        *number = *number * 10 + digit;
    }
    return true;
}
