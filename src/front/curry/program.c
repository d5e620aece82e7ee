#include "front/curry/program.h"

CurryProgram *curry_program_new(const Source *source)
{
    CurryProgram *program = NEW(CurryProgram);
    DataType *list = data_new(symbol_of("[]"), 1);
    const Type **fields = NEW_ARRAY(const Type *, 2);
    fields[0] = type_variable(0);
    fields[1] = type_data(list, fields);
    data_add_constructor(list, symbol_of("[]"), 0, NULL);
    data_add_constructor(list, symbol_of(":"), 2, fields);
    program->source = source;
    program->list = list;
    VECTOR_PUSH(&program->data_types, list);
    return program;
}

const Constructor *curry_tuple(CurryProgram *program, size_t size)
{
    const Constructor *known = map_get_number(&program->tuples, size);
    if (known)
        return known;
    Text name = {0};
    const Type **fields = NEW_ARRAY(const Type *, size);
    text_add_char(&name, '(');
    for (size_t i = 0; i < size; i++) {
        text_add(&name, i > 0 ? "," : "");
        fields[i] = type_variable((unsigned)i);
    }
    text_add_char(&name, ')');
    DataType *data = data_new(symbol_of(text_string(&name)), (unsigned)size);
    const Constructor *tuple = data_add_constructor(data, data->name, (unsigned)size, fields);
    map_put_number(&program->tuples, size, tuple);
    VECTOR_PUSH(&program->data_types, data);
    return tuple;
}

const Core *core_tuple(CurryProgram *program, Span span, const Cores *items)
{
    if (items->count == 1)
        return items->items[0];
    return core_constructor(span, curry_tuple(program, items->count), items->count, items->items);
}

const Core *core_list(const CurryProgram *program, Span span, const Cores *items)
{
    const Constructor *const *constructors = program->list->constructors.items;
    const Core *list = core_constructor(span, constructors[LIST_NIL], 0, NULL);
    for (size_t i = items->count; i-- > 0;)
        list = core_constructor(span, constructors[LIST_CONS], 2,
                                (const Core *[]){items->items[i], list});
    return list;
}

const Operation *curry_standard(const CurryProgram *program, const char *name)
{
    return map_get(&program->standard, symbol_of(name));
}
