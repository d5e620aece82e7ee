/* totality.c: which terms are finite and fully defined.

   A group of functions is total if its bodies have no bottom, call only total functions besides
   each other, and every endless chain of calls among them would shrink an argument for ever. */
#include "base/components.h"
#include "base/guard.h"
#include "kernel/descent.h"
#include "kernel/state.h"

typedef struct Totality {
    bool settled;
    bool total;
    Functions assumed;
    size_t number; /* In the call graph, until it is settled. */
} Totality;

/* A walk through a term, or through the body of `caller`. */
typedef struct Walk {
    Kernel *kernel;
    Functions assumed;
    const Totality *caller;
    Variables parameters;
    Moves calls;
} Walk;

void assume_all(Functions *to, const Functions *promises)
{
    for (size_t i = 0; i < promises->count; i++) {
        size_t at = 0;
        while (at < to->count && to->items[at] != promises->items[i])
            at++;
        if (at == to->count)
            VECTOR_PUSH(to, promises->items[i]);
    }
}

static bool has_arrow(const Type *type)
{
    guard_stack();
    for (unsigned i = 0; i < type->count; i++)
        if (has_arrow(type->arguments[i]))
            return true;
    return type->kind == TYPE_FUNCTION;
}

/* Adds the types of the fields of `data` to `parts`. True if a function is among them. */
static bool add_fields(Program *parts, const DataType *data)
{
    bool arrows = false;
    for (size_t i = 0; i < data->constructors.count; i++) {
        for (unsigned j = 0; j < data->constructors.items[i]->arity; j++) {
            program_add_reachable_type(parts, data->constructors.items[i]->fields[j]);
            arrows |= has_arrow(data->constructors.items[i]->fields[j]);
        }
    }
    return arrows;
}

/* Recursion through a function type lets a term loop with no recursive definition. */
bool kernel_is_tame(Kernel *kernel, const DataType *data)
{
    bool *tame = map_get(&kernel->tameness, data);
    if (!tame) {
        Program parts = {0};
        bool arrows = add_fields(&parts, data);
        for (size_t i = 0; i < parts.data_types.count; i++)
            arrows |= add_fields(&parts, parts.data_types.items[i]);
        tame = NEW(bool);
        *tame = !arrows || !map_get(&parts.members, data);
        map_put(&kernel->tameness, data, tame);
    }
    return *tame;
}

static const Totality *totality_of(Kernel *kernel, const Function *function);

static bool call_is_total(Walk *walk, const Term *call, const Revealed *revealed)
{
    const Function *function = term_head(call)->as.function;
    const Totality *callee = totality_of(walk->kernel, function);
    if (callee->settled) {
        assume_all(&walk->assumed, &callee->assumed);
        return callee->total;
    }
    if (!walk->caller)
        return false;
    Move *move = move_new(walk->caller->number, walk->parameters.count, callee->number,
                          term_arity(function->body));
    for (size_t i = 0; i < move->before; i++)
        for (size_t j = 0; j < move->after && j + 1 < call->count; j++)
            move->arcs[i * move->after + j] =
                (uint8_t)descent_compare(revealed, walk->parameters.items[i], call->kids[j + 1]);
    VECTOR_PUSH(&walk->calls, move);
    return true;
}

/* `count` new total variables, as terms. */
static const Term **total_values(unsigned count)
{
    const Term **values = NEW_ARRAY(const Term *, count);
    for (unsigned i = 0; i < count; i++)
        values[i] = variable_new(NULL, NULL, true)->term;
    return values;
}

