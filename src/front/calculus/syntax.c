#include "front/calculus/syntax.h"

Phrase *phrase_new(PhraseKind kind, Span span, Phrase *first, Phrase *second)
{
    Phrase *phrase = NEW(Phrase);
    phrase->kind = kind;
    phrase->span = span;
    if (first)
        VECTOR_PUSH(&phrase->parts, first);
    if (second)
        VECTOR_PUSH(&phrase->parts, second);
    return phrase;
}

Phrase *phrase_name(Span span)
{
    Phrase *phrase = phrase_new(PHRASE_NAME, span, NULL, NULL);
    phrase->name = symbol_intern(span.source->text + span.start, span.end - span.start);
    return phrase;
}

Phrase *phrase_operator(Operator op, Span span, Phrase *first, Phrase *second)
{
    Phrase *phrase = phrase_new(PHRASE_OPERATOR, span, first, second);
    phrase->op = op;
    return phrase;
}

Phrase *phrase_append(Phrase *list, Phrase *part)
{
    VECTOR_PUSH(&list->parts, part);
    return list;
}

Phrase *phrase_apply(Phrase *head, Phrase *argument, Span span)
{
    if (head->kind != PHRASE_APPLY)
        return phrase_new(PHRASE_APPLY, span, head, argument);
    head->span = span;
    return phrase_append(head, argument);
}

const Phrase *phrase_head(const Phrase *phrase)
{
    return phrase->kind == PHRASE_APPLY ? phrase->parts.items[0] : phrase;
}

const Phrase *phrase_arguments(const Phrase *phrase)
{
    Phrase *list = phrase_new(PHRASE_LIST, phrase->span, NULL, NULL);
    if (phrase->kind == PHRASE_APPLY)
        for (size_t i = 1; i < phrase->parts.count; i++)
            phrase_append(list, phrase->parts.items[i]);
    return list;
}
