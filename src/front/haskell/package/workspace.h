/* workspace.h: the packages that a run comes across, and how each file is to be read.

   Descriptions are only read: nothing in a package is run. One that is wrong gets a warning, and
   is then passed over. */
#ifndef ALIKE_FRONT_HASKELL_PACKAGE_WORKSPACE_H
#define ALIKE_FRONT_HASKELL_PACKAGE_WORKSPACE_H

#include "front/language.h"
#include "front/surface/rename/world.h"
#include "front/surface/syntax/preprocess.h"

typedef struct Workspace Workspace;

/* The flags in `settings` add to what any package says. */
Workspace *workspace_new(const Settings *settings);

/* The same, where `build`, which may be null, settles the conditions of the preprocessor. */
Workspace *workspace_for_build(const Settings *settings, CppBuild *build);

/* That of the nearest package which builds the file. A file that none builds gets only the flags,
   and the libraries of the packages around it. Stanzas that say the same share one. */
const Component *workspace_component(Workspace *workspace, const char *path,
                                     Diagnostics *diagnostics);

/* What the flags alone make. */
const Component *workspace_plain_component(const Workspace *workspace);

#endif
