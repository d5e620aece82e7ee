#include "super/need.h"

#include "base/guard.h"
#include "super/fold.h"
#include "term/integer.h"
#include "term/program.h"

enum {
    SETTLING_FUEL = 400,    /* Contractions. */
    SETTLING_GROWTH = 1000, /* How much larger a thunk may become on the way. */
    VISITS_PER_STEP = 16,
};

/* The contractions that leave a term without work, if there are such. */
typedef struct Settlement {
    bool found;
    Contractions contractions;
} Settlement;

bool is_unrolled_let(const Term *term)
{
    return term->kind == TERM_LET && term_equal(term->kids[0], term->kids[1])
           && term_mentions_index(term->kids[0], 0);
}

bool is_knot(const Term *term)
{
    return is_unrolled_let(term) && term->kids[0]->kind != TERM_LAMBDA;
}

/* How many arguments a known function waits for, or else 0. */
static unsigned arity_of(const Term *head)
{
    if (head->kind != TERM_FUNCTION)
        return term_arity(is_unrolled_let(head) ? head->kids[0] : head);
    if (head->as.function->primitive)
        return 2;
    return head->as.function->body ? term_arity(head->as.function->body) : 0;
}

/* An uninterpreted function of the user's may do work before it has all its arguments. */
unsigned arguments_for_work(const Term *head)
{
    bool is_builtin = head->kind == TERM_FUNCTION && head->as.function->body == NULL
                      && head->as.function->auxiliary;
    unsigned arity = is_builtin ? type_arity(head->as.function->type) : arity_of(head);
    return arity > 0 ? arity : 1;
}

bool is_work(const Term *term)
{
    /* This is seq, whose only work is that of its operand. */
    if (term_operation(term) == PRIMITIVE_EQUAL && !term_number(term->kids[1])
        && term_equal(term->kids[1], term->kids[2]))
        return false;
    if (term->kind == TERM_APPLY)
        return term->count > arguments_for_work(term->kids[0]);
    return term->kind == TERM_CASE || (term->kind == TERM_LET && arity_of(term) == 0);
}

const Term *call_prefix(const Term *call, unsigned count)
{
    return count + 1 == call->count ? call : term_apply(call->kids[0], count, call->kids + 1);
}

bool starts_with(const Term *term, const Term *part)
{
    if (term->kind != TERM_APPLY || part->kind != TERM_APPLY || term->count <= part->count)
        return term_equal(term, part);
    for (unsigned i = 0; i < part->count; i++)
        if (!term_equal(term->kids[i], part->kids[i]))
            return false;
    return true;
}

const Term *first_thunk(const Term *term)
{
    guard_stack();
    if (term->loose == 0 && is_work(term))
        return term;
    if (term->kind == TERM_APPLY && term->loose > 0) {
        unsigned closed = 0;
        while (term->kids[closed]->loose == 0)
            closed++;
        if (closed > arguments_for_work(term->kids[0]))
            return call_prefix(term, closed - 1);
    }
    for (unsigned i = 0; i < term->count; i++) {
        const Term *thunk = first_thunk(term->kids[i]);
        if (thunk != NULL)
            return thunk;
    }
    return NULL;
}

static bool is_constant(const Term *term)
{
    return term->kind == TERM_FUNCTION && term->as.function->body != NULL && arity_of(term) == 0;
}

static Settlement find_settlement(Need *need, const Term *term);

/* A constant is opaque while its own body is looked at. */
static const Settlement *settlement_of(Need *need, const Function *constant)
{
    Settlement *settlement = map_get(&need->constants, constant);
    if (settlement == NULL) {
        settlement = NEW(Settlement);
        map_put(&need->constants, constant, settlement);
        *settlement = find_settlement(need, constant->body);
    }
    return settlement;
}

bool need_is_opaque(Need *need, const Term *head)
{
    return is_constant(head) ? !settlement_of(need, head->as.function)->found : is_knot(head);
}

/* The kid of an application or a case expression that is evaluated first. */
static unsigned strict_kid(const Term *term)
{
    if (term_operation(term) == PRIMITIVE_NONE)
        return 0;
    return term_number(term->kids[1]) || term->kids[2]->kind == TERM_BOTTOM ? 2 : 1;
}

static Contraction next_contraction(Need *need, const Term *term)
{
    while (term->kind == TERM_APPLY || term->kind == TERM_CASE) {
        const Term *first = term->kids[strict_kid(term)];
        if (first->kind == TERM_BOTTOM)
            return (Contraction){term, 1, false};
        if (first->kind == TERM_CONSTRUCTOR) {
            bool too_large = term_operation(term) == PRIMITIVE_MULTIPLY && !term_reduce(term, 1);
            return (Contraction){too_large ? NULL : term, 1, true};
        }
        unsigned arity = arity_of(first);
        if (arity > 0 && term->count > arity)
            return (Contraction){call_prefix(term, arity), first->kind == TERM_LAMBDA ? 1 : 2,
                                 true};
        if (first->kind == TERM_LAMBDA)
            return (Contraction){term, 1, false};
        term = first;
    }
    bool unfolds =
        term->kind == TERM_LET || (term->kind == TERM_FUNCTION && term->as.function->body);
    return (Contraction){unfolds && !need_is_opaque(need, term) ? term : NULL, 1, false};
}

