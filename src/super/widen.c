/* widen.c: a control for programs that keep their state in data, such as counters.

   The whistle blows as soon as Z has become S Z, and its generalisation forgets both. Here a
   configuration is a call of a recursive function. Its arguments are evaluated as far as they are
   known, kept down to a fixed depth, and forgotten below it, so `S (S (S Z))` may become
   `S (S v)`: at least two. That leaves finitely many states, and each is explored once. */
#include "super/control.h"

#include "base/guard.h"

enum {
    RUN_FUEL = 2000,     /* Head steps from one recursive call to the next. */
    ARGUMENT_FUEL = 200, /* Head steps to see what an argument is. */
    SPECULATIONS = 12,   /* Splits made to learn one configuration's arguments. */
};

static bool is_recursive(Builder *builder, const Term *head)
{
    static const bool answers[] = {false, true};
    if (head->kind == TERM_LET)
        return term_mentions_index(head->kids[0], 0);
    if (head->kind != TERM_FUNCTION || head->as.function->body == NULL)
        return false;
    const bool *answer = map_get(&builder->recursive, head->as.function);
    if (answer == NULL) {
        answer = &answers[function_reaches_itself(head->as.function, builder->budget)];
        map_put(&builder->recursive, head->as.function, answer);
    }
    return *answer;
}

static bool is_data(const Term *term)
{
    return term->kind == TERM_CONSTRUCTOR || term->kind == TERM_VARIABLE
           || term->kind == TERM_BOTTOM;
}

/* Finds a computation in `term` that comes to data, and no deeper than is kept. Extends `path` to
   it, and returns what it comes to; or else null. */
static const Term *simplify_data(Builder *builder, const Term *term, const Nesting *around,
                                 Path *path)
{
    guard_stack();
    if (term->kind != TERM_CONSTRUCTOR) {
        const Term *value = builder_redex(builder, term).reducible
                                ? builder_run(builder, term, ARGUMENT_FUEL)
                                : NULL;
        return value != NULL && is_data(value) ? value : NULL;
    }
    Nesting inside = {term->as.constructor->data, around};
    if (nesting_depth(around, inside.data) >= builder->strategy->depth)
        return NULL;
    for (unsigned i = 0; i < term->count; i++) {
        VECTOR_PUSH(path, i);
        const Term *value = simplify_data(builder, term->kids[i], &inside, path);
        if (value != NULL)
            return value;
        path->count--;
    }
    return NULL;
}

static bool simplify_argument(Builder *builder, Node *node)
{
    Path path = {0};
    for (const Term *at = node->term; at->kind == TERM_APPLY || at->kind == TERM_CASE;
         at = at->kids[0]) {
        for (unsigned i = 1; at->kind == TERM_APPLY && i < at->count; i++) {
            VECTOR_PUSH(&path, i);
            const Term *value = simplify_data(builder, at->kids[i], NULL, &path);
            if (value != NULL) {
                drive_reduce(node, path, &builder->reduction, value);
                return true;
            }
            path.count--;
        }
        VECTOR_PUSH(&path, 0);
    }
    return false;
}

/* A lazy loop piles up its updates unevaluated. If the value about to be forgotten waits only for a
   variable, each case of that variable is worth a look of its own. No program may look at a
   variable that its source does not, so this is for proofs alone. */
static bool speculate(Builder *builder, Node *node, const Substitution *forgotten)
{
    if (!builder->strategy->want_barren || builder->trail.speculations == SPECULATIONS)
        return false;
    for (size_t i = 0; i < forgotten->count; i++) {
        const Term *value = builder_run(builder, forgotten->items[i].value, ARGUMENT_FUEL);
        const Term *inspection = value == NULL ? NULL : redex_of(value).inspection;
        if (inspection != NULL && inspection->kids[0]->kind == TERM_VARIABLE) {
            builder->trail.speculations++;
            drive_speculate(node, inspection);
            return true;
        }
    }
    return false;
}

/* Once begun, that goes on until the arguments are known, whether or not the whistle still blows.
 */
static bool speculate_further(Builder *builder, Node *node)
{
    if (builder->trail.speculations == 0)
        return false;
    Generalization arguments = generalize_arguments(node->term);
    return speculate(builder, node, &arguments.values);
}

static bool blow_whistle(Builder *builder, Node *node, uint64_t site)
{
    const Lineage *lineage = &builder->global;
    size_t from = lineage->ancestors.count;
    for (;;) {
        Node *upper = lineage_find_embedded(lineage, node->term, site, &builder->embedder, &from);
        if (upper == NULL)
            return false;
        Generalization general = generalize_common(node->term, upper->term);
        if (!generalization_is_progress(&general))
            continue;
        if (!speculate(builder, node, &general.values))
            drive_generalize(node, &general);
        return true;
    }
}

static bool forget_deep_data(const Builder *builder, Node *node)
{
    Generalization general = generalize_data(node->term, builder->strategy->depth);
    if (general.values.count > 0)
        drive_generalize(node, &general);
    return general.values.count > 0;
}

/* The node stays open if the steps neither end nor reach a recursive call. */
static void run_to_next_call(Builder *builder, Node *node)
{
    Reduction *reduction = &builder->reduction;
    reduction_start(reduction, node->term);
    while (reduction_step(reduction) && !is_recursive(builder, reduction->focus.head)
           && reduction->steps < RUN_FUEL) {
    }
    const Term *reduct = builder_reduct(builder, node->term);
    if (reduction->steps == RUN_FUEL)
        return;
    if (reduct == NULL)
        reduct = builder_run_one(builder, node->term);
    drive_reduce(node, (Path){0}, reduction, reduct);
}

static uint64_t step_call(Builder *builder, Node *node, const Term *head)
{
    uint64_t site = head->kind == TERM_FUNCTION ? (uintptr_t)head->as.function : 1;
    if (head->kind == TERM_FUNCTION)
        node->origin = head->as.function->name;
    if (simplify_argument(builder, node) || builder_fold(builder, node, &builder->global, site)
        || forget_deep_data(builder, node) || speculate_further(builder, node)
        || blow_whistle(builder, node, site))
        return NOT_ARCHIVED;
    lineage_push(&builder->global, node, site);
    builder->trail.speculations = 0;
    run_to_next_call(builder, node);
    return site;
}

uint64_t widen_step(Builder *builder, Node *node)
{
    Redex redex = builder_redex(builder, node->term);
    if (is_recursive(builder, redex.head))
        return step_call(builder, node, redex.head);
    if (redex.reducible)
        run_to_next_call(builder, node);
    else
        drive_decompose(node, redex);
    return NOT_ARCHIVED;
}
