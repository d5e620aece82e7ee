#include "front/calculus/reducts.h"

#include "base/guard.h"
#include "front/calculus/writer.h"

#include <string.h>

enum {
    /* How many nodes of a graph that is to be shown are explored, unless --limit says otherwise. */
    DEFAULT_SHOWN = 200,
    /* Each reduct is kept, so it is charged by its size. */
    NODES_PER_STEP = 16,
};

/* The core's hash is blind to which free variable is which, and reducts often differ in no more. */
static uint64_t hash_variables(const Term *term, uint64_t hash)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE)
        return hash_mix(hash, term->as.variable->name->hash);
    for (unsigned i = 0; term->variables && i < term->count; i++)
        hash = hash_variables(term->kids[i], hash);
    return hash;
}

Reduct *reducts_add(Reducts *graph, const Term *term)
{
    uint64_t hash = hash_variables(term, term->hash);
    Reduct *first = map_get_number(&graph->by_hash, hash);
    for (Reduct *node = first; node; node = node->next_with_hash)
        if (term_equal(node->term, term))
            return node;
    Reduct *node = NEW(Reduct);
    *node = (Reduct){.number = graph->nodes.count, .term = term, .next_with_hash = first};
    map_put_number(&graph->by_hash, hash, node);
    VECTOR_PUSH(&graph->nodes, node);
    return node;
}

static void add_arrow(Reduct *node, Arrow arrow)
{
    for (size_t i = 0; i < node->arrows.count; i++)
        if (node->arrows.items[i].to == arrow.to && !strcmp(node->arrows.items[i].rule, arrow.rule))
            return;
    VECTOR_PUSH(&node->arrows, arrow);
}

bool reducts_expand(Reducts *graph, const Reducer *reducer, Reduct *node, Budget *budget)
{
    Rewrites found = {0};
    if (reducer->contract) {
        rewrite_everywhere(reducer->contract, node->term, &found);
    } else {
        Rewrite only = reducer->step(node->term);
        if (only.term)
            VECTOR_PUSH(&found, only);
    }
    for (size_t i = 0; i < found.count; i++) {
        const Term *term = found.items[i].term;
        if (term->size > TERM_SIZE_LIMIT)
            budget_abandon(budget);
        if (!budget_spend(budget, 1 + term->size / NODES_PER_STEP))
            return false;
        add_arrow(node, (Arrow){found.items[i].rule, reducts_add(graph, term)});
    }
    node->explored = true;
    return true;
}

Reducts reducts_explore(const Reducer *reducer, const Term *term, size_t limit, Budget *budget)
{
    Reducts graph = {0};
    reducts_add(&graph, term);
    for (size_t i = 0; i < graph.nodes.count && i < limit; i++)
        if (!reducts_expand(&graph, reducer, graph.nodes.items[i], budget))
            break;
    return graph;
}

static const char *show_node(const Reducer *reducer, const Reduct *node)
{
    return reducer->show(node->explored ? node->term : term_elide(node->term, UNFINISHED_NODES));
}

static void write_listing(Text *out, const Reducer *reducer, const Reduct *node)
{
    text_printf(out, "%zu: %s\n", node->number, show_node(reducer, node));
    for (size_t i = 0; i < node->arrows.count; i++)
        text_printf(out, "    -> %-9s %zu\n", node->arrows.items[i].rule,
                    node->arrows.items[i].to->number);
    if (reduct_is_normal(node))
        text_add(out, "    normal form\n");
    if (!node->explored)
        text_add(out, "    not explored\n");
}

static void write_dot(Text *out, const Reducer *reducer, const Reduct *node)
{
    text_printf(out, "    n%zu [label=\"", node->number);
    for (const char *at = show_node(reducer, node); *at; at++) {
        if (*at == '"' || *at == '\\')
            text_add_char(out, '\\');
        text_add_char(out, *at);
    }
    text_printf(out, "\"%s%s];\n", reduct_is_normal(node) ? ", peripheries=2" : "",
                node->explored ? "" : ", style=dashed");
    for (size_t i = 0; i < node->arrows.count; i++)
        text_printf(out, "    n%zu -> n%zu [label=\"%s\"];\n", node->number,
                    node->arrows.items[i].to->number, node->arrows.items[i].rule);
}

static void write_graph(const Reducts *graph, const Reducer *reducer, const Request *request,
                        bool listing)
{
    bool dot = request->settings->emit != NULL;
    if (dot)
        request_line(request, "digraph reductions {\n    node [shape=box, fontname=monospace];");
    for (size_t i = 0; i < graph->nodes.count; i++) {
        const Reduct *node = graph->nodes.items[i];
        Text out = {0};
        if (dot)
            write_dot(&out, reducer, node);
        else if (listing)
            write_listing(&out, reducer, node);
        else if (reduct_is_normal(node))
            text_printf(&out, "%s\n", reducer->show(node->term));
        if (out.length > 0 && !request->write(request->sink, text_string(&out)))
            return;
    }
    if (dot)
        request_line(request, "}");
}

Completion reducts_answer(const Reducer *reducer, const Request *request, const Term *term)
{
    const Settings *settings = request->settings;
    if (settings->emit && strcmp(settings->emit, "dot") != 0) {
        diagnose_error(request->diagnostics, (Span){0},
                       "a reduction graph cannot be emitted as '%s', only as dot", settings->emit);
        return COMPLETION_BAD_INPUT;
    }
    bool shown = reducer->graph || settings->trace || settings->emit;
    size_t limit = shown ? DEFAULT_SHOWN : SIZE_MAX;
    if (settings->limit)
        limit = settings->limit;
    Reducts graph = reducts_explore(reducer, term, limit, request->budget);
    write_graph(&graph, reducer, request, shown);
    if (graph.nodes.count > limit && !request->budget->exhausted)
        diagnose_warning(request->diagnostics, (Span){0},
                         "the graph has more terms than the limit of %zu (see --limit)", limit);
    return graph.nodes.count > limit || request->budget->exhausted ? COMPLETION_OUT_OF_BUDGET
                                                                   : COMPLETION_DONE;
}
