#include "front/haskell/fixity.h"

#include "base/guard.h"

enum {
    NEGATION_PRECEDENCE = 6
};

typedef struct Chain {
    const HsNodes *parts;
    size_t next;
    HsFixityOf *fixity_of;
    void *context;
    Diagnostics *diagnostics;
} Chain;

HsFixity hs_declared_fixity(const HsNode *declaration)
{
    char last = declaration->name->text[declaration->name->length - 1];
    HsFixity fixity = {HS_NEITHER, (int)declaration->number};
    if (last != 'x')
        fixity.associativity = last == 'l' ? HS_LEFT : HS_RIGHT;
    return fixity;
}

static HsNode *clash(const Chain *chain, const HsNode *first, const HsNode *second)
{
    diagnose_error(chain->diagnostics, second->span,
                   "the fixities of %s and %s do not say which applies first; add parentheses",
                   first->name->text, second->name->text);
    return NULL;
}

/* The right operand of `before`, which is null at the start of the chain. */
static HsNode *operand_after(Chain *chain, const HsNode *before, HsFixity outer)
{
    guard_stack();
    HsNode *left = chain->parts->items[chain->next++];
    if (left->kind == HS_NEGATE && left->kids.count == 0) {
        if (before && outer.precedence >= NEGATION_PRECEDENCE)
            return clash(chain, before, left);
        HsNode *operand = operand_after(chain, left, (HsFixity){HS_LEFT, NEGATION_PRECEDENCE});
        if (!operand)
            return NULL;
        left = hs_pair(HS_NEGATE, span_join(left->span, operand->span), operand, NULL);
    }
    while (chain->next < chain->parts->count) {
        HsNode *middle = chain->parts->items[chain->next];
        HsFixity fixity = chain->fixity_of(chain->context, middle);
        bool level = before && fixity.precedence == outer.precedence;
        if (level
            && (fixity.associativity != outer.associativity || outer.associativity == HS_NEITHER))
            return clash(chain, before, middle);
        if (fixity.precedence < outer.precedence || (level && fixity.associativity == HS_LEFT))
            break;
        chain->next++;
        HsNode *right = operand_after(chain, middle, fixity);
        if (!right)
            return NULL;
        left = hs_pair(HS_APPLY, span_join(left->span, right->span), middle, left);
        VECTOR_PUSH(&left->kids, right);
    }
    return left;
}

HsNode *hs_resolve_infix(const HsNode *infix, HsFixityOf *fixity_of, void *context,
                         Diagnostics *diagnostics)
{
    Chain chain = {&infix->kids, 0, fixity_of, context, diagnostics};
    return operand_after(&chain, NULL, (HsFixity){HS_NEITHER, -1});
}
