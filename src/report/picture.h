/* picture.h: proofs and process trees as labelled trees, and those as text, DOT or HTML. */
#ifndef ALIKE_REPORT_PICTURE_H
#define ALIKE_REPORT_PICTURE_H

#include "front/language.h"
#include "kernel/kernel.h"

/* What a step does, as far as its colour goes. */
typedef enum BoxKind {
    BOX_LEAF,
    BOX_REDUCE,
    BOX_DECOMPOSE,
    BOX_SPLIT,
    BOX_GENERALIZE,
    BOX_FOLD,
    BOX_LEMMA,
    BOX_OPEN,
} BoxKind;

typedef struct Box Box;

struct Box {
    BoxKind kind;
    size_t id;         /* Its place in the picture. */
    const Box *parent; /* Null at a root. */
    size_t children;
    const char *edge;        /* How it comes from its parent, or what a root is; or null. */
    const char *content;     /* A configuration or a goal. */
    const char *step;        /* What is done with that. */
    const char *label;       /* By which other steps refer to it, or null. */
    ScriptLines definitions; /* Of the helpers in the boxes since the last that has any. */
    const Box *target;       /* The box that the step refers to, or null. */
};

typedef struct Picture {
    const char *title;
    const char *note; /* On what the boxes leave out, or null. */
    const char *aside_title;
    const char *aside;   /* Lines to show beside the tree. */
    VECTOR(Box *) boxes; /* Each tree in preorder. */
} Picture;

/* Adds a box. Its parent must be the last box, or an ancestor of that, or null. */
Box *picture_add(Picture *picture, Box *parent, const char *edge, const char *content);

/* How far to indent each box, by id. An only child stays in line with its parent. */
const size_t *picture_indents(const Picture *picture);

/* One word for a kind, and its colour as "#rrggbb". */
const char *box_kind_name(BoxKind kind);
const char *box_kind_color(BoxKind kind);

/* The proof of `theorem`, then those of the generalisations and lemmas that it cites, without
   routine reductions. The module, which may be null, gives the notation. `claim` is the
   rendering that the theorem proves. */
Picture *picture_of_proof(const Module *module, const Claim *claim, const Theorem *theorem);

struct Graph;
Picture *picture_of_graph(const Module *module, const struct Graph *graph);

/* An indented outline. */
const char *picture_as_text(const Picture *picture);

void picture_as_dot(Text *out, const Picture *picture);

/* One page that needs nothing else. */
void picture_as_html(Text *out, const Picture *picture);

/* `form` is "dot" or "html". */
void picture_draw(Text *out, const Picture *picture, const char *form);

#endif