bool need_has_step(Need *need, const Term *term)
{
    return next_contraction(need, term).redex != NULL;
}

/* A search for the copies of a redex. */
typedef struct Sweep {
    Contraction contraction;
    Strides *strides;
    Path path;
    size_t visits;
} Sweep;

/* Leaves the copy at the head alone if `term` is `on_spine`. The last kid goes first, since a new
   head can renumber the arguments. */
static const Term *contract_copies(Sweep *sweep, const Term *term, bool on_spine)
{
    const Term *redex = sweep->contraction.redex;
    sweep->visits++;
    if (term->size < redex->size || (redex->variables & ~term->variables))
        return term;
    guard_stack();
    bool is_copy = starts_with(term, redex);
    unsigned strict = term->count > 0 ? strict_kid(term) : 0;
    const Term *result = term;
    for (unsigned i = term->count; i-- > (is_copy ? redex->count : 0);) {
        VECTOR_PUSH(&sweep->path, i);
        const Term *kid = contract_copies(sweep, term->kids[i], on_spine && i == strict);
        sweep->path.count--;
        if (kid != term->kids[i])
            result = term_with_kid(result, i, kid);
    }
    const Term *reduct =
        is_copy && !on_spine ? term_reduce(result, sweep->contraction.steps) : NULL;
    if (reduct == NULL)
        return result;
    Stride stride = {sweep->path, sweep->contraction.steps};
    VECTOR_DETACH(&stride.path);
    VECTOR_PUSH(sweep->strides, stride);
    return reduct;
}

static void sweep_copies(Need *need, Derivation *derivation, Contraction contraction, bool but_head)
{
    Sweep sweep = {.contraction = contraction, .strides = &derivation->strides};
    derivation->term = contract_copies(&sweep, derivation->term, but_head);
    VECTOR_PUSH(&derivation->contractions, contraction);
    budget_spend(need->budget, sweep.visits / VISITS_PER_STEP);
}

void need_contract(Need *need, Derivation *derivation, Contraction contraction)
{
    sweep_copies(need, derivation, contraction, false);
}

static void follow(Need *need, Derivation *derivation, const Settlement *settlement)
{
    for (size_t i = 0; i < settlement->contractions.count; i++)
        need_contract(need, derivation, settlement->contractions.items[i]);
}

/* The machine evaluates a constant once, so its work is done here and now, and saves nothing. */
static void finish_unfolding(Need *need, Derivation *derivation, const Term *redex)
{
    if (is_constant(redex))
        follow(need, derivation, settlement_of(need, redex->as.function));
}

bool need_step(Need *need, Derivation *derivation)
{
    Contraction contraction = next_contraction(need, derivation->term);
    if (contraction.redex == NULL)
        return false;
    Derivation before = *derivation;
    if (is_work(contraction.redex) || is_constant(contraction.redex))
        sweep_copies(need, derivation, contraction, true);
    derivation->term = term_reduce(derivation->term, contraction.steps);
    /* Driving ignores types, so a variable that names a term at two of them can be ill matched. */
    if (derivation->term == NULL) {
        *derivation = before;
        return false;
    }
    derivation->saved += contraction.saves;
    Strides *strides = &derivation->strides;
    if (strides->count == 0 || VECTOR_LAST(strides).path.count > 0)
        VECTOR_PUSH(strides, (Stride){0});
    VECTOR_LAST(strides).steps += contraction.steps;
    finish_unfolding(need, derivation, contraction.redex);
    return true;
}

static Settlement find_settlement(Need *need, const Term *term)
{
    guard_stack();
    Derivation trial = {.term = term};
    for (const Term *thunk; (thunk = first_thunk(trial.term)) != NULL;) {
        Contraction contraction = next_contraction(need, thunk);
        if (contraction.redex == NULL || trial.contractions.count >= SETTLING_FUEL
            || trial.term->size > (uint64_t)term->size + SETTLING_GROWTH)
            return (Settlement){0};
        budget_spend(need->budget, walking_cost(trial.term));
        need_contract(need, &trial, contraction);
        finish_unfolding(need, &trial, contraction.redex);
    }
    return (Settlement){true, trial.contractions};
}

bool need_settle(Need *need, Derivation *derivation, const Term *thunk)
{
    Settlement settlement = find_settlement(need, thunk);
    follow(need, derivation, &settlement);
    return settlement.contractions.count > 0;
}

/* A constant that is the whole program is evaluated once, however much work it is. */
Need *need_new(const Term *root, Budget *budget)
{
    Need *need = NEW(Need);
    need->budget = budget;
    if (is_constant(root) && !function_reaches_itself(root->as.function, budget))
        map_put(&need->constants, root->as.function,
                COPY_ARRAY(Settlement, &(Settlement){.found = true}, 1));
    return need;
}

bool function_reaches_itself(const Function *function, Budget *budget)
{
    Map seen = {0};
    Functions reached = {0};
    term_collect_functions(function->body, &seen, &reached);
    for (size_t i = 0; i < reached.count; i++) {
        if (reached.items[i] == function)
            return true;
        budget_spend(budget, 1);
        if (reached.items[i]->body != NULL)
            term_collect_functions(reached.items[i]->body, &seen, &reached);
    }
    return false;
}
