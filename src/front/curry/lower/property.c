#include "front/curry/lower/property.h"

#include "base/guard.h"
#include "front/curry/facts.h"
#include "front/curry/lower/context.h"
#include "front/curry/lower/library.h"
#include "front/curry/unifier.h"
#include "front/surface/syntax/walk.h"

enum {
    MOST_UNFOLDINGS = 1000
};

/* The reading of one property. */
typedef struct Reading {
    const CurryFile *file;
    Facts *facts;
    Statement *statement;
    unsigned unfoldings;
    Cores premises;
    Sides sides;
    Contexts contexts;
    const Core
        *typing; /* What gives the variables the types that they have in the file, or null. */
} Reading;

static const Core *call_of(const Operation *operation, size_t count, const Core *const *arguments)
{
    return core_apply(operation->span, core_call(operation->span, operation, 0, NULL), count,
                      arguments);
}

static const Core *truth(const Reading *reading)
{
    return core_constructor((Span){0}, reading->file->program->boolean->constructors.items[true], 0,
                            NULL);
}

/* Adds variables to the arguments until there are `count`. */
static void add_arguments(Cores *arguments, size_t count)
{
    for (size_t i = arguments->count; i < count; i++)
        VECTOR_PUSH(arguments, core_fresh(count == 1 ? "arg" : text_format("arg%zu", i + 1)));
}

/* Unfolding */

static bool is_linear(const Cores *patterns)
{
    Variables variables = cores_variables(patterns);
    size_t occurrences = 0;
    for (size_t i = 0; i < patterns->count; i++) {
        if (!core_is_term(patterns->items[i]))
            return false;
        for (size_t j = 0; j < variables.count; j++)
            occurrences += core_occurrences(patterns->items[i], variables.items[j]);
    }
    return occurrences == variables.count;
}

/* The one rule of an operation, if that only takes its arguments apart; else null. */
static const CoreRule *plain_rule(const Operation *operation)
{
    const CoreRule *rule = operation->rules.count == 1 ? operation->rules.items[0] : NULL;
    return rule && !operation->unsupported && !operation_is(operation, "seq")
                   && is_linear(&rule->patterns) && rule_extra_variables(rule).count == 0
               ? rule
               : NULL;
}

/* The right side for a full call, or null if that would lose the sharing of a choice. */
static const Core *unfold_call(Reading *reading, const Core *call)
{
    const CoreRule *rule = plain_rule(call->as.operation);
    Map values = {0};
    for (size_t i = 0; rule && i < call->count; i++)
        if (!core_match(rule->patterns.items[i], call->arguments[i], &values))
            return NULL;
    Variables variables = rule ? core_variables(rule->body) : (Variables){0};
    for (size_t i = 0; i < variables.count; i++)
        if (core_occurrences(rule->body, variables.items[i]) > 1
            && (facts_expression(reading->facts, map_get(&values, variables.items[i]))
                & FEATURES_OF_LOGIC))
            return NULL;
    return rule ? core_substitute(rule->body, &values) : NULL;
}

/* Unfolds the head of `core` as far as that is sure to keep its meaning. */
static const Core *unfold(Reading *reading, const Core *core)
{
    guard_stack();
    while (reading->unfoldings++ < MOST_UNFOLDINGS) {
        const Core *next = NULL;
        if (core->kind == CORE_APPLY) {
            const Core *function = unfold(reading, core->arguments[0]);
            if (core_missing(function) > 0)
                next = core_apply(core->span, function, 1, core->arguments + 1);
        } else if (core->kind == CORE_CALL && core_missing(core) == 0) {
            next = unfold_call(reading, core);
        }
        if (!next)
            break;
        core = next;
    }
    return core;
}

/* Combinators. Each reader gives the reason why it could not read, or null. */

static bool is_named(const Core *call, const char *name)
{
    return call->as.operation->name == symbol_of(name);
}

/* As in "x `isAlways` test". The test sees only finished values. */
static const char *read_test(Reading *reading, const Core *call)
{
    const Core *subject = call->arguments[0];
    const Core *test = call->arguments[1];

    if (!is_named(call, "is")
        && (facts_expression(reading->facts, test) & (FEATURES_OF_FAILURE | FEATURES_OF_LOGIC)))
        return text_format("the test of %s must be known to have exactly one value",
                           call->as.operation->name->text);
    /* `is` counts the values, so even a choice that the test ignores must be made. */
    unsigned unsafe = FEATURES_OF_FAILURE | (is_named(call, "is") ? FEATURES_OF_LOGIC : 0);
    const Core *outcome = facts_expression(reading->facts, subject) & unsafe
                              ? call_of(curry_standard(reading->file->program, "evaluated'"), 2,
                                        (const Core *[]){test, subject})
                              : core_apply(call->span, test, 1, &subject);
    reading->sides = (Sides){outcome, truth(reading)};
    reading->statement->relation = is_named(call, "is")         ? RELATION_ONE_VALUE
                                   : is_named(call, "isAlways") ? RELATION_SUBSET
                                                                : RELATION_SUPERSET;
    return NULL;
}

