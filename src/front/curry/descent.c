#include "front/curry/descent.h"

#include "base/guard.h"

#include <string.h>

/* The closure can be exponential. Past this size the answer is no. */
enum {
    MOST_CHAINS = 2000
};

typedef enum Change {
    CHANGE_UNKNOWN,
    CHANGE_SAME,
    CHANGE_SMALLER,
} Change;

/* What one or more calls do: a Change for each parameter of `from` and each of `to`. */
typedef struct Chain {
    const Operation *from;
    const Operation *to;
    unsigned char *changes;
} Chain;

typedef VECTOR(Chain) Chains;

typedef struct Descent {
    Map members;
    const Map *replaced;
    Chains calls;
} Descent;

static size_t cells(const Chain *chain)
{
    return chain->from->arity * chain->to->arity;
}

static Chain chain_new(const Operation *from, const Operation *to)
{
    return (Chain){from, to, NEW_ATOMIC_ARRAY(unsigned char, from->arity * to->arity + 1)};
}

static Change change_of(const Core *pattern, const Core *argument)
{
    guard_stack();
    if (core_equal(pattern, argument))
        return core_is_term(pattern) ? CHANGE_SAME : CHANGE_UNKNOWN;
    for (size_t i = 0; pattern->kind == CORE_CONSTRUCTOR && i < pattern->count; i++)
        if (change_of(pattern->arguments[i], argument) != CHANGE_UNKNOWN)
            return CHANGE_SMALLER;
    return CHANGE_UNKNOWN;
}

static bool chain_equal(const Chain *a, const Chain *b)
{
    return a->from == b->from && a->to == b->to && memcmp(a->changes, b->changes, cells(a)) == 0;
}

static void add_chain(Chains *chains, Chain chain)
{
    for (size_t i = 0; i < chains->count; i++)
        if (chain_equal(&chains->items[i], &chain))
            return;
    if (chains->count <= MOST_CHAINS)
        VECTOR_PUSH(chains, chain);
}

/* A partial application counts as a call whose missing arguments are unknown. */
static void add_calls(Descent *descent, const Operation *caller, const CoreRule *rule,
                      const Core *core)
{
    guard_stack();
    for (size_t i = 0; i < core->count; i++)
        add_calls(descent, caller, rule, core->arguments[i]);
    if (core->kind != CORE_CALL)
        return;
    const Operation *replacement = map_get(descent->replaced, core->as.operation);
    const Operation *callee = replacement ? replacement : core->as.operation;
    if (!map_get(&descent->members, callee))
        return;
    Chain call = chain_new(caller, callee);
    for (size_t i = 0; i < caller->arity; i++)
        for (size_t j = 0; j < core->count; j++)
            call.changes[i * callee->arity + j] =
                change_of(rule->patterns.items[i], core->arguments[j]);
    add_chain(&descent->calls, call);
}

static Chain compose(const Chain *first, const Chain *second)
{
    Chain chain = chain_new(first->from, second->to);
    size_t middle = first->to->arity;
    size_t width = second->to->arity;
    for (size_t cell = 0; cell < cells(&chain); cell++) {
        for (size_t k = 0; k < middle; k++) {
            unsigned char a = first->changes[cell / width * middle + k];
            unsigned char b = second->changes[k * width + cell % width];
            unsigned char both = a > b ? a : b;
            if (a != CHANGE_UNKNOWN && b != CHANGE_UNKNOWN && both > chain.changes[cell])
                chain.changes[cell] = both;
        }
    }
    return chain;
}

/* True if the chain can repeat as it is, and shrinks nothing. */
static bool may_loop(const Chain *chain)
{
    if (chain->from != chain->to)
        return false;
    for (size_t i = 0; i < chain->from->arity; i++)
        if (chain->changes[i * chain->from->arity + i] == CHANGE_SMALLER)
            return false;
    Chain twice = compose(chain, chain);
    return chain_equal(&twice, chain);
}

bool group_descends(const Operations *group, const Map *replaced)
{
    Descent descent = {.replaced = replaced};
    for (size_t i = 0; i < group->count; i++)
        map_add(&descent.members, group->items[i]);
    for (size_t i = 0; i < group->count; i++)
        for (size_t j = 0; j < group->items[i]->rules.count; j++)
            add_calls(&descent, group->items[i], group->items[i]->rules.items[j],
                      group->items[i]->rules.items[j]->body);
    Chains chains = descent.calls;
    VECTOR_DETACH(&chains);
    for (size_t i = 0; i < chains.count; i++) {
        if (chains.count > MOST_CHAINS || may_loop(&chains.items[i]))
            return false;
        for (size_t j = 0; j < descent.calls.count; j++)
            if (descent.calls.items[j].from == chains.items[i].to)
                add_chain(&chains, compose(&chains.items[i], &descent.calls.items[j]));
    }
    return true;
}
