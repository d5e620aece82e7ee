#include "prove/search/egraph.h"

#include "base/guard.h"

#include <assert.h>

enum {
    NODE_COST = 8
};

const void *term_symbol(const Term *term)
{
    const Term *head = term_head(term);
    if (head->kind == TERM_CONSTRUCTOR)
        return head->as.constructor;
    if (head->kind == TERM_FUNCTION)
        return head->as.function;
    return head->kind == TERM_VARIABLE ? head->as.variable : NULL;
}

Node *egraph_find(Node *node)
{
    while (node->parent != node) {
        node->parent = node->parent->parent;
        node = node->parent;
    }
    return node;
}

static uint64_t signature(const void *symbol, unsigned count, Node *const *kids)
{
    uint64_t hash = hash_mix((uintptr_t)symbol, count);
    for (unsigned i = 0; i < count; i++)
        hash = hash_mix(hash, egraph_find(kids[i])->number);
    return hash;
}

/* A false match would take a collision of 64 bits, and would only spoil an explanation. */
Node *egraph_lookup(const Egraph *graph, const void *symbol, unsigned count, Node *const *kids)
{
    Node *node = map_get_number(&graph->by_signature, signature(symbol, count, kids));
    return node ? egraph_find(node) : NULL;
}

static bool is_better(const Node *node, const Node *than)
{
    if (node->total != than->total)
        return node->total;
    if (node->term->size != than->term->size)
        return node->term->size < than->term->size;
    return node->number < than->number;
}

/* Makes `node` the root of its tree in the proof forest, and hangs it from `other`. */
static void hang(Node *node, Node *other, const Reason *reason)
{
    while (node) {
        Node *next = node->because;
        const Reason *next_reason = node->reason;
        node->because = other;
        node->reason = reason;
        other = node;
        reason = next_reason;
        node = next;
    }
}

void egraph_merge(Egraph *graph, Node *a, Node *b, const Reason *reason)
{
    Node *kept = egraph_find(a);
    Node *lost = egraph_find(b);
    if (kept == lost)
        return;
    hang(b, a, reason);
    if (lost->number < kept->number) {
        Node *older = lost;
        lost = kept;
        kept = older;
    }
    assert(kept->parent == kept && kept->number < lost->number);
    graph->merges++;
    lost->parent = kept;
    Node *sibling = kept->sibling;
    kept->sibling = lost->sibling;
    lost->sibling = sibling;
    if (is_better(lost->best, kept->best))
        kept->best = lost->best;
    if (kept->value && lost->value && kept->value->symbol != lost->value->symbol) {
        graph->clash[0] = kept->value;
        graph->clash[1] = lost->value;
    }
    kept->value = kept->value ? kept->value : lost->value;
}

/* Files a node under its signature, or merges it with the one that is there. */
static void enter(Egraph *graph, Node *node)
{
    uint64_t key = signature(node->symbol, node->count, node->kids);
    Node *twin = map_get_number(&graph->by_signature, key);
    if (!twin) {
        map_put_number(&graph->by_signature, key, node);
    } else if (twin != node) {
        (twin->number < node->number ? node : twin)->redundant = true;
        if (node->number < twin->number)
            map_put_number(&graph->by_signature, key, node);
        egraph_merge(graph, twin, node, NULL);
    }
}

void egraph_close(Egraph *graph)
{
    size_t merges = 0;
    do {
        merges = graph->merges;
        budget_spend(graph->prover->budget, graph->nodes.count);
        for (size_t i = 0; i < graph->nodes.count; i++)
            if (graph->nodes.items[i]->count > 0 && !graph->nodes.items[i]->redundant)
                enter(graph, graph->nodes.items[i]);
    } while (merges != graph->merges);
}

static bool node_is_total(const Egraph *graph, const Node *node)
{
    for (unsigned i = 0; i < node->count; i++)
        if (!node->kids[i]->total)
            return false;
    return node->term->kind == TERM_CONSTRUCTOR
           || kernel_is_total(graph->prover->kernel,
                              node->symbol ? term_head(node->term) : node->term);
}

