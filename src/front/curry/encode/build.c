#include "front/curry/encode/build.h"

const Variable *build_variable(const char *name)
{
    return variable_new(symbol_of(name), NULL, false);
}

Variables build_variables(const char *name, size_t count)
{
    Variables variables = {0};
    while (count-- > 0)
        VECTOR_PUSH(&variables, build_variable(name));
    return variables;
}

Terms build_terms(const Variables *variables)
{
    Terms terms = {0};
    for (size_t i = 0; i < variables->count; i++)
        VECTOR_PUSH(&terms, term_variable(variables->items[i]));
    return terms;
}

const Term *build_lambda(const Variable *variable, const Term *body)
{
    return term_lambdas(1, &variable, body);
}

CaseBuilder build_case(const DataType *data)
{
    size_t count = data->constructors.count;
    return (CaseBuilder){data, NEW_ARRAY(const Symbol *const *, count),
                         NEW_ARRAY(const Term *, count)};
}

void build_branch(CaseBuilder *builder, const Constructor *constructor, const Variables *fields,
                  const Term *body)
{
    builder->branches[constructor->index] = body;
    if (!fields)
        return;
    const Symbol **names = NEW_ARRAY(const Symbol *, fields->count);
    for (size_t i = 0; i < fields->count; i++)
        names[i] = fields->items[i]->name;
    builder->names[constructor->index] = names;
    builder->branches[constructor->index] = term_abstract(body, fields->count, fields->items);
}

const Term *build_match(const CaseBuilder *builder, const Term *scrutinee)
{
    return term_case(patterns_new(builder->data, builder->names), scrutinee, builder->branches);
}
