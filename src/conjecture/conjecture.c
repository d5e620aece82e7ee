/* The search goes size by size. An expression that a law makes smaller is dropped untested. One
   that the tests set apart from all others represents a new class, and larger ones are built on
   it. The rest are candidates: each seems to equal a representative, and becomes a conjecture
   unless the laws explain why. The same is then done under each set of premises, with the
   representatives of the plain search as the only expressions. */
#include "conjecture/conjecture.h"

#include "base/map.h"
#include "conjecture/classes.h"
#include "conjecture/enumerate.h"
#include "conjecture/schemas.h"
#include "conjecture/state.h"
#include "kernel/polynomial.h"

#include <assert.h>
#include <stdlib.h>

enum {
    EXPRESSION_STEPS = 6, /* The work of making and placing an expression, in steps. */
    ASSOCIATIVITY_SIZE = 5,
    EXHAUSTIVE_SIZE = 5, /* Up to it, all the instances of each schema are tested. */
};

/* The largest side, by the number of premises. */
static const size_t largest_under[] = {LARGEST_SIZE, 6, 4};

/* The search under one set of premises. */
typedef struct Branch {
    const Premises *premises;
    Suite *total;
    Suite *lazy;
    Classes *classes; /* At the total scope, unless only the lazy one is explored. */
    Classes *finer;   /* If both are: the lazy classes, within each total class of more than one. */
    Map in_finer;     /* The representatives that have been placed there. */
    Map demoted;      /* The plain representatives that are none here. */
} Branch;

/* In the order of review. */
typedef enum Priority {
    PRIORITY_FEATURED, /* Worth stating even if it follows from a less natural law. */
    PRIORITY_LAZY,
    PRIORITY_TOTAL,
    /* Lazy, but with a repeated variable on each side. Most such are instances of total laws that
       survive partial inputs by accident, so they are stated only if no total law explains them. */
    PRIORITY_INCIDENTAL,
} Priority;

typedef struct Candidate {
    Law law;
    Priority priority;
} Candidate;

struct Conjecturer {
    ConjectureOptions options;
    bool arithmetic; /* As in the vocabulary. */
    const Signature *signature;
    Enumerator *enumerator;
    Schemas *schemas; /* If the reach is wide, they yield the expressions instead. */
    Tester *tester;
    Theory *theory; /* Of the accepted conjectures. */
    VECTOR(const Law *) stated;
    VECTOR(Branch *) branches;                     /* The first has no premises. */
    Expressions representatives[LARGEST_SIZE + 1]; /* By size, if a premise will need them. */

    /* Where the search stands: it classifies the expressions of a branch, then reviews the
     * candidates. */
    size_t size;
    size_t branch;
    bool classifying;
    size_t classified;
    VECTOR(Candidate) candidates;
    size_t reviewed;
};

static void add_branch(Conjecturer *conjecturer, const Premises *premises)
{
    Scopes scopes = conjecturer->options.scopes;
    Suite *lazy = suite_new(conjecturer->tester, premises, false);
    Suite *total = suite_new(conjecturer->tester, premises, true);
    if (!suite_is_useful(total))
        return;
    Branch *branch = NEW(Branch);
    branch->premises = premises;
    branch->total = total;
    branch->lazy = lazy;
    branch->classes = classes_new(scopes == SCOPES_LAZY ? lazy : total);
    branch->finer = scopes == SCOPES_BOTH ? classes_new(lazy) : NULL;
    VECTOR_PUSH(&conjecturer->branches, branch);
}

