#include "term/polarity.h"

#include "base/guard.h"
#include "term/program.h"

/* What the functions in some types take as arguments. */
typedef struct Arrows {
    bool any;
    bool hidden;      /* An opaque type has arguments, and may be one of functions from them. */
    bool of_variable; /* An argument has a type variable in it, which may stand for anything. */
    Program reached;  /* From the arguments. */
} Arrows;

static void note_arrows(Arrows *arrows, const Type *type)
{
    guard_stack();
    if (type->kind == TYPE_FUNCTION) {
        arrows->any = true;
        arrows->of_variable |= type->arguments[0]->variables > 0;
        program_add_reachable_type(&arrows->reached, type->arguments[0]);
    }
    arrows->hidden |= type->kind == TYPE_DATA && type->as.data->opaque && type->count > 0;
    for (unsigned i = 0; i < type->count; i++)
        note_arrows(arrows, type->arguments[i]);
}

/* Notes the arrows in the fields of `data`, and adds the types of those fields to `parts`. */
static void note_fields(Arrows *arrows, Program *parts, const DataType *data)
{
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        for (unsigned j = 0; j < constructor->arity; j++) {
            note_arrows(arrows, constructor->fields[j]);
            program_add_reachable_type(parts, constructor->fields[j]);
        }
    }
}

static void note_parts(Arrows *arrows, Program *parts)
{
    for (size_t i = 0; i < parts->data_types.count; i++)
        note_fields(arrows, parts, parts->data_types.items[i]);
}

bool type_holds_function(const Type *type)
{
    Arrows arrows = {0};
    Program parts = {0};
    note_arrows(&arrows, type);
    program_add_reachable_type(&parts, type);
    note_parts(&arrows, &parts);
    return arrows.any;
}

/* Notes the arrows in all that the fields of `data` reach. True if they reach `data` itself. */
static bool note_recursion(Arrows *arrows, const DataType *data)
{
    Program parts = {0};
    note_fields(arrows, &parts, data);
    note_parts(arrows, &parts);
    return map_get(&parts.members, data) != NULL;
}

bool data_is_negative(const DataType *data)
{
    Arrows arrows = {0};
    return note_recursion(&arrows, data)
           && (arrows.of_variable || map_get(&arrows.reached.members, data));
}

bool data_is_tame(const DataType *data)
{
    Arrows arrows = {0};
    return !note_recursion(&arrows, data) || !(arrows.any || arrows.hidden);
}
