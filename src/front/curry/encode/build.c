#include "front/curry/encode/build.h"

/* So many instances of one definition suggest that they will never end. */
enum {
    MOST_INSTANCES = 64
};

/* A function for an operation or an equality. It has a type only if it depends on that. */
typedef struct Instance {
    const Type *type;
    Function *function;
} Instance;

typedef VECTOR(Instance) Instances;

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

Function *build_instance(Map *map, const void *key, const Type *type, const Symbol *name,
                         bool *overflowed)
{
    Instances *instances = map_get(map, key);
    if (!instances) {
        instances = NEW(Instances);
        map_put(map, key, instances);
    }
    for (size_t i = 0; i < instances->count; i++)
        if (!type || type_equal(instances->items[i].type, type))
            return instances->items[i].function;
    Function *function = function_new(name);
    if (instances->count == MOST_INSTANCES) {
        *overflowed = true;
        function->body = term_bottom();
    } else {
        VECTOR_PUSH(instances, (Instance){type, function});
    }
    return function;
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
