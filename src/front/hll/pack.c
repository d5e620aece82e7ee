/* hll_pack and hll_unpack: a syntax tree as a flat array, level by level. */
#include "front/hll/syntax.h"

/* Its kids come straight after those of the cell before it. */
typedef struct Cell {
    const Symbol *name;
    uint32_t start; /* Both from the start of the whole. */
    uint32_t end;
    uint32_t kids;
    HllKind kind;
} Cell;

struct HllPacked {
    Span span;
    size_t count;      /* 0 for text. */
    const Cell *cells; /* Not scanned, since symbols last for ever. */
};

const HllPacked *hll_pack(const HllNode *tree)
{
    const HllNode *few[128];
    VECTOR(const HllNode *) nodes = {few, 0, COUNT_OF(few)};
    VECTOR_PUSH(&nodes, tree);
    for (size_t at = 0; at < nodes.count; at++) {
        HllNodes kids = nodes.items[at]->kids;
        for (size_t kid = 0; kid < kids.count; kid++)
            VECTOR_PUSH(&nodes, kids.items[kid]);
    }
    Cell *cells = NEW_ATOMIC_ARRAY(Cell, nodes.count);
    size_t base = tree->span.start;
    for (size_t at = 0; at < nodes.count; at++) {
        const HllNode *node = nodes.items[at];
        cells[at] =
            (Cell){node->name, (uint32_t)(node->span.start - base),
                   (uint32_t)(node->span.end - base), (uint32_t)node->kids.count, node->kind};
    }
    HllPacked packed = {tree->span, nodes.count, cells};
    return COPY_ARRAY(HllPacked, &packed, 1);
}

const HllPacked *hll_pack_text(Span term)
{
    return COPY_ARRAY(HllPacked, &(HllPacked){.span = term}, 1);
}

const HllNode *hll_unpack(const HllPacked *packed, HllRoom *room)
{
    size_t count = packed->count;
    if (count == 0) {
        const Source *text = source_of(packed->span.source->path, span_text(packed->span));
        return hll_parse(text, HLL_START_TERM, &(Diagnostics){0})->goal;
    }
    if (count > room->capacity)
        *room = (HllRoom){NEW_ARRAY(HllNode, count), NEW_ARRAY(HllNode *, count), count};
    HllNode *nodes = room->nodes;
    HllNode **links = room->links;
    size_t base = packed->span.start;
    size_t first_kid = 1;
    for (size_t at = 0; at < count; at++) {
        const Cell *cell = &packed->cells[at];
        Span span = {packed->span.source, base + cell->start, base + cell->end};
        nodes[at] = (HllNode){cell->kind, span, cell->name, {links + first_kid, cell->kids, 0}};
        links[at] = &nodes[at];
        first_kid += cell->kids;
    }
    return nodes;
}
