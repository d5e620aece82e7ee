#include "front/haskell/methods.h"

#include "base/guard.h"
#include "front/haskell/data.h"
#include "front/haskell/widths.h"
#include "term/substitute.h"

#include <limits.h>
#include <string.h>

enum {
    GREATEST_CHARACTER = 0x10FFFF
};

/* Sets of the constructors of Ordering. */
enum {
    LESS = 1,
    EQUAL = 2,
    GREATER = 4
};

typedef enum Operation {
    OPERATION_ARITHMETIC, /* The detail is a Primitive. */
    OPERATION_TEST,       /* The detail is the orderings for which it is true. */
    OPERATION_COMPARE,
    OPERATION_SEQ,
    OPERATION_BOTTOM,
    OPERATION_CONVERT,
    OPERATION_CLAMP,
    OPERATION_FROM_ENUM, /* The detail is 1 if the result is an Int, and 0 for an Integer. */
    OPERATION_TO_ENUM,
    OPERATION_HAS_CODE,
    OPERATION_IS_FLAT,
} Operation;

struct HsPrimitive {
    const char *name;
    unsigned arity;
    Operation operation;
    unsigned detail;
};

/* The arithmetic that is no primitive of the core. */
enum {
    INTEGER_QUOT = PRIMITIVE_COUNT,
    INTEGER_REM,
    INTEGER_NEGATE,
    INTEGER_ABS,
    INTEGER_SIGNUM,
};

static const HsPrimitive primitives[] = {
    {"+", 2, OPERATION_ARITHMETIC, PRIMITIVE_ADD},
    {"-", 2, OPERATION_ARITHMETIC, PRIMITIVE_SUBTRACT},
    {"*", 2, OPERATION_ARITHMETIC, PRIMITIVE_MULTIPLY},
    {"div", 2, OPERATION_ARITHMETIC, PRIMITIVE_DIV},
    {"mod", 2, OPERATION_ARITHMETIC, PRIMITIVE_MOD},
    {"quot", 2, OPERATION_ARITHMETIC, INTEGER_QUOT},
    {"rem", 2, OPERATION_ARITHMETIC, INTEGER_REM},
    {"negate", 1, OPERATION_ARITHMETIC, INTEGER_NEGATE},
    {"abs", 1, OPERATION_ARITHMETIC, INTEGER_ABS},
    {"signum", 1, OPERATION_ARITHMETIC, INTEGER_SIGNUM},
    {"==", 2, OPERATION_TEST, EQUAL},
    {"/=", 2, OPERATION_TEST, LESS | GREATER},
    {"<", 2, OPERATION_TEST, LESS},
    {"<=", 2, OPERATION_TEST, LESS | EQUAL},
    {">", 2, OPERATION_TEST, GREATER},
    {">=", 2, OPERATION_TEST, GREATER | EQUAL},
    {"compare", 2, OPERATION_COMPARE, 0},
    {"seq", 2, OPERATION_SEQ, 0},
    {"undefined", 0, OPERATION_BOTTOM, 0},
    {"_convert", 1, OPERATION_CONVERT, 0},
    {"_clamp", 1, OPERATION_CLAMP, 0},
    {"fromEnum", 1, OPERATION_FROM_ENUM, 1},
    {"_code", 1, OPERATION_FROM_ENUM, 0},
    {"_decode", 1, OPERATION_TO_ENUM, 0},
    {"toEnum", 1, OPERATION_TO_ENUM, 0},
    {"_hasCode", 2, OPERATION_HAS_CODE, 0},
    {"_isFlat", 1, OPERATION_IS_FLAT, 0},
};

const HsPrimitive *hs_primitive_named(const Symbol *name)
{
    for (size_t at = 0; at < COUNT_OF(primitives); at++)
        if (strcmp(primitives[at].name, name->text) == 0)
            return &primitives[at];
    return NULL;
}

unsigned hs_primitive_arity(const HsPrimitive *primitive)
{
    return primitive->arity;
}

static bool is_equality(unsigned orderings)
{
    return orderings == EQUAL || orderings == (LESS | GREATER);
}

