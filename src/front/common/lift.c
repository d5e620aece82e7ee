#include "front/common/lift.h"

#include "base/guard.h"
#include "term/infer.h"
#include "term/substitute.h"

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

    Variables captured = {0};
    term_collect_variables(let->kids[0], &captured);
    const Term *call = term_function(function);
    for (size_t at = 0; at < captured.count; at++)
        call = term_apply1(call, term_variable(captured.items[at]));

    const Term *value = lift(lifter, term_instantiate(let->kids[0], 1, &call));
    function->body = term_lambdas(captured.count, captured.items, value);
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
