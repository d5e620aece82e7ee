/* diff.h: whether a new version of some files means what the old one did. */
#ifndef ALIKE_CLI_DIFF_H
#define ALIKE_CLI_DIFF_H

#include "cli/session.h"

/* The files of each version. Either list may be empty. */
typedef struct Versions {
    Strings older;
    Strings newer;
    Map successors; /* From the symbol of an older path to the newer one of the same file. */
    /* A folder of -i or -I below one of these stands for the same below the other too. */
    const char *older_root;
    const char *newer_root;
} Versions;

/* Decides and reports the claims. Every file is read before the first is decided. */
Status diff_run(Session *session, Versions versions);

#endif