Conjecturer *conjecturer_new(const Vocabulary *vocabulary, const ConjectureOptions *options)
{
    Conjecturer *conjecturer = NEW(Conjecturer);
    const Signature *signature = signature_new(vocabulary, options->reach);
    conjecturer->options = *options;
    conjecturer->arithmetic = vocabulary->arithmetic;
    if (options->size > LARGEST_SIZE)
        conjecturer->options.size = LARGEST_SIZE;
    conjecturer->signature = signature;
    conjecturer->enumerator = enumerator_new(signature, conjecturer->options.size);
    conjecturer->tester = tester_new(signature);
    conjecturer->theory = theory_new(signature);

    add_branch(conjecturer, NEW(Premises));
    PremiseSets sets = options->premises ? premises_for(signature) : (PremiseSets){0};
    for (size_t i = 0; i < sets.count; i++)
        add_branch(conjecturer, &sets.items[i]);
    if (options->reach == REACH_WIDE) {
        assert(options->scopes == SCOPES_BOTH);
        size_t exhaustive = conjecturer->branches.count > 1 ? largest_under[1] : EXHAUSTIVE_SIZE;
        conjecturer->schemas = schemas_new(signature, conjecturer->options.size, exhaustive,
                                           conjecturer->tester, conjecturer->theory);
    }
    return conjecturer;
}

static Branch *current_branch(const Conjecturer *conjecturer)
{
    return conjecturer->branches.items[conjecturer->branch];
}

/* Each premise counts as one symbol of the left side. 0 if the branch has nothing to do now. */
static size_t current_side_size(const Conjecturer *conjecturer)
{
    size_t premises = current_branch(conjecturer)->premises->count;
    size_t size = conjecturer->size > premises ? conjecturer->size - premises : 0;
    return size <= largest_under[premises] ? size : 0;
}

static void represent(Conjecturer *conjecturer, const Expression *expression)
{
    if (conjecturer->branch > 0)
        return;
    if (conjecturer->schemas)
        schemas_keep(conjecturer->schemas, expression);
    else
        enumerator_keep(conjecturer->enumerator, expression);
    if (conjecturer->branches.count > 1 && expression->size <= largest_under[1])
        VECTOR_PUSH(&conjecturer->representatives[expression->size], expression);
}

/* Functions are equal by laws about their results. A lone premise is there for the sake of all its
   variables. */
static bool is_worth_stating(const Law *law)
{
    VariableSet unused = premises_variables(law->premises) & ~law->left->variables;
    return law->left->sort->arity == 0
           && (law->premises->count != 1 || (unused & ~law->right->variables) == 0);
}

static Priority priority_of(const Branch *branch, const Law *law)
{
    if (law->total)
        return PRIORITY_TOTAL;
    bool repeats = !expression_is_linear(law->left) && !expression_is_linear(law->right);
    return branch->finer && repeats ? PRIORITY_INCIDENTAL : PRIORITY_LAZY;
}

static void add_candidate(Conjecturer *conjecturer, const Law *law)
{
    if (is_worth_stating(law))
        VECTOR_PUSH(&conjecturer->candidates,
                    (Candidate){*law, priority_of(current_branch(conjecturer), law)});
}

/* Given a total law, looks for a lazy one about its left side. */
static const Expression *lazy_partner(Branch *branch, const Law *law)
{
    if (map_add(&branch->in_finer, law->right))
        classes_place(branch->finer, law->right, EFFORT_QUICK);
    return classes_place(branch->finer, law->left, EFFORT_QUICK);
}

/* True if `expression` starts a class. Otherwise it may become a candidate. */
static bool starts_class(Conjecturer *conjecturer, const Expression *expression)
{
    Branch *branch = current_branch(conjecturer);
    Theory *theory = conjecturer->theory;
    Law law = {branch->premises, expression, NULL, conjecturer->options.scopes != SCOPES_LAZY};
    Law lazy = {branch->premises, expression, NULL, false};
    bool simplified = theory_simplifies(theory, &law);
    /* What a total law only rearranges, as in plus (S n) m, may have a lazy law of its own. The
       lazy laws about what a total law shortens are many, and say little. */
    if (simplified
        && (!branch->finer || theory_shortens(theory, &law) || theory_simplifies(theory, &lazy)))
        return false;
    if (conjecturer->schemas && suite_always_fails(branch->total, expression))
        return false;
    law.right =
        classes_place(branch->classes, expression, simplified ? EFFORT_GLANCE : EFFORT_QUICK);
    if (!law.right)
        return !simplified;
    if (branch->finer && is_worth_stating(&law))
        lazy.right = lazy_partner(branch, &law);
    /* min 0 (n * n) is 0, rather than 0 * n. */
    if (lazy.right && lazy.right->size > law.right->size && !simplified)
        lazy.right = NULL;
    if (lazy.right || !simplified)
        add_candidate(conjecturer, lazy.right ? &lazy : &law);
    return false;
}