/* `arguments` has the variables for the sides, or is to get them. */
static const char *read_equivalence(Reading *reading, Sides sides, Cores *arguments)
{
    const Goal *both =
        curry_goal_of(core_choice(sides.left->span, sides.left, sides.right), NEW(Diagnostics));
    if (!both)
        return "its two operations do not have the same type";
    if (both->variables.count > 0)
        return "the sides of <=> must not depend on arguments of the property";
    size_t count = type_arity(both->type);
    add_arguments(arguments, count);
    if (arguments->count > count)
        return "its two operations do not have the same type";
    const Core *left = unfold(reading, sides.left);
    const Core *right = unfold(reading, sides.right);
    Statement *statement = reading->statement;
    statement->relation = RELATION_REPLACES;
    statement->arguments = cores_variables(arguments);
    statement->is_saturated = core_missing(left) == count && core_missing(right) == count;
    /* Unfolding may have dropped an annotation. */
    Operation *typing = operation_new(symbol_of("typing"), left->span, PROVENANCE_MADE, count);
    typing->type = both->type;
    reading->typing = call_of(typing, count, arguments->items);
    reading->sides =
        (Sides){core_apply(left->span, count ? left : sides.left, count, arguments->items),
                core_apply(right->span, count ? right : sides.right, count, arguments->items)};
    reading->contexts = contexts_for(reading->file->program, reading->facts, (Sides){left, right},
                                     both->type, arguments);
    return NULL;
}

static const char *read_combinators(Reading *reading, const Core *property)
{
    static const char *const relations[] = {[RELATION_SAME_SET] = "<~>",
                                            [RELATION_SAME_MULTISET] = "<~~>",
                                            [RELATION_ONE_VALUE] = "-=-",
                                            [RELATION_SUBSET] = "<~",
                                            [RELATION_SUPERSET] = "~>"};
    guard_stack();
    const Core *call = unfold(reading, property);
    if (call->kind != CORE_CALL || call->as.operation->builtin != BUILTIN_COMBINATOR)
        return call->kind == CORE_CALL && call->as.operation->unsupported
                   ? call->as.operation->unsupported
                   : "a property that is chosen by cases, has free variables, or shares a choice "
                     "between its parts, is not supported yet";
    Sides sides = {call->arguments[0], call->arguments[1]};
    if (is_named(call, "==>")) {
        VECTOR_PUSH(&reading->premises, sides.left);
        return read_combinators(reading, sides.right);
    }
    if (is_named(call, "<=>"))
        return reading->premises.count > 0 ? "a condition on <=> is not supported yet"
                                           : read_equivalence(reading, sides, &(Cores){0});
    for (size_t i = 0; i < COUNT_OF(relations); i++) {
        if (is_named(call, relations[i])) {
            reading->statement->relation = (ValueRelation)i;
            reading->sides = sides;
            return NULL;
        }
    }
    return read_test(reading, call);
}

/* Statements */

/* CurryCheck takes the test data of a type T from genT, if the file has that. */
static const char *generator_doubt(const CurryFile *file, const Type *type)
{
    DataTypes mentioned = type_data_types(type);
    for (size_t i = 0; i < mentioned.count; i++) {
        const DataType *data = mentioned.items[i];
        SynName name = {.symbol = symbol_of(
                            text_format("gen%s", data_is_list(data) ? "List" : data->name->text))};
        const Entity *generator = unit_peek(file->lowered->unit, NAME_OF_VALUE, name);
        if (generator && !generator->home->is_library)
            return text_format("it fails on an input that %s may not make", name.symbol->text);
    }
    return NULL;
}

/* Gives the statement its operation, whose body is as in load.c. */
static const char *complete(const Reading *reading)
{
    CurryProgram *program = reading->file->program;
    Statement *statement = reading->statement;
    Span span = statement->written->span;
    Cores parts = {0};
    for (size_t i = 0; i < reading->premises.count; i++)
        VECTOR_PUSH(&parts, core_choice(span, reading->premises.items[i], truth(reading)));
    VECTOR_PUSH(&parts, core_choice(span, reading->sides.left, reading->sides.right));
    if (reading->typing)
        VECTOR_PUSH(&parts, reading->typing);
    VECTOR_PUSH(&parts, core_tuple(program, span, &(Cores){0}));
    const Goal *typed = curry_goal_of(core_tuple(program, span, &parts), NEW(Diagnostics));
    if (!typed)
        return "the type of the contract does not fit its operation";
    statement->operation = typed->operation;
    statement->premise_count = reading->premises.count;
    const Map *types = &typed->operation->rules.items[0]->types;
    for (size_t i = 0; !statement->doubt && i < typed->variables.count; i++)
        statement->doubt =
            generator_doubt(reading->file, map_get(types, typed->variables.items[i]));
    if (!statement->doubt && reading->typing && reading->typing->count > 0)
        statement->doubt = generator_doubt(reading->file, reading->typing->as.operation->type);
    return reading->file->lowered->own_comparison;
}

