/* embed.h: homeomorphic embedding, the supercompiler's whistle.

   One term embeds in another if deleting nodes from the second can leave the first. All free
   variables count as alike. A bound variable embeds only in the one that corresponds to it, and a
   subterm that has one may not dive, so that two terms which couple have a useful generalisation
   (Klyuchnikov, Keldysh preprint 62, 2010). */
#ifndef ALIKE_SUPER_EMBED_H
#define ALIKE_SUPER_EMBED_H

#include "base/budget.h"
#include "term/term.h"

/* Set `budget`, and zero the rest. */
typedef struct Embedder {
    Budget *budget;
    bool rigid_data; /* Constructors may not be deleted: Z does not embed in S Z. */
    struct EmbedSlot *slots;
    size_t capacity;
    size_t count;
    unsigned question; /* Slots from an earlier one are free. */
} Embedder;

/* True if the roots match and their kids embed pairwise. It takes at most the product of the two
   sizes, and gives false once the budget has run out. */
bool embed_couples(Embedder *embedder, const Term *small, const Term *big);

#endif
