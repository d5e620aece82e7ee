/* diff.h: the claims that a new version of some files means what the old one did. */
#ifndef ALIKE_FRONT_DIFF_H
#define ALIKE_FRONT_DIFF_H

#include "front/language.h"

/* One file in its two versions. The caller sets the sources, and either may be null. */
struct Comparison {
    const Source *older;
    const Source *newer;
    Diagnostics diagnostics;
    /* The new version, with a claim for each function that both export. It is null after an error,
       and if there is no new version. */
    const Module *module;
    FlagValues added; /* The functions that only one exports, named as claims are. */
    FlagValues removed;
};

/* Fills in the comparisons, which are all the files in `language` of the two versions. False if the
   language has no named definitions. */
bool diff_files(const Language *language, Comparisons files, const Settings *settings);

/* True if the versions that there are have been read. If not, that is an error; but only a warning
   for a file that was removed, or that is as it was and could not be read before either. */
bool diff_accept(Comparison *file, bool has_read_older, bool has_read_newer);

/* What every such claim starts as: changed, and with no sequent. */
Claim diff_heading(const Settings *settings, const char *module, const char *function, Span span);

/* The total scope says nothing of a function on streams, so for such a claim the lazy one counts.
 */
void diff_avoid_vacuity(Claim *claim);

/* For a language whose versions we cannot equate, and whose files import none of the user's: a
   function that has only its name, and a `revise` that leaves those of a changed file unknown. */
NamedFunction diff_name_only(const Symbol *name, Span span);
bool diff_revise_by_text(const Module *const modules[2], const NamedFunction functions[2],
                         Claim *claim, Diagnostics *diagnostics);

/* Gives `claim` the lemmas so far. They are one growing list, callees first, so that a lemma has
   the same ones before it whichever claim needs it. */
void diff_offer_lemmas(Claim *claim, Claims lemmas);

/* The functions that `term` reaches, callees first, but for those that can call its head back. */
Functions diff_callees(const Term *term);

#endif