unsigned hs_primitive_needs(const HsPrimitive *primitive)
{
    switch (primitive->operation) {
    case OPERATION_ARITHMETIC:
    case OPERATION_BOTTOM:
    case OPERATION_CONVERT:
    case OPERATION_CLAMP:
        return 0;
    case OPERATION_TEST:
        return is_equality(primitive->detail) ? HS_NEEDS_EQ : HS_NEEDS_ORD;
    case OPERATION_COMPARE:
    case OPERATION_IS_FLAT:
        return HS_NEEDS_ORD;
    case OPERATION_SEQ:
        return HS_NEEDS_HEAD;
    case OPERATION_FROM_ENUM:
    case OPERATION_TO_ENUM:
    case OPERATION_HAS_CODE:
        return HS_NEEDS_ENUM;
    }
    UNREACHABLE();
}

/* Small terms */

static const Term *constant(const HsData *data, size_t index)
{
    return term_constructor(data->core->constructors.items[index], NULL);
}

/* The branches of these case expressions may mention the fields by their indices. */
static const Term *case_on(const HsData *data, const Term *scrutinee, const Term *const *branches)
{
    return term_case(patterns_new(data->core, NULL), scrutinee, branches);
}

static const Term *if_then(const HsWorld *world, const Term *test, const Term *yes, const Term *no)
{
    return case_on(world->boolean, test, (const Term *[]){no, yes});
}

static const Term *negated(const HsWorld *world, const Term *test)
{
    return if_then(world, test, constant(world->boolean, 0), constant(world->boolean, 1));
}

static const Term *character_code(const HsWorld *world, const Term *character)
{
    if (character->kind == TERM_CONSTRUCTOR)
        return character->kids[0];
    return case_on(world->character, character, (const Term *[]){term_bound(0)});
}

static const Term *character_of(const HsWorld *world, const Term *code)
{
    return term_constructor(world->character->core->constructors.items[0], &code);
}

const Term *hs_literal_term(HsInstance *instance, const HsNode *literal, const Type *type)
{
    const HsWorld *world = instance->world;
    if (literal->kind == HS_INTEGER)
        return hs_limit(instance, HS_WRAP, hs_chosen(instance->choices, type),
                        term_numeral(literal->name->text, (int)literal->number));
    return character_of(world, term_small(literal->number));
}

const Pattern *hs_literal_pattern(HsInstance *instance, const HsNode *literal, const Type *type)
{
    const HsWorld *world = instance->world;
    const Term *sides[] = {term_bound(0), hs_literal_term(instance, literal, type)};
    for (size_t at = 0; literal->kind == HS_CHARACTER && at < COUNT_OF(sides); at++)
        sides[at] = character_code(world, sides[at]);
    const Term *test = term_primitive(PRIMITIVE_EQUAL, sides[0], sides[1]);
    return pattern_view(term_lambda(NULL, test), world->boolean->core->constructors.items[1]);
}

static const Term *minus(const Term *number)
{
    return term_primitive(PRIMITIVE_SUBTRACT, term_small(0), number);
}

static const Term *by_sign(const HsWorld *world, const Term *number, const Term *negative,
                           const Term *other)
{
    return if_then(world, term_primitive(PRIMITIVE_LESS, number, term_small(0)), negative, other);
}

static const Term *arithmetic_body(const HsWorld *world, unsigned operation)
{
    const Term *x = term_bound(1);
    const Term *y = term_bound(0);
    if (operation == INTEGER_ABS)
        return by_sign(world, y, minus(y), y);
    if (operation == INTEGER_SIGNUM)
        return by_sign(world, y, term_small(-1),
                       by_sign(world, minus(y), term_small(1), term_small(0)));
    Primitive floored = operation == INTEGER_QUOT ? PRIMITIVE_DIV : PRIMITIVE_MOD;
    const Term *alike = term_primitive(floored, x, y);
    const Term *opposite = minus(term_primitive(floored, minus(x), y));
    return term_lambda(symbol_of("y"), by_sign(world, x, by_sign(world, y, alike, opposite),
                                               by_sign(world, y, opposite, alike)));
}

