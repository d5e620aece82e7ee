/* Types. */
#include "front/haskell/print/print.h"

#include "base/guard.h"
#include "front/haskell/print/writer.h"

static bool says(const SynFile *file, const char *word)
{
    const Symbol *symbol = symbol_of(word);
    for (size_t at = 0; at < file->tokens.count; at++)
        if (file->tokens.items[at].symbol == symbol)
            return true;
    return false;
}

/* To the core, Int and Integer are one type. It goes by the name that the module uses. */
static const char *integer_name(const Writer *writer)
{
    if (!writer->module)
        return "Prelude.Integer";
    const SynFile *file = writer->module->root->file;
    return writer->whole_program || (says(file, "Integer") && !says(file, "Int")) ? "Integer"
                                                                                  : "Int";
}

static const char *data_name(Writer *writer, const DataType *data)
{
    if (data_is_integer(data))
        return integer_name(writer);
    if (!writer->module && !writer->own_booleans && data == boolean_type()->as.data)
        return "Prelude.Bool";
    return writer->whole_program ? writer_assign(writer, &writer->types, data, data->name)
                                 : data->name->text;
}

static void write_enclosed(Writer *writer, const char *open, const Type *type, const char *close)
{
    text_add(writer->out, open);
    for (unsigned at = 0; at < type->count; at++) {
        text_add(writer->out, at > 0 ? ", " : "");
        write_type(writer, type->arguments[at], LEVEL_OPEN_ENDED);
    }
    text_add(writer->out, close);
}

static void write_data_type(Writer *writer, const Type *type, int level)
{
    if (writer_data_is(writer, type->as.data, "[]")) {
        const Type *element = type->arguments[0];
        if (!writer->whole_program && element->kind == TYPE_DATA
            && writer_data_is(writer, element->as.data, "Char"))
            text_add(writer->out, "String");
        else
            write_enclosed(writer, "[", type, "]");
    } else if (writer_data_is_tuple(writer, type->as.data)) {
        write_enclosed(writer, "(", type, ")");
    } else {
        bool bracketed = level == LEVEL_ATOM && type->count > 0;
        text_printf(writer->out, "%s%s", bracketed ? "(" : "", data_name(writer, type->as.data));
        for (unsigned at = 0; at < type->count; at++) {
            text_add_char(writer->out, ' ');
            write_type(writer, type->arguments[at], LEVEL_ATOM);
        }
        text_add(writer->out, bracketed ? ")" : "");
    }
}

void write_type(Writer *writer, const Type *type, int level)
{
    guard_stack();
    if (type->kind == TYPE_DATA) {
        write_data_type(writer, type, level);
    } else if (type->kind == TYPE_FUNCTION) {
        text_add(writer->out, level == LEVEL_OPEN_ENDED ? "" : "(");
        write_type(writer, type->arguments[0], LEVEL_APPLICATION);
        text_add(writer->out, " -> ");
        write_type(writer, type->arguments[1], LEVEL_OPEN_ENDED);
        text_add(writer->out, level == LEVEL_OPEN_ENDED ? "" : ")");
    } else {
        type_print(writer->out, type);
    }
}

/* `type` with the synonym String for each list of characters. */
static const Ty *with_strings(World *world, const Ty *type)
{
    guard_stack();
    Tys arguments = {0};
    const Ty *head = ty_spine(type, &arguments);
    if (arguments.count == 1 && ty_head(head) == world_type(world, "[]")
        && ty_head(arguments.items[0]) == world_type(world, "Char"))
        return ty_constructor(world_type(world, "String"));
    for (size_t at = 0; at < arguments.count; at++)
        arguments.items[at] = with_strings(world, arguments.items[at]);
    return ty_apply(head, arguments.count, arguments.items);
}

void haskell_print_type(const Module *module, Text *out, const Type *type)
{
    const HaskellModule *state = module->state;
    const Ty *surface = specialiser_surface_type(state->specialiser, type);
    if (surface)
        text_add(out, ty_show(with_strings(state->root->world, surface)));
    else
        write_type(&(Writer){.module = state, .out = out}, type, LEVEL_OPEN_ENDED);
}
