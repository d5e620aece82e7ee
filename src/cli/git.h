/* git.h: questions to the `git` program. None of them changes the repository, and no shell runs. */
#ifndef ALIKE_CLI_GIT_H
#define ALIKE_CLI_GIT_H

#include "cli/session.h"

/* Both paths are absolute, and free of symbolic links. */
typedef struct Repository {
    const char *top; /* Of the work tree. */
    const char *git_folder;
} Repository;

typedef enum EntryKind {
    ENTRY_FILE,
    ENTRY_LINK,
    ENTRY_SUBMODULE,
} EntryKind;

typedef struct Entry {
    EntryKind kind;
    const char *object; /* Its hash. */
    const char *path;   /* From the top. It never leads outside. */
    Text content;       /* Empty until git_read. */
} Entry;

typedef VECTOR(Entry *) Entries;

typedef struct Rename {
    const char *from;
    const char *to;
} Rename;

typedef VECTOR(Rename) Renames;

/* Each of these returns false or null after a diagnostic. */

/* The repository whose work tree holds `folder`. */
bool git_open(Session *session, const char *folder, Repository *repository);

/* The hash of the tree that `revision` names. */
const char *git_resolve(Session *session, const Repository *repository, const char *revision);

/* Adds everything below a tree or a commit. */
bool git_list(Session *session, const Repository *repository, const char *tree, Entries *entries);

/* Fills in the content of files and links. */
bool git_read(Session *session, const Repository *repository, const Entries *entries);

/* The rest give no diagnostic, and find nothing if git fails. */

bool git_has(const Repository *repository, const char *object);

/* The untracked paths that git ignores, from the top. That of a folder ends in a slash. */
Strings git_ignored(const Repository *repository);

/* The tracked files that git takes to have been renamed since `tree`, by their paths from the top.
 */
Renames git_renames(const Repository *repository, const char *tree);

#endif
