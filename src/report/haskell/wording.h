/* wording.h: phrases as a Haskell programmer would write them, and names for laws and variables. */
#ifndef ALIKE_REPORT_HASKELL_WORDING_H
#define ALIKE_REPORT_HASKELL_WORDING_H

#include "report/haskell/phrase.h"

/* A name as it stands before its arguments. The qualifier may be null. */
const char *wording_prefix(const Symbol *qualifier, const char *name);

/* A name in letters: "append" for ++. */
const char *wording_of(const char *name);

/* By their types: x, y; xs, ys; f, g; p; t, t2. None hides a word of the statement. */
void wording_name_variables(const Lexicon *lexicon, Statement *statement);

/* A few words for the law, as in "reverse_append", with `separator` between them. `shape` is as
   law_shape gives it. */
const char *wording_title(const Statement *statement, const char *shape, const char *separator);

/* `level` is as in print/writer.h. Requires that the variables have names. */
const char *wording_phrase(const Phrase *phrase, int level);

#endif