static const Term *calculated(HsWorld *world, const HsPrimitive *primitive,
                              const Term *const *arguments)
{
    if (primitive->detail < PRIMITIVE_COUNT)
        return term_primitive((Primitive)primitive->detail, arguments[0], arguments[1]);
    if (primitive->detail == INTEGER_NEGATE)
        return term_number(arguments[0]) ? primitive_result(
                   PRIMITIVE_SUBTRACT, term_number(term_small(0)), term_number(arguments[0]))
                                         : minus(arguments[0]);
    Function *function = map_get(&world->methods, primitive);
    if (!function) {
        function = function_new(symbol_of(primitive->name));
        function->body = term_lambda(symbol_of("x"), arithmetic_body(world, primitive->detail));
        function->type = integer_type();
        for (unsigned at = 0; at < primitive->arity; at++)
            function->type = type_function(integer_type(), function->type);
        map_put(&world->methods, primitive, function);
    }
    return term_apply(function->term, primitive->arity, arguments);
}

/* seq */

static const Function *forcing_function(HsWorld *world, const HsData *data)
{
    Function *function = map_get(&world->methods, data);
    if (function)
        return function;
    const HsData *unit = hs_tuple_data(world, 0);
    const Term **branches = NEW_ARRAY(const Term *, data->core->constructors.count);
    for (size_t at = 0; at < data->core->constructors.count; at++)
        branches[at] = constant(unit, 0);
    const Type **parameters = NEW_ARRAY(const Type *, data->core->arity);
    for (unsigned at = 0; at < data->core->arity; at++)
        parameters[at] = type_variable(at);

    function = function_new(symbol_of("force"));
    function->auxiliary = true;
    const Term *forced =
        data_is_integer(data->core)
            ? if_then(world, term_primitive(PRIMITIVE_EQUAL, term_bound(0), term_bound(0)),
                      constant(unit, 0), constant(unit, 0))
            : case_on(data, term_bound(0), branches);
    function->body = term_lambda(NULL, forced);
    function->type = type_function(type_data(data->core, parameters), type_data(unit->core, NULL));
    map_put(&world->methods, data, function);
    return function;
}

const Pattern *hs_forcing_pattern(HsInstance *instance, const Type *type, Span use)
{
    HsWorld *world = instance->world;
    type = hs_unwrap(world, type);
    const HsData *data = type->kind == TYPE_DATA ? hs_data_of(world, type->as.data) : NULL;
    const char *lacking =
        !data ? "seq or a bang on a function" : "seq or a bang on a recursive newtype";
    const Term *force = data && !data->boxed
                            ? term_function(forcing_function(world, data))
                            : hs_spoil(instance, hs_obstacle((Span){0}, lacking), use);
    return pattern_view(force, hs_tuple_data(world, 0)->core->constructors.items[0]);
}

static const Term *sequenced(HsInstance *instance, const Type *type, const Term *const *arguments,
                             Span use)
{
    const Pattern *pattern = hs_forcing_pattern(instance, type, use);
    Row row = {&pattern, arguments[1], NULL};
    return match_compile(1, arguments, &(Rows){&row, 1, 1});
}

/* Instances */

/* The data type of `type` if its instance of `class` is derived or built in. */
static const HsData *instance_data(HsInstance *instance, const char *class, const Type *type,
                                   Span use)
{
    const HsData *data =
        type->kind == TYPE_DATA ? hs_data_of(instance->world, type->as.data) : NULL;
    const char *name = data ? data->entity.name->text : "functions";
    const HsSkipped *written = hs_written_instance(instance->world, class, symbol_of(name));
    if (written)
        hs_spoil(instance, hs_obstacle(written->span, written->what), use);
    else if (!data || (data->syntax && !hs_derives(data, class)))
        hs_spoil(
            instance,
            &(HsTrouble){.message = text_format("there is no instance of %s for %s", class, name)},
            use);
    else
        return data;
    return NULL;
}

