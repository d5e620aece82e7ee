#include "front/lambda/evaluate.h"

#include "base/guard.h"
#include "base/map.h"
#include "front/calculus/rewrite.h"

/* A term that needs more than these is taken to have no normal form. */
enum {
    DEEPEST_FORM = 400 * 1000,
    TALLEST_STACK = 1 << 21,
};

typedef struct Cell Cell;
typedef struct Neutral Neutral;

/* A term in an environment, which is a value if the term is a lambda. Without a term, it is a
   neutral value. */
typedef struct Closure {
    const Term *term;
    union {
        Cell *environment;
        const Neutral *neutral;
    } as;
} Closure;

/* The argument of one binder, which its value replaces. An environment is a chain of cells, so a
   beta step needs just one.

   Most cells die at once, and fresh memory for each would cost three times as much as the rest of
   the machine. So cells count their holders and are reused: they form no cycles. The running
   closure and each stored one have a hold on their environments. A hold that is never given up does
   no harm, since the collector is still there. */
struct Cell {
    Closure closure;
    Cell *outer;
    union {
        size_t holders;
        Cell *next_spare;
    } as;
};

/* A variable with its arguments, the last one first. */
struct Neutral {
    const Neutral *function; /* Null at the variable. */
    Closure argument;        /* At the variable: that term, with its level if it is an index. */
};

typedef struct Pending {
    Closure argument;
    Cell *awaiting; /* If this is set, the cell waits for its value, and there is no argument. */
} Pending;

typedef struct Krivine {
    VECTOR(Pending) stack;
    Cell *spare;
    Map definitions;
    const Term *innermost; /* Index 0. */
    Budget *budget;
    size_t room;       /* For the nodes of unfinished parts. */
    uint64_t patience; /* For each head variable, or 0 for no limit. */
} Krivine;

static inline bool is_value(Closure closure)
{
    return !closure.term || closure.term->kind == TERM_LAMBDA;
}

static Closure neutral_new(const Neutral *function, Closure argument)
{
    Neutral *neutral = NEW(Neutral);
    *neutral = (Neutral){function, argument};
    return (Closure){.as.neutral = neutral};
}

static inline Cell *environment_of(Closure closure)
{
    return closure.term ? closure.as.environment : NULL;
}

static inline Closure hold(Closure closure)
{
    if (environment_of(closure))
        closure.as.environment->as.holders++;
    return closure;
}

static inline void release(Krivine *machine, Cell *cell)
{
    if (cell && --cell->as.holders == 0) {
        cell->as.next_spare = machine->spare;
        machine->spare = cell;
    }
}

/* A spare cell gives up what it holds only now, so that no release has to recurse. */
static inline Cell *cell_new(Krivine *machine, Closure closure, Cell *outer)
{
    Cell *cell = machine->spare;
    if (cell) {
        machine->spare = cell->as.next_spare;
        release(machine, environment_of(cell->closure));
        release(machine, cell->outer);
    } else {
        cell = NEW(Cell);
    }
    *cell = (Cell){closure, outer, {1}};
    return cell;
}

/* The body of `lambda`, with `argument` for its variable. */
static inline Closure enter(Krivine *machine, Closure lambda, Closure argument)
{
    const Term *body = lambda.term->kids[0];
    if (body->loose > 0)
        return (Closure){body, {cell_new(machine, argument, lambda.as.environment)}};
    release(machine, environment_of(argument));
    release(machine, lambda.as.environment);
    return (Closure){.term = body};
}

static Closure enter_at_level(Krivine *machine, Closure lambda, unsigned level)
{
    return enter(machine, hold(lambda), neutral_new(NULL, (Closure){.term = term_bound(level)}));
}

static inline Cell *look_up(Cell *environment, const Term *variable)
{
    for (unsigned index = variable->as.index; index > 0; index--)
        environment = environment->outer;
    return environment;
}

static Cell *definition(Krivine *machine, const Function *function)
{
    Cell *cell = map_get(&machine->definitions, function);
    if (!cell) {
        cell = cell_new(machine, (Closure){.term = function->body}, NULL);
        map_put(&machine->definitions, function, cell);
    }
    return cell;
}