/* True if it calls nothing but primitives, and sets `*calculates` if it calls any. */
static bool is_arithmetic(const Expression *expression, bool *calculates)
{
    *calculates |= expression_is_primitive(expression);
    bool plain = expression->count == 0 && expression->head->kind != OPERATOR_FUNCTION;
    for (unsigned i = 0; i < expression->count; i++)
        if (!is_arithmetic(expression->kids[i], calculates))
            return false;
    return plain || expression_is_primitive(expression);
}

/* True of the laws that a decision procedure for arithmetic has no need of. */
static bool is_arithmetic_law(const Law *law)
{
    bool calculates = false;
    if (expression_is_primitive(law->left) && law->left->sort->arity == 0) {
        Atoms atoms = {0};
        Polynomial left = polynomial_of(&atoms, expression_term(law->left));
        if (polynomial_subtract(left, polynomial_of(&atoms, expression_term(law->right))).count
            == 0)
            return true;
    }
    for (unsigned i = 0; i < law->premises->count; i++)
        if (!is_arithmetic(law->premises->items[i].question, &calculates))
            return false;
    return is_arithmetic(law->left, &calculates) && is_arithmetic(law->right, &calculates)
           && calculates;
}

static void classify(Conjecturer *conjecturer, const Expression *expression)
{
    if (!enumerator_wants(conjecturer->enumerator, expression))
        return;
    Branch *branch = current_branch(conjecturer);
    bool sound_parts = true;
    for (unsigned i = 0; conjecturer->branch > 0 && i < expression->count; i++)
        sound_parts = sound_parts && !map_get(&branch->demoted, expression->kids[i]);
    if (sound_parts && starts_class(conjecturer, expression))
        represent(conjecturer, expression);
    else if (conjecturer->branch > 0)
        map_add(&branch->demoted, expression);
}

/* Under premises, an expression without their variables matters only as a right side. */
static const Expression *next_expression(Conjecturer *conjecturer)
{
    if (conjecturer->branch == 0)
        return enumerator_next(conjecturer->enumerator);
    VariableSet variables = premises_variables(current_branch(conjecturer)->premises);
    const Expressions *plain = &conjecturer->representatives[current_side_size(conjecturer)];
    while (conjecturer->classified < plain->count) {
        const Expression *expression = plain->items[conjecturer->classified++];
        if (expression->size == 1 || (expression->variables & variables) != 0)
            return expression;
    }
    return NULL;
}

/* False if the branch has no more expressions of this size. */
static bool classify_next(Conjecturer *conjecturer)
{
    const Expression *expression = NULL;
    bool more = conjecturer->schemas && conjecturer->branch == 0
                    ? schemas_next(conjecturer->schemas, &expression)
                    : (expression = next_expression(conjecturer)) != NULL;
    if (expression)
        classify(conjecturer, expression);
    return more;
}

/* Once an operator is known to commute, the search would meet its associativity only in the guise
   of f x (f y z) = f y (f x z). */
