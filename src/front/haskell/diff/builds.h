/* builds.h: what is unchanged however the undecided conditions of the preprocessor turn out.

   No code of a module with such a condition can be trusted. But both versions are built in the same
   way, so they can be read once for each way, and what is unchanged in all of those is unchanged.
 */
#ifndef ALIKE_FRONT_HASKELL_DIFF_BUILDS_H
#define ALIKE_FRONT_HASKELL_DIFF_BUILDS_H

#include "front/diff.h"
#include "front/surface/syntax/preprocess.h"

/* What the builds have found in one file. Start with a zeroed one. */
typedef struct Survey {
    Map by_text; /* Of the claim, whose name may depend on the build. */
    VECTOR(struct Finding *) findings;
    FlagValues added;
    FlagValues removed;
    bool is_incomplete; /* Some build could not be read. */
} Survey;

/* Turns `build`, which has been read, into the next. False if it was the last. */
bool build_advance(CppBuild *build);

/* True if it has so many answers that the others are not worth reading. */
bool build_is_one_of_many(const CppBuild *build);

/* For each claim of each build, and then for its file. */
void survey_note(Survey *survey, const Claim *heading, bool is_changed);
void survey_note_file(Survey *survey, const Comparison *file);

typedef enum BuildsOutcome {
    BUILDS_UNKNOWN,
    BUILDS_UNCHANGED, /* In each build that has the claim. */
    BUILDS_CHANGED,   /* In some. */
} BuildsOutcome;

/* Ask it of every claim that is made. */
BuildsOutcome survey_outcome(Survey *survey, const Claim *heading);

/* Adds what only other builds have: names to `file`, and unknown claims for what has changed. */
void survey_report(const Survey *survey, Comparison *file, Claims *claims);

#endif
