/* conjecture.h: guesses laws by enumerating terms and testing them, after QuickSpec (Claessen,
   Smallbone and Hughes, 2010). A conjecture has passed tests, and nothing more.

       Vocabulary vocabulary = vocabulary_of(stuck, 12);
       Conjecturer *conjecturer = conjecturer_new(&vocabulary, &options);
       while ((conjecture = conjecturer_next(conjecturer, &budget)))
           if (prove(conjecture->sequent))
               conjecturer_accept(conjecturer, conjecture);

   The same calls always give the same conjectures. */
#ifndef ALIKE_CONJECTURE_CONJECTURE_H
#define ALIKE_CONJECTURE_CONJECTURE_H

#include "base/budget.h"
#include "conjecture/vocabulary.h"

typedef enum Scopes {
    SCOPES_LAZY,  /* Only what survives partial inputs. No variable is total. */
    SCOPES_TOTAL, /* Partial inputs are not tried, which is fastest. Every variable is total. */
    SCOPES_BOTH,  /* Variables are total in just the conjectures that need it. */
} Scopes;

typedef struct ConjectureOptions {
    size_t size; /* The most symbols and variables in one side. Above 16 it counts as 16. */
    Scopes scopes;
    bool premises; /* Also guess laws that hold where a predicate, or two, give a fixed answer. */
    Reach reach;   /* The wide one goes by schemas.h, and requires both scopes. */
} ConjectureOptions;

typedef struct Conjecture {
    /* At its most general type, over variables of its own. The left side is the more complex. */
    const Sequent *sequent;
    bool total;
    size_t size; /* The size that the search had reached: that of the left side, or more. */
    const struct Law *law;
} Conjecture;

typedef VECTOR(const Conjecture *) Conjectures;

typedef struct Conjecturer Conjecturer;

Conjecturer *conjecturer_new(const Vocabulary *vocabulary, const ConjectureOptions *options);

/* The next conjecture, smallest first, that is no instance of an earlier one and does not plainly
   follow from those accepted. Null when there is no more, or when the budget has run out: then a
   call with a new budget carries on. */
const Conjecture *conjecturer_next(Conjecturer *conjecturer, Budget *budget);

/* The same, but it does not start on a size beyond `size`. */
const Conjecture *conjecturer_next_within(Conjecturer *conjecturer, size_t size, Budget *budget);

/* Takes a conjecture as true, so that its consequences are left out. Any time will do. */
void conjecturer_accept(Conjecturer *conjecturer, const Conjecture *conjecture);

/* The same conjecture at the total scope. */
const Conjecture *conjecture_made_total(const Conjecture *conjecture);

/* True if `conjecture` can be left out because it follows from the rest of `others`, which are the
   conjecturer's own too. This looks harder than conjecturer_next does, and at later laws, but only
   those of up to one more symbol. A law such as a unit law, whose right side is a constant or has
   only variables, is left out only for smaller laws. */
bool conjecture_follows(const Conjecturer *conjecturer, const Conjecture *conjecture,
                        const Conjectures *others);

#endif
