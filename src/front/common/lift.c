#include "front/common/lift.h"

#include "base/guard.h"
#include "term/infer.h"
#include "term/substitute.h"

/* Closures */

void closure_bind(Closure *closure, const Variable *variable)
{
    map_add(&closure->settled, variable);
}

void closure_use(Closure *closure, const Variable *variable)
{
    VECTOR_PUSH(&closure->mentions, (ClosureMention){.variable = variable});
}

void closure_call(Closure *closure, Closure *callee)
{
    VECTOR_PUSH(&closure->mentions, (ClosureMention){.callee = callee});
}

static void capture(Closure *closure, const Variable *variable)
{
    if (map_add(&closure->settled, variable))
        VECTOR_PUSH(&closure->captured, variable);
}

/* True if it turned out to capture more. */
static bool capture_more(Closure *closure)
{
    size_t before = closure->captured.count;
    for (size_t at = 0; at < closure->mentions.count; at++) {
        ClosureMention mention = closure->mentions.items[at];
        if (mention.variable)
            capture(closure, mention.variable);
        for (size_t next = 0; mention.callee && next < mention.callee->captured.count; next++)
            capture(closure, mention.callee->captured.items[next]);
    }
    return closure->captured.count > before;
}

typedef VECTOR(Closure *) Closures;

/* Callees come first, so that one round settles all but the cycles. */
static void collect_unsolved(Closure *closure, Closures *found)
{
    guard_stack();
    if (closure->is_solved)
        return;
    closure->is_solved = true;
    for (size_t at = 0; at < closure->mentions.count; at++)
        if (closure->mentions.items[at].callee)
            collect_unsolved(closure->mentions.items[at].callee, found);
    VECTOR_PUSH(found, closure);
}

const Variables *closure_captured(Closure *closure)
{
    Closures unsolved = {0};
    collect_unsolved(closure, &unsolved);
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (size_t at = 0; at < unsolved.count; at++)
            has_changed |= capture_more(unsolved.items[at]);
    }
    return &closure->captured;
}

const Term *closure_apply(Closure *closure, const Function *function)
{
    const Variables *captured = closure_captured(closure);
    const Term **arguments = NEW_ARRAY(const Term *, captured->count);
    for (size_t at = 0; at < captured->count; at++)
        arguments[at] = captured->items[at]->term;
    return term_apply(function->term, captured->count, arguments);
}

/* Core terms */

typedef struct Lifter {
    const Program *program;
    Map names;       /* Of the functions made. */
    Symbols binders; /* Hints for the names of the variables bound so far, the innermost last. */
    VECTOR(Function *) made;
} Lifter;

static const Term *lift(Lifter *lifter, const Term *term);

static bool is_recursive_function(const Term *term)
{
    return term->kind == TERM_LET && term->kids[0]->kind == TERM_LAMBDA
           && term_mentions_index(term->kids[0], 0);
}

/* It loops on the last kid, since a numeral may be too deep to recurse on. */
static bool has_recursive_function(const Term *term)
{
    guard_stack();
    for (; term->count > 0; term = term->kids[term->count - 1]) {
        if (is_recursive_function(term))
            return true;
        for (unsigned at = 0; at + 1 < term->count; at++)
            if (has_recursive_function(term->kids[at]))
                return true;
    }
    return false;
}

static const Symbol *name_or(const Symbol *name, const char *fallback)
{
    return name ? name : symbol_of(fallback);
}

/* Terms hash the names of their functions, so a name cannot be changed later. */
static const Symbol *unused_name(Lifter *lifter, const Symbol *name)
{
    size_t number = lifter->program->functions.count + lifter->made.count;
    while (program_function(lifter->program, name) || !map_add(&lifter->names, name))
        name = symbol_of(text_format("%s%zu", name->text, number));
    return name;
}

/* Lifts a let that has no loose index. */
static const Term *lift_closed_let(Lifter *lifter, const Term *let)
{
    Function *function = function_new(unused_name(lifter, name_or(let->as.name, "go")));
    function->auxiliary = true;
    VECTOR_PUSH(&lifter->made, function);

    /* The calls of the functions around it already pass what those capture. */
    Variables used = {0};
    term_collect_variables(let->kids[0], &used);
    Closure closure = {0};
    for (size_t at = 0; at < used.count; at++)
        closure_use(&closure, used.items[at]);
    const Term *call = closure_apply(&closure, function);
    const Variables *captured = closure_captured(&closure);

    const Term *value = lift(lifter, term_instantiate(let->kids[0], 1, &call));
    function->body = term_lambdas(captured->count, captured->items, value);
    return lift(lifter, term_instantiate(let->kids[1], 1, &call));
}

static const Term *lift_let(Lifter *lifter, const Term *let)
{
    size_t count = let->loose;
    const Variable **outer = NEW_ARRAY(const Variable *, count);
    const Term **values = NEW_ARRAY(const Term *, count);
    for (size_t at = 0; at < count; at++) {
        const Symbol *name = lifter->binders.items[lifter->binders.count - count + at];
        outer[at] = variable_new(name_or(name, "x"), NULL, false);
        values[at] = term_variable(outer[at]);
    }
    const Term *lifted = lift_closed_let(lifter, term_instantiate(let, count, values));
    return term_abstract(lifted, count, outer);
}

static const Term *lift(Lifter *lifter, const Term *term)
{
    guard_stack();
    if (is_recursive_function(term))
        return lift_let(lifter, term);

    const Term **kids = NULL;
    for (unsigned at = 0; at < term->count; at++) {
        unsigned binders = term_binders(term, at);
        for (unsigned field = 0; field < binders; field++) {
            const Symbol *name = term->kind == TERM_CASE
                                     ? patterns_name(term->as.patterns, at - 1, field)
                                     : term->as.name;
            VECTOR_PUSH(&lifter->binders, name);
        }
        const Term *kid = lift(lifter, term->kids[at]);
        lifter->binders.count -= binders;
        if (kid != term->kids[at] && !kids)
            kids = COPY_ARRAY(const Term *, term->kids, term->count);
        if (kids)
            kids[at] = kid;
    }
    return kids ? term_rebuild(term, kids) : term;
}

const Term *lift_term(Program *program, const Term *term, const Type *type)
{
    if (!has_recursive_function(term))
        return term;
    Lifter lifter = {.program = program};
    const Term *lifted = lift(&lifter, term);

    Inference inference = {0};
    if (!infer_functions(lifter.made.items, lifter.made.count, &inference.error)
        || !infer_check(&inference, lifted, type))
        return term;
    for (size_t at = 0; at < lifter.made.count; at++)
        program_add_function(program, lifter.made.items[at]);
    return lifted;
}

void lift_function(Program *program, Function *function)
{
    function->body = lift_term(program, function->body, function->type);
}