static Reading start(CurryFile *file, Facts *facts, const char *name, Span span, const char *text)
{
    SynClaim written = {.name = name, .expectation = EXPECT_LAW, .span = span, .text = text};
    Statement *statement = NEW(Statement);
    *statement = (Statement){.written = COPY_ARRAY(SynClaim, &written, 1), .is_property = true};
    VECTOR_PUSH(&file->statements, statement);
    return (Reading){.file = file, .facts = facts, .statement = statement};
}

static void add_context(const Reading *reading, const Context *context)
{
    Reading inside = *reading;
    inside.sides = context->sides;
    inside.statement = NEW(Statement);
    *inside.statement = (Statement){.written = reading->statement->written,
                                    .relation = RELATION_REPLACES,
                                    .is_property = true,
                                    .arguments = cores_variables(&context->arguments),
                                    .context = context->text};
    if (!complete(&inside))
        VECTOR_PUSH(&reading->statement->in_contexts, inside.statement);
}

/* A precondition speaks of whole calls, which a context need not make. */
static void finish(const Reading *reading, const char *failure)
{
    failure = reading->statement->unsupported = failure ? failure : complete(reading);
    for (size_t i = 0; !failure && reading->premises.count == 0 && i < reading->contexts.count; i++)
        add_context(reading, &reading->contexts.items[i]);
}

/* Properties */

static bool always_matches(const Core *pattern)
{
    guard_stack();
    bool always =
        pattern->kind == CORE_VARIABLE || pattern->as.constructor->data->constructors.count == 1;
    for (size_t i = 0; always && i < pattern->count; i++)
        always = always_matches(pattern->arguments[i]);
    return always;
}

/* Variables for all its arguments, under the names that its rule has for them if that can be. */
static Cores parameters_of(const Operation *operation)
{
    const CoreRule *rule = operation->rules.count > 0 ? operation->rules.items[0] : NULL;
    Cores parameters = {0};
    for (size_t i = 0; rule && is_linear(&rule->patterns) && i < rule->patterns.count
                       && always_matches(rule->patterns.items[i]);
         i++)
        VECTOR_PUSH(&parameters, rule->patterns.items[i]);
    Variables variables = cores_variables(&parameters);
    Map renaming = {0};
    for (size_t i = 0; i < variables.count; i++)
        map_put(&renaming, variables.items[i], core_fresh(variables.items[i]->name->text));
    parameters = cores_substitute(&parameters, &renaming);
    add_arguments(&parameters, type_arity(operation->type));
    return parameters;
}

static void read_property(CurryFile *file, Facts *facts, const Definition *definition,
                          const Operation *operation)
{
    Span span = definition->syntax ? definition->syntax->span : definition->entity.span;
    Span shown = span;
    if (definition->syntax && definition->syntax->as.function.clauses.count == 1) {
        const SynGuardeds *bodies = &definition->syntax->as.function.clauses.items[0].bodies;
        if (bodies->count == 1 && bodies->items[0].guards.count == 0)
            shown = bodies->items[0].body->span;
    }
    Reading reading =
        start(file, facts, operation->name->text, span, tokens_text(&file->syntax->tokens, shown));
    if (operation->unsupported) {
        finish(&reading, operation->unsupported);
        return;
    }
    Cores arguments = parameters_of(operation);
    Operation *typing = operation_new(operation->name, span, PROVENANCE_MADE, arguments.count);
    typing->type = operation->type;
    reading.typing = call_of(typing, arguments.count, arguments.items);
    finish(&reading,
           read_combinators(&reading, call_of(operation, arguments.count, arguments.items)));
}

/* An operation that has a fault has no type, so it is a property if it mentions one. */
typedef struct PropertySearch {
    SynWalk walk;
    Unit *unit;
    const Map *properties;
    bool found;
} PropertySearch;

static bool is_of_property_module(const Entity *entity)
{
    return entity && entity->home->is_library && entity->home->name == symbol_of(PROPERTY_MODULE);
}

static void find_property(SynWalk *walk, SynName name, const SynScope *scope)
{
    PropertySearch *search = (PropertySearch *)walk;
    const Entity *entity = name.symbol && !syn_scope_of(scope, name)
                               ? unit_peek(search->unit, NAME_OF_VALUE, name)
                               : NULL;
    search->found |=
        entity && (is_of_property_module(entity) || map_get(search->properties, entity));
}

