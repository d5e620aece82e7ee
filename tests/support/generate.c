#include "support/generate.h"

#include "term/integer.h"
#include "term/substitute.h"

enum {
    DATA_BOOL,
    DATA_NAT,
    DATA_LIST,
    DATA_PAIR
};
enum {
    TYPE_PARAMETERS = 2,
    BODY_DEPTH = 3,
    TRIES = 8
};

typedef struct Scope {
    Random *random;
    const Program *program;
    Variables variables;
    /* Inside a definition: the function, and the fields of its first parameter. */
    const Function *defined;
    Variables smaller;
    unsigned type_variables; /* How many are in scope. */
} Scope;

static bool one_in(const Scope *scope, size_t odds)
{
    return random_below(scope->random, odds) == 0;
}

static const Type *data_type(const Scope *scope, size_t which, const Type *first,
                             const Type *second)
{
    const Type *arguments[] = {first, second};
    return type_data(scope->program->data_types.items[which], arguments);
}

static const Type *element_type(const Scope *scope)
{
    if (scope->type_variables > 0 && !one_in(scope, 4))
        return type_variable((unsigned)random_below(scope->random, scope->type_variables));
    return data_type(scope, one_in(scope, 3) ? DATA_BOOL : DATA_NAT, NULL, NULL);
}

static const Type *recursive_type(const Scope *scope)
{
    if (scope->type_variables == 0 && one_in(scope, 2))
        return data_type(scope, DATA_NAT, NULL, NULL);
    return data_type(scope, DATA_LIST, element_type(scope), NULL);
}

static const Type *any_type(const Scope *scope, bool observable)
{
    size_t choice = random_below(scope->random, observable ? 8 : 10);
    if (choice < 4)
        return recursive_type(scope);
    const Type *first = element_type(scope);
    if (choice < 7)
        return first;
    const Type *second = one_in(scope, 3) ? recursive_type(scope) : element_type(scope);
    return choice == 7 ? data_type(scope, DATA_PAIR, first, second) : type_function(first, second);
}

static const Term *any_term(const Scope *scope, const Type *type, unsigned depth);

static const Variable *add_variable(Scope *scope, const Type *type)
{
    const Variable *variable = variable_new(type_suggest_name(type), type, false);
    VECTOR_DETACH(&scope->variables);
    VECTOR_PUSH(&scope->variables, variable);
    return variable;
}

static const Term *some_variable(const Scope *scope, const Variables *variables, const Type *type)
{
    const Term *chosen = NULL;
    size_t seen = 0;
    for (size_t i = 0; i < variables->count; i++)
        if (type_equal(variables->items[i]->type, type) && one_in(scope, ++seen))
            chosen = variables->items[i]->term;
    return chosen;
}

/* The constructor or lambda that `type` calls for. Null for a type variable. */
static const Term *some_value(const Scope *scope, const Type *type, unsigned depth)
{
    unsigned below = depth == 0 ? 0 : depth - 1;
    if (type->kind == TYPE_FUNCTION) {
        Scope inner = *scope;
        const Variable *parameter = add_variable(&inner, type->arguments[0]);
        return term_lambdas(1, &parameter, any_term(&inner, type->arguments[1], depth));
    }
    if (type->kind != TYPE_DATA)
        return NULL;
    size_t last = type->as.data->constructors.count - 1;
    bool first = type->as.data == scope->program->data_types.items[DATA_BOOL]
                     ? one_in(scope, 2)
                     : depth == 0 || one_in(scope, 4);
    const Constructor *constructor = type->as.data->constructors.items[first ? 0 : last];
    Terms fields = {0};
    for (unsigned i = 0; i < constructor->arity; i++)
        VECTOR_PUSH(&fields, any_term(scope, type_of_field(constructor, i, type), below));
    return term_constructor(constructor, fields.items);
}

/* `head`, of type `whole`, applied until it has type `wanted`; or null if it never has. */
static const Term *apply_until(const Scope *scope, const Term *head, const Type *whole,
                               const Type *wanted, unsigned depth)
{
    const Type *result = whole;
    while (!type_equal(result, wanted) && result->kind == TYPE_FUNCTION)
        result = result->arguments[1];
    if (!type_equal(result, wanted))
        return NULL;
    for (; whole != result; whole = whole->arguments[1])
        head = term_apply1(head, any_term(scope, whole->arguments[0], depth - 1));
    return head;
}

