#include "conjecture/state.h"

#include "base/guard.h"
#include "base/map.h"

#include <string.h>

static bool is_truth(const Type *type)
{
    if (type->kind != TYPE_DATA || type->as.data->constructors.count != 2)
        return false;
    const Constructor *const *constructors = type->as.data->constructors.items;
    return constructors[0]->arity == 0 && constructors[1]->arity == 0;
}

/* The name at `position` among `letters`, which go round again with numbers. */
static const char *from_letters(const char *letters, size_t position)
{
    size_t count = strlen(letters);
    return position < count ? text_format("%c", letters[position])
                            : text_format("%c%zu", letters[position % count], position / count);
}

/* The name for variable number `position` of `type`: x, y, z; xs, ys; n, m, k; f, g; t, t1. */
static const char *name_for(const Type *type, size_t position)
{
    guard_stack();
    if (type->kind == TYPE_FUNCTION)
        return from_letters(is_truth(type->arguments[1]) ? "pqr" : "fgh", position);
    if (type->kind != TYPE_DATA)
        return from_letters("xyzw", position);
    const char *first = type_suggest_name(type)->text;
    if (type->as.data->flat || type->as.data->opaque || strcmp(first, "n") == 0)
        return from_letters("nmk", position);
    if (is_truth(type))
        return from_letters("abc", position);
    if (strcmp(first, "xs") != 0)
        return from_letters(first, position);
    const Type *element = type->count == 1 ? type->arguments[0] : type_variable(0);
    return text_format("%ss", name_for(element, position));
}

static Substitution naming_of(const Variables *variables)
{
    Substitution naming = {0};
    Map taken = {0};
    for (size_t i = 0; i < variables->count; i++) {
        const Variable *variable = variables->items[i];
        const Symbol *name;
        size_t position = 0;
        do
            name = symbol_of(name_for(variable->type, position++));
        while (!map_add(&taken, name));
        const Variable *named = variable_new(name, variable->type, variable->total);
        VECTOR_PUSH(&naming, (Binding){variable, term_variable(named)});
    }
    return naming;
}

static Equation equation_of(const Expression *left, const Expression *right)
{
    return (Equation){expression_term(left), expression_term(right), left->sort->type};
}

const Sequent *law_statement(const Law *law)
{
    Equations premises = {0};
    for (unsigned i = 0; i < law->premises->count; i++) {
        const Premise *premise = &law->premises->items[i];
        VECTOR_PUSH(&premises, equation_of(premise->question, premise->answer));
    }
    const Sequent *sequent = sequent_new(premises, equation_of(law->left, law->right));
    sequent = sequent_infer(sequent_with_scope(sequent, law->total, NULL), NULL);
    Variables variables = sequent_variables(sequent);
    Substitution naming = naming_of(&variables);
    return sequent_substitute(sequent, &naming);
}

Substitution signature_naming(const Signature *signature)
{
    Variables variables = {0};
    for (size_t i = 0; i < signature->variables.count; i++)
        VECTOR_PUSH(&variables, signature->variables.items[i]->term->as.variable);
    return naming_of(&variables);
}
