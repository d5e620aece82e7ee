#include "prove/improve_race.h"

#include "base/guard.h"
#include "eval/sample.h"
#include "term/infer.h"
#include "term/substitute.h"

enum {
    SOURCE_STEPS = 20000,
    RIVAL_STEPS = 4 * SOURCE_STEPS,
};

/* The lengths have no common factor, so that every size meets every demand. */
static const unsigned sizes[] = {2, 4, 7, 12, 24};
static const unsigned demands[] = {400, 1, 400, 3, 2, 400, 8};

/* Evaluates up to `*demand` constructors of `value`, from left to right. False if it does not end.
 */
static bool consume(Machine *machine, Value *value, unsigned *demand, Budget *budget)
{
    guard_stack();
    if (*demand == 0)
        return true;
    --*demand;
    Head head = machine_force(machine, value, budget);
    if (head.outcome != OUTCOME_CONSTRUCTOR)
        return head.outcome != OUTCOME_EXHAUSTED && !head.black_hole;
    for (unsigned i = 0; i < head.constructor->arity; i++)
        if (!consume(machine, head.fields[i], demand, budget))
            return false;
    return true;
}

typedef struct Lap {
    bool finished;
    uint64_t reductions;
} Lap;

static Lap run(const Term *term, const Variables *variables, const Terms *inputs, unsigned demand,
               uint64_t steps)
{
    Machine *machine = machine_new();
    Value **values = NEW_ARRAY(Value *, inputs->count);
    for (size_t i = 0; i < inputs->count; i++)
        values[i] = machine_load(machine, inputs->items[i]);
    const Template *template = machine_compile(machine, term, variables->count, variables->items);
    Budget budget = budget_new(steps, 0);
    bool finished =
        consume(machine, machine_instantiate(machine, template, values), &demand, &budget);
    return (Lap){finished, reductions_total(machine_reductions(machine))};
}

Race race(const Term *source, const Term *rival, unsigned runs)
{
    Variables variables = {0};
    term_collect_variables(source, &variables);
    for (const Type *type = infer_type_in_context(source); type->kind == TYPE_FUNCTION;
         type = type->arguments[1]) {
        const Variable *argument = variable_new(NULL, type->arguments[0], false);
        VECTOR_PUSH(&variables, argument);
        source = term_apply1(source, argument->term);
        rival = term_apply1(rival, argument->term);
    }
    Domains *domains = domains_new(machine_new(), NULL);
    domains_note_literals(domains, source);
    Random random = {1};
    Race result = {0};
    for (unsigned i = 0; i < runs; i++) {
        Terms inputs = {0};
        for (size_t j = 0; j < variables.count; j++) {
            const Type *type = variables.items[j]->type;
            unsigned size = sizes[type->kind == TYPE_FUNCTION ? 1 : i % COUNT_OF(sizes)];
            const Sketch *sketch = sample(domain_of(domains, type, i % 4 != 3), &random, size);
            VECTOR_PUSH(&inputs, sketch ? sketch_term(sketch) : term_bottom());
        }
        unsigned demand = demands[i % COUNT_OF(demands)];
        Lap first = run(source, &variables, &inputs, demand, SOURCE_STEPS);
        if (!first.finished)
            continue;
        Lap second = run(rival, &variables, &inputs, demand, RIVAL_STEPS);
        int64_t excess = (int64_t)second.reductions - (int64_t)first.reductions;
        result.finished++;
        result.source += first.reductions;
        result.rival += second.reductions;
        if (excess > result.excess)
            result.excess = excess;
    }
    return result;
}