static const Term *recursive_call(const Scope *scope, const Type *type, unsigned depth)
{
    const Function *self = scope->defined;
    if (self == NULL)
        return NULL;
    if (one_in(scope, 12))
        return apply_until(scope, self->term, self->type, type, depth);
    const Term *smaller = some_variable(scope, &scope->smaller, self->type->arguments[0]);
    return smaller == NULL ? NULL
                           : apply_until(scope, term_apply1(self->term, smaller),
                                         self->type->arguments[1], type, depth);
}

static const Term *function_call(const Scope *scope, const Type *type, unsigned depth)
{
    const Functions *functions = &scope->program->functions;
    if (functions->count == 0)
        return NULL;
    const Function *function = functions->items[random_below(scope->random, functions->count)];
    const Type *result = function->type;
    for (unsigned left = type_arity(result); left > type_arity(type); left--)
        result = result->arguments[1];
    const Type *values[TYPE_PARAMETERS] = {0};
    if (!type_match(result, type, values))
        return NULL;
    for (size_t i = 0; i < TYPE_PARAMETERS; i++)
        if (values[i] == NULL)
            values[i] = element_type(scope);
    return apply_until(scope, function->term, type_substitute(function->type, values), type, depth);
}

static const Term *variable_call(const Scope *scope, const Type *type, unsigned depth)
{
    const Variables *variables = &scope->variables;
    for (size_t i = variables->count; i-- > 0;) {
        const Variable *variable = variables->items[i];
        const Term *call = variable->type->kind == TYPE_FUNCTION
                               ? apply_until(scope, variable->term, variable->type, type, depth)
                               : NULL;
        if (call != NULL)
            return call;
    }
    return NULL;
}

static const Term *case_of(const Scope *scope, const Term *scrutinee, const Type *inspected,
                           const Type *type, unsigned depth)
{
    const DataType *data = inspected->as.data;
    Terms branches = {0};
    for (size_t i = 0; i < data->constructors.count; i++) {
        const Constructor *constructor = data->constructors.items[i];
        Scope inner = *scope;
        Variables fields = {0};
        for (unsigned field = 0; field < constructor->arity; field++)
            VECTOR_PUSH(&fields,
                        add_variable(&inner, type_of_field(constructor, field, inspected)));
        if (scope->defined != NULL && scrutinee == scope->variables.items[0]->term)
            inner.smaller = fields;
        const Term *branch = one_in(scope, 40) ? term_bottom() : any_term(&inner, type, depth);
        VECTOR_PUSH(&branches, term_abstract(branch, fields.count, fields.items));
    }
    return term_case(patterns_new(data, NULL), scrutinee, branches.items);
}

static const Term *some_case(const Scope *scope, const Type *type, unsigned depth)
{
    const Type *inspected = any_type(scope, true);
    if (inspected->kind != TYPE_DATA)
        return NULL;
    return case_of(scope, any_term(scope, inspected, depth - 1), inspected, type, depth - 1);
}

static const Term *some_let(const Scope *scope, const Type *type, unsigned depth)
{
    Scope inner = *scope;
    const Variable *name = add_variable(&inner, any_type(scope, false));
    const Term *value = any_term(one_in(scope, 3) ? &inner : scope, name->type, depth - 1);
    const Term *body = any_term(&inner, type, depth - 1);
    return term_let(name->name, term_abstract(value, 1, &name), term_abstract(body, 1, &name));
}

static const Term *any_term(const Scope *scope, const Type *type, unsigned depth)
{
    typedef const Term *Maker(const Scope *, const Type *, unsigned);
    static Maker *const makers[] = {
        recursive_call, recursive_call, recursive_call, recursive_call, function_call,
        function_call,  function_call,  function_call,  variable_call,  variable_call,
        some_value,     some_value,     some_value,     some_case,      some_let,
    };
    const Term *term = NULL;
    for (unsigned i = 0; i < TRIES && depth > 0 && term == NULL && !one_in(scope, 8); i++)
        term = makers[random_below(scope->random, COUNT_OF(makers))](scope, type, depth);
    if (term == NULL)
        term = some_variable(scope, &scope->variables, type);
    if (term == NULL)
        term = some_value(scope, type, 0);
    return term ? term : term_bottom();
}

