/* totality.c: which terms are finite and fully defined.

   A group of functions is total if its bodies have no bottom, call only total functions besides
   each other, and every endless chain of calls among them would shrink an argument for ever. */
#include "base/guard.h"
#include "kernel/descent.h"
#include "kernel/state.h"
#include "term/calls.h"
#include "term/inhabit.h"
#include "term/integer.h"
#include "term/polarity.h"

typedef struct Totality {
    bool settled;
    bool total;
    Functions promises;
    size_t number; /* In the call graph, until it is settled. */
} Totality;

/* A walk through a term, or through the body of `caller`. */
typedef struct Walk {
    Kernel *kernel;
    Functions promises;
    const Totality *caller;
    Variables parameters;
    Moves calls;
} Walk;

void add_promises(Functions *to, const Functions *promises)
{
    for (size_t i = 0; i < promises->count; i++) {
        size_t at = 0;
        while (at < to->count && to->items[at] != promises->items[i])
            at++;
        if (at == to->count)
            VECTOR_PUSH(to, promises->items[i]);
    }
}

bool kernel_is_tame(Kernel *kernel, const DataType *data)
{
    if (!map_get(&kernel->tameness, data))
        map_put(&kernel->tameness, data, COPY_ARRAY(bool, &(bool){data_is_tame(data)}, 1));
    return *(const bool *)map_get(&kernel->tameness, data);
}

static const Totality *totality_of(Kernel *kernel, const Function *function);

static bool call_is_total(Walk *walk, const Term *call, const Revealed *revealed)
{
    const Function *function = term_head(call)->as.function;
    if (primitive_divides(term_operation(call)))
        return !walk->kernel->fragment && term_number(call->kids[2])
               && mpz_sgn(term_number(call->kids[2])) != 0;
    const Totality *callee = totality_of(walk->kernel, function);
    if (callee->settled) {
        add_promises(&walk->promises, &callee->promises);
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

const Term **total_values(unsigned count)
{
    const Term **values = NEW_ARRAY(const Term *, count);
    for (unsigned i = 0; i < count; i++)
        values[i] = variable_new(NULL, NULL, true)->term;
    return values;
}

static bool is_total(Walk *walk, const Term *term, const Revealed *revealed)
{
    guard_stack();
    if (term->kind == TERM_VARIABLE || term->kind == TERM_BOUND)
        return walk->kernel->fragment || (term->kind == TERM_VARIABLE && term->as.variable->total);
    if (term->kind == TERM_BOTTOM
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

/* To take an uninterpreted function for total is to assume that its type has a total value. One
   whose type leaves something open may be a method that fails, and so it needs a promise. */
static bool is_total_without_body(const Function *function)
{
    if (function->primitive)
        return !primitive_divides(function->primitive);
    return function->type && type_surely_has_total_value(function->type);
}

/* Settles functions that call each other, all their other callees being settled. */
static void settle_group(Kernel *kernel, const Functions *functions, const Indices *group)
{
    Walk walk = {.kernel = kernel};
    bool total = true;
    for (size_t i = 0; total && i < group->count; i++) {
        const Function *function = functions->items[group->items[i]];
        total = function->body ? body_is_total(&walk, function) : is_total_without_body(function);
    }
    total = total && descent_holds(&walk.calls);

    for (size_t i = 0; i < group->count; i++) {
        const Function *function = functions->items[group->items[i]];
        Totality *totality = map_get(&kernel->totality, function);
        totality->settled = true;
        bool promised = function->promised_total && !(kernel->fragment && function->body);
        totality->total = total || promised;
        if (total)
            totality->promises = walk.promises;
        else if (promised)
            VECTOR_PUSH(&totality->promises, function);
    }
}

static const Totality *totality_of(Kernel *kernel, const Function *function)
{
    if (map_get(&kernel->totality, function))
        return map_get(&kernel->totality, function);
    CallGraph graph = {0};
    call_graph_add(&graph, function);
    call_graph_close(&graph, &kernel->totality);
    call_graph_link(&graph, false);
    for (size_t i = 0; i < graph.functions.count; i++)
        map_put(&kernel->totality, graph.functions.items[i],
                COPY_ARRAY(Totality, &(Totality){.number = i}, 1));
    for (size_t i = 0; i < graph.groups.count; i++)
        settle_group(kernel, &graph.functions, &graph.groups.members[i]);
    return map_get(&kernel->totality, function);
}

static const Function *subject_of(const Theorem *termination)
{
    return term_head(theorem_statement(termination)->goal.left)->as.function;
}

bool kernel_rely_on(Kernel *kernel, Theorems terminations)
{
    for (size_t i = 0; i < terminations.count; i++)
        if (theorem_proof(terminations.items[i])->rule != RULE_TERMINATE || kernel->fragment
            || theorem_in_fragment(terminations.items[i]))
            return object(kernel, "a theorem that is relied on is not about termination");
    if (terminations.count + kernel->terminations.count == 0)
        return true;
    VECTOR_DETACH(&terminations);
    kernel->terminations = terminations;
    kernel->totality = (Map){0};
    for (size_t i = 0; i < terminations.count; i++) {
        Totality total = {true, true, theorem_promises(terminations.items[i]), 0};
        if (theorem_statement(terminations.items[i])->premises.count == 0)
            map_put(&kernel->totality, subject_of(terminations.items[i]),
                    COPY_ARRAY(Totality, &total, 1));
    }
    return true;
}

Theorems kernel_terminations(const Kernel *kernel)
{
    Theorems terminations = kernel->terminations;
    terminations.capacity = terminations.count; /* So a push copies it. */
    return terminations;
}

const Theorem *kernel_termination(const Kernel *kernel, const Function *function)
{
    for (size_t i = 0; i < kernel->terminations.count; i++)
        if (subject_of(kernel->terminations.items[i]) == function)
            return kernel->terminations.items[i];
    return NULL;
}

bool is_total_by_form(Kernel *kernel, const Term *term)
{
    Walk walk = {.kernel = kernel};
    if (!is_total(&walk, term, NULL))
        return false;
    add_promises(&kernel->promises, &walk.promises);
    return true;
}

bool kernel_is_total(Kernel *kernel, const Term *term)
{
    return kernel->fragment || (term->loose == 0 && is_total_by_form(kernel, term));
}

void kernel_add_promises(Kernel *kernel, const Function *function, Functions *promises)
{
    add_promises(promises, &totality_of(kernel, function)->promises);
}
