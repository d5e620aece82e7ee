#include "front/module.h"

bool module_is_compiled(const Module *module)
{
    return module->language->eval != NULL;
}

void program_add_open_term(Program *program, const Term *term)
{
    program_add_reachable(program, term);
    Variables variables = {0};
    term_collect_variables(term, &variables);
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->type)
            program_add_reachable_type(program, variables.items[i]->type);
}

static void add_sequent(Program *program, const Sequent *sequent)
{
    for (size_t side = 0; side < sequent_sides(sequent); side++) {
        program_add_open_term(program, sequent_side(sequent, side));
        program_add_reachable_type(program, sequent_equation(sequent, side)->type);
    }
}

void program_add_claim(Program *program, const Claim *claim)
{
    for (; claim; claim = claim->fallback) {
        if (claim->sequent)
            add_sequent(program, claim->sequent);
        program_add_claim(program, claim->generated);
        if (!claim->fallback)
            program_add_claim(program, claim->conjunct);
        for (size_t i = 0; i < claim->assumptions.count; i++)
            add_sequent(program, claim->assumptions.items[i].statement);
    }
}

Program *module_whole_program(const Module *module)
{
    Program *program = NEW(Program);
    const Program *own = module->program;
    for (size_t i = 0; i < own->data_types.count; i++)
        program_add_data(program, own->data_types.items[i]);
    for (size_t i = 0; i < own->functions.count; i++)
        program_add_reachable(program, term_function(own->functions.items[i]));
    if (module->goal)
        program_add_open_term(program, module->goal->term);
    for (size_t i = 0; i < module->claims.count; i++)
        program_add_claim(program, module->claims.items[i]);
    return program;
}

void program_collect_names(const Program *program, Symbols *names)
{
    for (size_t i = 0; i < program->functions.count; i++)
        if (!program->functions.items[i]->auxiliary)
            VECTOR_PUSH(names, program->functions.items[i]->name);
    for (size_t i = 0; i < program->data_types.count; i++) {
        const DataType *data = program->data_types.items[i];
        for (size_t j = 0; j < data->constructors.count; j++)
            VECTOR_PUSH(names, data->constructors.items[j]->name);
    }
}

Symbols module_names(const Module *module)
{
    if (module->language->names)
        return module->language->names(module);
    Symbols names = {0};
    program_collect_names(module->program, &names);
    return names;
}
