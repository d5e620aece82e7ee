#include "front/haskell/claims/supplied.h"

#include "front/surface/syntax/walk.h"

#include <string.h>

typedef struct Collector {
    SynWalk walk;
    Map *names;
} Collector;

static void note_use(SynWalk *walk, SynName name, const SynScope *scope)
{
    if (name.symbol && !syn_scope_of(scope, name))
        map_add(((Collector *)walk)->names, name.symbol);
}

static bool is_quantifier(const SynExpr *expression)
{
    static const char prefix[] = "forAll";
    const SynExpr *head = expression->kind == SYN_APPLY ? expression->as.apply.head : NULL;
    return head && head->kind == SYN_VARIABLE
           && strncmp(head->as.name.symbol->text, prefix, sizeof prefix - 1) == 0;
}

/* In a chain such as `forAll g $ p`, what follows the quantifier is under it. */
static bool visit(SynWalk *walk, const SynExpr *expression, const SynScope *scope)
{
    Collector under = {{.use = note_use}, ((Collector *)walk)->names};
    if (is_quantifier(expression)) {
        syn_walk(&under.walk, expression, scope);
        return false;
    }
    if (expression->kind != SYN_CHAIN)
        return true;
    for (size_t at = 0; at < expression->as.chain.count; at++) {
        const SynExpr *operand = expression->as.chain.items[at].operand;
        walk = is_quantifier(operand) ? &under.walk : walk;
        syn_walk(walk, operand, scope);
    }
    return false;
}

Map supplied_names(const Unit *unit)
{
    Map names = {0};
    Collector collector = {{.expression = visit}, &names};
    syn_walk_block(&collector.walk, unit->file->declarations, NULL);
    return names;
}
