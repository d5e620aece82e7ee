#include "prove/refute/hole.h"

#include "base/guard.h"
#include "eval/number.h"

enum {
    STEPS_UNWATCHED = 1 << 13
};

Hole *holes_new(Machine *machine, size_t count, Domain *const *domains, unsigned size)
{
    Hole *holes = machine_scratch(machine, count * sizeof(Hole));
    for (size_t i = 0; i < count; i++)
        holes[i] =
            (Hole){.value = machine_hole(machine, &holes[i]), .domain = domains[i], .size = size};
    return holes;
}

Value **holes_values(Machine *machine, const Hole *holes, size_t count)
{
    Value **values = machine_scratch(machine, count * sizeof(Value *));
    for (size_t i = 0; i < count; i++)
        values[i] = holes[i].value;
    return values;
}

void hole_take_form(Machine *machine, Hole *hole, const Form *form)
{
    Value **parts = NULL;
    hole->form = form;
    if (form->count > 0) {
        hole->parts = holes_new(machine, form->count, form->parts, hole->size / 2);
        parts = holes_values(machine, hole->parts, form->count);
    }
    machine_fill(machine, hole->value, form_value(machine, form, parts));
}

void hole_take_value(Machine *machine, Hole *hole, Value *value)
{
    hole->form = NULL;
    hole->twin = value_owner(value);
    machine_fill(machine, hole->value, value);
}

/* Two integers may be twins, though only one of them is the code of a character. */
static const Sketch *in_domain(Domain *domain, const Sketch *sketch)
{
    return domain_is_integer(domain) ? sketch_new(domain, sketch->form) : sketch;
}

const Sketch *hole_sketch(const Problem *problem, const Hole *hole)
{
    guard_stack();
    if (hole_is_open(hole))
        return domain_least(hole->domain);
    if (!hole->form && hole->twin)
        return in_domain(hole->domain, hole_sketch(problem, hole->twin));
    if (!hole->form)
        return sketch_new(hole->domain,
                          form_constant(problem->domains, value_literal(hole->value)));
    Sketch *sketch = sketch_new(hole->domain, hole->form);
    for (unsigned i = 0; i < hole->form->count; i++)
        sketch->parts[i] = hole_sketch(problem, &hole->parts[i]);
    return sketch;
}

Head prober_force(Prober *prober, Value *value)
{
    const Budget *whole = prober->budget;
    uint64_t left = whole->spent < whole->limit ? whole->limit - whole->spent : 0;
    uint64_t steps = prober->patience < left ? prober->patience : left;
    /* A short evaluation is not worth a look at the clock. */
    Budget share = {.limit = steps,
                    .checkpoint = steps < STEPS_UNWATCHED ? steps : STEPS_UNWATCHED,
                    .deadline = whole->deadline};
    Head head = machine_force(prober->problem->machine, value, &share);
    share.spent++;
    budget_settle(prober->budget, &share);
    prober->impatient |= head.outcome == OUTCOME_EXHAUSTED;
    if (head.outcome == OUTCOME_BOTTOM && head.black_hole && prober->problem->promised)
        return (Head){.outcome = OUTCOME_STUCK, .obstacle = value};
    return head;
}
