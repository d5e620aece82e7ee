/* listing.h: point-free terms as text: as Curry, and as relations. */
#ifndef ALIKE_FRONT_CURRY_ALGEBRA_LISTING_H
#define ALIKE_FRONT_CURRY_ALGEBRA_LISTING_H

#include "front/curry/algebra/pointfree.h"
#include "front/curry/show.h"

typedef enum Script {
    SCRIPT_CURRY,
    SCRIPT_RELATION,
} Script;

/* Distinct names for the boxes of a translation. A file's own operations keep theirs. */
Naming *listing_names(const PointFree *translation);

/* A box that `names` lacks gets a name there. */
const char *circuit_show(Naming *names, const Circuit *circuit, Script script);

/* "name = ...", with each alternative on a line of its own. */
const char *listing_definition(Naming *names, const Operation *operation, const Circuit *circuit,
                               Script script);

/* What the names of wirings in these terms mean as relations, a line each. */
const char *listing_legend(const Circuits *circuits);

/* A whole Curry program (figure 7). */
const char *listing_program(CurryProgram *program, const PointFree *translation);

#endif
