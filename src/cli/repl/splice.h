/* splice.h: definitions put into the text of a file, for a language that takes no amendments
   (front/language.h). */
#ifndef ALIKE_CLI_REPL_SPLICE_H
#define ALIKE_CLI_REPL_SPLICE_H

#include "cli/repl/outline.h"

/* `file` with the declarations of `added`, and without its own of the same names. A signature
   stays unless `added` has one. New declarations go to the end where the language allows that, so
   that the file's lines keep their numbers. */
const char *splice_definitions(Lexis lexis, const char *file, const char *added);

#endif
