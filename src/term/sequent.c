#include "term/sequent.h"

#include "term/infer.h"

#include <assert.h>

const Sequent *sequent_new(Equations premises, Equation goal)
{
    Sequent *sequent = NEW(Sequent);
    *sequent = (Sequent){premises, goal};
    sequent->premises.capacity = premises.count; /* So that a push to a copy cannot reach us. */
    return sequent;
}

/* A copy that may be changed. */
static Sequent *copy_of(const Sequent *sequent)
{
    Sequent *copy = NEW(Sequent);
    *copy = *sequent;
    if (copy->premises.count > 0)
        copy->premises.items = COPY_ARRAY(Equation, copy->premises.items, copy->premises.count);
    copy->premises.capacity = copy->premises.count;
    return copy;
}

const Equation *sequent_equation(const Sequent *sequent, size_t side)
{
    assert(side < sequent_sides(sequent));
    return side < SIDE_FIRST_PREMISE ? &sequent->goal : &sequent->premises.items[side / 2 - 1];
}

const Term *sequent_side(const Sequent *sequent, size_t side)
{
    const Equation *equation = sequent_equation(sequent, side);
    return side % 2 == 0 ? equation->left : equation->right;
}

static Equation *equation_of(Sequent *sequent, size_t side)
{
    assert(side < sequent_sides(sequent));
    return side < SIDE_FIRST_PREMISE ? &sequent->goal : &sequent->premises.items[side / 2 - 1];
}

static void set_side(Sequent *sequent, size_t side, const Term *term)
{
    Equation *equation = equation_of(sequent, side);
    *(side % 2 == 0 ? &equation->left : &equation->right) = term;
}

const Sequent *sequent_with_side(const Sequent *sequent, size_t side, const Term *term)
{
    Sequent *copy = side < SIDE_FIRST_PREMISE ? COPY_ARRAY(Sequent, sequent, 1) : copy_of(sequent);
    set_side(copy, side, term);
    return copy;
}

const Sequent *sequent_with_premise(const Sequent *sequent, Equation premise)
{
    Equations premises = sequent->premises;
    VECTOR_DETACH(&premises);
    VECTOR_PUSH(&premises, premise);
    return sequent_new(premises, sequent->goal);
}

const Sequent *sequent_without_premise(const Sequent *sequent, size_t premise)
{
    assert(premise < sequent->premises.count);
    Equations premises = {0};
    for (size_t i = 0; i < sequent->premises.count; i++)
        if (i != premise)
            VECTOR_PUSH(&premises, sequent->premises.items[i]);
    return sequent_new(premises, sequent->goal);
}

Variables sequent_variables(const Sequent *sequent)
{
    Variables variables = {0};
    for (size_t side = SIDE_FIRST_PREMISE; side < sequent_sides(sequent); side++)
        term_collect_variables(sequent_side(sequent, side), &variables);
    term_collect_variables(sequent->goal.left, &variables);
    term_collect_variables(sequent->goal.right, &variables);
    return variables;
}

unsigned sequent_type_variables(const Sequent *sequent)
{
    unsigned count = 0;
    for (size_t side = 0; side < sequent_sides(sequent); side += 2)
        if (sequent_equation(sequent, side)->type->variables > count)
            count = sequent_equation(sequent, side)->type->variables;
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->type->variables > count)
            count = variables.items[i]->type->variables;
    return count;
}

bool sequent_is_total(const Sequent *sequent)
{
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->total)
            return true;
    return false;
}

const Term *sequent_invariant_subject(const Sequent *sequent)
{
    const Term *test = sequent->goal.left;
    return sequent->premises.count == 0 && term_is_constant(sequent->goal.right)
                   && test->kind == TERM_APPLY && test->count == 2
                   && test->kids[0]->kind == TERM_FUNCTION && test->kids[1]->kind == TERM_APPLY
                   && test->kids[1]->kids[0]->kind == TERM_FUNCTION
               ? test->kids[1]
               : NULL;
}

bool sequent_contains(const Sequent *sequent, const Term *part)
{
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        if (term_contains(sequent_side(sequent, side), part))
            return true;
    return false;
}

bool sequent_mentions(const Sequent *sequent, const Variable *variable)
{
    return sequent_contains(sequent, variable->term);
}

