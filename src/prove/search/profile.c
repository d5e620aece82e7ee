#include "prove/search/profile.h"

#include "term/calls.h"

enum {
    /* Reading such a program has cost more than unfolding each function once does. To give up half
       way, and start again in a later round, would cost far more. */
    LARGE_PROGRAM = 200,
    CREDIT_PER_FUNCTION = 6,
};

static Profile *profile_new(const Function *function)
{
    Profile *profile = NEW(Profile);
    const Term *body = function->body;
    for (; body && body->kind == TERM_LAMBDA; body = body->kids[0])
        profile->arity++;
    profile->examined = profile->arity;
    if (body && body->kind == TERM_CASE && body->kids[0]->kind == TERM_BOUND)
        profile->examined = profile->arity - 1 - body->kids[0]->as.index;
    return profile;
}

Profile *profile_of(Prover *prover, const Function *function)
{
    Profile *profile = map_get(&prover->profiles, function);
    if (profile)
        return profile;
    CallGraph graph = {0};
    call_graph_add(&graph, function);
    call_graph_close(&graph, &prover->profiles);
    call_graph_link(&graph, false);
    for (size_t i = 0; i < graph.functions.count; i++) {
        profile = profile_new(graph.functions.items[i]);
        profile->recursive = call_graph_recurs(&graph, i);
        map_put(&prover->profiles, graph.functions.items[i], profile);
    }
    if (graph.functions.count >= LARGE_PROGRAM)
        prover->credit += CREDIT_PER_FUNCTION * graph.functions.count;
    call_graph_link(&graph, true);
    for (size_t i = 0; i < graph.functions.count; i++)
        profile_of(prover, graph.functions.items[i])->endless = call_graph_recurs(&graph, i);
    return profile_of(prover, function);
}

const Function *called_function(Prover *prover, const Term *term)
{
    const Term *head = term_head(term);
    if (head->kind != TERM_FUNCTION || !head->as.function->body)
        return NULL;
    unsigned arguments = term->kind == TERM_APPLY ? term->count - 1U : 0;
    return arguments >= profile_of(prover, head->as.function)->arity ? head->as.function : NULL;
}

bool is_uninterpreted_call(const Term *term)
{
    const Term *head = term_head(term);
    return head->kind == TERM_FUNCTION && !head->as.function->body && !head->as.function->primitive;
}
