#include "super/usage.h"

#include "base/guard.h"
#include "base/map.h"

static bool leads_to_result(const Usage *usage, const Node *node)
{
    switch (node->kind) {
    case NODE_OPEN:
    case NODE_VARIABLE:
    case NODE_CONSTRUCTOR:
    case NODE_APPLY:
        return true;
    case NODE_BOTTOM:
        return false;
    case NODE_REDUCE:
    case NODE_LEMMA:
    case NODE_GENERALIZE:
        return usage[node->next->id].fruitful;
    case NODE_FOLD:
        return usage[node->as.fold.target->id].fruitful;
    case NODE_LAMBDA:
    case NODE_SPLIT:
        for (size_t i = 0; i < node->edges.count; i++)
            if (usage[node->edges.items[i].node->id].fruitful)
                return true;
        return false;
    }
    UNREACHABLE();
}

static void find_fruitful(Usage *usage, const Graph *graph)
{
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t id = graph->nodes.count; id-- > 0;) {
            if (!usage[id].fruitful && leads_to_result(usage, graph->nodes.items[id])) {
                usage[id].fruitful = true;
                changed = true;
            }
        }
    }
}

/* The variables of the root or a shared node, which are the only ones that its walk may note. */
typedef struct Region {
    const Node *root;
    Variables free;
} Region;

typedef struct Survey {
    Usage *usage;
    VECTOR(Region) regions;
    Region region; /* The one being walked. */
    Map values;    /* From each variable of a generalisation to its edge. */
    Map walked;    /* The edges among those that this round has followed. */
    bool changed;
} Survey;

static void walk(Survey *survey, const Node *node);
static void use_edge(Survey *survey, const Edge *edge);

static void use_variable(Survey *survey, const Variable *variable)
{
    if (variables_contain(&survey->region.free, variable)) {
        Variables *used = &survey->usage[survey->region.root->id].used;
        if (!variables_contain(used, variable)) {
            VECTOR_PUSH(used, variable);
            survey->changed = true;
        }
        return;
    }
    const Edge *edge = map_get(&survey->values, variable);
    if (edge != NULL && map_add(&survey->walked, edge))
        use_edge(survey, edge);
}

static void use_term(Survey *survey, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE) {
        use_variable(survey, term->as.variable);
        return;
    }
    Variables variables = {0};
    term_collect_variables(term, &variables);
    for (size_t i = 0; i < variables.count; i++)
        use_variable(survey, variables.items[i]);
}

static void use_call(Survey *survey, const Node *callee, const Edges *arguments);

static void use_node(Survey *survey, const Node *node)
{
    guard_stack();
    if (!survey->usage[node->id].fruitful)
        return;
    if (survey->usage[node->id].shared)
        use_call(survey, node, &(Edges){0});
    else
        walk(survey, node);
}

static void use_edge(Survey *survey, const Edge *edge)
{
    if (edge->node != NULL)
        use_node(survey, edge->node);
    else
        use_term(survey, edge->value);
}

static void walk_region(Survey *survey, Region region)
{
    Region outer = survey->region;
    survey->region = region;
    walk(survey, region.root);
    survey->region = outer;
}

/* Walking a callee when it is first met settles most graphs in one round. */
static void reach(Survey *survey, const Node *node)
{
    if (survey->usage[node->id].reached)
        return;
    survey->usage[node->id].reached = true;
    survey->changed = true;
    Region region = {.root = node};
    term_collect_variables(node->term, &region.free);
    VECTOR_PUSH(&survey->regions, region);
    walk_region(survey, region);
}

/* A variable without an edge is passed as it is. */
static void use_call(Survey *survey, const Node *callee, const Edges *arguments)
{
    reach(survey, callee);
    const Variables *used = &survey->usage[callee->id].used;
    for (size_t i = 0; i < used->count; i++) {
        const Edge *edge = edges_find(arguments, used->items[i]);
        if (edge != NULL)
            use_edge(survey, edge);
        else
            use_variable(survey, used->items[i]);
    }
}

static void note_fold(Usage *target, const Node *fold)
{
    if (fold->as.fold.loops && !target->recursive) {
        target->recursive = true;
        target->origin = fold->origin;
    }
}

static void walk(Survey *survey, const Node *node)
{
    switch (node->kind) {
    case NODE_OPEN:
    case NODE_VARIABLE:
        use_term(survey, node->term);
        return;
    case NODE_GENERALIZE:
        for (size_t i = 0; i < node->edges.count; i++)
            map_put(&survey->values, node->edges.items[i].variable, &node->edges.items[i]);
        use_node(survey, node->next);
        return;
    case NODE_REDUCE:
    case NODE_LEMMA:
        use_node(survey, node->next);
        return;
    case NODE_FOLD:
        note_fold(&survey->usage[node->as.fold.target->id], node);
        use_call(survey, node->as.fold.target, &node->edges);
        return;
    case NODE_APPLY:
        use_term(survey, node->term->kids[0]);
        break;
    case NODE_SPLIT:
        use_variable(survey, node->as.split.subject);
        break;
    case NODE_BOTTOM:
    case NODE_CONSTRUCTOR:
    case NODE_LAMBDA:
        break;
    }
    for (size_t i = 0; i < node->edges.count; i++)
        use_node(survey, node->edges.items[i].node);
}

const Usage *usage_of(const Graph *graph)
{
    Survey survey = {.usage = NEW_ARRAY(Usage, graph->nodes.count)};
    for (size_t id = 0; id < graph->nodes.count; id++)
        if (graph->nodes.items[id]->kind == NODE_FOLD)
            survey.usage[graph->nodes.items[id]->as.fold.target->id].shared = true;
    find_fruitful(survey.usage, graph);
    if (survey.usage[0].fruitful)
        reach(&survey, graph->nodes.items[0]);
    while (survey.changed) {
        survey.changed = false;
        survey.walked = (Map){0};
        for (size_t i = survey.regions.count; i-- > 0;)
            walk_region(&survey, survey.regions.items[i]);
    }
    return survey.usage;
}
