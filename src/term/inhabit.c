#include "term/inhabit.h"

#include "base/guard.h"
#include "term/integer.h"
#include "term/program.h"

#include <string.h>

/* A data type whose value is being sought, with which of its arguments have values. The smallest
   value never contains another of the same kind. */
typedef struct Seeking {
    const DataType *data;
    const bool *arguments;
    const struct Seeking *outer;
} Seeking;

static bool has_value(const Type *type, const Seeking *within)
{
    guard_stack();
    if (type->kind == TYPE_FUNCTION)
        return has_value(type->arguments[1], within);
    if (type->kind == TYPE_DATA && type->as.data->opaque)
        return true;
    if (type->kind != TYPE_DATA)
        return !within || within->arguments[type->as.index];

    bool *arguments = NEW_ARRAY(bool, type->count);
    for (unsigned i = 0; i < type->count; i++)
        arguments[i] = has_value(type->arguments[i], within);
    const Seeking seeking = {type->as.data, arguments, within};
    for (const Seeking *outer = within; outer; outer = outer->outer)
        if (outer->data == seeking.data && memcmp(outer->arguments, arguments, type->count) == 0)
            return false;

    for (size_t i = 0; i < seeking.data->constructors.count; i++) {
        const Constructor *constructor = seeking.data->constructors.items[i];
        unsigned field = 0;
        while (field < constructor->arity && has_value(constructor->fields[field], &seeking))
            field++;
        if (field == constructor->arity)
            return true;
    }
    return false;
}

bool type_has_total_value(const Type *type)
{
    return has_value(type, NULL);
}

bool type_surely_has_total_value(const Type *type)
{
    Program parts = {0};
    program_add_reachable_type(&parts, type);
    for (size_t i = 0; i < parts.data_types.count; i++)
        if (parts.data_types.items[i]->opaque && !data_is_integer(parts.data_types.items[i]))
            return false;
    return type->variables == 0 && has_value(type, NULL);
}

const Variable *sequent_vacuous_variable(const Sequent *sequent)
{
    Variables variables = sequent_variables(sequent);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->total && !type_has_total_value(variables.items[i]->type))
            return variables.items[i];
    return NULL;
}