static bool is_property_type(const Lowered *lowered, const Type *type)
{
    Unit *module = world_library(lowered->world, PROPERTY_MODULE);
    const TyCon *prop = (const TyCon *)unit_export(module, NAME_OF_TYPE, symbol_of("Prop"));
    return type->kind == TYPE_DATA && type->as.data == map_get(&lowered->data_types, prop);
}

/* One that takes a property is a combinator of the file's own. */
static bool is_property(const Lowered *lowered, const Definition *definition,
                        const Operation *operation, const Map *properties)
{
    if (definition->entity.fault) {
        PropertySearch search = {
            .walk.use = find_property, .unit = lowered->unit, .properties = properties};
        if (definition->syntax)
            syn_walk_declaration(&search.walk, definition->syntax, NULL);
        return search.found;
    }
    const Type *type = operation->type;
    for (; type->kind == TYPE_FUNCTION; type = type->arguments[1])
        if (is_property_type(lowered, type->arguments[0]))
            return false;
    return is_property_type(lowered, type);
}

static Map find_properties(const CurryFile *file)
{
    const Definitions *definitions = &file->lowered->unit->definitions;
    Map properties = {0};
    for (bool grew = map_get(&file->lowered->libraries, symbol_of(PROPERTY_MODULE)) != NULL;
         grew;) {
        grew = false;
        for (size_t i = 0; i < definitions->count; i++)
            if (!map_get(&properties, definitions->items[i])
                && is_property(file->lowered, definitions->items[i],
                               file->program->operations.items[i], &properties))
                grew = map_add(&properties, definitions->items[i]);
    }
    return properties;
}

/* Contracts */

static const Operation *contract_of(const CurryFile *file, const Operation *operation,
                                    const char *suffix)
{
    return map_get(&file->by_name, symbol_of(text_format("%s'%s", operation->name->text, suffix)));
}

/* Adds the precondition of `operation`, if it has one. */
static void require(Reading *reading, const Operation *operation, const Cores *arguments)
{
    const Operation *precondition = contract_of(reading->file, operation, "pre");
    if (precondition)
        VECTOR_PUSH(&reading->premises, call_of(precondition, arguments->count, arguments->items));
}

static void read_specification(CurryFile *file, Facts *facts, const Operation *operation,
                               const Operation *specification)
{
    const char *name = operation->name->text;
    Reading reading =
        start(file, facts, text_format("%sSatisfiesSpecification", name), specification->span,
              text_format("%s <=> %s", name, specification->name->text));
    Cores arguments = {0};
    const char *failure =
        operation->unsupported ? operation->unsupported : specification->unsupported;
    if (!failure)
        failure = read_equivalence(
            &reading, (Sides){call_of(operation, 0, NULL), call_of(specification, 0, NULL)},
            &arguments);
    require(&reading, operation, &arguments);
    require(&reading, specification, &arguments);
    finish(&reading, failure);
}

static void read_postcondition(CurryFile *file, Facts *facts, const Operation *operation,
                               const Operation *postcondition)
{
    Cores arguments = {0};
    add_arguments(&arguments, type_arity(operation->type));
    Text shown = {0};
    for (size_t i = 0; i < arguments.count; i++)
        text_printf(&shown, " %s", arguments.items[i]->as.variable->name->text);
    const char *name = operation->name->text;
    Reading reading =
        start(file, facts, text_format("%sSatisfiesPostCondition", name), postcondition->span,
              text_format("always (%s%s (%s%s))", postcondition->name->text, text_string(&shown),
                          name, text_string(&shown)));
    require(&reading, operation, &arguments);
    const Core *result = call_of(operation, arguments.count, arguments.items);
    VECTOR_PUSH(&arguments, result);
    reading.sides =
        (Sides){call_of(postcondition, arguments.count, arguments.items), truth(&reading)};
    reading.statement->relation = RELATION_SUBSET;
    finish(&reading, operation->unsupported);
}

void properties_read(CurryFile *file)
{
    Facts *facts = NEW(Facts);
    Map properties = find_properties(file);
    const Definitions *definitions = &file->lowered->unit->definitions;
    for (size_t i = 0; i < definitions->count; i++) {
        const Operation *operation = file->program->operations.items[i];
        const Operation *specification = contract_of(file, operation, "spec");
        const Operation *postcondition = contract_of(file, operation, "post");
        if (map_get(&properties, definitions->items[i]))
            read_property(file, facts, definitions->items[i], operation);
        if (specification)
            read_specification(file, facts, operation, specification);
        if (postcondition)
            read_postcondition(file, facts, operation, postcondition);
    }
}
