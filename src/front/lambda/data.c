#include "front/lambda/data.h"

#include "base/guard.h"
#include "front/calculus/scope.h"

typedef struct TypeReader {
    const Program *data;
    const Phrase *parameters;
    Diagnostics *diagnostics;
} TypeReader;

static bool is_name(const Phrase *phrase, const char *role, Diagnostics *diagnostics)
{
    if (phrase->kind != PHRASE_NAME)
        diagnose_error(diagnostics, phrase->span, "expected the name of %s", role);
    return phrase->kind == PHRASE_NAME;
}

static const Type *read_type(const TypeReader *reader, const Phrase *phrase);

static const Type **read_types(const TypeReader *reader, const Phrases *phrases)
{
    const Type **types = NEW_ARRAY(const Type *, phrases->count + 1);
    for (size_t i = 0; i < phrases->count; i++) {
        types[i] = read_type(reader, phrases->items[i]);
        if (!types[i])
            return NULL;
    }
    return types;
}

static const Type *read_type(const TypeReader *reader, const Phrase *phrase)
{
    guard_stack();
    const Phrase *head = phrase_head(phrase);
    const Phrases *arguments = &phrase_arguments(phrase)->parts;
    if (!is_name(head, "a type", reader->diagnostics))
        return NULL;
    for (unsigned i = 0; arguments->count == 0 && i < reader->parameters->parts.count; i++)
        if (reader->parameters->parts.items[i]->name == head->name)
            return type_variable(i);
    const DataType *data = program_data(reader->data, head->name);
    if (!data)
        data = data_new(head->name, (unsigned)arguments->count);
    if (data->arity != arguments->count) {
        diagnose_error(reader->diagnostics, phrase->span, "'%s' has %u parameter%s, not %zu",
                       head->name->text, data->arity, data->arity == 1 ? "" : "s",
                       arguments->count);
        return NULL;
    }
    const Type **types = read_types(reader, arguments);
    return types ? type_data(data, types) : NULL;
}

static DataType *declare_name(Program *named, const Entry *entry, Diagnostics *diagnostics)
{
    const Phrase *name = phrase_head(entry->left);
    const Phrase *parameters = phrase_arguments(entry->left);
    if (!is_name(name, "a type", diagnostics))
        return NULL;
    for (size_t i = 0; i < parameters->parts.count; i++)
        if (!is_name(parameters->parts.items[i], "a parameter", diagnostics))
            return NULL;
    if (!names_are_distinct(parameters, diagnostics))
        return NULL;
    if (program_data(named, name->name)) {
        diagnose_error(diagnostics, name->span, "the type '%s' is declared already",
                       name->name->text);
        return NULL;
    }
    DataType *data = data_new(name->name, (unsigned)parameters->parts.count);
    program_add_data(named, data);
    return data;
}

static bool declare_constructors(const TypeReader *reader, const Phrases *alternatives,
                                 DataType *data, Map *taken)
{
    for (size_t i = 0; i < alternatives->count; i++) {
        const Phrase *name = phrase_head(alternatives->items[i]);
        const Phrases *fields = &phrase_arguments(alternatives->items[i])->parts;
        const Type **types =
            is_name(name, "a constructor", reader->diagnostics) ? read_types(reader, fields) : NULL;
        if (!types)
            return false;
        if (!map_add(taken, name->name) || program_constructor(reader->data, name->name)) {
            diagnose_error(reader->diagnostics, name->span, "'%s' is a constructor already",
                           name->name->text);
            return false;
        }
        data_add_constructor(data, name->name, (unsigned)fields->count, types);
    }
    return true;
}

bool data_declare(Program *data, const Entries *entries, Diagnostics *diagnostics)
{
    /* The names come first, since declarations may mention each other. */
    Program named = {0};
    for (size_t i = 0; i < data->data_types.count; i++)
        program_add_data(&named, data->data_types.items[i]);
    DataType **declared = NEW_ARRAY(DataType *, entries->count);
    for (size_t i = 0; i < entries->count; i++) {
        if (entries->items[i].kind != ENTRY_DATA)
            continue;
        declared[i] = declare_name(&named, &entries->items[i], diagnostics);
        if (!declared[i])
            return false;
    }
    Map taken = {0};
    for (size_t i = 0; i < entries->count; i++) {
        if (!declared[i])
            continue;
        const Entry *entry = &entries->items[i];
        TypeReader reader = {&named, phrase_arguments(entry->left), diagnostics};
        if (!declare_constructors(&reader, &entry->right->parts, declared[i], &taken))
            return false;
        program_add_data(data, declared[i]);
    }
    return true;
}

/* A part of `type`, or of the type of a field, whose values are not all made of constructors. */
static const Type *find_opaque(const Type *type, Map *seen)
{
    guard_stack();
    if (type->kind == TYPE_VARIABLE)
        return NULL;
    if (type->kind != TYPE_DATA || type->as.data->constructors.count == 0)
        return type;
    const Type *found = NULL;
    for (unsigned i = 0; !found && i < type->count; i++)
        found = find_opaque(type->arguments[i], seen);
    if (!map_add(seen, type->as.data))
        return found;
    for (size_t i = 0; i < type->as.data->constructors.count; i++) {
        const Constructor *constructor = type->as.data->constructors.items[i];
        for (unsigned field = 0; !found && field < constructor->arity; field++)
            found = find_opaque(constructor->fields[field], seen);
    }
    return found;
}

bool data_quantify(const Program *data, const Phrase *quantifiers, Phrase *names,
                   Variables *variables, Diagnostics *diagnostics)
{
    TypeReader reader = {data, &(Phrase){0}, diagnostics};
    for (size_t i = 0; i < quantifiers->parts.count; i++) {
        const Phrases *group = &quantifiers->parts.items[i]->parts.items[0]->parts;
        const Phrase *written = quantifiers->parts.items[i]->parts.items[1];
        const Type *type = read_type(&reader, written);
        if (!type)
            return false;
        const Type *opaque = find_opaque(type, &(Map){0});
        if (opaque) {
            diagnose_error(diagnostics, written->span,
                           "a law ranges over declared data types, and '%s' is not one",
                           type_show(opaque));
            return false;
        }
        for (size_t j = 0; j < group->count; j++) {
            phrase_append(names, group->items[j]);
            VECTOR_PUSH(variables, variable_new(group->items[j]->name, type, false));
        }
    }
    return names_are_distinct(names, diagnostics);
}
