#include "term/type.h"

#include "base/guard.h"
#include "term/bounds.h"
#include "term/unify.h"

#include <assert.h>

enum {
    LETTERS = 26,
    /* A type can be exponentially larger than the program that has it. */
    LONGEST_PRINTED = 1 << 20,
};

DataType *data_new(const Symbol *name, unsigned arity)
{
    DataType *data = NEW(DataType);
    data->name = name;
    data->arity = bounded(arity, MOST_KIDS);
    return data;
}

const Constructor *data_add_constructor(DataType *data, const Symbol *name, unsigned arity,
                                        const Type *const *fields)
{
    Constructor *constructor = NEW(Constructor);
    *constructor = (Constructor){name,
                                 data,
                                 bounded(data->constructors.count, MOST_KIDS - 1),
                                 bounded(arity, MOST_KIDS),
                                 COPY_ARRAY(const Type *, fields, arity),
                                 NULL};
    VECTOR_PUSH(&data->constructors, constructor);
    return constructor;
}

static Type *type_node(TypeKind kind, unsigned count, const Type *const *arguments)
{
    Type *type = memory_alloc(sizeof(Type) + count * sizeof(Type *));
    type->kind = kind;
    type->count = count;
    uint64_t size = 1;
    for (unsigned i = 0; i < count; i++) {
        size += arguments[i]->size;
        type->arguments[i] = arguments[i];
        type->unknowns |= arguments[i]->unknowns;
        if (arguments[i]->variables > type->variables)
            type->variables = arguments[i]->variables;
    }
    type->size = size < UINT32_MAX ? (uint32_t)size : UINT32_MAX;
    return type;
}

const Type *type_variable(unsigned index)
{
    static const Type *shared[LETTERS];
    if (index < LETTERS && shared[index])
        return shared[index];
    Type *type = type_node(TYPE_VARIABLE, 0, NULL);
    type->as.index = bounded(index, GREATEST_INDEX);
    type->variables = index + 1;
    if (index < LETTERS)
        shared[index] = type;
    return type;
}

const Type *type_data(const DataType *data, const Type *const *arguments)
{
    Type *type = type_node(TYPE_DATA, data->arity, arguments);
    type->as.data = data;
    return type;
}

const Type *type_over_parameters(const DataType *data)
{
    const Type **parameters = NEW_ARRAY(const Type *, data->arity);
    for (unsigned i = 0; i < data->arity; i++)
        parameters[i] = type_variable(i);
    return type_data(data, parameters);
}

const Type *type_function(const Type *from, const Type *to)
{
    return type_node(TYPE_FUNCTION, 2, (const Type *[]){from, to});
}

const Type *type_rebuild(const Type *type, const Type *const *arguments)
{
    Type *rebuilt = type_node(type->kind, type->count, arguments);
    rebuilt->as = type->as;
    return type->count == 0 ? type : rebuilt;
}

const Type *type_substitute(const Type *type, const Type *const *values)
{
    if (type->variables == 0)
        return type;
    if (type->kind == TYPE_VARIABLE)
        return values[type->as.index];
    guard_stack();
    const Type *few[4];
    const Type **arguments = SCRATCH(few, type->count);
    for (unsigned i = 0; i < type->count; i++)
        arguments[i] = type_substitute(type->arguments[i], values);
    return type_rebuild(type, arguments);
}

const Type *type_of_field(const Constructor *constructor, unsigned field, const Type *whole)
{
    assert(field < constructor->arity);
    return type_substitute(constructor->fields[field], whole->arguments);
}

unsigned type_arity(const Type *type)
{
    unsigned arity = 0;
    for (; type->kind == TYPE_FUNCTION; type = type->arguments[1])
        arity = bounded(arity + 1, GREATEST_INDEX);
    return arity;
}

void type_mark_variables(const Type *type, unsigned count, bool *marks)
{
    guard_stack();
    if (type->kind == TYPE_VARIABLE && type->as.index < count)
        marks[type->as.index] = true;
    for (unsigned i = 0; type->variables > 0 && i < type->count; i++)
        type_mark_variables(type->arguments[i], count, marks);
}