typedef enum Method {
    METHOD_EQUAL,
    METHOD_COMPARE,
} Method;

static const Term *relate(HsInstance *instance, Method method, const Type *type, const Term *left,
                          const Term *right, Span use);

static const Variable **field_variables(const HsConstructor *constructor, const char *name)
{
    const Variable **variables = NEW_ARRAY(const Variable *, constructor->core->arity);
    for (unsigned at = 0; at < constructor->core->arity; at++)
        variables[at] = variable_new(symbol_of(name), NULL, false);
    return variables;
}

/* Relates the fields of two values with the same constructor, from left to right. */
static const Term *relate_fields(HsInstance *instance, Method method, const Type *type,
                                 const Constructor *constructor, const Variable *const *left,
                                 const Variable *const *right)
{
    const HsWorld *world = instance->world;
    const Term *body = constant(method == METHOD_EQUAL ? world->boolean : world->ordering, 1);
    for (unsigned at = constructor->arity; at-- > 0;) {
        const Term *first = relate(instance, method, type_of_field(constructor, at, type),
                                   left[at]->term, right[at]->term, instance->origin);
        if (at + 1 == constructor->arity)
            body = first;
        else if (method == METHOD_EQUAL)
            body = if_then(world, first, body, constant(world->boolean, 0));
        else
            body = case_on(
                world->ordering, first,
                (const Term *[]){constant(world->ordering, 0), body, constant(world->ordering, 2)});
    }
    return body;
}

/* The branch in which the first value has constructor number `index`. It looks at `second`. */
static const Term *derived_branch(HsInstance *instance, Method method, const Type *type,
                                  size_t index, const Variable *second)
{
    const HsWorld *world = instance->world;
    const HsData *data = hs_data_of(world, type->as.data);
    const HsConstructor *constructor = data->constructors.items[index];
    const Term *greater =
        method == METHOD_EQUAL ? constant(world->boolean, 0) : constant(world->ordering, 2);
    const Term *less = method == METHOD_EQUAL ? greater : constant(world->ordering, 0);
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t at = 0; at < data->constructors.count; at++)
        branches[at] = at < index ? greater : less;

    const Variable **left = field_variables(constructor, "a");
    const Variable **right = field_variables(constructor, "b");
    const Term *same = relate_fields(instance, method, type, constructor->surface, left, right);
    branches[index] = term_abstract(same, constructor->core->arity, right);
    return term_abstract(case_on(data, second->term, branches), constructor->core->arity, left);
}

static const Term *integer_comparison(const HsWorld *world)
{
    const Term *left = term_bound(1);
    const Term *right = term_bound(0);
    const Term *at_most = if_then(world, term_primitive(PRIMITIVE_LESS_EQUAL, right, left),
                                  constant(world->ordering, 1), constant(world->ordering, 0));
    const Term *body = if_then(world, term_primitive(PRIMITIVE_LESS_EQUAL, left, right), at_most,
                               constant(world->ordering, 2));
    return term_lambda(NULL, term_lambda(NULL, body));
}

static const Term *derived_body(HsInstance *instance, Method method, const Type *type)
{
    const HsWorld *world = instance->world;
    const HsData *data = hs_data_of(world, type->as.data);
    if (hs_is_integer(world, data))
        return integer_comparison(world);
    const Variable *values[] = {variable_new(symbol_of("x"), NULL, false),
                                variable_new(symbol_of("y"), NULL, false)};
    const Term **branches = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t at = 0; at < data->constructors.count; at++)
        branches[at] = derived_branch(instance, method, type, at, values[1]);
    return term_lambdas(2, values, case_on(data, values[0]->term, branches));
}

