/* discover.h: the hooks of Haskell for discovery. */
#ifndef ALIKE_FRONT_HASKELL_DISCOVER_DISCOVER_H
#define ALIKE_FRONT_HASKELL_DISCOVER_DISCOVER_H

#include "front/language.h"

/* With no names, the words are the functions that the module exports. Unless a constructor is
   named, each type that they mention brings its public constructors, or else the functions that
   make it. */
const Lexicon *haskell_read_words(const Module *module, Spellings names,
                                  struct Vocabulary *vocabulary, const char **error);

/* Why no other module can state laws over these words, or null. */
const char *haskell_refuse_laws(const Lexicon *lexicon);

/* A module that imports the source. Lazy laws are rewrite rules where they can be, and all others
   are properties. A law that Haskell cannot state is a comment. */
void haskell_print_laws(const Lexicon *lexicon, Text *out, const struct Discovery *discovery,
                        const char *path);

#endif
