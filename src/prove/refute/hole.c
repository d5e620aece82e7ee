#include "prove/refute/hole.h"

#include "base/guard.h"
#include "eval/number.h"

enum {
    STEPS_UNWATCHED = 1 << 13,
    OPERATION_COST = 4,
    LARGEST_FORMULA = 1000,
    LARGEST_PRODUCT = 32, /* Of two formulas. */
    SOLVER_PATIENCE = 32, /* Steps for the solver, for each that an evaluation gets. */
};

static void make_unknown(Prober *prober, Hole *hole)
{
    Machine *machine = prober->problem->machine;
    const Term *unknown = condition_unknown(prober->condition);
    machine_fill(machine, hole->value, machine_formula(machine, unknown));
    if (domain_admits(hole->domain, term_number(term_small(-1))))
        return;
    const Term *bounds[] = {term_small(0), unknown, term_small(GREATEST_CODE)};
    for (size_t i = 0; i < 2; i++)
        (void)condition_assume(prober->condition,
                               term_primitive(PRIMITIVE_LESS_EQUAL, bounds[i], bounds[i + 1]),
                               true);
}

Hole *holes_new(Prober *prober, size_t count, Domain *const *domains, unsigned size)
{
    Machine *machine = prober->problem->machine;
    Hole *holes = machine_scratch(machine, count * sizeof(Hole));
    for (size_t i = 0; i < count; i++) {
        holes[i] =
            (Hole){.value = machine_hole(machine, &holes[i]), .domain = domains[i], .size = size};
        if (prober->condition && domain_is_integer(domains[i]))
            make_unknown(prober, &holes[i]);
    }
    return holes;
}

/* With the constants of a counter gathered, so that it does not grow with each turn of a loop. */
static const Term *formula_of(Primitive primitive, const Term *left, const Term *right)
{
    if (primitive == PRIMITIVE_ADD && term_number(left))
        return formula_of(primitive, right, left);
    if ((primitive != PRIMITIVE_ADD && primitive != PRIMITIVE_SUBTRACT) || !term_number(right))
        return term_primitive(primitive, left, right);
    bool has_offset = term_operation(left) == PRIMITIVE_ADD && term_number(left->kids[2]);
    const Term *offset = has_offset ? left->kids[2] : term_small(0);
    return term_primitive(PRIMITIVE_ADD, has_offset ? left->kids[1] : left,
                          primitive_result(primitive, term_number(offset), term_number(right)));
}

/* Division by zero is left to the searches that choose integers. */
static bool may_operate(Prober *prober, Primitive primitive, const Term *left, const Term *right)
{
    bool is_linear = term_number(right)
                     || (primitive == PRIMITIVE_MULTIPLY ? term_number(left) != NULL
                                                         : !primitive_divides(primitive));
    if (left->size + right->size > (is_linear ? LARGEST_FORMULA : LARGEST_PRODUCT))
        return false;
    return !primitive_divides(primitive)
           || condition_assume(prober->condition,
                               term_primitive(PRIMITIVE_EQUAL, right, term_small(0)), false);
}

static Value *operate(void *context, Primitive primitive, const Term *left, const Term *right)
{
    Prober *prober = context;
    Machine *machine = prober->problem->machine;
    (void)budget_spend(prober->budget, OPERATION_COST);
    if (!may_operate(prober, primitive, left, right))
        return machine_hole(machine, NULL); /* Nobody fills it. */
    if (!primitive_compares(primitive))
        return machine_formula(machine, formula_of(primitive, left, right));
    Domain *truths = domain_of(prober->problem->domains, boolean_type(), true);
    Hole *hole = holes_new(prober, 1, &truths, 0);
    hole->comparison = term_primitive(primitive, left, right);
    return hole->value;
}

void prober_make_symbolic(Prober *prober)
{
    prober->condition = condition_new(prober->budget, SOLVER_PATIENCE * prober->patience);
    machine_set_algebra(prober->problem->machine, (Algebra){operate, prober});
}

bool prober_relate(Prober *prober, const Value *left, const Value *right, bool equal)
{
    if (!value_is_formula(left) && !value_is_formula(right))
        return value_numbers_equal(left, right) == equal;
    const Term *comparison =
        term_primitive(PRIMITIVE_EQUAL, value_literal(left), value_literal(right));
    return condition_assume(prober->condition, comparison, equal);
}

Value **holes_values(Machine *machine, const Hole *holes, size_t count)
{
    Value **values = machine_scratch(machine, count * sizeof(Value *));
    for (size_t i = 0; i < count; i++)
        values[i] = holes[i].value;
    return values;
}

bool hole_take_form(Prober *prober, Hole *hole, const Form *form)
{
    Machine *machine = prober->problem->machine;
    Value **parts = NULL;
    hole->form = form;
    if (form->count > 0) {
        hole->parts = holes_new(prober, form->count, form->parts, hole->size / 2);
        parts = holes_values(machine, hole->parts, form->count);
    }
    machine_fill(machine, hole->value, form_value(machine, form, parts));
    return !hole->comparison
           || condition_assume(prober->condition, hole->comparison, form->constructor->index == 1);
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

const Sketch *hole_sketch(const Prober *prober, const Hole *hole)
{
    guard_stack();
    if (hole_is_open(hole))
        return domain_least(hole->domain);
    if (!hole->form && hole->twin)
        return in_domain(hole->domain, hole_sketch(prober, hole->twin));
    if (!hole->form) {
        const Term *number = value_literal(hole->value);
        if (prober->condition)
            number = term_integer(condition_value(prober->condition, number));
        return sketch_new(hole->domain, form_constant(prober->problem->domains, number));
    }
    Sketch *sketch = sketch_new(hole->domain, hole->form);
    for (unsigned i = 0; i < hole->form->count; i++)
        sketch->parts[i] = hole_sketch(prober, &hole->parts[i]);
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
        return (Head){.outcome = OUTCOME_STUCK, .blocker = value};
    return head;
}
