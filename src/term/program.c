#include "term/program.h"

#include "base/guard.h"

void program_add_data(Program *program, const DataType *data)
{
    if (!map_add(&program->members, data))
        return;
    VECTOR_PUSH(&program->data_types, data);
    map_put(&program->data_by_name, data->name, data);
    for (size_t i = 0; i < data->constructors.count; i++)
        map_put(&program->constructor_by_name, data->constructors.items[i]->name,
                data->constructors.items[i]);
}

void program_add_function(Program *program, const Function *function)
{
    if (!map_add(&program->members, function))
        return;
    VECTOR_PUSH(&program->functions, function);
    map_put(&program->function_by_name, function->name, function);
}

static void add_reachable_data(Program *program, const DataType *data)
{
    if (map_get(&program->members, data))
        return;
    program_add_data(program, data);
    for (size_t i = 0; i < data->constructors.count; i++)
        for (unsigned field = 0; field < data->constructors.items[i]->arity; field++)
            program_add_reachable_type(program, data->constructors.items[i]->fields[field]);
}

void program_add_reachable_type(Program *program, const Type *type)
{
    if (!type)
        return;
    guard_stack();
    if (type->kind == TYPE_DATA)
        add_reachable_data(program, type->as.data);
    for (unsigned i = 0; i < type->count; i++)
        program_add_reachable_type(program, type->arguments[i]);
}

static void add_mentioned(Program *program, const Term *term)
{
    guard_stack();
    if (term->kind == TERM_FUNCTION)
        program_add_function(program, term->as.function);
    else if (term->kind == TERM_CONSTRUCTOR)
        add_reachable_data(program, term->as.constructor->data);
    else if (term->kind == TERM_CASE)
        add_reachable_data(program, term->as.patterns->data);
    else if (term->kind == TERM_VARIABLE)
        program_add_reachable_type(program, term->as.variable->type);
    for (unsigned i = 0; i < term->count; i++)
        add_mentioned(program, term->kids[i]);
}

void program_add_reachable(Program *program, const Term *term)
{
    size_t next = program->functions.count;
    add_mentioned(program, term);
    while (next < program->functions.count) {
        const Function *function = program->functions.items[next++];
        program_add_reachable_type(program, function->type);
        if (function->body)
            add_mentioned(program, function->body);
    }
}

void program_add_reachable_sequent(Program *program, const Sequent *sequent)
{
    for (size_t side = 0; side < sequent_sides(sequent); side++)
        program_add_reachable(program, sequent_side(sequent, side));
}

const DataType *program_data(const Program *program, const Symbol *name)
{
    return map_get(&program->data_by_name, name);
}

const Constructor *program_constructor(const Program *program, const Symbol *name)
{
    return map_get(&program->constructor_by_name, name);
}

const Function *program_function(const Program *program, const Symbol *name)
{
    return map_get(&program->function_by_name, name);
}

void term_collect_functions(const Term *term, Map *seen, Functions *found)
{
    guard_stack();
    if (term->kind == TERM_FUNCTION && map_add(seen, term->as.function))
        VECTOR_PUSH(found, term->as.function);
    for (unsigned i = 0; i < term->count; i++)
        term_collect_functions(term->kids[i], seen, found);
}
