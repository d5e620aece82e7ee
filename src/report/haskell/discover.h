/* discover.h: discovery in Haskell's terms, which are richer than the core's. */
#ifndef ALIKE_REPORT_HASKELL_DISCOVER_H
#define ALIKE_REPORT_HASKELL_DISCOVER_H

#include "discover/discover.h"
#include "front/language.h"

/* What the symbols of a vocabulary are in Haskell. See lexicon.h. */
typedef struct Lexicon Lexicon;

typedef VECTOR(const char *) Spellings;

/* Fills in `vocabulary` for a Haskell module, or sets `error` and returns null.
   With no names, the words are the functions that the module exports. Unless a constructor is
   named, each type that they mention brings its public constructors, or else the functions that
   make it. */
const Lexicon *haskell_read_words(const Module *module, Spellings names, Vocabulary *vocabulary,
                                  const char **error);

/* Why no other module can state laws over these words, or null. */
const char *haskell_refuse_laws(const Lexicon *lexicon);

/* A module that imports the source. Lazy laws are rewrite rules where they can be, and all others
   are properties. A law that Haskell cannot state is a comment. */
void haskell_print_laws(const Lexicon *lexicon, Text *out, const Discovery *discovery,
                        const char *path);

#endif
