#include "front/lambda/evaluate.h"

#include "base/guard.h"
#include "base/map.h"
#include "front/calculus/rewrite.h"

/* A normal form that is nested more deeply is taken not to exist. */
enum {
    DEEPEST_FORM = 400 * 1000
};

typedef struct Cell Cell;

typedef struct Environment {
    Cell *cell;
    const struct Environment *outer;
} Environment;

/* A variable with its arguments, the last one first. */
typedef struct Neutral {
    const struct Neutral *function; /* Null at the variable. */
    union {
        Cell *argument;
        const Term *variable; /* Free, or bound with its level for an index. */
    } as;
} Neutral;

/* A closure, which is a value if its term is a lambda; or a neutral value if the term is null. */
struct Cell {
    const Term *term;
    union {
        const Environment *environment;
        const Neutral *neutral;
    } as;
};

typedef struct Pending {
    Cell *cell;
    bool update; /* The cell awaits the value; otherwise it is an argument. */
} Pending;

typedef struct Krivine {
    VECTOR(Pending) stack;
    Map definitions;
    Cell stopped; /* The closure at hand when the budget ran out. */
    Budget *budget;
    size_t room;       /* For the nodes of unfinished parts. */
    uint64_t patience; /* For each head variable, or 0 for no limit. */
} Krivine;

static Cell *cell_new(Cell contents)
{
    Cell *cell = NEW(Cell);
    *cell = contents;
    return cell;
}

static Cell neutral_new(Neutral contents)
{
    Neutral *neutral = NEW(Neutral);
    *neutral = contents;
    return (Cell){.as.neutral = neutral};
}

/* The body of the lambda in `closure`, with `argument` for its variable. */
static Cell enter(Cell closure, Cell *argument)
{
    Environment *inner = NEW(Environment);
    *inner = (Environment){argument, closure.as.environment};
    return (Cell){closure.term->kids[0], {inner}};
}

static Cell enter_at_level(Cell closure, unsigned level)
{
    return enter(closure, cell_new(neutral_new((Neutral){.as.variable = term_bound(level)})));
}

static Cell *delay(Krivine *machine, const Term *term, const Environment *environment)
{
    if (term->kind == TERM_BOUND) {
        for (unsigned index = term->as.index; index > 0; index--)
            environment = environment->outer;
        return environment->cell;
    }
    if (term->kind != TERM_FUNCTION)
        return cell_new((Cell){term, {environment}});
    Cell *cell = map_get(&machine->definitions, term->as.function);
    if (!cell) {
        cell = cell_new((Cell){.term = term->as.function->body});
        map_put(&machine->definitions, term->as.function, cell);
    }
    return cell;
}

static bool is_value(Cell cell)
{
    return !cell.term || cell.term->kind == TERM_LAMBDA;
}

static Cell demand(Krivine *machine, Cell *cell)
{
    if (!is_value(*cell))
        VECTOR_PUSH(&machine->stack, (Pending){cell, true});
    return *cell;
}

/* Takes a closure that is no value apart. */
static Cell descend(Krivine *machine, Cell closure)
{
    const Term *term = closure.term;
    if (term->kind == TERM_VARIABLE)
        return neutral_new((Neutral){.as.variable = term});
    if (term->kind != TERM_APPLY)
        return demand(machine, delay(machine, term, closure.as.environment));
    for (unsigned i = term->count - 1U; i > 0; i--) {
        Cell *argument = delay(machine, term->kids[i], closure.as.environment);
        VECTOR_PUSH(&machine->stack, (Pending){argument, false});
    }
    return (Cell){term->kids[0], closure.as};
}

/* Brings `cell` to weak head normal form. False if the budget runs out first. */
static bool force(Krivine *machine, Cell *cell, Budget *budget)
{
    machine->stack.count = 0;
    Cell now = demand(machine, cell);
    while (machine->stack.count > 0) {
        if (!is_value(now)) {
            now = descend(machine, now);
            continue;
        }
        Pending top = VECTOR_LAST(&machine->stack);
        if (top.update) {
            *top.cell = now;
        } else if (!now.term) {
            now = neutral_new((Neutral){now.as.neutral, {top.cell}});
        } else if (budget_spend(budget, 1)) {
            now = enter(now, top.cell);
        } else {
            machine->stopped = now;
            return false;
        }
        machine->stack.count--;
    }
    return true;
}

