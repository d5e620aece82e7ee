#include "super/fold.h"

/* Most candidates fall to a test of their size, which costs a fraction of a step. */
enum {
    GLANCES_PER_STEP = 16
};

void lineage_push(Lineage *lineage, Node *node, uint64_t site)
{
    uint32_t smallest = node->term->size;
    if (lineage->ancestors.count > lineage->start
        && VECTOR_LAST(&lineage->ancestors).smallest < smallest)
        smallest = VECTOR_LAST(&lineage->ancestors).smallest;
    VECTOR_PUSH(&lineage->ancestors, (Ancestor){node, site, smallest});
}

/* True if one of the first `count` ancestors is in sight and no larger than `term`. This keeps a
   long descent into a shrinking term linear. */
static bool worth_looking(const Lineage *lineage, size_t count, const Term *term)
{
    return count > lineage->start && lineage->ancestors.items[count - 1].smallest <= term->size;
}

static bool matches(const Term *general, const Term *term, Substitution *values, Budget *budget)
{
    if (general->size > term->size || general->kind != term->kind)
        return false;
    if (!budget_spend(budget, walking_cost(general)))
        return false;
    values->count = 0;
    return term_match(general, term, values);
}

const Node *lineage_find_general(const Lineage *lineage, const Term *term, Substitution *values,
                                 Budget *budget)
{
    const Node *nearest = NULL;
    size_t at = lineage->ancestors.count;
    for (; worth_looking(lineage, at, term); at--) {
        const Node *node = lineage->ancestors.items[at - 1].node;
        bool alike = node->term->hash == term->hash;
        if ((alike || nearest == NULL) && matches(node->term, term, values, budget)) {
            if (alike)
                return node;
            nearest = node;
        }
    }
    budget_spend(budget, (lineage->ancestors.count - at) / GLANCES_PER_STEP);
    return nearest != NULL && matches(nearest->term, term, values, budget) ? nearest : NULL;
}

Node *lineage_find_embedded(const Lineage *lineage, const Term *term, uint64_t site,
                            Embedder *embedder, size_t *from)
{
    while (worth_looking(lineage, *from, term)) {
        const Ancestor *ancestor = &lineage->ancestors.items[--*from];
        if (ancestor->site == site && embed_couples(embedder, ancestor->node->term, term))
            return ancestor->node;
    }
    return NULL;
}

void archive_add(Archive *archive, uint64_t key, Node *node)
{
    Nodes *shelf = map_get_number(&archive->shelves, key);
    if (shelf == NULL) {
        shelf = NEW(Nodes);
        map_put_number(&archive->shelves, key, shelf);
    }
    VECTOR_PUSH(shelf, node);
    VECTOR_PUSH(&archive->additions, shelf);
}

void archive_truncate(Archive *archive, size_t count)
{
    while (archive->additions.count > count)
        VECTOR_POP(&archive->additions)->count--;
}

const Node *archive_find(const Archive *archive, uint64_t key, const Term *term,
                         Substitution *values, Budget *budget)
{
    const Nodes *shelf = map_get_number(&archive->shelves, key);
    for (size_t at = shelf == NULL ? 0 : shelf->count; at > 0; at--)
        if (matches(shelf->items[at - 1]->term, term, values, budget))
            return shelf->items[at - 1];
    return NULL;
}
