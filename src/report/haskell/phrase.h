/* phrase.h: a law of the core, typed again as Haskell.

   An overloaded word was explored at one instance. So wherever Haskell's inference would leave the
   instance open, a variable or a subterm is marked to have its type written. */
#ifndef ALIKE_REPORT_HASKELL_PHRASE_H
#define ALIKE_REPORT_HASKELL_PHRASE_H

#include "report/haskell/lexicon.h"

typedef struct PhraseVariable {
    const char *name; /* Null until wording_name_variables. */
    const Ty *type;
    bool is_annotated;
} PhraseVariable;

typedef VECTOR(PhraseVariable *) PhraseVariables;

/* A word, a variable, or a lambda (a variable and a body), with its arguments. */
typedef struct Phrase {
    const Word *word;
    PhraseVariable *variable;
    struct Phrase *body;
    VECTOR(struct Phrase *) arguments;
    const Ty *type;
    bool is_annotated;
} Phrase;

typedef struct PhraseEquation {
    Phrase *left;
    Phrase *right;
} PhraseEquation;

typedef struct Statement {
    VECTOR(PhraseEquation) premises;
    PhraseEquation goal;
    PhraseVariables variables; /* The free ones, in order of first occurrence. */
    PhraseVariables binders;   /* Those of the lambdas. */
    VECTOR(const Word *) words;
} Statement;

typedef enum StatementForm {
    STATEMENT_COMMENT,
    /* GHC drops a rule with a literal on its left whose type it cannot see on the spot. */
    STATEMENT_RULE,
    STATEMENT_PROPERTY, /* The types of the variables must settle those of the sides. */
} StatementForm;

/* Null if Haskell cannot type it. */
Statement *statement_of(const Lexicon *lexicon, const Sequent *law, StatementForm form);

#endif
