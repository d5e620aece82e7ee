#include "base/guard.h"
#include "report/notation.h"
#include "report/picture.h"
#include "super/graph.h"

typedef struct Artist {
    Notation notation;
    Picture *picture;
    Box **boxes; /* By node id. */
} Artist;

static const char *binding_of(const Artist *artist, const Edge *edge, const char *sign)
{
    const char *name = notation_variable(&artist->notation, edge->variable);
    return text_format("%s %s %s", name, sign, notation_sketch(&artist->notation, edge->value));
}

/* " with x := t, ...", without the variables that stay as they are. */
static const char *bindings_of(const Artist *artist, const Node *node)
{
    Text out = {0};
    for (size_t i = 0; i < node->edges.count; i++) {
        const Edge *edge = &node->edges.items[i];
        if (edge->value && !term_equal(edge->value, term_variable(edge->variable)))
            text_printf(&out, "%s%s", out.length ? ", " : " with ", binding_of(artist, edge, ":="));
    }
    return text_string(&out);
}

static const char *label_of(const Node *node)
{
    return text_format("(%u)", node->id + 1);
}

static void describe(const Artist *artist, Box *box, const Node *node)
{
    box->kind = node->edges.count ? BOX_DECOMPOSE : BOX_LEAF;
    box->step = node_kind_name(node->kind);
    switch (node->kind) {
    case NODE_VARIABLE:
    case NODE_BOTTOM:
    case NODE_CONSTRUCTOR:
    case NODE_APPLY:
    case NODE_LAMBDA:
        return;
    case NODE_OPEN:
        box->kind = BOX_OPEN;
        box->step = "left as it is: the budget ran out";
        return;
    case NODE_REDUCE:
        box->kind = BOX_REDUCE;
        box->step = text_format("reduce, %zu step%s", node->as.reduce.steps,
                                node->as.reduce.steps == 1 ? "" : "s");
        return;
    case NODE_LEMMA:
        box->kind = BOX_LEMMA;
        box->step = "rewrite by a lemma";
        if (node->as.lemma.citation->theorem)
            box->step = text_format(
                "rewrite by %s", sequent_show(theorem_statement(node->as.lemma.citation->theorem)));
        return;
    case NODE_SPLIT:
        box->kind = BOX_SPLIT;
        if (node->edges.count > 0)
            box->step = text_format(
                "split on %s", notation_variable(&artist->notation, node->edges.items[0].variable));
        return;
    case NODE_GENERALIZE:
        box->kind = BOX_GENERALIZE;
        box->step = text_format("generalise%s", bindings_of(artist, node));
        return;
    case NODE_FOLD:
        box->kind = BOX_FOLD;
        box->step =
            text_format("fold to %s%s", label_of(node->as.fold.target), bindings_of(artist, node));
        return;
    }
}

static const char *edge_label(const Artist *artist, const Node *node, const Edge *edge)
{
    if (node->kind == NODE_SPLIT)
        return binding_of(artist, edge, "=");
    if (node->kind == NODE_GENERALIZE || node->kind == NODE_FOLD)
        return text_format("let %s", notation_variable(&artist->notation, edge->variable));
    return NULL;
}

static void draw(Artist *artist, Box *parent, const char *edge, const Node *node)
{
    guard_stack();
    Box *box =
        picture_add(artist->picture, parent, edge, notation_sketch(&artist->notation, node->term));
    artist->boxes[node->id] = box;
    describe(artist, box, node);
    if (node->next)
        draw(artist, box, NULL, node->next);
    for (size_t i = 0; i < node->edges.count; i++) {
        const Edge *below = &node->edges.items[i];
        if (below->node)
            draw(artist, box, edge_label(artist, node, below), below->node);
    }
}

Picture *picture_of_graph(const Module *module, const Graph *graph)
{
    Artist artist = {notation_for_steps(module), NEW(Picture),
                     NEW_ARRAY(Box *, graph->nodes.count)};
    draw(&artist, NULL, "Process tree", graph->nodes.items[0]);
    for (size_t i = 0; i < graph->nodes.count; i++) {
        const Node *node = graph->nodes.items[i];
        if (node->kind != NODE_FOLD)
            continue;
        Box *target = artist.boxes[node->as.fold.target->id];
        target->label = label_of(node->as.fold.target);
        artist.boxes[i]->target = target;
    }
    artist.picture->title = artist.picture->boxes.items[0]->content;
    return artist.picture;
}
