#include "front/surface/syntax/fixity.h"

#include "base/guard.h"

enum {
    NEGATION_PRECEDENCE = 6
};

typedef struct Shaper {
    const ChainLink *links;
    size_t count;
    size_t next; /* The link whose operand comes next. */
    Diagnostic *clash;
} Shaper;

static const ChainShape *shape(ChainShape parts)
{
    return COPY_ARRAY(ChainShape, &parts, 1);
}

static const ChainShape *clash(const Shaper *shaper, const char *first, const char *second,
                               Span place)
{
    *shaper->clash = (Diagnostic){
        SEVERITY_ERROR, place,
        text_format("the fixities of %s and %s do not say which applies first; add parentheses",
                    first, second)};
    return NULL;
}

/* The right operand of `before`, which is null at the start of the chain. The minus of the next
   link, if it has one, has been taken if `after_minus`. */
static const ChainShape *operand_after(Shaper *shaper, const char *before, Fixity outer,
                                       bool after_minus)
{
    guard_stack();
    size_t first = shaper->next;
    const ChainShape *left = NULL;
    if (shaper->links[first].negated && !after_minus) {
        if (before && outer.precedence >= NEGATION_PRECEDENCE)
            return clash(shaper, before, "-", shaper->links[first].sign.span);
        left = operand_after(shaper, "-", (Fixity){ASSOCIATES_LEFT, NEGATION_PRECEDENCE}, true);
        left = left ? shape((ChainShape){CHAIN_NEGATE, first, NULL, left}) : NULL;
    } else {
        left = shape((ChainShape){CHAIN_OPERAND, shaper->next++, NULL, NULL});
    }
    while (left && shaper->next < shaper->count) {
        size_t middle = shaper->next;
        const ChainLink *link = &shaper->links[middle];
        Associativity side = link->fixity.associativity;
        bool level = before && link->fixity.precedence == outer.precedence;
        if (level && (side != outer.associativity || side == ASSOCIATES_NEITHER))
            return clash(shaper, before, link->sign.symbol->text, link->sign.span);
        if (link->fixity.precedence < outer.precedence || (level && side == ASSOCIATES_LEFT))
            break;
        const ChainShape *right =
            operand_after(shaper, link->sign.symbol->text, link->fixity, false);
        left = right ? shape((ChainShape){CHAIN_INFIX, middle, left, right}) : NULL;
    }
    return left;
}

const ChainShape *chain_shape(const ChainLink *links, size_t count, Diagnostic *clash)
{
    Shaper shaper = {links, count, 0, clash};
    return operand_after(&shaper, NULL, (Fixity){ASSOCIATES_NEITHER, -2}, false);
}
