/* changes.h: which definitions surely mean in the new version what they did in the old.

   Two do if they have the same tokens, under the same extensions, and each name among those stands
   for the same thing of another package, or for two that do in turn. To use an instance,
   code must reach its types; and for a class of the user's, it must name the method too. Where we
   cannot tell, a token is taken for a name that is not local. That needs no types, so it costs less
   than parsing did, and it holds for code that we cannot read. */
#ifndef ALIKE_FRONT_HASKELL_DIFF_CHANGES_H
#define ALIKE_FRONT_HASKELL_DIFF_CHANGES_H

#include "front/haskell/diff/passages.h"
#include "front/haskell/diff/twins.h"

typedef struct Changes Changes;

Changes *changes_new(const Twins *twins);

/* True unless all that the two reach is the same. */
bool changes_reach_passage(Changes *changes, const Passage *older, const Passage *newer);
bool changes_reach_type(Changes *changes, const TyCon *older, const TyCon *newer);

/* The same for one method of two instances. */
bool changes_reach_method(Changes *changes, const Passage *older, const Passage *newer,
                          const Symbol *method);

/* The same for what two modules export under one name, which they may have from other packages. */
bool changes_reach_export(Changes *changes, Unit *older, Unit *newer, const Symbol *name);

/* True if the declarations of the two have the same tokens, whatever those mean. */
bool changes_spare_text(const Changes *changes, const Entity *older, const Entity *newer);

/* The declarations of instances in a module of either version. */
Passages changes_instances(const Changes *changes, const Unit *unit);

#endif