static const Term *derived(HsInstance *caller, Method method, const Type *type, Span use)
{
    HsWorld *world = caller->world;
    const char *shape = hs_type_key(type);
    if (!shape)
        return hs_spoil(caller, hs_obstacle((Span){0}, "comparing at ever larger types"), use);
    const char *stem = method == METHOD_EQUAL ? "eq" : "compare";
    const Symbol *key = symbol_of(text_format("%s %s", stem, shape));
    HsInstance *instance = map_get(&world->methods, key);
    if (instance)
        return hs_instance_term(instance);

    instance = hs_instance_new(
        caller, symbol_of(text_format("%s%s", stem, type->as.data->name->text)), use);
    map_put(&world->methods, key, instance);
    hs_capture_comparisons(instance, type);
    const Type *result = hs_plain_type(method == METHOD_EQUAL ? world->boolean : world->ordering);
    hs_set_type(instance, type_function(type, type_function(type, result)));
    instance->function->auxiliary = true;
    instance->function->body = term_lambdas(instance->captured.count, instance->captured.items,
                                            derived_body(instance, method, type));
    return hs_instance_term(instance);
}

/* True for the `orderings`. */
static const Term *among(const HsWorld *world, const Term *ordering, unsigned orderings)
{
    const Term *branches[3];
    for (unsigned at = 0; at < COUNT_OF(branches); at++)
        branches[at] = constant(world->boolean, (orderings >> at) & 1);
    return case_on(world->ordering, ordering, branches);
}

static const Term *relate(HsInstance *instance, Method method, const Type *type, const Term *left,
                          const Term *right, Span use)
{
    guard_stack();
    const HsWorld *world = instance->world;
    const HsData *data = instance_data(instance, method == METHOD_EQUAL ? "Eq" : "Ord", type, use);
    const Term *arguments[] = {left, right};
    if (!data)
        return term_bottom();
    if (hs_is_newtype(data))
        return relate(instance, method,
                      type_of_field(data->constructors.items[0]->surface, 0, type), left, right,
                      use);
    if (data == world->character)
        return relate(instance, method, hs_plain_type(world->integer), character_code(world, left),
                      character_code(world, right), use);
    if (hs_is_integer(world, data) && method == METHOD_EQUAL)
        return term_primitive(PRIMITIVE_EQUAL, left, right);
    if (!data->comparison)
        return term_apply(derived(instance, method, type, use), 2, arguments);
    const Term *ordering = term_apply(term_variable(data->comparison), 2, arguments);
    return method == METHOD_EQUAL ? among(world, ordering, EQUAL) : ordering;
}

static bool is_flat(const HsWorld *world, const Type *type)
{
    return type->kind == TYPE_DATA
           && (hs_is_integer(world, hs_data_of(world, type->as.data))
               || type->as.data == world->character->surface);
}

static const Term *test(HsInstance *instance, unsigned orderings, const Type *type,
                        const Term *const *arguments, Span use)
{
    const HsWorld *world = instance->world;
    if (is_equality(orderings)) {
        const Term *equal = relate(instance, METHOD_EQUAL, type, arguments[0], arguments[1], use);
        return orderings == EQUAL ? equal : negated(world, equal);
    }
    if (!is_flat(world, type))
        return among(world, relate(instance, METHOD_COMPARE, type, arguments[0], arguments[1], use),
                     orderings);
    bool swapped = orderings & GREATER;
    const Term *sides[] = {arguments[swapped], arguments[!swapped]};
    for (size_t at = 0; type->as.data == world->character->surface && at < COUNT_OF(sides); at++)
        sides[at] = character_code(world, sides[at]);
    return term_primitive(orderings & EQUAL ? PRIMITIVE_LESS_EQUAL : PRIMITIVE_LESS, sides[0],
                          sides[1]);
}

/* Enum */

static const Term *has_code(const HsWorld *world, const HsData *data, const Term *code)
{
    long last = data == world->character ? GREATEST_CHARACTER : (long)data->constructors.count - 1;
    const Variable *number = variable_new(symbol_of("n"), NULL, false);
    const Term *small = term_primitive(PRIMITIVE_LESS_EQUAL, number->term, term_small(last));
    return match_let(number, code,
                     by_sign(world, number->term, constant(world->boolean, 0), small));
}

