/* workspace.h: what the repl keeps between inputs: a file, definitions on top of it, and lemmas.

   A change that fails leaves all of that as it was. Each lemma is kept as a certificate, which the
   kernel checks against the present definitions after every change. So no lemma outlives a
   definition that it rests on. */
#ifndef ALIKE_CLI_REPL_WORKSPACE_H
#define ALIKE_CLI_REPL_WORKSPACE_H

#include "cli/trial.h"

typedef struct Lemma {
    const char *text; /* As it was typed. */
    const Source *certificate;
    ProvedClaim proved; /* About the present module. */
} Lemma;

typedef VECTOR(Lemma) Lemmas;

/* Start with all zero but the session. */
typedef struct Workspace {
    Session *session;
    const char *path; /* Null for the built-in definitions. */
    const Language *language;
    const Source *file; /* As it was when it was last loaded. */
    Amendments definitions;
    const Module *module; /* Null only while the first file has errors. */
    Lemmas lemmas;
    Symbols names; /* Of the module, once they are asked for. */
} Workspace;

/* Each of these returns false after a diagnostic. */

/* Starts afresh on a file, or for null on the built-in definitions. If there is no module yet, a
   file that can be read is kept for workspace_reload even if it has errors. */
bool workspace_load(Workspace *workspace, const char *path);

/* Reads the file again, and keeps the definitions on top of it. */
bool workspace_reload(Workspace *workspace);

/* These two require a module. */
bool workspace_define(Workspace *workspace, const char *text);
bool workspace_undo(Workspace *workspace);

/* Keeps a claim as a lemma, if `certificate` proves it. */
void workspace_learn(Workspace *workspace, const char *text, const Source *certificate);

Symbols workspace_names(Workspace *workspace);

#endif