size_t sequent_size(const Sequent *sequent)
{
    size_t size = 0;
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        size += sequent_side(sequent, side)->size;
    return size;
}

bool sequent_equal(const Sequent *a, const Sequent *b)
{
    if (a->premises.count != b->premises.count)
        return false;
    for (size_t side = 0; side < sequent_sides(a); side++)
        if (!term_equal(sequent_side(a, side), sequent_side(b, side))
            || !type_equal(sequent_equation(a, side)->type, sequent_equation(b, side)->type))
            return false;
    return true;
}

static Sequent *substituted(const Sequent *sequent, const Substitution *substitution)
{
    Sequent *copy = copy_of(sequent);
    for (size_t side = 0; side < sequent_sides(copy); side++)
        set_side(copy, side, term_substitute(sequent_side(copy, side), substitution));
    return copy;
}

const Sequent *sequent_substitute(const Sequent *sequent, const Substitution *substitution)
{
    return substituted(sequent, substitution);
}

bool sequent_restates(const Sequent *statement, const Sequent *claim)
{
    if (statement == claim)
        return true;
    Variables ours = sequent_variables(claim);
    Variables theirs = sequent_variables(statement);
    if (ours.count != theirs.count)
        return false;
    Substitution renaming = {0};
    for (size_t i = 0; i < ours.count; i++) {
        if (!type_equal(ours.items[i]->type, theirs.items[i]->type))
            return false;
        VECTOR_PUSH(&renaming, (Binding){theirs.items[i], ours.items[i]->term});
    }
    return sequent_equal(substituted(statement, &renaming), claim);
}

const Sequent *sequent_replace(const Sequent *sequent, const Term *old, const Term *replacement)
{
    Sequent *copy = copy_of(sequent);
    for (size_t side = 0; side < sequent_sides(copy); side++)
        set_side(copy, side, term_replace(sequent_side(copy, side), old, replacement));
    return copy;
}

static void add_bindings(Substitution *to, const Substitution *from)
{
    for (size_t i = 0; to && i < from->count; i++)
        VECTOR_PUSH(to, from->items[i]);
}

const Sequent *sequent_with_scope(const Sequent *sequent, bool total, Substitution *renaming)
{
    Variables variables = sequent_variables(sequent);
    Substitution copies = {0};
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *old = variables.items[i];
        VECTOR_PUSH(&copies, (Binding){old, variable_new(old->name, old->type, total)->term});
    }
    add_bindings(renaming, &copies);
    return substituted(sequent, &copies);
}

const Sequent *sequent_applied(const Sequent *sequent, bool total)
{
    Equation goal = sequent->goal;
    if (goal.type->kind != TYPE_FUNCTION)
        return sequent;
    while (goal.type->kind == TYPE_FUNCTION) {
        const Term *argument = variable_new(symbol_of("x"), goal.type->arguments[0], total)->term;
        goal = (Equation){term_apply1(goal.left, argument), term_apply1(goal.right, argument),
                          goal.type->arguments[1]};
    }
    return sequent_new(sequent->premises, goal);
}

const Sequent *sequent_infer(const Sequent *sequent, Substitution *renaming)
{
    Variables variables = sequent_variables(sequent);
    Variable **copies = NEW_ARRAY(Variable *, variables.count);
    Substitution pairs = {0};
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *old = variables.items[i];
        copies[i] = variable_new(old->name, type_unknown(0), old->total);
        VECTOR_PUSH(&pairs, (Binding){old, copies[i]->term});
    }

    Sequent *typed = substituted(sequent, &pairs);
    Inference inference = {0};
    for (size_t side = 0; side < sequent_sides(typed); side += 2) {
        Equation *equation = equation_of(typed, side);
        equation->type = type_unknown(0);
        if (!infer_check(&inference, equation->left, equation->type)
            || !infer_check(&inference, equation->right, equation->type))
            return NULL;
    }

    unsigned next = 0;
    for (size_t i = 0; i < variables.count; i++) {
        if (!type_fits(copies[i]->type))
            return NULL;
        copies[i]->type = type_generalize(copies[i]->type, &next);
    }
    for (size_t side = 0; side < sequent_sides(typed); side += 2) {
        Equation *equation = equation_of(typed, side);
        if (!type_fits(equation->type))
            return NULL;
        equation->type = type_generalize(equation->type, &next);
    }
    add_bindings(renaming, &pairs);
    return typed;
}
