/* orient.h: laws as rewrite rules that cannot loop.

   Every rule descends in one lexicographic path order (Kamin and Lévy, 1980), in which a function
   is above those that it calls. So no set of the rules loops, nor does a rule undo the inlining of
   a function. */
#ifndef ALIKE_DISCOVER_ORIENT_H
#define ALIKE_DISCOVER_ORIENT_H

#include "conjecture/vocabulary.h"

/* The vocabulary's functions, least first. */
Functions orient_precedence(const Vocabulary *vocabulary);

/* `law` or its converse, whichever descends from a call of a function with no lambda in it. Its
   left side then has every variable. Null if neither does, or if the law has premises. */
const Sequent *orient_law(const Functions *precedence, const Sequent *law);

#endif