bool type_same_root(const Type *a, const Type *b)
{
    if (a->kind != b->kind)
        return false;
    switch (a->kind) {
    case TYPE_VARIABLE:
        return a->as.index == b->as.index;
    case TYPE_DATA:
        return a->as.data == b->as.data;
    case TYPE_FUNCTION:
        return true;
    case TYPE_UNKNOWN:
        return a->as.unknown == b->as.unknown;
    }
    UNREACHABLE();
}

bool type_equal(const Type *a, const Type *b)
{
    if (a == b)
        return true;
    if (!type_same_root(a, b))
        return false;
    guard_stack();
    for (unsigned i = 0; i < a->count; i++)
        if (!type_equal(a->arguments[i], b->arguments[i]))
            return false;
    return true;
}

bool type_match(const Type *pattern, const Type *type, const Type **values)
{
    if (pattern->kind == TYPE_VARIABLE) {
        const Type **value = &values[pattern->as.index];
        if (!*value)
            *value = type;
        return type_equal(*value, type);
    }
    if (!type_same_root(pattern, type))
        return false;
    guard_stack();
    for (unsigned i = 0; i < type->count; i++)
        if (!type_match(pattern->arguments[i], type->arguments[i], values))
            return false;
    return true;
}

/* For a type shaped like a number or a list, how many fields its one link has; else 0. */
static unsigned chain_width(const DataType *data)
{
    if (data->constructors.count != 2)
        return 0;
    unsigned first = data->constructors.items[0]->arity;
    unsigned second = data->constructors.items[1]->arity;
    return first == 0 || second == 0 ? first + second : 0;
}

const Symbol *type_suggest_name(const Type *type)
{
    if (type->kind != TYPE_DATA)
        return symbol_of(type->kind == TYPE_FUNCTION ? "f" : "x");
    const DataType *data = type->as.data;
    if (chain_width(data) == 2)
        return symbol_of("xs");
    if (chain_width(data) == 1 && data->arity == 0)
        return symbol_of("n");
    char initial = (char)(data->name->text[0] | ('a' - 'A'));
    return initial >= 'a' && initial <= 'z' ? symbol_intern(&initial, 1) : symbol_of("v");
}

typedef enum TypePlace {
    ANYWHERE,
    BEFORE_ARROW,
    AS_ARGUMENT,
} TypePlace;

static void print(Text *out, const Type *type, TypePlace place, size_t stop)
{
    guard_stack();
    type = type_resolve(type);
    if (out->length > stop) {
        text_add(out, "...");
        return;
    }
    bool wrap = type->count > 0 && place >= (type->kind == TYPE_DATA ? AS_ARGUMENT : BEFORE_ARROW);
    text_add(out, wrap ? "(" : "");
    switch (type->kind) {
    case TYPE_VARIABLE:
        text_add_char(out, (char)('a' + type->as.index % LETTERS));
        if (type->as.index >= LETTERS)
            text_printf(out, "%u", type->as.index / LETTERS);
        break;
    case TYPE_DATA:
        text_add(out, type->as.data->name->text);
        for (unsigned i = 0; i < type->count; i++) {
            text_add_char(out, ' ');
            print(out, type->arguments[i], AS_ARGUMENT, stop);
        }
        break;
    case TYPE_FUNCTION:
        print(out, type->arguments[0], BEFORE_ARROW, stop);
        text_add(out, " -> ");
        print(out, type->arguments[1], ANYWHERE, stop);
        break;
    case TYPE_UNKNOWN:
        text_add_char(out, '_');
        break;
    }
    text_add(out, wrap ? ")" : "");
}

void type_print(Text *out, const Type *type)
{
    print(out, type, ANYWHERE, out->length + LONGEST_PRINTED);
}

void type_print_atom(Text *out, const Type *type)
{
    print(out, type, AS_ARGUMENT, out->length + LONGEST_PRINTED);
}

const char *type_show(const Type *type)
{
    Text text = {0};
    type_print(&text, type);
    return text_string(&text);
}
