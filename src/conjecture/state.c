#include "conjecture/state.h"

#include "base/guard.h"
#include "base/map.h"

#include <ctype.h>
#include <string.h>

/* True if `data` has a constructor without fields, and one that adds `elements` fields to a value
   of the same type: it is like the numbers for 0, and like lists for 1. */
static bool is_chain(const DataType *data, unsigned elements)
{
    if (data->constructors.count != 2)
        return false;
    const Constructor *const *constructors = data->constructors.items;
    const Constructor *link = constructors[constructors[0]->arity == 0];
    return constructors[0]->arity + constructors[1]->arity == elements + 1
           && link->arity == elements + 1 && link->fields[elements]->kind == TYPE_DATA
           && link->fields[elements]->as.data == data;
}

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

/* The name for variable number `position` of `type`: x, y, z; xs, ys; m, n, k; f, g; t, t1. */
static const char *name_for(const Type *type, size_t position)
{
    guard_stack();
    if (type->kind == TYPE_FUNCTION)
        return from_letters(is_truth(type->arguments[1]) ? "pqr" : "fgh", position);
    if (type->kind != TYPE_DATA)
        return from_letters("xyzw", position);
    const DataType *data = type->as.data;
    if (data->flat || is_chain(data, 0))
        return from_letters("nmk", position);
    if (is_truth(type))
        return from_letters("abc", position);
    if (is_chain(data, 1))
        return text_format(
            "%ss", name_for(type->count == 1 ? type->arguments[0] : type_variable(0), position));
    unsigned char initial = (unsigned char)data->name->text[0];
    char letters[] = {(char)(initial < 0x80 && isalpha(initial) ? tolower(initial) : 'v'), '\0'};
    return from_letters(letters, position);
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