static void feature_associativity(Conjecturer *conjecturer, const Shape *shape)
{
    const Sort *sort = shape->result;
    if (shape->head->kind != OPERATOR_FUNCTION || shape->count != 2 || sort->arity > 0
        || shape->arguments[0] != sort || shape->arguments[1] != sort
        || __builtin_popcountll(sort->variables) < 3)
        return;
    const Operator *const *variables =
        &conjecturer->signature->variables.items[__builtin_ctzll(sort->variables)];
    const Expression *leaves[3];
    for (unsigned i = 0; i < 3; i++)
        leaves[i] = expression_new(variables[i], sort, 0, NULL);
    const Expression *left[] = {expression_new(shape->head, sort, 2, leaves), leaves[2]};
    const Expression *right[] = {leaves[0], expression_new(shape->head, sort, 2, leaves + 1)};
    const Branch *branch = current_branch(conjecturer);
    Scopes scopes = conjecturer->options.scopes;
    for (int total = scopes == SCOPES_TOTAL; total <= (scopes != SCOPES_LAZY); total++) {
        Law law = {branch->premises, expression_new(shape->head, sort, 2, left),
                   expression_new(shape->head, sort, 2, right), total};
        VECTOR_PUSH(&conjecturer->candidates, (Candidate){law, PRIORITY_FEATURED});
    }
}

/* The most general come first, so that they explain their instances. */
static int compare_candidates(const void *first, const void *second)
{
    const Law *a = &((const Candidate *)first)->law;
    const Law *b = &((const Candidate *)second)->law;
    int keys[] = {
        (int)((const Candidate *)first)->priority - (int)((const Candidate *)second)->priority,
        a->total - b->total,
        __builtin_popcountll(b->left->variables) - __builtin_popcountll(a->left->variables),
        __builtin_popcount(a->left->symbols) - __builtin_popcount(b->left->symbols),
        a->right->size - b->right->size,
        expression_compare(a->left, b->left),
        (int)a->left->sort->number - (int)b->left->sort->number,
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i] != 0)
            return keys[i];
    return 0;
}

static void start_reviewing(Conjecturer *conjecturer)
{
    if (conjecturer->branch == 0 && conjecturer->size == ASSOCIATIVITY_SIZE)
        for (size_t i = 0; i < conjecturer->signature->shapes.count; i++)
            feature_associativity(conjecturer, &conjecturer->signature->shapes.items[i]);
    if (conjecturer->candidates.count > 0)
        qsort(conjecturer->candidates.items, conjecturer->candidates.count, sizeof(Candidate),
              compare_candidates);
    conjecturer->classifying = false;
}

/* Moves to the next branch, or else to the next size. False if there is none. */
static bool start_classifying(Conjecturer *conjecturer, size_t largest)
{
    if (conjecturer->size > 0 && conjecturer->branch + 1 < conjecturer->branches.count) {
        conjecturer->branch++;
    } else if (conjecturer->size < conjecturer->options.size && conjecturer->size < largest) {
        conjecturer->branch = 0;
        conjecturer->size++;
        if (conjecturer->schemas)
            schemas_start(conjecturer->schemas, conjecturer->size);
        else
            enumerator_start(conjecturer->enumerator, conjecturer->size);
    } else {
        return false;
    }
    conjecturer->classifying = true;
    conjecturer->classified = conjecturer->reviewed = conjecturer->candidates.count = 0;
    return true;
}

static bool is_covered(const Conjecturer *conjecturer, const Law *law)
{
    for (size_t i = 0; i < conjecturer->stated.count; i++)
        if (law_covers(conjecturer->stated.items[i], law))
            return true;
    return false;
}

static bool is_new(Conjecturer *conjecturer, const Law *law)
{
    return !theory_simplifies(conjecturer->theory, law) && !is_covered(conjecturer, law)
           && !theory_explains(conjecturer->theory, law);
}

/* True if a candidate is new and passes more tests. Those may give it another right side or the
   total scope, or show that its left side starts a class after all. */
