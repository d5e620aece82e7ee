/* whistle.c: the control of HOSC 1.5.

   A configuration that is stuck on an unknown is global, and is compared with its global ancestors.
   Any other is local, and is compared with the local ones since the last global one. An instance of
   an ancestor folds; an ancestor that merely couples is generalised, and its subgraph is dropped.

   Unlike HOSC, this takes a whole run of head steps unwatched, and looks between the steps only
   if the run does not end. Nearly every run does, and so needs no embedding test. */
#include "super/control.h"

#include "base/guard.h"

enum {
    RUN_FUEL = 2000, /* Head steps in a run. */
    SPARE_PART = 32, /* Of the budget, for a longer one. */
    MOST_SPARE_FUEL = 50000,
    CONSTANT_FUEL = 1000, /* Steps to evaluate a constant to the end. */
    LEMMAS_IN_A_ROW = 3   /* Rewriting need not end. */
};

static uint64_t key_of(const Term *term)
{
    return (uint64_t)term->hash + 1;
}

/* A finite refinement of the embedding, so that it still blows on every endless path. */
static uint64_t site_of(Redex redex)
{
    if (redex_is_stuck(redex))
        return (uintptr_t)redex.inspection->as.patterns->data;
    return redex.reducible ? redex.head->kind + 1U : 0;
}

static bool follow_advice(Builder *builder, Node *upper, Node *lower)
{
    const Advisor *advisor = builder->strategy->advisor;
    Advice advice = {0};
    if (advisor == NULL || builder->trail.lemmas == LEMMAS_IN_A_ROW
        || !advisor->advise(advisor->context, upper->term, lower->term, &advice))
        return false;
    if (advice.citation == NULL) {
        builder->rollback = upper;
        builder->generalization = advice.generalization;
        return true;
    }
    builder->trail.lemmas++;
    lower->kind = NODE_LEMMA;
    lower->as.lemma.path = advice.path;
    lower->as.lemma.citation = advice.citation;
    lower->as.lemma.reversed = advice.reversed;
    lower->next = node_new(advice.rewritten, lower->origin);
    return true;
}

static bool generalize_either(Builder *builder, Node *upper, Node *lower)
{
    Generalization above = generalize_common(upper->term, lower->term);
    if (generalization_is_progress(&above)) {
        builder->rollback = upper;
        builder->generalization = above;
        return true;
    }
    Generalization below = generalize_common(lower->term, upper->term);
    if (generalization_is_progress(&below))
        drive_generalize(lower, &below);
    return generalization_is_progress(&below);
}

static bool blow_whistle(Builder *builder, Node *node, const Lineage *lineage, uint64_t site)
{
    size_t from = lineage->ancestors.count;
    for (;;) {
        Node *upper = lineage_find_embedded(lineage, node->term, site, &builder->embedder, &from);
        if (upper == NULL)
            return false;
        if (follow_advice(builder, upper, node) || generalize_either(builder, upper, node))
            return true;
    }
}

static bool blow_hastily(Builder *builder, Node *node, Redex redex)
{
    const Lineage *lineage = &builder->global;
    for (size_t at = lineage->ancestors.count; builder->strategy->hasty && at-- > 0;) {
        Node *upper = lineage->ancestors.items[at].node;
        if (redex_of(upper->term).inspection->as.patterns == redex.inspection->as.patterns
            && budget_spend(builder->budget, walking_cost(upper->term))
            && generalize_either(builder, upper, node))
            return true;
    }
    return false;
}

static uint64_t step_stuck(Builder *builder, Node *node, Redex redex)
{
    uint64_t key = key_of(node->term);
    if (builder_fold(builder, node, &builder->global, key)
        || blow_whistle(builder, node, &builder->global, site_of(redex))
        || blow_hastily(builder, node, redex))
        return NOT_ARCHIVED;
    lineage_push(&builder->global, node, site_of(redex));
    builder->local.start = builder->local.ancestors.count;
    builder->trail = (Trail){.past_prologue = true};
    drive_decompose(node, redex);
    return key;
}

/* A value is larger than its parts, so values alone make no endless path and need no whistle. */
static uint64_t step_value(Builder *builder, Node *node, Redex redex)
{
    /* A fold could put another function for an unknown one, and so be at another type. */
    bool may_fold = node->term->count > 0 && node->term->kind != TERM_APPLY;
    if (may_fold && builder_fold(builder, node, &builder->local, key_of(node->term)))
        return NOT_ARCHIVED;
    if (may_fold)
        lineage_push(&builder->local, node, site_of(redex));
    builder->trail.wary = false;
    drive_decompose(node, redex);
    return may_fold ? key_of(node->term) : NOT_ARCHIVED;
}

