/* `C[f] = C[g]` is an instance of `C[h] = C[h]`, which leaves `f = g`. That rule keeps the count of
   steps, so to unfold both functions first is progress enough for a cycle. */
#include "prove/congruence.h"

#include "base/guard.h"
#include "prove/steps.h"
#include "term/infer.h"

/* Two functions that stand in the same place. */
typedef struct Pair {
    const Function *left;
    const Function *right;
    size_t number;
    bool has_lemma;
    size_t lemma;
} Pair;

struct Congruence {
    VECTOR(Pair *) pairs;
    Map by_functions; /* By the left one, and then by the right. */
};

static const Pair *pair_of(const Congruence *congruence, const Term *left, const Term *right)
{
    const Map *row = map_get(&congruence->by_functions, left->as.function);
    return row ? map_get(row, right->as.function) : NULL;
}

/* Finding the pairs */

static void add_pair(Congruence *congruence, const Function *left, const Function *right)
{
    Map *row = map_get(&congruence->by_functions, left);
    if (!row)
        map_put(&congruence->by_functions, left, row = NEW(Map));
    Pair pair = {left, right, .number = congruence->pairs.count};
    VECTOR_PUSH(&congruence->pairs, COPY_ARRAY(Pair, &pair, 1));
    map_put(row, right, VECTOR_LAST(&congruence->pairs));
}

static bool add_pairs(Congruence *congruence, const Term *left, const Term *right)
{
    guard_stack();
    if (term_equal(left, right))
        return true;
    if (left->kind == TERM_FUNCTION && right->kind == TERM_FUNCTION) {
        if (!pair_of(congruence, left, right))
            add_pair(congruence, left->as.function, right->as.function);
        return true;
    }
    if (!term_same_root(left, right))
        return false;
    for (unsigned i = 0; i < left->count; i++)
        if (!add_pairs(congruence, left->kids[i], right->kids[i]))
            return false;
    return true;
}

const Congruence *congruence_find(const Sequent *goal, LemmaWanted *is_wanted, void *context)
{
    Congruence *congruence = NEW(Congruence);
    if (goal->premises.count > 0 || !add_pairs(congruence, goal->goal.left, goal->goal.right))
        return NULL;
    size_t own = congruence->pairs.count;
    size_t lemmas = 0;
    for (size_t i = 0; i < congruence->pairs.count; i++) {
        Pair *pair = congruence->pairs.items[i];
        pair->has_lemma = i >= own && is_wanted(context, pair->left, pair->right);
        if (pair->has_lemma)
            pair->lemma = lemmas++;
        else if (!pair->left->body || !pair->right->body
                 || !add_pairs(congruence, pair->left->body, pair->right->body))
            return NULL;
    }
    return congruence;
}

/* The proof */

typedef struct Builder {
    Kernel *kernel;
    const Congruence *congruence;
    Theorems lemmas;
    Proof *nodes; /* By pair: that the two are equal, unless a lemma says so. */
    Budget *budget;
} Builder;

/* What two sides have in common, with a variable for each place where they differ. */
typedef struct Context {
    const Term *term;
    Substitution left;
    Substitution right;
} Context;

static const Term *with_holes(Context *context, const Term *left, const Term *right)
{
    guard_stack();
    if (term_equal(left, right))
        return left;
    if (left->kind == TERM_FUNCTION) {
        const Variable *hole = variable_new(symbol_of("h"), type_unknown(0), false);
        VECTOR_PUSH(&context->left, (Binding){hole, left});
        VECTOR_PUSH(&context->right, (Binding){hole, right});
        return hole->term;
    }
    for (unsigned i = 0; i < left->count; i++)
        left = term_with_kid(left, i, with_holes(context, left->kids[i], right->kids[i]));
    return left;
}

/* Each hole has the type at which its function is used there. False if there is no such. */
static bool find_context(const Builder *builder, const Sequent *goal, Context *context)
{
    const Term *term = with_holes(context, goal->goal.left, goal->goal.right);
    Binding *holes = context->left.items;
    for (size_t i = 0; i < context->left.count; i++)
        if (!infer_check(&(Inference){0}, holes[i].value, holes[i].variable->type))
            return false;
    if (!infer_check(&(Inference){0}, term, goal->goal.type))
        return false;

    unsigned next = sequent_type_variables(goal);
    Substitution typed = {0};
    for (size_t i = 0; i < context->left.count; i++) {
        const Variable *hole = holes[i].variable;
        if (!type_fits(hole->type))
            return false;
        holes[i].variable = context->right.items[i].variable = variable_new(
            hole->name, type_generalize(hole->type, &next), kernel_in_fragment(builder->kernel));
        VECTOR_PUSH(&typed, (Binding){hole, holes[i].variable->term});
    }
    context->term = term_substitute(term, &typed);
    return true;
}

