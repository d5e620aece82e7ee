/* diff.h: Language.diff for Haskell.

   Both versions are read into one World. changes.h passes over what is surely unchanged, by its
   tokens alone. The rest is typed, specialised and equated by pose.h. */
#ifndef ALIKE_FRONT_HASKELL_DIFF_DIFF_H
#define ALIKE_FRONT_HASKELL_DIFF_DIFF_H

#include "front/language.h"

void haskell_diff(Comparisons files, const Settings *settings);

#endif