/* A variable is passed as what it stands for, or else chains of variables would build up. */
static inline Closure delay(const Krivine *machine, const Term *term, Cell *environment)
{
    if (term->kind != TERM_BOUND)
        return hold((Closure){term, {environment}});
    Cell *cell = look_up(environment, term);
    bool shareable = is_value(cell->closure) || cell->closure.term->kind == TERM_BOUND;
    return hold(shareable ? cell->closure : (Closure){machine->innermost, {cell}});
}

/* Goes over to what `cell` has, and leaves `environment`. */
static inline Closure demand(Krivine *machine, Cell *cell, Cell *environment)
{
    if (!is_value(cell->closure)) {
        cell->as.holders++;
        VECTOR_PUSH(&machine->stack, (Pending){.awaiting = cell});
    }
    Closure closure = hold(cell->closure);
    release(machine, environment);
    return closure;
}

static inline void update(Krivine *machine, Cell *cell, Closure value)
{
    Cell *old = environment_of(cell->closure);
    cell->closure = hold(value);
    release(machine, old);
    release(machine, cell);
}

static inline bool is_lambda(Closure closure)
{
    return closure.term && closure.term->kind == TERM_LAMBDA;
}

/* Goes from an application to its head. The arguments that a known lambda takes skip the stack,
   and are counted in `steps`. */
static inline Closure call(Krivine *machine, Closure closure, unsigned *steps)
{
    const Term *term = closure.term;
    const Term *head = term->kids[0];
    Cell *environment = closure.as.environment;
    Closure callee = head->kind == TERM_BOUND ? look_up(environment, head)->closure
                                              : (Closure){head, {environment}};
    unsigned taken = 0;
    unsigned count = term->count - 1U;
    if (is_lambda(callee)) {
        callee = hold(callee);
        do
            callee = enter(machine, callee, delay(machine, term->kids[++taken], environment));
        while (taken < count && callee.term->kind == TERM_LAMBDA);
    }
    for (unsigned i = count; i > taken; i--) {
        Closure argument = delay(machine, term->kids[i], environment);
        VECTOR_PUSH(&machine->stack, (Pending){.argument = argument});
    }
    *steps = taken;
    if (taken == 0)
        return (Closure){head, {environment}};
    release(machine, environment);
    return callee;
}

/* Goes from a variable or a definition to what it stands for. */
static inline Closure fetch(Krivine *machine, Closure closure)
{
    const Term *term = closure.term;
    Cell *environment = closure.as.environment;
    if (term->kind == TERM_VARIABLE)
        return neutral_new(NULL, closure);
    return demand(machine,
                  term->kind == TERM_BOUND ? look_up(environment, term)
                                           : definition(machine, term->as.function),
                  environment);
}

/* Hands a value to the top of the stack. */
static inline Closure give(Krivine *machine, Closure value, unsigned *steps)
{
    const Pending *top = &VECTOR_POP(&machine->stack);
    if (top->awaiting) {
        update(machine, top->awaiting, value);
        return value;
    }
    *steps = value.term != NULL;
    return value.term ? enter(machine, value, top->argument)
                      : neutral_new(value.as.neutral, top->argument);
}

/* The weak head normal form. If the budget runs out first, the result is still to be applied to
   the arguments on the stack. */
static Closure force(Krivine *machine, Closure now, Budget *budget)
{
    machine->stack.count = 0;
    for (;;) {
        unsigned steps = 0;
        if (!is_value(now))
            now = now.term->kind == TERM_APPLY ? call(machine, now, &steps) : fetch(machine, now);
        else if (machine->stack.count > 0)
            now = give(machine, now, &steps);
        else
            return now;
        if (steps > 0 && machine->stack.count > TALLEST_STACK)
            budget_abandon(budget);
        if (steps > 0 && !budget_spend(budget, steps))
            return now;
    }
}

typedef struct Spine {
    const Term *head;
    Closure *arguments;
    size_t count;
} Spine;

/* A neutral value, seen from under `depth` binders. */
static Spine unwind(const Neutral *neutral, unsigned depth)
{
    Spine spine = {0};
    for (const Neutral *each = neutral; each->function; each = each->function)
        spine.count++;
    spine.arguments = NEW_ARRAY(Closure, spine.count);
    for (size_t i = spine.count; i > 0; i--, neutral = neutral->function)
        spine.arguments[i - 1] = neutral->argument;
    spine.head = neutral->argument.term;
    if (spine.head->kind == TERM_BOUND)
        spine.head = term_bound(depth - 1 - spine.head->as.index);
    return spine;
}

