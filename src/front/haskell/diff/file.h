/* file.h: the claims about one module, as its exports and its instances add to them. */
#ifndef ALIKE_FRONT_HASKELL_DIFF_FILE_H
#define ALIKE_FRONT_HASKELL_DIFF_FILE_H

#include "front/diff.h"
#include "front/haskell/diff/builds.h"
#include "front/haskell/diff/changes.h"
#include "front/haskell/diff/pose.h"

typedef struct Diff {
    const Settings *settings;
    World *world;
    Twins twins;
    Changes *changes;
    CppBuild *build; /* If not null, the versions are only surveyed, and there is no poser. */
    Poser *poser;
    Map listed; /* The modules whose exports are compared, as a set. */
} Diff;

/* The work on one file. Either module may be null. */
typedef struct FileDiff {
    Diff *diff;
    Comparison *comparison;
    Survey *survey;
    Unit *older;
    Unit *newer;
    HaskellModule *state;
    struct InstancePairs *instances; /* Private to instances.c. */
    Claims claims;
} FileDiff;

typedef VECTOR(FileDiff) FileDiffs;

/* Adds the full name of a function to those that were added or removed. */
void file_add_name(const FileDiff *file, FlagValues *names, const char *function);

Claim file_heading(const FileDiff *file, const char *function, Span span);

/* Deals with a claim that need not be posed; false for any other. `is_reached` says whether a
   change may reach it as it is read here. One that `is_optional` is left out if it is unchanged. */
bool file_settle(FileDiff *file, Claim heading, bool is_reached, bool is_optional);

void file_add_unknown(FileDiff *file, Claim heading, const char *reason);

/* Call it before any claim is made. */
void diff_pair_instances(FileDiffs files);

void diff_exports(FileDiff *file);
void diff_instances(FileDiff *file);

#endif
