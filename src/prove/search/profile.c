#include "prove/search/profile.h"

#include "base/components.h"
#include "base/guard.h"

/* The functions that are being profiled, and the calls among them. */
typedef struct CallGraph {
    Prover *prover;
    Functions functions;
    VECTOR(Indices) calls;
    VECTOR(Indices) direct_calls; /* Those outside the branches of any case. */
} CallGraph;

static Profile *enrol(CallGraph *graph, const Function *function)
{
    Profile *profile = NEW(Profile);
    profile->number = graph->functions.count;
    map_put(&graph->prover->profiles, function, profile);
    VECTOR_PUSH(&graph->functions, function);
    VECTOR_PUSH(&graph->calls, (Indices){0});
    VECTOR_PUSH(&graph->direct_calls, (Indices){0});

    const Term *body = function->body;
    for (; body && body->kind == TERM_LAMBDA; body = body->kids[0])
        profile->arity++;
    profile->examined = profile->arity;
    if (body && body->kind == TERM_CASE && body->kids[0]->kind == TERM_BOUND)
        profile->examined = profile->arity - 1 - body->kids[0]->as.index;
    return profile;
}

static void add_calls(CallGraph *graph, size_t caller, const Term *term, bool direct)
{
    guard_stack();
    for (unsigned i = 0; i < term->count; i++)
        add_calls(graph, caller, term->kids[i], direct && (term->kind != TERM_CASE || i == 0));
    if (term->kind != TERM_FUNCTION)
        return;
    const Profile *known = map_get(&graph->prover->profiles, term->as.function);
    size_t callee = (known ? known : enrol(graph, term->as.function))->number;
    if (callee >= graph->functions.count || graph->functions.items[callee] != term->as.function)
        return; /* It was profiled before, and so does not call back. */
    VECTOR_PUSH(&graph->calls.items[caller], callee);
    if (direct)
        VECTOR_PUSH(&graph->direct_calls.items[caller], callee);
}

static bool is_on_cycle(const Components *components, const Indices *successors, size_t vertex)
{
    for (size_t i = 0; i < successors[vertex].count; i++)
        if (components->of[successors[vertex].items[i]] == components->of[vertex])
            return true;
    return false;
}

Profile *profile_of(Prover *prover, const Function *function)
{
    Profile *profile = map_get(&prover->profiles, function);
    if (profile)
        return profile;
    CallGraph graph = {.prover = prover};
    profile = enrol(&graph, function);
    for (size_t i = 0; i < graph.functions.count; i++)
        if (graph.functions.items[i]->body)
            add_calls(&graph, i, graph.functions.items[i]->body, true);

    Components all = components_find(graph.calls.items, graph.functions.count);
    Components direct = components_find(graph.direct_calls.items, graph.functions.count);
    for (size_t i = 0; i < graph.functions.count; i++) {
        Profile *member = map_get(&prover->profiles, graph.functions.items[i]);
        member->recursive = is_on_cycle(&all, graph.calls.items, i);
        member->endless = is_on_cycle(&direct, graph.direct_calls.items, i);
    }
    return profile;
}

const Function *called_function(Prover *prover, const Term *term)
{
    const Term *head = term_head(term);
    if (head->kind != TERM_FUNCTION || !head->as.function->body)
        return NULL;
    unsigned arguments = term->kind == TERM_APPLY ? term->count - 1U : 0;
    return arguments >= profile_of(prover, head->as.function)->arity ? head->as.function : NULL;
}
