/* words.h: the functions and constructors that discovery works with. */
#ifndef ALIKE_CLI_WORDS_H
#define ALIKE_CLI_WORDS_H

#include "cli/session.h"
#include "report/haskell/discover.h"

typedef struct Words {
    const Module *module;
    Vocabulary vocabulary;
    const Lexicon *lexicon; /* Null unless the module is in Haskell. */
} Words;

/* True under --emit haskell. */
bool words_wanted_in_haskell(const Options *options);

/* Those of --with, or else those of the file. Null after an error. */
const Words *words_choose(Session *session);

#endif
