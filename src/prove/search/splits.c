#include "prove/search/splits.h"

#include "base/guard.h"
#include "prove/search/profile.h"
#include "prove/search/simplify.h"
#include "term/integer.h"

enum {
    LONGEST_CHAIN = 1000,
    /* What a variable scores for blocking a side of the goal, a premise, some inner call, or a
       call that is not recursive. */
    SCORE_SIDE = 8,
    SCORE_PREMISE = 6,
    SCORE_INNER = 1,
    SCORE_PLAIN = 20,
};

typedef struct Survey {
    const Goal *goal;
    Splits found;
    VECTOR(unsigned) scores; /* By variable. */
} Survey;

static bool mentions_data(const Type *type, const DataType *data, Map *seen);

static bool fields_mention(const DataType *whole, const DataType *data, Map *seen)
{
    for (size_t i = 0; i < whole->constructors.count; i++)
        for (unsigned j = 0; j < whole->constructors.items[i]->arity; j++)
            if (mentions_data(whole->constructors.items[i]->fields[j], data, seen))
                return true;
    return false;
}

static bool mentions_data(const Type *type, const DataType *data, Map *seen)
{
    guard_stack();
    for (unsigned i = 0; i < type->count; i++)
        if (mentions_data(type->arguments[i], data, seen))
            return true;
    return type->kind == TYPE_DATA
           && (type->as.data == data
               || (map_add(seen, type->as.data) && fields_mention(type->as.data, data, seen)));
}

static bool data_is_recursive(const DataType *data)
{
    return fields_mention(data, data, &(Map){0});
}

bool is_finite_choice(const Term *term)
{
    const Type *type = term->kind == TERM_VARIABLE ? term->as.variable->type : NULL;
    return type && type->kind == TYPE_DATA && !data_is_recursive(type->as.data);
}

static bool is_enumeration(const DataType *data)
{
    for (size_t i = 0; i < data->constructors.count; i++)
        if (data->constructors.items[i]->arity > 0)
            return false;
    return true;
}

static const DataType *data_of(const Goal *goal, const Term *term)
{
    const Term *head = term_head(term);
    const Type *type = head->kind == TERM_FUNCTION   ? head->as.function->type
                       : head->kind == TERM_VARIABLE ? head->as.variable->type
                                                     : NULL;
    for (unsigned i = 1; type && head != term && i < term->count; i++)
        type = type->kind == TYPE_FUNCTION ? type->arguments[1] : NULL;
    if (!type || type->kind != TYPE_DATA)
        type = goal_type_of(goal, term);
    return type && type->kind == TYPE_DATA ? type->as.data : NULL;
}

const Term *last_blocker(const Goal *goal, const Term *term)
{
    for (size_t i = 0;
         i < LONGEST_CHAIN && blocker_of(goal, term) && blocker_of(goal, term) != term; i++)
        term = blocker_of(goal, term);
    return term;
}

bool awaits_unfolding(const Goal *goal, const Term *term)
{
    return blocker_of(goal, last_blocker(goal, term)) != NULL;
}

/* The number of the kid that is `part`, or the count. */
static unsigned kid_number(const Term *term, const Term *part)
{
    unsigned at = 0;
    while (at < term->count && term->kids[at] != part)
        at++;
    return at;
}

static size_t add_once(Terms *terms, const Term *term)
{
    size_t at = 0;
    while (at < terms->count && !term_equal(terms->items[at], term))
        at++;
    if (at == terms->count)
        VECTOR_PUSH(terms, term);
    return at;
}

static void score(Survey *survey, const Term *term, unsigned points)
{
    for (unsigned i = 1; term_operation(term) && i < term->count; i++)
        score(survey, term->kids[i], points);
    const Term *end = last_blocker(survey->goal, term);
    if (end == term || end->kind != TERM_VARIABLE)
        return;
    size_t at = add_once(&survey->found.variables, end);
    if (at == survey->scores.count)
        VECTOR_PUSH(&survey->scores, 0);
    survey->scores.items[at] += points;
}

/* True for a call of a function that is not recursive: a few cases, and it is gone. */
static bool is_plain_call(const Goal *goal, const Term *term)
{
    const Function *function = called_function(goal->draft->prover, term);
    return function && !profile_of(goal->draft->prover, function)->recursive;
}

/* True for a call of a recursive function with no constructor among its arguments. */
static bool is_untouched_recursion(const Goal *goal, const Term *term)
{
    for (unsigned i = 1; i < term->count; i++)
        if (term->kids[i]->kind == TERM_CONSTRUCTOR && !term_number(term->kids[i]))
            return false;
    return called_function(goal->draft->prover, term) && !is_plain_call(goal, term);
}

/* Files the blocker of `term`, if that is a stuck term rather than a variable. */
static void classify(Survey *survey, const Term *term, const Term *blocker)
{
    const Goal *goal = survey->goal;
    if (blocker->kind == TERM_VARIABLE || blocker->loose > 0 || awaits_unfolding(goal, blocker))
        return;
    const DataType *data = data_of(goal, blocker);
    if (!data)
        return;
    bool unexplained = !blocker_of(goal, blocker);
    bool computed = term->kind != TERM_APPLY || kid_number(term, blocker) == term->count;
    if (term_operation(blocker) && computed && is_untouched_recursion(goal, term)) {
        add_once(&survey->found.guards, blocker);
    } else if (data_is_recursive(data)) {
        if (!computed && is_plain_call(goal, term))
            add_once(&survey->found.records, blocker);
        else if (unexplained || computed)
            add_once(&survey->found.results, blocker);
    } else if (unexplained || (computed && is_enumeration(data))) {
        survey->found.condition = survey->found.condition ? survey->found.condition : blocker;
    } else {
        add_once(is_enumeration(data) ? &survey->found.tests : &survey->found.records, blocker);
    }
}