static bool review(Conjecturer *conjecturer, Candidate *candidate)
{
    Law *law = &candidate->law;
    Branch *branch = current_branch(conjecturer);
    bool finer = branch->finer && !law->total;
    Classes *classes = finer ? branch->finer : branch->classes;
    if (candidate->priority == PRIORITY_FEATURED)
        return suite_agrees(law->total ? branch->total : branch->lazy, law->left, law->right,
                            EFFORT_THOROUGH, NULL)
               && !is_covered(conjecturer, law) && !theory_entails(conjecturer->theory, law);

    Law at_total = {law->premises, law->left, law->right, true};
    if (!is_new(conjecturer, candidate->priority == PRIORITY_INCIDENTAL ? &at_total : law)
        || (finer && theory_shortens_by_search(conjecturer->theory, &at_total)))
        return false;
    const Expression *guess = law->right;
    law->right = classes_place(classes, law->left, EFFORT_THOROUGH);
    if (law->right == guess)
        return true;
    if (!law->right && finer) {
        law->total = true;
        law->right = classes_place(branch->classes, law->left, EFFORT_THOROUGH);
    }
    if (law->right)
        return is_worth_stating(law) && is_new(conjecturer, law);
    represent(conjecturer, law->left);
    return false;
}

static const Conjecture *state(Conjecturer *conjecturer, const Law *candidate)
{
    const Law *law = COPY_ARRAY(Law, candidate, 1);
    VECTOR_PUSH(&conjecturer->stated, law);
    Conjecture *conjecture = NEW(Conjecture);
    *conjecture = (Conjecture){law_statement(law), law->total, conjecturer->size, law};
    return conjecture;
}

static void assume(Conjecturer *conjecturer, const Law *candidate)
{
    const Law *law = COPY_ARRAY(Law, candidate, 1);
    VECTOR_PUSH(&conjecturer->stated, law);
    theory_add(conjecturer->theory, law);
}

static bool pay(Conjecturer *conjecturer, Budget *budget)
{
    return budget_spend(budget, EXPRESSION_STEPS + tester_take_steps(conjecturer->tester)
                                    + theory_take_steps(conjecturer->theory));
}

const Conjecture *conjecturer_next_within(Conjecturer *conjecturer, size_t size, Budget *budget)
{
    while (pay(conjecturer, budget)) {
        if (conjecturer->classifying) {
            if (!classify_next(conjecturer))
                start_reviewing(conjecturer);
        } else if (conjecturer->reviewed < conjecturer->candidates.count) {
            Candidate candidate = conjecturer->candidates.items[conjecturer->reviewed++];
            if (!review(conjecturer, &candidate))
                continue;
            if (conjecturer->arithmetic || !is_arithmetic_law(&candidate.law))
                return state(conjecturer, &candidate.law);
            assume(conjecturer, &candidate.law);
        } else if (!start_classifying(conjecturer, size)) {
            break;
        }
    }
    return NULL;
}

const Conjecture *conjecturer_next(Conjecturer *conjecturer, Budget *budget)
{
    return conjecturer_next_within(conjecturer, LARGEST_SIZE, budget);
}

void conjecturer_accept(Conjecturer *conjecturer, const Conjecture *conjecture)
{
    theory_add(conjecturer->theory, conjecture->law);
}

const Conjecture *conjecture_made_total(const Conjecture *conjecture)
{
    Law *law = COPY_ARRAY(Law, conjecture->law, 1);
    law->total = true;
    Conjecture *total = NEW(Conjecture);
    *total = (Conjecture){law_statement(law), true, conjecture->size, law};
    return total;
}

bool conjecture_follows(const Conjecturer *conjecturer, const Conjecture *conjecture,
                        const Conjectures *others)
{
    bool unit = conjecture->law->right->symbols == 0 || conjecture->law->right->size == 1;
    size_t largest = unit ? conjecture->size - 1 : conjecture->size + 1;
    Theory *theory = theory_new(conjecturer->signature);
    for (size_t i = 0; i < others->count; i++)
        if (others->items[i] != conjecture && others->items[i]->size <= largest)
            theory_add(theory, others->items[i]->law);
    return theory_entails(theory, conjecture->law);
}
