#include "front/curry/algebra/pointwise.h"

#include "base/guard.h"
#include "front/curry/unifier.h"

/* `call` has the value `result`. */
typedef struct Atom {
    const Core *call;
    const Core *result;
} Atom;

/* One alternative, run on a variable. It relates its input to its output where the atoms hold. */
typedef struct Clause {
    CurryProgram *program;
    const Map *converted;
    Unifier unifier;
    VECTOR(Atom) atoms;
    bool empty;
    bool unreadable;
} Clause;

static const Core *pair(Clause *clause, const Core *left, const Core *right)
{
    return core_constructor((Span){0}, curry_tuple(clause->program, 2), 2,
                            (const Core *[]){left, right});
}

static void equate(Clause *clause, const Core *a, const Core *b)
{
    clause->empty |= !unifier_equate(&clause->unifier, a, b);
}

static const Core *of_shape(Clause *clause, const char **shape, const Core *const *wires)
{
    char mark = *(*shape)++;
    if (mark != ',')
        return mark == '.' ? core_tuple(clause->program, (Span){0}, &(Cores){0})
                           : wires[mark - 'a'];
    const Core *left = of_shape(clause, shape, wires);
    return pair(clause, left, of_shape(clause, shape, wires));
}

/* New variables for the `count` arguments that `input` holds. */
static Cores arguments_in(Clause *clause, const Core *input, size_t count)
{
    Cores arguments = {0};
    const Core *all = core_tuple(clause->program, (Span){0}, &arguments);
    for (size_t i = 0; i < count; i++) {
        const Core *next = core_fresh("x");
        VECTOR_PUSH(&arguments, next);
        all = i == 0 ? next : pair(clause, all, next);
    }
    equate(clause, all, input);
    return arguments;
}

static const Core *run_wiring(Clause *clause, Wiring wiring, const Core *input)
{
    WiringInfo info = *wiring_info(wiring);
    const Core *wires[] = {core_fresh("x"), core_fresh("y"), core_fresh("z")};
    if (!info.input) {
        *(wiring == WIRING_FAILED ? &clause->empty : &clause->unreadable) = true;
        return wires[0];
    }
    equate(clause, of_shape(clause, &info.input, wires), input);
    return of_shape(clause, &info.output, wires);
}

static const Core *run_operation(Clause *clause, const Operation *operation, const Core *input)
{
    if (operation->arity == 0)
        operation = map_get(clause->converted, operation);
    const Core *result = core_fresh("y");
    clause->unreadable |= !operation;
    if (operation)
        VECTOR_PUSH(&clause->atoms, (Atom){core_call((Span){0}, operation, 1, &input), result});
    return result;
}

static const Core *run(Clause *clause, const Circuit *circuit, const Core *input)
{
    guard_stack();
    const Constructor *constructor = circuit->symbol;
    Cores parts = {0};
    const Core *output = core_fresh("x");
    switch (circuit->kind) {
    case CIRCUIT_WIRING:
        return run_wiring(clause, circuit->wiring, input);
    case CIRCUIT_CONSTRUCTOR:
        parts = arguments_in(clause, input, constructor->arity);
        return core_constructor((Span){0}, constructor, parts.count, parts.items);
    case CIRCUIT_OPERATION:
        return run_operation(clause, circuit->symbol, input);
    case CIRCUIT_INVERT:
        equate(clause, run(clause, circuit->left, output), input);
        return output;
    case CIRCUIT_SEQUENCE:
        return run(clause, circuit->right, run(clause, circuit->left, input));
    case CIRCUIT_PARALLEL:
        parts = arguments_in(clause, input, 2);
        output = run(clause, circuit->left, parts.items[0]);
        return pair(clause, output, run(clause, circuit->right, parts.items[1]));
    case CIRCUIT_VARIABLE:
    case CIRCUIT_FUNCTION:
    case CIRCUIT_CURRY:
    case CIRCUIT_CHOICE:
        clause->unreadable = true;
        return output;
    }
    UNREACHABLE();
}

/* True if the result of atom `at` is a variable that is used exactly once, and not by itself. */
static bool is_used_once(const Clause *clause, size_t at, const Core *ends)
{
    const Core *result = clause->atoms.items[at].result;
    if (result->kind != CORE_VARIABLE
        || core_occurrences(clause->atoms.items[at].call, result->as.variable) > 0)
        return false;
    size_t uses = core_occurrences(ends, result->as.variable);
    for (size_t i = 0; i < clause->atoms.count; i++) {
        if (i != at && core_occurrences(clause->atoms.items[i].result, result->as.variable) > 0)
            return false;
        uses += core_occurrences(clause->atoms.items[i].call, result->as.variable);
    }
    return uses == 1;
}

/* Writes each call where its result is used. One that lands in the input is a function pattern. */
static const Core *nest_calls(Clause *clause, const Core *ends)
{
    for (size_t at = clause->atoms.count; at-- > 0;) {
        if (!is_used_once(clause, at, ends))
            continue;
        Map nested = {0};
        map_put(&nested, clause->atoms.items[at].result->as.variable, clause->atoms.items[at].call);
        ends = core_substitute(ends, &nested);
        for (size_t i = 0; i + 1 < clause->atoms.count; i++) {
            Atom atom = clause->atoms.items[i < at ? i : i + 1];
            clause->atoms.items[i] = (Atom){core_substitute(atom.call, &nested), atom.result};
        }
        clause->atoms.count--;
    }
    return ends;
}

/* `output`, after the atoms from `at` on have run forwards; or null if one lacks an argument. */
static const Core *run_forwards(const Clause *clause, const Operation *target, size_t at,
                                Variables known, const Core *output)
{
    guard_stack();
    if (at == clause->atoms.count)
        return output;
    Atom atom = clause->atoms.items[at];
    Map before = {0};
    for (size_t i = 0; i < known.count; i++)
        map_add(&before, known.items[i]);
    Variables needed = core_variables(atom.call);
    for (size_t i = 0; i < needed.count; i++)
        if (!map_get(&before, needed.items[i]))
            return NULL;
    core_collect_variables(atom.result, &(Map){0}, &known);
    const Core *rest = run_forwards(clause, target, at + 1, known, output);
    return rest ? core_match_then(target, atom.call, atom.result, &before, rest) : NULL;
}

static bool add_rule(Clause *clause, const Circuit *alternative, Operation *target)
{
    const Core *input = core_fresh("x");
    const Core *output = run(clause, alternative, input);
    if (clause->empty || clause->unreadable)
        return clause->empty;
    for (size_t i = 0; i < clause->atoms.count; i++) {
        Atom *atom = &clause->atoms.items[i];
        *atom = (Atom){unifier_apply(&clause->unifier, atom->call),
                       unifier_apply(&clause->unifier, atom->result)};
    }
    const Core *ends =
        nest_calls(clause, unifier_apply(&clause->unifier, pair(clause, input, output)));
    const Core *body =
        run_forwards(clause, target, 0, core_variables(ends->arguments[0]), ends->arguments[1]);
    Cores patterns = {0};
    VECTOR_PUSH(&patterns, ends->arguments[0]);
    VECTOR_PUSH(&target->rules, core_rule(target->span, patterns, body));
    return body != NULL;
}

bool pointwise_rules(CurryProgram *program, const Circuit *normal, const Map *converted,
                     Operation *target)
{
    Circuits alternatives = circuit_parts(normal, CIRCUIT_CHOICE);
    for (size_t i = 0; i < alternatives.count; i++)
        if (!add_rule(&(Clause){.program = program, .converted = converted}, alternatives.items[i],
                      target))
            return false;
    return true;
}