static const Term *from_enum(const HsWorld *world, const HsData *data, const Term *value)
{
    if (data == world->character)
        return character_code(world, value);
    const Term **codes = NEW_ARRAY(const Term *, data->constructors.count);
    for (size_t at = 0; at < data->constructors.count; at++)
        codes[at] = term_small((long)at);
    return case_on(data, value, codes);
}

static const Term *to_enum(const HsWorld *world, const HsData *data, const Term *code)
{
    const Variable *variable = variable_new(symbol_of("n"), NULL, false);
    const Term *value = term_bottom();
    if (data == world->character)
        value = if_then(world, has_code(world, data, variable->term),
                        character_of(world, variable->term), value);
    for (size_t at = data->constructors.count; at-- > 0;) {
        const Term *is_it = term_primitive(PRIMITIVE_EQUAL, variable->term, term_small((long)at));
        value = if_then(world, is_it, constant(data, at), value);
    }
    return match_let(variable, code, value);
}

/* An Integer wraps round on its way to Int. Any other number that does not fit is an error. */
static const Term *enumerate_integer(HsInstance *instance, const HsPrimitive *primitive,
                                     const Type *type, const Term *const *arguments)
{
    const HsWorld *world = instance->world;
    if (primitive->operation == OPERATION_HAS_CODE)
        return hs_limit(instance, HS_FITS, type, arguments[1]);
    if (primitive->operation == OPERATION_TO_ENUM)
        return hs_limit(instance, HS_CHECK, type, arguments[0]);
    if (primitive->detail == 0)
        return arguments[0];
    return hs_limit(instance, hs_data_of(world, type->as.data)->width.bits ? HS_CHECK : HS_WRAP,
                    hs_plain_type(world->integer), arguments[0]);
}

static const Term *enumerate(HsInstance *instance, const HsPrimitive *primitive, const Type *type,
                             const Term *const *arguments, Span use)
{
    Operation operation = primitive->operation;
    const HsData *data = instance_data(instance, "Enum", type, use);
    if (!data)
        return term_bottom();
    if (hs_is_integer(instance->world, data))
        return enumerate_integer(instance, primitive, type, arguments);
    for (size_t at = 0; at < data->constructors.count; at++)
        if (data->constructors.items[at]->surface->arity > 0)
            return hs_spoil(instance, hs_obstacle((Span){0}, "Enum on a type with fields"), use);
    if (operation == OPERATION_HAS_CODE)
        return has_code(instance->world, data, arguments[1]);
    return (operation == OPERATION_FROM_ENUM ? from_enum : to_enum)(instance->world, data,
                                                                    arguments[0]);
}

const Term *hs_apply_primitive(HsInstance *instance, const HsPrimitive *primitive, const Type *type,
                               const Term *const *arguments, Span use)
{
    const HsWorld *world = instance->world;
    switch (primitive->operation) {
    case OPERATION_ARITHMETIC:
        /* The least number divided by -1 is an error, where all else wraps round. */
        return hs_limit(instance,
                        primitive->detail == PRIMITIVE_DIV || primitive->detail == INTEGER_QUOT
                            ? HS_CHECK
                            : HS_WRAP,
                        type, calculated(instance->world, primitive, arguments));
    case OPERATION_CONVERT:
        return hs_limit(instance, HS_WRAP, type, arguments[0]);
    case OPERATION_CLAMP:
        return hs_limit(instance, HS_CLAMP, hs_plain_type(world->integer), arguments[0]);
    case OPERATION_TEST:
        return test(instance, primitive->detail, type, arguments, use);
    case OPERATION_COMPARE:
        return relate(instance, METHOD_COMPARE, type, arguments[0], arguments[1], use);
    case OPERATION_SEQ:
        return sequenced(instance, type, arguments, use);
    case OPERATION_BOTTOM:
        return term_bottom();
    case OPERATION_FROM_ENUM:
    case OPERATION_TO_ENUM:
    case OPERATION_HAS_CODE:
        return enumerate(instance, primitive, type, arguments, use);
    case OPERATION_IS_FLAT:
        return constant(world->boolean, is_flat(world, type));
    }
    UNREACHABLE();
}
