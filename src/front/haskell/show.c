/* The types of notation.h. */
#include "front/haskell/notation.h"

#include "base/guard.h"
#include "front/haskell/types.h"
#include "term/unify.h"

typedef enum Place {
    ANYWHERE,
    BEFORE_ARROW,
    AS_ARGUMENT,
} Place;

typedef struct TypeWriter {
    const HsWorld *world;
    const Map *names;
    Text *out;
} TypeWriter;

const char *hs_prefix_form(const Symbol *name)
{
    return hs_is_operator(name) ? text_format("(%s)", name->text) : name->text;
}

/* Int and Integer are one type here. It goes by the name that the module uses. */
static const char *integer_name(const HsWorld *world)
{
    return world->root && world->root->says_integer ? "Integer" : "Int";
}

static void write_type(const TypeWriter *writer, const Type *type, Place place);

static void write_arguments(const TypeWriter *writer, const Type *type, const char *open,
                            const char *close)
{
    text_add(writer->out, open);
    for (unsigned at = 0; at < type->count; at++) {
        text_add(writer->out, at > 0 ? ", " : "");
        write_type(writer, type->arguments[at], ANYWHERE);
    }
    text_add(writer->out, close);
}

static void write_data(const TypeWriter *writer, const Type *type, Place place)
{
    const HsWorld *world = writer->world;
    const HsData *data = hs_data_of(world, type->as.data);
    const Symbol *renamed = writer->names ? map_get(writer->names, type->as.data) : NULL;
    if (data == world->list) {
        const Type *element = type->arguments[0];
        if (element->kind == TYPE_DATA && hs_data_of(world, element->as.data) == world->character)
            text_add(writer->out, writer->names ? "[Char]" : "String");
        else
            write_arguments(writer, type, "[", "]");
    } else if (data && hs_is_tuple(data)) {
        write_arguments(writer, type, "(", ")");
    } else if (data == world->integer) {
        text_add(writer->out, writer->names ? "Integer" : integer_name(world));
    } else {
        bool bracketed = place == AS_ARGUMENT && type->count > 0;
        text_printf(writer->out, "%s%s", bracketed ? "(" : "",
                    (renamed ? renamed : type->as.data->name)->text);
        for (unsigned at = 0; at < type->count; at++) {
            text_add_char(writer->out, ' ');
            write_type(writer, type->arguments[at], AS_ARGUMENT);
        }
        text_add(writer->out, bracketed ? ")" : "");
    }
}

static void write_type(const TypeWriter *writer, const Type *type, Place place)
{
    guard_stack();
    if (type->kind == TYPE_DATA) {
        write_data(writer, type, place);
    } else if (type->kind == TYPE_FUNCTION) {
        text_add(writer->out, place == ANYWHERE ? "" : "(");
        write_type(writer, type->arguments[0], BEFORE_ARROW);
        text_add(writer->out, " -> ");
        write_type(writer, type->arguments[1], ANYWHERE);
        text_add(writer->out, place == ANYWHERE ? "" : ")");
    } else {
        type_print(writer->out, type);
    }
}

void hs_print_type(const Module *module, Text *out, const Type *type)
{
    const HsWorld *world = module->state;
    const Type *surface = map_get(&world->surface_of, type);
    write_type(&(TypeWriter){world, NULL, out}, surface ? surface : type, ANYWHERE);
}

void hs_write_field(const HsWorld *world, const Map *names, Text *out, const Type *type)
{
    write_type(&(TypeWriter){world, names, out}, type, AS_ARGUMENT);
}

/* Turns variables and unknowns into data types that have the names to be shown. */
typedef struct Naming {
    const HsWorld *world;
    Map named; /* From an unknown, or from the record of a variable. */
    Map taken;
    unsigned letters;
    VECTOR(const char *) constraints;
} Naming;

static const Type *reserve_leaf(void *context, const Type *leaf)
{
    Naming *naming = context;
    if (leaf->kind == TYPE_VARIABLE && naming->world->type_variables.items[leaf->as.index].name)
        map_add(&naming->taken, naming->world->type_variables.items[leaf->as.index].name);
    return leaf;
}

static void add_constraints(Naming *naming, unsigned needs, const Symbol *name)
{
    if (needs & (HS_NEEDS_EQ | HS_NEEDS_ORD))
        VECTOR_PUSH(&naming->constraints,
                    text_format("%s %s", needs & HS_NEEDS_ORD ? "Ord" : "Eq", name->text));
    if (needs & HS_NEEDS_ENUM)
        VECTOR_PUSH(&naming->constraints, text_format("Enum %s", name->text));
}

static const Type *name_leaf(void *context, const Type *leaf)
{
    Naming *naming = context;
    if (leaf->kind == TYPE_DATA)
        return leaf;
    const HsTypeVariable *variable =
        leaf->kind == TYPE_VARIABLE ? &naming->world->type_variables.items[leaf->as.index] : NULL;
    const void *key = variable ? (const void *)variable : leaf->as.unknown;
    if (!map_get(&naming->named, key)) {
        const Symbol *name = variable ? variable->name : NULL;
        while (!name) {
            const Symbol *letter = symbol_of(type_show(type_variable(naming->letters++)));
            name = map_add(&naming->taken, letter) ? letter : NULL;
        }
        map_put(&naming->named, key, type_data(data_new(name, 0), NULL));
        add_constraints(naming, variable ? variable->needs : 0, name);
    }
    return map_get(&naming->named, key);
}

static const char **show(Naming *naming, size_t count, const Type *const *types)
{
    const char **shown = NEW_ARRAY(const char *, count);
    for (size_t at = 0; at < count; at++)
        hs_map_type(types[at], reserve_leaf, naming);
    for (size_t at = 0; at < count; at++) {
        Text text = {0};
        write_type(&(TypeWriter){naming->world, NULL, &text},
                   hs_map_type(types[at], name_leaf, naming), ANYWHERE);
        shown[at] = text_string(&text);
    }
    return shown;
}

const char **hs_show_surface(const HsWorld *world, size_t count, const Type *const *types)
{
    return show(&(Naming){.world = world}, count, types);
}

const char **hs_show_constrained(const HsWorld *world, size_t count, const Type *const *types)
{
    Naming naming = {.world = world};
    const char **shown = show(&naming, count, types);
    Text context = {0};
    for (size_t at = 0; at < naming.constraints.count; at++)
        text_printf(&context, "%s%s", at > 0 ? ", " : "", naming.constraints.items[at]);
    if (naming.constraints.count > 0)
        shown[0] = text_format(naming.constraints.count > 1 ? "(%s) => %s" : "%s => %s",
                               text_string(&context), shown[0]);
    return shown;
}
