/* snapshot.h: a copy of the sources of a git revision, laid out as in its work tree. */
#ifndef ALIKE_CLI_SNAPSHOT_H
#define ALIKE_CLI_SNAPSHOT_H

#include "cli/git.h"

/* Writes below the empty `folder` what a front end may read of `tree`: sources, descriptions of
   packages, what those include or link to, and the files and folders in `named`, a set of symbols
   for paths from the top. Submodules that are checked out come too. False after a diagnostic. */
bool snapshot_write(Session *session, const Repository *repository, const char *tree,
                    const Map *named, const char *folder);

#endif