static const Term *unload(Krivine *machine, Closure closure, unsigned depth);

static const Term *unload_spine(Krivine *machine, Spine spine, unsigned depth)
{
    for (size_t i = 0; i < spine.count; i++) {
        bool last = machine->room == 0;
        spine.head = term_apply1(spine.head, unload(machine, spine.arguments[i], depth));
        if (last)
            break;
    }
    return spine.head;
}

/* A closure as it stands, as far as there is room. That also bounds the recursion. */
static const Term *unload(Krivine *machine, Closure closure, unsigned depth)
{
    guard_stack();
    if (machine->room == 0)
        return term_bottom();
    machine->room--;
    const Term *term = closure.term;
    if (!term)
        return unload_spine(machine, unwind(closure.as.neutral, depth), depth);
    if (term->kind == TERM_LAMBDA)
        return term_lambda(term->as.name,
                           unload(machine, enter_at_level(machine, closure, depth), depth + 1));
    if (term->kind == TERM_BOUND)
        return unload(machine, look_up(closure.as.environment, term)->closure, depth);
    if (term->kind != TERM_APPLY)
        return term;
    Spine spine = {unload(machine, (Closure){term->kids[0], closure.as}, depth),
                   NEW_ARRAY(Closure, term->count), term->count - 1U};
    for (size_t i = 0; i < spine.count; i++)
        spine.arguments[i] = (Closure){term->kids[i + 1], closure.as};
    return unload_spine(machine, spine, depth);
}

/* The state in which the machine stopped at `now`. */
static const Term *unload_stopped(Krivine *machine, Closure now, unsigned depth)
{
    if (machine->room == 0)
        return term_bottom();
    Spine spine = {unload(machine, now, depth), NEW_ARRAY(Closure, machine->room + 1), 0};
    for (size_t i = machine->stack.count; i > 0 && spine.count <= machine->room; i--)
        if (!machine->stack.items[i - 1].awaiting)
            spine.arguments[spine.count++] = machine->stack.items[i - 1].argument;
    return unload_spine(machine, spine, depth);
}

static const Term *read_tree(Krivine *machine, Closure closure, unsigned depth, size_t levels);

/* Reads the lambdas of a head normal form, and then its arguments. */
static const Term *read_node(Krivine *machine, Closure closure, unsigned depth, size_t levels,
                             Budget *budget)
{
    guard_stack();
    if (depth > DEEPEST_FORM || (levels == 0 && !machine->patience))
        budget_abandon(budget);
    if (levels == 0 || !budget_spend(budget, 1))
        return unload(machine, closure, depth);
    closure = force(machine, closure, budget);
    if (budget->exhausted)
        return unload_stopped(machine, closure, depth);
    if (closure.term) {
        const Term *body =
            read_node(machine, enter_at_level(machine, closure, depth), depth + 1, levels, budget);
        bool unsolved = machine->patience && body->kind == TERM_BOTTOM;
        return unsolved ? body : term_lambda(closure.term->as.name, body);
    }
    Spine spine = unwind(closure.as.neutral, depth);
    const Term **arguments = NEW_ARRAY(const Term *, spine.count);
    for (size_t i = 0; i < spine.count; i++)
        arguments[i] = read_tree(machine, hold(spine.arguments[i]), depth, levels - 1);
    return term_apply(spine.head, spine.count, arguments);
}

static const Term *read_tree(Krivine *machine, Closure closure, unsigned depth, size_t levels)
{
    if (!machine->patience)
        return read_node(machine, closure, depth, levels, machine->budget);
    Budget share = budget_share(machine->budget, machine->patience);
    const Term *term = read_node(machine, closure, depth, levels, &share);
    budget_settle(machine->budget, &share);
    return term;
}

const Term *lambda_normalise(const Term *term, Budget *budget)
{
    Krivine machine = {.innermost = term_bound(0), .budget = budget, .room = UNFINISHED_NODES};
    return read_tree(&machine, (Closure){.term = term}, 0, DEEPEST_FORM);
}

const Term *lambda_approximate(const Term *term, size_t depth, uint64_t patience, Budget *budget)
{
    Krivine machine = {.innermost = term_bound(0), .budget = budget, .patience = patience};
    return read_tree(&machine, (Closure){.term = term}, 0, depth);
}