static void survey_term(Survey *survey, const Term *term)
{
    guard_stack();
    if (term->count == 0 || survey->found.condition
        || !budget_spend(survey->goal->draft->prover->budget, 2))
        return;
    const Term *blocker = blocker_of(survey->goal, term);
    if (blocker && blocker != term) {
        bool plain = blocker->kind == TERM_VARIABLE && is_plain_call(survey->goal, term);
        score(survey, term, plain ? SCORE_PLAIN : SCORE_INNER);
        classify(survey, term, blocker);
        if (kid_number(term, blocker) == term->count)
            survey_term(survey, blocker);
    }
    for (unsigned i = 0; i < term->count; i++)
        survey_term(survey, term->kids[i]);
}

static void sort_variables(Survey *survey)
{
    const Term **variables = survey->found.variables.items;
    unsigned *scores = survey->scores.items;
    for (size_t i = 1; i < survey->scores.count; i++) {
        const Term *variable = variables[i];
        unsigned points = scores[i];
        size_t at = i;
        for (; at > 0 && scores[at - 1] < points; at--) {
            variables[at] = variables[at - 1];
            scores[at] = scores[at - 1];
        }
        variables[at] = variable;
        scores[at] = points;
    }
}

/* A bare variable or unknown result that faces a constructor has to show its own. */
static void face_constructor(Survey *survey, const Term *term, const Term *other)
{
    if (other->kind != TERM_CONSTRUCTOR || term_number(other) || term_operation(term)
        || is_evaluated(term) || blocker_of(survey->goal, term))
        return;
    add_once(term->kind == TERM_VARIABLE ? &survey->found.variables : &survey->found.results, term);
}

Splits splits_of(const Goal *goal)
{
    Survey survey = {.goal = goal};
    const Sequent *sequent = goal->sequent;
    for (size_t side = 0; side < sequent_sides(sequent); side++) {
        const Term *term = sequent_side(sequent, side);
        score(&survey, term, side < SIDE_FIRST_PREMISE ? SCORE_SIDE : SCORE_PREMISE);
        survey_term(&survey, term);
    }
    sort_variables(&survey);
    for (size_t side = SIDE_LEFT; side <= SIDE_RIGHT; side++)
        if (primitive_compares(term_operation(sequent_side(sequent, side)))
            && !is_evaluated(sequent_side(sequent, side ^ 1)))
            add_once(&survey.found.tests, sequent_side(sequent, side));
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        if (side < SIDE_FIRST_PREMISE || sequent_side(sequent, side)->kind == TERM_VARIABLE)
            face_constructor(&survey, sequent_side(sequent, side), sequent_side(sequent, side ^ 1));
    return survey.found;
}

Proof *step_unfolding(const Goal *goal, size_t side)
{
    Proof *step = step_new(RULE_REDUCE);
    step->steps = 1;
    step->place.side = side;
    const Term *term = sequent_side(goal->sequent, side);
    for (;;) {
        if (term->kind == TERM_APPLY && term->kids[0]->kind == TERM_CASE) {
            VECTOR_PUSH(&step->place.path, 0);
            VECTOR_PUSH(&step->place.path, 0);
            term = term->kids[0]->kids[0];
            continue;
        }
        unsigned at = kid_number(term, blocker_of(goal, term));
        if (at == term->count)
            return step;
        VECTOR_PUSH(&step->place.path, at);
        term = term->kids[at];
    }
}

Proof *step_splitting(const Goal *goal, const Term *term)
{
    const Type *type = goal_type_of(goal, term);
    return type && type->kind == TYPE_DATA
               ? step_splitting_at(goal->draft->prover->kernel, term, type)
               : NULL;
}

static size_t size_of_premises(const Sequent *sequent)
{
    return sequent_size(sequent) - sequent->goal.left->size - sequent->goal.right->size;
}

/* True if at most one case of `variable` survives the premises, and they get shorter by it. */
static bool is_forced(const Goal *goal, const Term *variable)
{
    Proof *step = step_splitting(goal, variable);
    Goals cases = {0};
    if (!step || !goal_apply(goal, step, NULL, &cases))
        return false;
    size_t survivors = 0;
    for (size_t i = 0; i < cases.count; i++)
        if (!simplify(&cases.items[i])
            && (++survivors > 1
                || (variable->kind == TERM_VARIABLE
                    && size_of_premises(cases.items[i].sequent)
                           >= size_of_premises(goal->sequent))))
            return false;
    return true;
}

/* A test that a premise waits for, as `a && b = True` does for `a`. */
static bool is_forced_test(const Goal *goal, const Term *premise, const Term *test)
{
    const DataType *data = test->loose == 0 && test != premise ? data_of(goal, test) : NULL;
    return data && is_enumeration(data) && !data->opaque
           && (premise->kind == TERM_CASE || is_plain_call(goal, premise)) && is_forced(goal, test);
}

const Term *forced_term(const Goal *goal, bool may_be_data)
{
    for (size_t side = SIDE_FIRST_PREMISE; side < sequent_sides(goal->sequent); side++) {
        const Term *term = sequent_side(goal->sequent, side);
        const Term *blocker = blocker_of(goal, term);
        if (!blocker || sequent_side(goal->sequent, side ^ 1)->kind != TERM_CONSTRUCTOR)
            continue;
        if ((may_be_data && blocker->kind == TERM_VARIABLE) ? is_forced(goal, blocker)
                                                            : is_forced_test(goal, term, blocker))
            return blocker;
    }
    return NULL;
}
