#include "prove/refute/demand.h"

#include "eval/number.h"

#include <string.h>

enum {
    /* An infinite value or conjunction gives ever more demands. Splitting stops first. */
    PATIENCE_PER_SPLIT = 8,
    PATIENCE_PER_DEMAND = 4,
    WAITING_PER_STEP = 8,
};

static Machine *machine_of(const Solver *solver)
{
    return solver->prober->problem->machine;
}

/* These three all return true, as the demand may still be met. */

static bool add(Solver *solver, Value *left, Value *right)
{
    VECTOR_PUSH(&solver->work, (Demand){left, right, NULL});
    solver->added++;
    return true;
}

static bool wait_for(Solver *solver, Demand demand, Hole *hole)
{
    Demand *waiting = machine_scratch(machine_of(solver), sizeof(Demand));
    *waiting = (Demand){demand.left, demand.right, hole};
    VECTOR_PUSH(&solver->kept, waiting);
    return true;
}

static bool split_or_wait(Solver *solver, Demand demand, Hole *hole)
{
    Conditions conditions = {0};
    if (solver->added < solver->prober->patience / PATIENCE_PER_SPLIT)
        conditions = machine_assume(machine_of(solver), demand.left, demand.right);
    if (conditions.count == 0)
        return wait_for(solver, demand, hole);
    for (unsigned i = conditions.count; i-- > 0;)
        (void)add(solver, conditions.left[i], conditions.right[i]);
    return true;
}

/* The left side is an open hole, and `head` is that of the right one. */
static bool solve(Solver *solver, Demand demand, Head head)
{
    Hole *hole = value_owner(demand.left);
    Hole *other = value_owner(demand.right);
    bool is_integer = domain_is_integer(hole->domain);
    if (other && (hole->comparison || other->comparison))
        return wait_for(solver, demand, hole->comparison ? hole : other);
    if (other && domain_is_total(hole->domain)) {
        hole_take_value(machine_of(solver), other, hole->value);
    } else if (other || (is_integer && value_is_number(demand.right))) {
        hole_take_value(machine_of(solver), hole, demand.right);
    } else if (hole_needed(head)) {
        return wait_for(solver, demand, hole_needed(head));
    } else {
        bool is_known = head.constructor || head.outcome == OUTCOME_BOTTOM;
        const Form *form = is_known ? domain_form_of(hole->domain, head.constructor) : NULL;
        if (!form || !hole_take_form(solver->prober, hole, form))
            return false;
    }
    solver->filled = true;
    return add(solver, demand.left, demand.right);
}

/* Two functions are equal only if they are the same one, as nothing more can be shown. */
static bool meet(Solver *solver, Demand demand)
{
    if (value_same(demand.left, demand.right))
        return true;
    Head left = prober_force(solver->prober, demand.left);
    if (hole_needed(left) && !value_owner(demand.left))
        return split_or_wait(solver, demand, hole_needed(left));
    Head right = prober_force(solver->prober, demand.right);
    Demand reversed = {demand.right, demand.left, NULL};
    if (value_same(demand.left, demand.right))
        return true;
    if (value_owner(demand.left))
        return solve(solver, demand, right);
    if (value_owner(demand.right))
        return solve(solver, reversed, left);
    if (hole_needed(right))
        return split_or_wait(solver, reversed, hole_needed(right));
    if (!left.constructor || left.constructor != right.constructor)
        return left.outcome == OUTCOME_BOTTOM && right.outcome == OUTCOME_BOTTOM;
    if (value_is_number(demand.left) && value_is_number(demand.right))
        return prober_relate(solver->prober, demand.left, demand.right, true);
    for (unsigned i = left.constructor->arity; i-- > 0;)
        (void)add(solver, left.fields[i], right.fields[i]);
    return true;
}

static bool meet_wholly(Solver *solver, Demand demand)
{
    Prober *prober = solver->prober;
    solver->work.count = 0;
    while (meet(solver, demand) && !prober->budget->exhausted) {
        if (solver->work.count == 0)
            return true;
        if (solver->added > prober->patience / PATIENCE_PER_DEMAND) {
            prober->impatient = true;
            break;
        }
        demand = VECTOR_POP(&solver->work);
    }
    return false;
}

bool demands_advance(Solver *solver, Demands *demands)
{
    solver->added = 0;
    for (solver->filled = demands->count > 0; solver->filled;) {
        solver->filled = false;
        solver->kept.count = 0;
        (void)budget_spend(solver->prober->budget, demands->count / WAITING_PER_STEP);
        for (size_t i = 0; i < demands->count; i++) {
            const Demand *demand = demands->items[i];
            if (demand->waiting && hole_is_open(demand->waiting))
                VECTOR_PUSH(&solver->kept, demand);
            else if (!meet_wholly(solver, *demand))
                return false;
        }
        size_t bytes = solver->kept.count * sizeof(Demand *);
        demands->count = solver->kept.count;
        if (bytes > 0)
            demands->items =
                memcpy(machine_scratch(machine_of(solver), bytes), solver->kept.items, bytes);
    }
    return true;
}
