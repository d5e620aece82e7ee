/* relocate.h: the paths of an earlier run, as those of this one.

   The two may have been made from different folders, or in different checkouts. Only the text of
   the paths counts, since the files of a merged run need not be here. */
#ifndef ALIKE_REPORT_RELOCATE_H
#define ALIKE_REPORT_RELOCATE_H

#include "report/ruling.h"

/* `path` from the root, with single slashes and composed accents, and without "." or "..". */
const char *relocate_absolute(const char *path);

/* Each of the `recorded` paths in that form, after moving them all together to the folder where
   the most of them are among the `current` ones. They stay where they are unless moving finds more.
 */
Phrases relocate_paths(const Phrases *recorded, const Phrases *current);

#endif