static const Function *some_function(Random *random, const Program *program)
{
    Function *function = function_new(symbol_of(text_format("fn%zu", program->functions.count)));
    Scope scope = {.random = random, .program = program, .defined = function};
    scope.type_variables = one_in(&scope, 3) ? 1 + one_in(&scope, 3) : 0;
    const Variable *first = add_variable(&scope, recursive_type(&scope));
    for (size_t more = random_below(random, 3); more > 0; more--)
        add_variable(&scope, any_type(&scope, false));
    const Type *result = any_type(&scope, true);
    function->type = result;
    for (size_t i = scope.variables.count; i-- > 0;)
        function->type = type_function(scope.variables.items[i]->type, function->type);
    const Term *body = one_in(&scope, 6)
                           ? any_term(&scope, result, BODY_DEPTH)
                           : case_of(&scope, first->term, first->type, result, BODY_DEPTH - 1);
    function->body = term_lambdas(scope.variables.count, scope.variables.items, body);
    return function;
}

static void add_constructor(DataType *data, const char *name, const Type *first, const Type *second)
{
    const Type *fields[] = {first, second};
    unsigned arity = first == NULL ? 0 : second == NULL ? 1 : 2;
    data_add_constructor(data, symbol_of(name), arity, COPY_ARRAY(const Type *, fields, 2));
}

static void add_data_types(Program *program)
{
    const Type *parameters[] = {type_variable(0), type_variable(1)};
    DataType *types[] = {
        [DATA_BOOL] = data_new(symbol_of("Bool"), 0),
        [DATA_NAT] = data_new(symbol_of("Nat"), 0),
        [DATA_LIST] = data_new(symbol_of("List"), 1),
        [DATA_PAIR] = data_new(symbol_of("Pair"), 2),
    };
    add_constructor(types[DATA_BOOL], "False", NULL, NULL);
    add_constructor(types[DATA_BOOL], "True", NULL, NULL);
    add_constructor(types[DATA_NAT], "Z", NULL, NULL);
    add_constructor(types[DATA_NAT], "S", type_data(types[DATA_NAT], NULL), NULL);
    add_constructor(types[DATA_LIST], "Nil", NULL, NULL);
    add_constructor(types[DATA_LIST], "Cons", parameters[0],
                    type_data(types[DATA_LIST], parameters));
    add_constructor(types[DATA_PAIR], "P", parameters[0], parameters[1]);
    for (size_t i = 0; i < COUNT_OF(types); i++)
        program_add_data(program, types[i]);
}

const Program *generate_program(Random *random, size_t count)
{
    Program *program = NEW(Program);
    add_data_types(program);
    while (program->functions.count < count)
        program_add_function(program, some_function(random, program));
    return program;
}

const Type *generate_type(Random *random, const Program *program, bool observable)
{
    return any_type(&(Scope){.random = random, .program = program}, observable);
}

Variables generate_variables(Random *random, const Program *program, size_t count)
{
    Variables variables = {0};
    for (size_t i = 0; i < count; i++) {
        const Type *type = generate_type(random, program, false);
        VECTOR_PUSH(&variables, variable_new(symbol_of(text_format("in%zu", i)), type, false));
    }
    return variables;
}

const Term *generate_term(Random *random, const Program *program, const Variables *variables,
                          const Type *type, unsigned depth)
{
    Scope scope = {.random = random, .program = program, .variables = *variables};
    return any_term(&scope, type, depth);
}

const Term *generate_integer(Random *random, const Terms *leaves, unsigned depth)
{
    static const Primitive operations[] = {
        PRIMITIVE_ADD,      PRIMITIVE_ADD,      PRIMITIVE_SUBTRACT, PRIMITIVE_SUBTRACT,
        PRIMITIVE_MULTIPLY, PRIMITIVE_MULTIPLY, PRIMITIVE_DIV,      PRIMITIVE_MOD,
    };
    if (depth > 0 && random_below(random, 4) > 0) {
        Primitive operation = operations[random_below(random, COUNT_OF(operations))];
        const Term *left = generate_integer(random, leaves, depth - 1);
        return term_primitive(operation, left, generate_integer(random, leaves, depth - 1));
    }
    if (random_below(random, 50) == 0)
        return term_bottom();
    return random_below(random, 3) == 0 ? term_small((long)random_below(random, 7) - 3)
                                        : leaves->items[random_below(random, leaves->count)];
}

Equation generate_arithmetic(Random *random, const Terms *leaves)
{
    const Term *left = generate_integer(random, leaves, 1 + (random_below(random, 3) == 0));
    const Term *right = generate_integer(random, leaves, 1);
    size_t kind = random_below(random, 4);
    if (kind == 3)
        return (Equation){left, right, integer_type()};
    return (Equation){term_primitive((Primitive)(PRIMITIVE_EQUAL + kind), left, right),
                      term_boolean(random_below(random, 2)), boolean_type()};
}
