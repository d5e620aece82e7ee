#include "prove/improve_guess.h"

#include "base/guard.h"
#include "super/drive.h"

enum {
    MOST_INSTANCES = 300,
    MOST_CHANGES = 3
};

const Sequent *equation_between(const Term *left, const Term *right)
{
    return sequent_infer(sequent_new((Equations){0}, (Equation){left, right, NULL}), NULL);
}

/* The largest subterms of `term` that mention no binder of it. */
static void add_closed_parts(Terms *parts, const Term *term)
{
    guard_stack();
    if (term->loose == 0) {
        terms_add(parts, term);
        return;
    }
    for (unsigned i = term->kind == TERM_APPLY; i < term->count; i++)
        add_closed_parts(parts, term->kids[i]);
}

/* What the frames of `term` are parameterised by, down to the subterm `end`. */
static void add_parameters(Terms *parts, const Term *term, const Term *end)
{
    for (; term != end && (term->kind == TERM_CASE || term->kind == TERM_APPLY);
         term = term->kids[0])
        for (unsigned i = 1; i < term->count; i++)
            add_closed_parts(parts, term->kids[i]);
}

static Generalization name_parameters(const Term *upper, bool constants)
{
    Redex redex = redex_of(upper);
    Terms parameters = {0};
    add_parameters(&parameters, upper, redex.inspection);
    Generalization head = {.term = upper};
    for (size_t i = 0; i < parameters.count; i++) {
        const Term *part = parameters.items[i];
        if (part->kind == TERM_VARIABLE || part->kind == TERM_BOTTOM
            || (part->variables == 0 && !constants) || term_contains(part, redex.head))
            continue;
        /* A constant of the innermost case belongs to the function that is about to recurse. */
        const Term *inner = redex_of(head.term).inspection;
        Generalization hole = generalize_part(head.term, inner ? inner : redex.head);
        Generalization named = generalize_part(hole.term, part);
        if (named.term != hole.term) {
            head.term = term_substitute(named.term, &hole.values);
            VECTOR_PUSH(&head.values, named.values.items[0]);
        }
    }
    return head;
}

LoopHeads guess_loop_heads(const Term *upper)
{
    LoopHeads heads = {0};
    VECTOR_PUSH(&heads, (Generalization){.term = upper});
    for (int constants = 0; constants <= 1; constants++) {
        Generalization head = name_parameters(upper, constants);
        if (head.values.count > VECTOR_LAST(&heads).values.count && generalization_has_type(&head))
            VECTOR_PUSH(&heads, head);
    }
    return heads;
}

/* If C[e] is D[e, v] for some accumulator v, and D leaves v alone when e is a unit such as Nil,
   then v must be C[Nil]. */
static void add_accumulators(Terms *pool, const Term *lower)
{
    Path path = {0};
    for (const Term *at = lower; at->kind == TERM_CASE || at->kind == TERM_APPLY;
         at = at->kids[0]) {
        VECTOR_PUSH(&path, 0);
        const DataType *data = at->kind == TERM_CASE ? at->as.patterns->data : NULL;
        for (size_t i = 0; data != NULL && i < data->constructors.count; i++) {
            const Constructor *unit = data->constructors.items[i];
            if (unit->arity == 0 && at->kids[0]->kind != TERM_VARIABLE)
                terms_add(pool, term_put(lower, &path, term_constructor(unit, NULL)));
        }
    }
}

static Terms values_from(const Term *lower)
{
    Terms pool = {0};
    Variables variables = {0};
    term_collect_variables(lower, &variables);
    for (size_t i = 0; i < variables.count; i++)
        VECTOR_PUSH(&pool, variables.items[i]->term);
    add_accumulators(&pool, lower);
    add_parameters(&pool, lower, NULL);
    return pool;
}

typedef struct Guesser {
    const Term *head;
    Terms pool;
    Variables open; /* Those of the head that need a value. */
    Terms usual;    /* For each of them: itself if the lower configuration has it, or else null. */
    Substitution chosen;
    Terms instances;
} Guesser;

