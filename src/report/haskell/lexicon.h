/* lexicon.h: what each symbol of a vocabulary is in Haskell. */
#ifndef ALIKE_REPORT_HASKELL_LEXICON_H
#define ALIKE_REPORT_HASKELL_LEXICON_H

#include "front/haskell/claims/claims.h"
#include "report/haskell/discover.h"

typedef struct Word {
    const char *name;        /* An operator has no parentheses. */
    const Symbol *qualifier; /* As the user wrote it, or null. */
    Entity *entity;          /* Null for a literal or a builder. */
    struct Builder *builder; /* See builders.h; or null. */
    const Ty *scheme;
    /* An instance of the scheme: the core symbol means the word at this type, and at no other. */
    const Ty *type;
} Word;

struct Lexicon {
    const HaskellModule *module;
    Vocabulary *vocabulary;
    VECTOR(const Word *) words;
    Map by_symbol;    /* From a core Function or Constructor. */
    bool is_exact;    /* Some word computes at a bounded type other than Int. */
    bool has_integer; /* The numbers of overloaded words are of type Integer, and not Int. */
};

/* Adds a variable or a constructor to the lexicon and its vocabulary, unless it is there. It is
   taken at `type`, or else at its own, with the first instances that will do. Returns why it cannot
   be, or null. */
const Fault *lexicon_add_entity(Lexicon *lexicon, Entity *entity, const Symbol *qualifier,
                                const Ty *type);

/* Adds a word that means a closed term of core type `core`. */
void lexicon_add(Lexicon *lexicon, Word word, const Term *term, const Type *core);

bool lexicon_has(const Lexicon *lexicon, const Entity *entity);

#endif
