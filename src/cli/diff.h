/* diff.h: whether a new version of some files means what the old one did. */
#ifndef ALIKE_CLI_DIFF_H
#define ALIKE_CLI_DIFF_H

#include "cli/session.h"

/* The files of each version. Either list may be empty. */
typedef struct Versions {
    Strings older;
    Strings newer;
    /* Two files are versions of each other if their paths are the same after these prefixes. */
    const char *older_root;
    const char *newer_root;
    bool is_one_file; /* Each list has one, and those are, whatever their paths. */
} Versions;

/* The versions that two files or two folders stand for. False after an error. */
bool diff_versions(Session *session, const char *older, const char *newer, Versions *versions);

/* Decides and reports the claims. Every file is read before the first is decided. */
Status diff_run(Session *session, Versions versions);

#endif