static bool is_total(Walk *walk, const Term *term, const Revealed *revealed)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE)
        return term->as.variable->total;
    if (term->kind == TERM_BOTTOM || term->kind == TERM_BOUND
        || (term->kind == TERM_LET && term_mentions_index(term->kids[0], 0))
        || (term->kind == TERM_CASE && !kernel_is_tame(walk->kernel, term->as.patterns->data)))
        return false;
    bool is_call = term_head(term)->kind == TERM_FUNCTION;
    if (is_call && !call_is_total(walk, term, revealed))
        return false;

    for (unsigned i = is_call; i < term->count; i++) {
        unsigned binders = term_binders(term, i);
        const Term **values = binders > 0 ? total_values(binders) : NULL;
        const Revealed *inside = revealed;
        if (term->kind == TERM_CASE && i > 0 && term->kids[0]->kind == TERM_VARIABLE) {
            const Constructor *constructor = term->as.patterns->data->constructors.items[i - 1];
            const Variable *scrutinee = term->kids[0]->as.variable;
            inside = reveal(revealed, scrutinee, term_constructor(constructor, values));
        }
        if (!is_total(walk, term_instantiate(term->kids[i], binders, values), inside))
            return false;
    }
    return true;
}

static bool body_is_total(Walk *walk, const Function *function)
{
    const Term *body = function->body;
    unsigned arity = term_arity(body);
    const Term **values = total_values(arity);
    walk->caller = map_get(&walk->kernel->totality, function);
    walk->parameters.count = 0;
    for (unsigned i = 0; i < arity; i++) {
        VECTOR_PUSH(&walk->parameters, values[i]->as.variable);
        body = body->kids[0];
    }
    return is_total(walk, term_instantiate(body, arity, values), NULL);
}

/* Settles functions that call each other, all their other callees being settled. */
static void settle_group(Kernel *kernel, const Functions *functions, const Indices *group)
{
    Walk walk = {.kernel = kernel};
    bool total = true;
    for (size_t i = 0; total && i < group->count; i++)
        if (functions->items[group->items[i]]->body)
            total = body_is_total(&walk, functions->items[group->items[i]]);
    total = total && descent_holds(&walk.calls);

    for (size_t i = 0; i < group->count; i++) {
        const Function *function = functions->items[group->items[i]];
        Totality *totality = map_get(&kernel->totality, function);
        totality->settled = true;
        totality->total = total || function->promised_total;
        if (total)
            totality->assumed = walk.assumed;
        else if (function->promised_total)
            VECTOR_PUSH(&totality->assumed, function);
    }
}

static size_t enrol(Kernel *kernel, Functions *functions, const Function *function)
{
    Totality *totality = NEW(Totality);
    totality->number = functions->count;
    map_put(&kernel->totality, function, totality);
    VECTOR_PUSH(functions, function);
    return totality->number;
}

static const Totality *totality_of(Kernel *kernel, const Function *function)
{
    if (map_get(&kernel->totality, function))
        return map_get(&kernel->totality, function);

    Functions functions = {0};
    VECTOR(Indices) calls = {0};
    enrol(kernel, &functions, function);
    for (size_t i = 0; i < functions.count; i++) {
        Functions called = {0};
        Indices unsettled = {0};
        if (functions.items[i]->body)
            term_collect_functions(functions.items[i]->body, &(Map){0}, &called);
        for (size_t j = 0; j < called.count; j++) {
            const Totality *known = map_get(&kernel->totality, called.items[j]);
            if (!known || !known->settled)
                VECTOR_PUSH(&unsettled,
                            known ? known->number : enrol(kernel, &functions, called.items[j]));
        }
        VECTOR_PUSH(&calls, unsettled);
    }
    Components groups = components_find(calls.items, calls.count);
    for (size_t i = 0; i < groups.count; i++)
        settle_group(kernel, &functions, &groups.members[i]);
    return map_get(&kernel->totality, function);
}

bool kernel_is_total(Kernel *kernel, const Term *term)
{
    Walk walk = {.kernel = kernel};
    if (term->loose > 0 || !is_total(&walk, term, NULL))
        return false;
    assume_all(&kernel->assumed, &walk.assumed);
    return true;
}

void kernel_add_promises(Kernel *kernel, const Function *function, Functions *promises)
{
    assume_all(promises, &totality_of(kernel, function)->assumed);
}