/* Every choice of values from variable number `at` on, of which just `changes` are not usual. */
static void choose_values(Guesser *guesser, size_t at, unsigned changes)
{
    guard_stack();
    if (guesser->instances.count == MOST_INSTANCES || changes > guesser->open.count - at)
        return;
    if (at == guesser->open.count) {
        VECTOR_PUSH(&guesser->instances, term_substitute(guesser->head, &guesser->chosen));
        return;
    }
    const Term *usual = guesser->usual.items[at];
    if (usual != NULL)
        choose_values(guesser, at + 1, changes);
    for (size_t i = 0; changes > 0 && i < guesser->pool.count; i++) {
        if (usual != NULL && term_equal(usual, guesser->pool.items[i]))
            continue;
        VECTOR_PUSH(&guesser->chosen, (Binding){guesser->open.items[at], guesser->pool.items[i]});
        choose_values(guesser, at + 1, changes - 1);
        guesser->chosen.count--;
    }
}

Terms guess_instances(const Term *head, const Term *lower)
{
    Guesser guesser = {.head = head, .pool = values_from(lower)};
    /* The loop is to go on with the variable that the lower configuration waits for. */
    const Term *subject = redex_of(head).head;
    const Term *next = redex_of(lower).head;
    if (subject->kind != TERM_VARIABLE || next->kind != TERM_VARIABLE)
        return guesser.instances;
    VECTOR_PUSH(&guesser.chosen, (Binding){subject->as.variable, next});
    Variables variables = {0};
    term_collect_variables(head, &variables);
    unsigned missing = 0;
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        if (variable == subject->as.variable)
            continue;
        bool kept = term_mentions(lower, variable);
        missing += !kept;
        VECTOR_PUSH(&guesser.open, variable);
        VECTOR_PUSH(&guesser.usual, kept ? variable->term : NULL);
    }
    for (unsigned changes = missing; changes <= MOST_CHANGES; changes++)
        choose_values(&guesser, 0, changes);
    return guesser.instances;
}

/* Names the largest computations in `part` that both sides of `equation` have. */
static void name_common_calls(Equation *equation, const Term *part)
{
    guard_stack();
    bool computes = part->kind == TERM_APPLY || part->kind == TERM_CASE;
    if (computes && part->loose == 0 && part->variables != 0 && term_contains(equation->left, part)
        && term_contains(equation->right, part)) {
        Generalization named = generalize_part(equation->left, part);
        equation->left = named.term;
        equation->right = term_replace(equation->right, part, named.values.items[0].variable->term);
        return;
    }
    for (unsigned i = 0; i < part->count; i++)
        name_common_calls(equation, part->kids[i]);
}

/* Where `left` has grown around a part of `right`, says that the growth never matters:
   f x (S (S x)) = f x x becomes f x (S (S y)) = f x y. */
static Equation name_grown_parts(const Term *left, const Term *right)
{
    Generalization common = generalize_common(right, left);
    Substitution grown = {0};
    if (!term_match(common.term, left, &grown))
        return (Equation){left, right, NULL};
    for (size_t i = 0; i < grown.count; i++) {
        Binding *binding = &grown.items[i];
        const Term *seed = substitution_find(&common.values, binding->variable);
        if (seed != NULL)
            binding->value = term_replace(binding->value, seed, binding->variable->term);
    }
    return (Equation){term_substitute(common.term, &grown), common.term, NULL};
}

Sequents guess_lemmas(const Term *left, const Term *right)
{
    Equation guesses[] = {{left, right, NULL}, name_grown_parts(left, right), {left, right, NULL}};
    name_common_calls(&guesses[0], right);
    Sequents lemmas = {0};
    for (size_t i = 0; i < COUNT_OF(guesses); i++) {
        bool is_last = i + 1 == COUNT_OF(guesses);
        if (!is_last && term_equal(guesses[i].left, left))
            continue;
        const Sequent *lemma = equation_between(guesses[i].left, guesses[i].right);
        if (lemma != NULL)
            VECTOR_PUSH(&lemmas, lemma);
    }
    return lemmas;
}