static Node *node_new(Egraph *graph, const Term *term)
{
    const void *symbol = term_symbol(term);
    unsigned first = term->kind == TERM_APPLY;
    unsigned count = symbol ? term->count - first : 0;
    Node *node = memory_alloc(sizeof(Node) + count * sizeof(Node *));
    for (unsigned i = 0; i < count; i++)
        node->kids[i] = egraph_add(graph, term->kids[first + i]);
    node->term = term;
    node->symbol = symbol;
    node->count = count;
    node->number = (unsigned)graph->nodes.count;
    node->total = node_is_total(graph, node);
    node->parent = node->sibling = node->best = node;
    node->value = term->kind == TERM_CONSTRUCTOR || term->kind == TERM_BOTTOM ? node : NULL;
    VECTOR_PUSH(&graph->nodes, node);
    budget_spend(graph->prover->budget, NODE_COST);
    if (!symbol)
        return node;

    enter(graph, node);
    Nodes *same = map_get(&graph->by_symbol, symbol);
    if (!same)
        map_put(&graph->by_symbol, symbol, same = NEW(Nodes));
    if (!node->redundant)
        VECTOR_PUSH(same, node);
    return node;
}

/* A hash that, unlike the term's own, tells variables apart. */
static uint64_t exact_hash(const Term *term)
{
    guard_stack();
    uint64_t hash = term->kind == TERM_VARIABLE ? term->as.variable->serial : term->hash;
    for (unsigned i = 0; term->variables && i < term->count; i++)
        hash = hash_mix(hash, exact_hash(term->kids[i]));
    return hash;
}

Node *egraph_add(Egraph *graph, const Term *term)
{
    assert(term->loose == 0);
    uint64_t key = exact_hash(term);
    for (Node *known; (known = map_get_number(&graph->by_term, key)); key++)
        if (term_equal(known->term, term))
            return known;
    Node *node = node_new(graph, term);
    while (map_get_number(&graph->by_term, key))
        key++;
    map_put_number(&graph->by_term, key, node);
    return node;
}

static bool transform(Goal *goal, Path *path, Node *from, Node *to);

/* Rewrites the subterm of the left side at `path` along one edge of the proof forest. */
static bool cross(Goal *goal, Path *path, const Node *from, const Node *to, const Reason *reason)
{
    if (!reason) {
        for (unsigned i = 0; i < from->count; i++) {
            VECTOR_PUSH(path, i + (from->term->kind == TERM_APPLY));
            if (i >= to->count || !transform(goal, path, from->kids[i], to->kids[i]))
                return false;
            path->count--;
        }
        return true;
    }

    bool reversed = from != reason->left;
    Proof *step =
        reason->fact ? step_citing(RULE_REWRITE, (Directed){reason->fact, reversed}, reason->values)
                     : step_new(RULE_PREMISE);
    step->reversed = reversed;
    step->premise = reason->premise;
    step->place.path = *path;
    VECTOR_DETACH(&step->place.path);
    Goals subgoals = {0};
    if (!goal_apply(goal, step, reason->fact, &subgoals))
        return false;
    *goal = subgoals.items[0];
    for (size_t i = 1; i < subgoals.count; i++)
        if (!egraph_explain(subgoals.items[i], reason->conditions.items[2 * i - 2],
                            reason->conditions.items[2 * i - 1]))
            return false;
    return true;
}

static bool descends_from(const Node *node, const Node *ancestor)
{
    while (node && node != ancestor)
        node = node->because;
    return node != NULL;
}

static bool transform(Goal *goal, Path *path, Node *from, Node *to)
{
    guard_stack();
    for (; from && !descends_from(to, from); from = from->because)
        if (!from->because || !cross(goal, path, from, from->because, from->reason))
            return false;
    Nodes down = {0};
    for (; to != from; to = to->because)
        VECTOR_PUSH(&down, to);
    while (down.count > 0) {
        const Node *next = VECTOR_POP(&down);
        if (!cross(goal, path, next->because, next, next->reason))
            return false;
    }
    return true;
}

bool egraph_explain(Goal goal, Node *left, Node *right)
{
    return transform(&goal, &(Path){0}, left, right) && goal_close_same(&goal);
}
