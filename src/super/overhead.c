#include "super/overhead.h"

enum {
    UNBOUNDED = 1 << 20,
    MOST_ROUNDS = 64, /* Debts that still rise are taken to rise for ever. */
};

typedef struct Ledger {
    const Piece *pieces;
    int64_t *debts; /* By node id: the most by which its calls exceed its savings, in any run. */
    size_t entered_once; /* The nodes before this one are the goal's own lambdas, or lie above. */
    bool constants_prepaid; /* A function without parameters is entered once, at the start. */
} Ledger;

static int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

/* A part may never be evaluated, so its savings pay for nothing else. */
static int64_t debt_of_parts(const Ledger *ledger, const Node *node)
{
    int64_t debt = 0;
    for (size_t i = 0; i < node->edges.count; i++)
        if (node->edges.items[i].node != NULL)
            debt += larger(0, ledger->debts[node->edges.items[i].node->id]);
    return debt;
}

static int64_t debt_of_step(const Ledger *ledger, const Node *node)
{
    int64_t debt = -UNBOUNDED;
    switch (node->kind) {
    case NODE_OPEN:
    case NODE_VARIABLE:
    case NODE_BOTTOM:
    case NODE_CONSTRUCTOR:
    case NODE_APPLY:
        return debt_of_parts(ledger, node);
    case NODE_LAMBDA:
        debt = debt_of_parts(ledger, node);
        return debt == 0 || node->id < ledger->entered_once ? debt : UNBOUNDED;
    case NODE_REDUCE:
        return ledger->debts[node->next->id] - (int64_t)node->as.reduce.saved;
    case NODE_LEMMA:
    case NODE_GENERALIZE:
        return ledger->debts[node->next->id] + debt_of_parts(ledger, node);
    case NODE_FOLD:
        return larger(0, ledger->debts[node->as.fold.target->id]) + debt_of_parts(ledger, node);
    case NODE_SPLIT:
        /* The subject may be undefined, and then no branch saves anything. */
        for (size_t i = 0; i < node->edges.count; i++)
            debt = larger(debt, ledger->debts[node->edges.items[i].node->id]);
        return larger(0, debt);
    }
    UNREACHABLE();
}

/* The parameters of a function join those of a lambda that is its body, in one call. */
static int64_t debt_of(const Ledger *ledger, const Node *node)
{
    const Piece *piece = &ledger->pieces[node->id];
    if (piece->term == NULL || piece->barren)
        return 0;
    bool calls =
        piece->function != NULL && term_arity(piece->function->body) == piece->parameters.count;
    if (ledger->constants_prepaid && piece->parameters.count == 0)
        calls = false;
    int64_t debt = debt_of_step(ledger, node) + calls;
    return debt >= UNBOUNDED / 2 ? UNBOUNDED : debt;
}

static bool is_prologue(const Ledger *ledger, const Node *node)
{
    return !ledger->pieces[node->id].shared
           && (node->kind == NODE_LAMBDA || node->kind == NODE_REDUCE);
}

static bool balances(const Residual *residual, bool constants_prepaid)
{
    const Nodes *nodes = &residual->graph->nodes;
    Ledger ledger = {residual->pieces, NEW_ATOMIC_ARRAY(int64_t, nodes->count), 0,
                     constants_prepaid};
    int64_t allowance = MOST_OVERHEAD;
    for (size_t i = 0; constants_prepaid && i < residual->functions.count; i++)
        allowance -= residual->functions.items[i]->body->kind != TERM_LAMBDA;
    while (is_prologue(&ledger, nodes->items[ledger.entered_once]))
        ledger.entered_once++;
    for (unsigned round = 0; round < MOST_ROUNDS; round++) {
        bool changed = false;
        for (size_t id = nodes->count; id-- > 0;) {
            int64_t debt = debt_of(&ledger, nodes->items[id]);
            changed |= debt != ledger.debts[id];
            ledger.debts[id] = debt;
        }
        if (!changed)
            return ledger.debts[0] <= allowance;
    }
    return false;
}

bool overhead_is_bounded(const Residual *residual)
{
    return balances(residual, false) || balances(residual, true);
}
