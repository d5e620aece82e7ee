/* syntax.h: the one syntax tree that the grammars of all the calculi build. */
#ifndef ALIKE_FRONT_CALCULUS_SYNTAX_H
#define ALIKE_FRONT_CALCULUS_SYNTAX_H

#include "base/diagnostic.h"
#include "base/symbol.h"
#include "front/calculus/operator.h"

typedef enum PhraseKind {
    PHRASE_NAME,
    PHRASE_LIST,       /* Parts: any number. Never a term by itself. */
    PHRASE_LAMBDA,     /* Parts: a list of names, and the body. */
    PHRASE_APPLY,      /* Parts: a head that is no application, then the arguments. */
    PHRASE_OPERATOR,   /* Parts: the operands. */
    PHRASE_LET,        /* Parts: a list of (name, value) lists, and the body. See LetRule. */
    PHRASE_SUBSTITUTE, /* The same parts. The substitution is simultaneous. */
    PHRASE_CASE,       /* Parts: the scrutinee, and a list of (constructor, names, body) lists. */
} PhraseKind;

typedef struct Phrase Phrase;
typedef VECTOR(Phrase *) Phrases;

struct Phrase {
    PhraseKind kind;
    Span span;
    const Symbol *name;
    Operator op;
    Phrases parts;
};

typedef enum EntryKind {
    ENTRY_TERM,       /* left */
    ENTRY_EQUATION,   /* left = right: a definition in a file, and a claim on the command line */
    ENTRY_CLAIM,      /* left = right, in a syntax where that is never a definition */
    ENTRY_DEFINITION, /* The same, where it is never a claim. */
    ENTRY_MACRO,      /* left, a name applied to parameters, stands for right */
    ENTRY_LAW,        /* name: left = right */
    ENTRY_TOTAL_LAW,
    ENTRY_NONLAW,
    ENTRY_DATA,    /* left, a name applied to parameters, has the list of constructors right */
    ENTRY_IMPORT,  /* name */
    ENTRY_SETTING, /* name is set to left */
} EntryKind;

/* What a file is a sequence of. */
typedef struct Entry {
    EntryKind kind;
    Span span;
    Phrase *name;
    Phrase *quantifiers; /* Of an equation or a law: a list of (names, type) lists, or null. */
    Phrase *left;
    Phrase *right;
} Entry;

typedef VECTOR(Entry) Entries;

/* Adds the entries of a source. False after a diagnostic. */
typedef bool Grammar(const Source *source, Entries *entries, Diagnostics *diagnostics);

/* The name that is the text of `span`. */
Phrase *phrase_name(Span span);

/* A phrase with up to two parts; one that is null is left out. */
Phrase *phrase_new(PhraseKind kind, Span span, Phrase *first, Phrase *second);
Phrase *phrase_operator(Operator op, Span span, Phrase *first, Phrase *second);

/* Both change their first argument if they can, so that a long sequence takes linear time. */
Phrase *phrase_append(Phrase *list, Phrase *part);
Phrase *phrase_apply(Phrase *head, Phrase *argument, Span span);

/* The head of an application, or else the phrase itself. */
const Phrase *phrase_head(const Phrase *phrase);

/* A list of the arguments of an application, which is empty for any other phrase. */
const Phrase *phrase_arguments(const Phrase *phrase);

#endif