/* Long runs are welcome until one has been given up: then the program may well have more of those.
 */
static const Term *run_to_end(Builder *builder, const Term *term)
{
    uint64_t spare = builder->has_stalled ? 0 : budget_left(builder->budget) / SPARE_PART;
    const Term *normal =
        builder_run(builder, term, RUN_FUEL + (spare < MOST_SPARE_FUEL ? spare : MOST_SPARE_FUEL));
    builder->has_stalled |= normal == NULL;
    return normal;
}

/* One step, and the beta steps after it: those alone cannot go on for ever in a typed term. */
static const Term *run_a_little(Builder *builder, const Term *term)
{
    Reduction *reduction = &builder->reduction;
    reduction_start(reduction, term);
    while (reduction_step(reduction) && reduction->focus.head->kind == TERM_LAMBDA
           && reduction->steps < RUN_FUEL) {
    }
    const Term *reduct = builder_reduct(builder, term);
    return reduct ? reduct : builder_run_one(builder, term);
}

/* Folding after the run, where it can, gives a loop the same start however it was entered. */
static bool will_fold(Builder *builder, const Term *normal)
{
    const Lineage *lineage = redex_is_stuck(redex_of(normal)) ? &builder->global : &builder->local;
    return normal->count == 0
           || lineage_find_general(lineage, normal, &builder->match, builder->budget) != NULL;
}

/* True if `term` comes to a finite constant within `*fuel` steps, which it uses up. */
static bool evaluates(Reduction *reduction, const Term *term, size_t *fuel)
{
    guard_stack();
    reduction_start(reduction, term);
    if (!reduction_finish(reduction, *fuel) || reduction->steps == *fuel) {
        *fuel = 0;
        return false;
    }
    *fuel -= reduction->steps + 1;
    const Term *value = reduction->focus.head;
    if (value->kind != TERM_CONSTRUCTOR)
        return value->kind == TERM_BOTTOM;
    for (unsigned i = 0; i < value->count; i++)
        if (!evaluates(reduction, value->kids[i], fuel))
            return false;
    return true;
}

/* The whistle would stop `times 3 3` halfway. A constant that is seen to be finite needs none. */
static void look_ahead(Builder *builder, const Term *term)
{
    if (term->variables != 0 || builder->trail.finiteness != FINITENESS_UNTESTED)
        return;
    size_t fuel = CONSTANT_FUEL;
    bool finite = evaluates(&builder->reduction, term, &fuel);
    budget_spend(builder->budget, CONSTANT_FUEL - fuel);
    builder->trail.finiteness = finite ? FINITENESS_SEEN : FINITENESS_NOT_SEEN;
}

static uint64_t step_reducible(Builder *builder, Node *node, Redex redex)
{
    bool watched = builder->local.ancestors.count > builder->local.start;
    if (watched)
        look_ahead(builder, node->term);
    const Term *result = builder->trail.wary ? NULL : run_to_end(builder, node->term);
    watched = watched && (result == NULL || builder->trail.finiteness != FINITENESS_SEEN);
    if (watched && (result == NULL || !will_fold(builder, result))
        && (builder_fold(builder, node, &builder->local, NOT_ARCHIVED)
            || blow_whistle(builder, node, &builder->local, site_of(redex))))
        return NOT_ARCHIVED;
    if (result == NULL) {
        builder->trail.wary = true;
        result = run_a_little(builder, node->term);
    }
    lineage_push(&builder->local, node, site_of(redex));
    drive_reduce(node, (Path){0}, &builder->reduction, result);
    return NOT_ARCHIVED;
}

uint64_t whistle_step(Builder *builder, Node *node)
{
    Redex redex = builder_redex(builder, node->term);
    if (redex.reducible)
        return step_reducible(builder, node, redex);
    if (builder->trail.unpaid && node->term->kind != TERM_LAMBDA) {
        drive_decompose(node, redex);
        return NOT_ARCHIVED;
    }
    if (redex_is_stuck(redex))
        return step_stuck(builder, node, redex);
    return step_value(builder, node, redex);
}
