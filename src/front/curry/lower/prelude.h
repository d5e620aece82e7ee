/* prelude.h: the parts of the paper's prelude that a file declares again, as the paper's do. */
#ifndef ALIKE_FRONT_CURRY_LOWER_PRELUDE_H
#define ALIKE_FRONT_CURRY_LOWER_PRELUDE_H

#include "front/curry/lower/lower.h"

/* The prelude's data type that a declaration repeats, with its constructors in any order; or null.
 */
const TyCon *prelude_repeated_type(const Lowered *lowered, const SynDecl *declaration);

/* Sets `standard` in each operation of the file that repeats the prelude's word for word. Their
   rules are finished, and have no types yet. */
void prelude_find_repeats(const CurryProgram *program);

#endif