/* The variable of a neutral value, seen from under `depth` binders. Adds its arguments. */
static const Term *unwind(const Neutral *neutral, unsigned depth, Cell ***arguments, size_t *count)
{
    *count = 0;
    for (const Neutral *each = neutral; each->function; each = each->function)
        ++*count;
    *arguments = NEW_ARRAY(Cell *, *count);
    for (size_t i = *count; i > 0; i--, neutral = neutral->function)
        (*arguments)[i - 1] = neutral->as.argument;
    const Term *variable = neutral->as.variable;
    return variable->kind == TERM_BOUND ? term_bound(depth - 1 - variable->as.index) : variable;
}

static const Term *unload(Krivine *machine, Cell cell, unsigned depth);

static const Term *unload_arguments(Krivine *machine, const Term *head, Cell *const *arguments,
                                    size_t count, unsigned depth)
{
    for (size_t i = 0; i < count; i++) {
        bool last = machine->room == 0;
        head = term_apply1(head, unload(machine, *arguments[i], depth));
        if (last)
            break;
    }
    return head;
}

/* A cell as it stands, as far as there is room. That also bounds the recursion. */
static const Term *unload(Krivine *machine, Cell cell, unsigned depth)
{
    if (machine->room == 0)
        return term_bottom();
    machine->room--;
    if (!cell.term) {
        Cell **arguments = NULL;
        size_t count = 0;
        const Term *head = unwind(cell.as.neutral, depth, &arguments, &count);
        return unload_arguments(machine, head, arguments, count, depth);
    }
    const Term *term = cell.term;
    if (term->kind == TERM_LAMBDA)
        return term_lambda(term->as.name, unload(machine, enter_at_level(cell, depth), depth + 1));
    if (term->kind == TERM_BOUND)
        return unload(machine, *delay(machine, term, cell.as.environment), depth);
    if (term->kind != TERM_APPLY)
        return term;
    Cell **arguments = NEW_ARRAY(Cell *, term->count);
    for (unsigned i = 1; i < term->count; i++)
        arguments[i] = cell_new((Cell){term->kids[i], cell.as});
    const Term *head = unload(machine, (Cell){term->kids[0], cell.as}, depth);
    return unload_arguments(machine, head, arguments + 1, term->count - 1U, depth);
}

/* The state in which the machine stopped. */
static const Term *unload_stopped(Krivine *machine, unsigned depth)
{
    VECTOR(Cell *) arguments = {0};
    for (size_t i = machine->stack.count; i > 0 && arguments.count <= machine->room; i--)
        if (!machine->stack.items[i - 1].update)
            VECTOR_PUSH(&arguments, machine->stack.items[i - 1].cell);
    const Term *head = unload(machine, machine->stopped, depth);
    return unload_arguments(machine, head, arguments.items, arguments.count, depth);
}

static const Term *read_tree(Krivine *machine, Cell *cell, unsigned depth, size_t levels);

/* Reads the lambdas of a head normal form, and then its arguments. */
static const Term *read_node(Krivine *machine, Cell *cell, unsigned depth, size_t levels,
                             Budget *budget)
{
    guard_stack();
    if (depth > DEEPEST_FORM || (levels == 0 && !machine->patience))
        budget_abandon(budget);
    if (levels == 0 || !budget_spend(budget, 1))
        return unload(machine, *cell, depth);
    if (!force(machine, cell, budget))
        return unload_stopped(machine, depth);
    if (cell->term) {
        Cell *inner = cell_new(enter_at_level(*cell, depth));
        const Term *body = read_node(machine, inner, depth + 1, levels, budget);
        bool unsolved = machine->patience && body->kind == TERM_BOTTOM;
        return unsolved ? body : term_lambda(cell->term->as.name, body);
    }
    Cell **cells = NULL;
    size_t count = 0;
    const Term *head = unwind(cell->as.neutral, depth, &cells, &count);
    const Term **arguments = NEW_ARRAY(const Term *, count);
    for (size_t i = 0; i < count; i++)
        arguments[i] = read_tree(machine, cells[i], depth, levels - 1);
    return term_apply(head, count, arguments);
}

static const Term *read_tree(Krivine *machine, Cell *cell, unsigned depth, size_t levels)
{
    if (!machine->patience)
        return read_node(machine, cell, depth, levels, machine->budget);
    Budget share = budget_share(machine->budget, machine->patience);
    const Term *term = read_node(machine, cell, depth, levels, &share);
    budget_settle(machine->budget, &share);
    return term;
}

const Term *lambda_normalise(const Term *term, Budget *budget)
{
    Krivine machine = {.budget = budget, .room = UNFINISHED_NODES};
    return read_tree(&machine, delay(&machine, term, NULL), 0, DEEPEST_FORM);
}

const Term *lambda_approximate(const Term *term, size_t depth, uint64_t patience, Budget *budget)
{
    Krivine machine = {.budget = budget, .patience = patience};
    return read_tree(&machine, delay(&machine, term, NULL), 0, depth);
}
