#include "soundness/oracle.h"

#include "eval/number.h"
#include "eval/sample.h"
#include "term/infer.h"
#include "term/print.h"

enum {
    GLANCE_TRIALS = 4,
    FULL_TRIALS = 40,
    LARGEST_INPUT = 5,
    NODES = 40, /* To compare in one trial. */
    SHORT_RUN = 500,
    LONG_RUN = 1000 * SHORT_RUN,
};

/* In rising order: the worst part decides. */
typedef enum Likeness {
    LIKENESS_SAME,
    LIKENESS_UNSURE,
    LIKENESS_DIFFERENT,
} Likeness;

typedef struct Trial {
    Machine *machine;
    Domains *domains;
    Random *random;
    bool patient;
    size_t nodes;
} Trial;

static Head force(const Trial *trial, Value *value, uint64_t steps)
{
    Budget budget = budget_new(steps, 0);
    return machine_force(trial->machine, value, &budget);
}

static Likeness compare(Trial *trial, Value *left, Value *right, Domain *domain);

static Likeness compare_functions(Trial *trial, Value *left, Value *right, Domain *domain)
{
    const Sketch *sketch = sample(domain_argument(domain), trial->random, LARGEST_INPUT);
    Value *argument = sketch_value(trial->machine, sketch);
    Likeness results =
        compare(trial, machine_apply(trial->machine, left, 1, &argument),
                machine_apply(trial->machine, right, 1, &argument), domain_result(domain));
    return results == LIKENESS_DIFFERENT ? results : LIKENESS_UNSURE;
}

static Likeness compare(Trial *trial, Value *left, Value *right, Domain *domain)
{
    if (trial->nodes++ >= NODES)
        return LIKENESS_UNSURE;
    if (domain_type(domain)->kind == TYPE_FUNCTION)
        return compare_functions(trial, left, right, domain);
    Head a = force(trial, left, SHORT_RUN);
    Head b = force(trial, right, SHORT_RUN);
    if (a.outcome == OUTCOME_EXHAUSTED || b.outcome == OUTCOME_EXHAUSTED) {
        if (!trial->patient
            || (a.outcome != OUTCOME_CONSTRUCTOR && b.outcome != OUTCOME_CONSTRUCTOR))
            return LIKENESS_UNSURE;
        a = force(trial, left, LONG_RUN);
        b = force(trial, right, LONG_RUN);
        /* A side that is slow here may be exponentially slower further down, and yet not loop. */
        trial->patient = false;
    }

    if (a.outcome == OUTCOME_STUCK || b.outcome == OUTCOME_STUCK)
        return LIKENESS_UNSURE;
    if (a.outcome != b.outcome)
        return LIKENESS_DIFFERENT;
    if (a.outcome == OUTCOME_BOTTOM)
        return LIKENESS_SAME;
    if (a.constructor != b.constructor
        || (value_is_number(left) && !value_numbers_equal(left, right)))
        return LIKENESS_DIFFERENT;
    Likeness worst = LIKENESS_SAME;
    for (unsigned i = 0; i < a.constructor->arity; i++) {
        Likeness part =
            compare(trial, a.fields[i], b.fields[i], domain_fields(domain, a.constructor)[i]);
        worst = part > worst ? part : worst;
    }
    return worst;
}

/* `value` with itself in place of each bottom, if the types allow. */
static const Term *tied(const Term *value, const Type *type)
{
    const Variable *self = variable_new(symbol_of("self"), type, false);
    const Term *body = term_abstract(term_replace(value, term_bottom(), self->term), 1, &self);
    const Term *knot = term_let(self->name, body, term_bound(0));
    return infer_check(&(Inference){0}, knot, type) ? knot : value;
}

/* False if some variable has no value. */
static bool draw_inputs(const Trial *trial, const Variables *variables, Substitution *inputs)
{
    bool partial = random_below(trial->random, 4) > 0;
    for (size_t i = 0; i < variables->count; i++) {
        const Variable *variable = variables->items[i];
        Domain *domain = domain_of(trial->domains, variable->type, variable->total || !partial);
        const Sketch *sketch =
            sample(domain, trial->random, (unsigned)random_below(trial->random, LARGEST_INPUT + 1));
        if (!sketch)
            return false;
        const Term *value = sketch_term(sketch);
        if (!variable->total && random_below(trial->random, 4) == 0)
            value = tied(value, domain_type(domain));
        VECTOR_PUSH(inputs, (Binding){variable, value});
    }
    return true;
}

static Likeness compare_sides(Trial trial, const Equation *equation, const Substitution *inputs)
{
    return compare(&trial, machine_load(trial.machine, term_substitute(equation->left, inputs)),
                   machine_load(trial.machine, term_substitute(equation->right, inputs)),
                   domain_of(trial.domains, equation->type, false));
}

static const char *describe(const Substitution *inputs)
{
    Text text = {0};
    for (size_t i = 0; i < inputs->count; i++)
        text_printf(&text, "%s = %s; ", inputs->items[i].variable->name->text,
                    term_show(inputs->items[i].value));
    return text_string(&text);
}

const char *oracle_falsify(const Sequent *sequent, Rigour rigour, Random *random)
{
    Machine *machine = machine_new();
    Trial hasty = {machine, domains_new(machine, NULL), random, false, 0};
    Trial trial = hasty;
    trial.patient = rigour == RIGOUR_FULL;
    Variables variables = sequent_variables(sequent);
    for (size_t left = trial.patient ? FULL_TRIALS : GLANCE_TRIALS; left > 0; left--) {
        Substitution inputs = {0};
        bool applies = draw_inputs(&trial, &variables, &inputs);
        for (size_t i = 0; applies && i < sequent->premises.count; i++)
            applies = compare_sides(hasty, &sequent->premises.items[i], &inputs) == LIKENESS_SAME;
        if (applies && compare_sides(trial, &sequent->goal, &inputs) == LIKENESS_DIFFERENT)
            return describe(&inputs);
    }
    return NULL;
}
