#include "front/haskell/syntax.h"

#include <unictype.h>
#include <unistr.h>

HsNode *hs_node(HsKind kind, Span span, HsNodes kids)
{
    HsNode *node = NEW(HsNode);
    *node = (HsNode){.kind = kind, .span = span, .kids = kids};
    return node;
}

HsNodes hs_append(HsNodes nodes, HsNode *node)
{
    if (node)
        VECTOR_PUSH(&nodes, node);
    return nodes;
}

HsNode *hs_pair(HsKind kind, Span span, HsNode *first, HsNode *second)
{
    return hs_node(kind, span, hs_append(hs_append((HsNodes){0}, first), second));
}

HsNode *hs_head(const HsNode *node)
{
    return node->kind == HS_APPLY ? node->kids.items[0] : (HsNode *)node;
}

/* With no spare capacity, so that adding to it copies it. */
static HsNodes slice(const HsNode *node, size_t from, size_t to)
{
    return (HsNodes){node->kids.items + from, to - from, 0};
}

HsNodes hs_arguments(const HsNode *node)
{
    return node->kind == HS_APPLY ? slice(node, 1, node->kids.count) : (HsNodes){0};
}

HsNodes hs_leading(const HsNode *node)
{
    return slice(node, 0, node->kids.count - 1);
}

HsNode *hs_chain(Span span, HsNodes chain)
{
    return chain.count == 1 ? chain.items[0] : hs_node(HS_INFIX, span, chain);
}

static HsNode *subchain(const HsNode *infix, size_t from, size_t to)
{
    HsNodes chain = slice(infix, from, to);
    return hs_chain(span_join(chain.items[0]->span, VECTOR_LAST(&chain)->span), chain);
}

static HsNode *defined_infix(const HsNode *left, HsNodes *parameters)
{
    bool after_operand = false;
    for (size_t at = 0; at < left->kids.count; at++) {
        HsNode *part = left->kids.items[at];
        if (after_operand && part->kind == HS_VARIABLE) {
            VECTOR_PUSH(parameters, subchain(left, 0, at));
            VECTOR_PUSH(parameters, subchain(left, at + 1, left->kids.count));
            return part;
        }
        after_operand = !after_operand && part->kind != HS_NEGATE;
    }
    return NULL;
}

HsNode *hs_defined(const HsNode *left, HsNodes *parameters)
{
    HsNode *head = hs_head(left);
    if (head->kind == HS_INFIX)
        head = defined_infix(head, parameters);
    if (!head || head->kind != HS_VARIABLE)
        return NULL;
    HsNodes arguments = hs_arguments(left);
    for (size_t at = 0; at < arguments.count; at++)
        VECTOR_PUSH(parameters, arguments.items[at]);
    return head;
}

bool hs_is_operator(const Symbol *name)
{
    ucs4_t first = 0;
    u8_mbtouc(&first, (const uint8_t *)name->text, name->length);
    return first != '_' && !uc_is_alpha(first);
}