static Proof *step(Proof model)
{
    return COPY_ARRAY(Proof, &model, 1);
}

/* Applies both sides to as many variables as the lemma does. */
static const Proof *by_lemma(const Builder *builder, const Sequent *goal, const Theorem *lemma)
{
    guard_stack();
    const Term *stated = theorem_statement(lemma)->goal.left;
    Substitution values = {0};
    if (goal->goal.left->count >= stated->count)
        return term_match(stated, goal->goal.left, &values)
                   ? step((Proof){RULE_INSTANCE, .citation = {.theorem = lemma, .values = values}})
                   : NULL;
    if (goal->goal.type->kind != TYPE_FUNCTION)
        return NULL;
    Proof *eta = step_applying(builder->kernel, goal);
    Sequents applied = {0};
    const Proof *rest = kernel_subgoals(builder->kernel, goal, eta, &applied)
                            ? by_lemma(builder, applied.items[0], lemma)
                            : NULL;
    VECTOR_PUSH(&eta->children, rest);
    return rest ? eta : NULL;
}

static const Proof *by_pair(const Builder *builder, const Sequent *goal)
{
    const Pair *pair = pair_of(builder->congruence, goal->goal.left, goal->goal.right);
    if (pair->has_lemma)
        return by_lemma(builder, goal, builder->lemmas.items[pair->lemma]);
    return step((Proof){RULE_INSTANCE, .citation.node = &builder->nodes[pair->number]});
}

static Proof *by_context(const Builder *builder, const Sequent *goal)
{
    Context context = {0};
    if (!budget_spend(builder->budget, sequent_size(goal))
        || !find_context(builder, goal, &context))
        return NULL;
    Variables variables = sequent_variables(goal);
    for (size_t i = 0; i < variables.count; i++)
        VECTOR_PUSH(&context.left, (Binding){variables.items[i], variables.items[i]->term});
    Equation same = {context.term, context.term, goal->goal.type};
    const Proof *cited = step((Proof){RULE_SAME, .statement = sequent_new((Equations){0}, same)});
    Proof *proof = step((Proof){
        RULE_INSTANCE,
        .citation = {.node = cited, .values = context.left, .right_values = context.right}});
    Sequents pairs = {0};
    if (!kernel_subgoals(builder->kernel, goal, proof, &pairs))
        return NULL;
    for (size_t i = 0; i < pairs.count; i++) {
        VECTOR_PUSH(&proof->children, by_pair(builder, pairs.items[i]));
        if (!VECTOR_LAST(&proof->children))
            return NULL;
    }
    return proof;
}

static bool unfold(const Builder *builder, const Pair *pair)
{
    Equation bodies = {pair->left->body, pair->right->body, pair->right->type};
    const Proof *rest = by_context(builder, sequent_new((Equations){0}, bodies));
    Proof *right = step((Proof){RULE_REDUCE, .place.side = SIDE_RIGHT, .steps = 1});
    VECTOR_PUSH(&right->children, rest);
    VECTOR_PUSH(&builder->nodes[pair->number].children, right);
    return rest != NULL;
}

const Theorem *prove_by_congruence(Kernel *kernel, const Congruence *congruence,
                                   const Sequent *goal, Theorems lemmas, Budget *budget)
{
    size_t count = congruence->pairs.count;
    Builder builder = {kernel, congruence, lemmas, NEW_ARRAY(Proof, count + 1), budget};
    for (size_t i = 0; i < count; i++) {
        const Pair *pair = congruence->pairs.items[i];
        Equation equal = {pair->left->term, pair->right->term, pair->right->type};
        builder.nodes[i] =
            (Proof){RULE_REDUCE, .statement = sequent_new((Equations){0}, equal), .steps = 1};
    }
    for (size_t i = 0; i < count; i++)
        if (!congruence->pairs.items[i]->has_lemma && !unfold(&builder, congruence->pairs.items[i]))
            return NULL;
    Proof *proof = by_context(&builder, goal);
    if (!proof)
        return NULL;
    proof->statement = goal;
    return kernel_check(kernel, proof);
}
