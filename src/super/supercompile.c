#include "super/supercompile.h"

#include "super/build.h"

/* Copied values can make a program exponentially larger than its graph. */
enum {
    LARGEST_COMPARED = 1000000
};

const Residual *supercompile(const Term *term, Budget *budget)
{
    const Strategy strategy = {.control = CONTROL_WHISTLE, .share = true};
    const Residual *residual = residualize(build_graph(term, &strategy, budget), SHARING_KEPT);
    return residual ? residual : residualize_unchanged(term);
}

const Residual *supercompile_to_compare(const Term *term, Budget *budget)
{
    const Graph *graph = build_graph(term, &(Strategy){.control = CONTROL_WHISTLE}, budget);
    const Residual *residual = graph->complete ? residualize(graph, SHARING_LOST) : NULL;
    return residual && residual_size(residual) <= LARGEST_COMPARED ? residual : NULL;
}
