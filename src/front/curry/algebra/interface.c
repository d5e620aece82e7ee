#include "front/curry/algebra/interface.h"

#include "base/guard.h"

const Interface *interface_unit(void)
{
    return NEW(Interface);
}

const Interface *interface_variable(const Variable *variable)
{
    Interface *interface = NEW(Interface);
    interface->variable = variable;
    return interface;
}

const Interface *interface_pair(const Interface *left, const Interface *right)
{
    Interface *interface = NEW(Interface);
    *interface = (Interface){.left = left, .right = right};
    return interface;
}

const Interface *interface_of(const Variables *variables)
{
    const Interface *all = interface_unit();
    for (size_t i = 0; i < variables->count; i++) {
        const Interface *next = interface_variable(variables->items[i]);
        all = i == 0 ? next : interface_pair(all, next);
    }
    return all;
}

bool interface_is_unit(const Interface *interface)
{
    return !interface->variable && !interface->left;
}

size_t interface_occurrences(const Interface *interface, const Variable *variable)
{
    guard_stack();
    if (!interface->left)
        return interface->variable == variable;
    return interface_occurrences(interface->left, variable)
           + interface_occurrences(interface->right, variable);
}

static bool equal(const Interface *a, const Interface *b)
{
    guard_stack();
    if (!a->left || !b->left)
        return a->left == b->left && a->variable == b->variable;
    return equal(a->left, b->left) && equal(a->right, b->right);
}

/* True if `from` has every variable of `to`. */
static bool supplies(const Interface *from, const Interface *to)
{
    guard_stack();
    if (to->left)
        return supplies(from, to->left) && supplies(from, to->right);
    return !to->variable || interface_occurrences(from, to->variable) > 0;
}

const Circuit *circuit_beside(const Circuit *left, const Circuit *right)
{
    if (circuit_is(left, WIRING_ID) && circuit_is(right, WIRING_ID))
        return left;
    return circuit_node(CIRCUIT_PARALLEL, left, right);
}

const Circuit *interface_force_fork(const Interface *input, const Circuit *circuit)
{
    Circuits parts = circuit_parts(circuit, CIRCUIT_SEQUENCE);
    if (input->variable || !circuit_is(parts.items[0], WIRING_FORK))
        return circuit;
    const Circuit *fork = circuit_wiring(input->left ? WIRING_FORK_PAIR : WIRING_FORK_UNIT);
    return parts.count == 1 ? fork : circuit_then(fork, circuit->right);
}

static const Circuit *after(Wiring wiring, const Circuit *rest)
{
    return circuit_then(circuit_wiring(wiring), rest);
}

static const Circuit *discard(const Interface *from, bool forcing)
{
    const Circuit *unit = circuit_wiring(WIRING_UNIT);
    if (!forcing || !from->left)
        return unit;
    if (interface_is_unit(from->right))
        return circuit_wiring(WIRING_SND);
    if (interface_is_unit(from->left))
        return circuit_wiring(WIRING_FST);
    return circuit_then(circuit_beside(unit, unit), circuit_wiring(WIRING_JOIN));
}

static bool feeds(const Interface *left, const Interface *right, const Interface *to)
{
    return supplies(left, to->left) && supplies(right, to->right);
}

static const Circuit *side_by_side(const Interface *left, const Interface *right,
                                   const Interface *to)
{
    return circuit_beside(interface_adapt(left, to->left, false),
                          interface_adapt(right, to->right, false));
}

/* One rearrangement after which the halves of `from` feed the halves of `to`; or null. */
static const Circuit *regroup(const Interface *from, const Interface *to)
{
    const Interface *a = from->left;
    const Interface *b = from->right;
    if (feeds(a, b, to))
        return side_by_side(a, b, to);
    if (feeds(b, a, to))
        return after(WIRING_SWAP, side_by_side(b, a, to));
    if (a->left && feeds(a->left, interface_pair(a->right, b), to))
        return after(WIRING_ASSOCR, side_by_side(a->left, interface_pair(a->right, b), to));
    if (b->left && feeds(interface_pair(a, b->left), b->right, to))
        return after(WIRING_ASSOCL, side_by_side(interface_pair(a, b->left), b->right, to));
    return NULL;
}

/* The half of `from` that has all that `to` needs, adapted; or null. */
static const Circuit *project(const Interface *from, const Interface *to, bool forcing)
{
    if (supplies(from->left, to))
        return after(interface_is_unit(from->right) ? WIRING_UP : WIRING_FST,
                     interface_adapt(from->left, to, forcing));
    if (supplies(from->right, to))
        return after(interface_is_unit(from->left) ? WIRING_DOWN : WIRING_SND,
                     interface_adapt(from->right, to, forcing));
    return NULL;
}

const Circuit *interface_adapt(const Interface *from, const Interface *to, bool forcing)
{
    guard_stack();
    if (equal(from, to))
        return circuit_wiring(WIRING_ID);
    if (interface_is_unit(to))
        return discard(from, forcing);
    if (from->left) {
        const Circuit *wiring =
            to->left && feeds(from->left, from->right, to) ? NULL : project(from, to, forcing);
        if (!wiring)
            wiring = regroup(from, to);
        if (wiring)
            return wiring;
    }
    const Circuit *copies = after(WIRING_FORK, side_by_side(from, from, to));
    return forcing ? interface_force_fork(from, copies) : copies;
}
