#include "front/hll/scope.h"

#include "base/guard.h"
#include "term/integer.h"

#include <assert.h>
#include <string.h>
#include <strings.h>

static const char *const space_nouns[] = {[HLL_SPACE_TYPES] = "type",
                                          [HLL_SPACE_CONSTRUCTORS] = "constructor",
                                          [HLL_SPACE_FUNCTIONS] = "name"};

const char *hll_counted(size_t count, const char *noun)
{
    return text_format("%zu %s%s", count, noun, count == 1 ? "" : "s");
}

static void set_meaning(HllNames *names, const Symbol *name, HllMeaning meaning)
{
    if (!map_get(&names->meanings, name))
        VECTOR_PUSH(&names->in_order, name);
    map_put(&names->meanings, name, COPY_ARRAY(HllMeaning, &meaning, 1));
}

void hll_scope_import(HllScope *scope, const HllScope *imported)
{
    scope->integers |= imported->integers;
    for (size_t space = 0; space < HLL_SPACE_COUNT; space++) {
        const HllNames *from = &imported->spaces[space];
        for (size_t at = 0; at < from->in_order.count; at++) {
            const Symbol *name = from->in_order.items[at];
            HllMeaning meaning = *(const HllMeaning *)map_get(&from->meanings, name);
            const HllMeaning *old = map_get(&scope->spaces[space].meanings, name);
            if (old && !meaning.rival)
                meaning.rival = old->entity != meaning.entity ? old->entity : old->rival;
            set_meaning(&scope->spaces[space], name, meaning);
        }
    }
}

bool hll_scope_has(const HllScope *scope, HllSpace space, const Symbol *name)
{
    return map_get(&scope->spaces[space].meanings, name) != NULL;
}

HllScope *hll_scope_new(void)
{
    HllScope *scope = NEW(HllScope);
    scope->program = NEW(Program);
    return scope;
}

static void add_builtin(HllScope *scope, HllSpace space, const Symbol *name, HllEntity entity)
{
    HllNode *node = NEW(HllNode);
    *node = (HllNode){.name = name, .span = {.source = source_of("<Integer>", "")}};
    entity.name = node;
    entity.home = scope;
    set_meaning(&scope->spaces[space], name, (HllMeaning){COPY_ARRAY(HllEntity, &entity, 1), NULL});
}

/* Only the file that declares an entity changes it, so the core's own are safe in one. */
HllScope *hll_scope_of_integers(void)
{
    HllScope *scope = hll_scope_new();
    scope->integers = true;
    const DataType *types[] = {integer_type()->as.data, boolean_type()->as.data};
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        add_builtin(scope, HLL_SPACE_TYPES, types[i]->name,
                    (HllEntity){.data = (DataType *)types[i]});
        program_add_data(scope->program, types[i]);
    }
    for (int truth = 0; truth <= 1; truth++) {
        const Constructor *constructor = term_boolean(truth)->as.constructor;
        add_builtin(scope, HLL_SPACE_CONSTRUCTORS, constructor->name,
                    (HllEntity){.constructor = constructor});
    }
    for (int primitive = PRIMITIVE_ADD; primitive < PRIMITIVE_COUNT; primitive++) {
        const Function *function = primitive_function((Primitive)primitive);
        add_builtin(scope, HLL_SPACE_FUNCTIONS, function->name,
                    (HllEntity){.function = (Function *)function});
    }
    return scope;
}

HllScope *hll_scope_of_prelude(const HllScope *integers, const HllFile **file)
{
    Diagnostics diagnostics = {0};
    HllScope *scope = hll_scope_new();
    HllFile *own = hll_outline_prelude();
    if (integers) {
        assert(own->data.items[0].name->name == boolean_type()->as.data->name);
        own->data.items++;
        own->data.count--;
        hll_scope_import(scope, integers);
    }
    hll_scope_declare(scope, own, &diagnostics);
    *file = own;
    return scope;
}

const char *hll_scope_hint(HllScope *scope, HllSpace space, const Symbol *name)
{
    const HllFile *file = NULL;
    if (!scope->prelude)
        scope->prelude = hll_scope_of_prelude(NULL, &file);
    if (hll_scope_has(scope->prelude, space, name))
        return "; `import Prelude;` would define it";
    bool may_be_builtin = strncasecmp(name->text, "int", strlen("int")) == 0;
    if (may_be_builtin && hll_scope_has(hll_scope_of_integers(), space, name))
        return "; `import Integer;` would define it";

    HllNames *names = &scope->spaces[space];
    if (names->speller.by_variant.count == 0)
        for (size_t at = 0; at < names->in_order.count; at++)
            speller_add(&names->speller, names->in_order.items[at]);
    return speller_hint(&names->speller, name);
}

HllEntity *hll_scope_find(HllScope *scope, HllSpace space, const HllNode *name,
                          Diagnostics *diagnostics)
{
    const HllMeaning *meaning = map_get(&scope->spaces[space].meanings, name->name);
    if (meaning && !meaning->rival)
        return meaning->entity;
    if (meaning)
        diagnose_error(diagnostics, name->span, "%s is ambiguous: both %s and %s define it",
                       name->name->text, meaning->rival->name->span.source->path,
                       meaning->entity->name->span.source->path);
    else
        diagnose_error(diagnostics, name->span, "the %s %s is not defined%s", space_nouns[space],
                       name->name->text, hll_scope_hint(scope, space, name->name));
    return NULL;
}

/* A new entity of this file. Null after a diagnostic. */
static HllEntity *declare(HllScope *scope, HllSpace space, const HllNode *name,
                          Diagnostics *diagnostics)
{
    const HllMeaning *old = map_get(&scope->spaces[space].meanings, name->name);
    if (old && old->entity->home == scope) {
        diagnose_error(diagnostics, name->span, "the %s %s is already defined, on line %zu",
                       space_nouns[space], name->name->text,
                       span_position(old->entity->name->span).line);
        return NULL;
    }
    HllEntity *entity = NEW(HllEntity);
    *entity = (HllEntity){.name = name, .home = scope};
    set_meaning(&scope->spaces[space], name->name, (HllMeaning){entity, NULL});
    return entity;
}

/* The right side of one data declaration. */
typedef struct Declaring {
    HllScope *scope;
    Map parameters; /* From their names to type variables. */
    Diagnostics *diagnostics;
} Declaring;

static const Type *elaborate_type(const Declaring *declaring, const HllNode *node);

/* Null after a diagnostic. */
static const Type **elaborate_types(const Declaring *declaring, HllNodes nodes)
{
    const Type **types = NEW_ARRAY(const Type *, nodes.count);
    for (size_t at = 0; at < nodes.count; at++) {
        types[at] = elaborate_type(declaring, nodes.items[at]);
        if (!types[at])
            return NULL;
    }
    return types;
}

static const Type *elaborate_type(const Declaring *declaring, const HllNode *node)
{
    guard_stack();
    Diagnostics *diagnostics = declaring->diagnostics;
    if (node->kind == HLL_ARROW) {
        const Type **sides = elaborate_types(declaring, node->kids);
        return sides ? type_function(sides[0], sides[1]) : NULL;
    }
    const HllNode *head = hll_head(node);
    HllNodes arguments = hll_arguments(node);
    const Type *parameter = head->name ? map_get(&declaring->parameters, head->name) : NULL;
    if (parameter && arguments.count == 0)
        return parameter;
    if (parameter || head->kind == HLL_ARROW) {
        diagnose_error(diagnostics, node->span, "only a data type can take arguments");
        return NULL;
    }
    if (head->kind == HLL_NAME && !hll_scope_has(declaring->scope, HLL_SPACE_TYPES, head->name)) {
        diagnose_error(diagnostics, head->span,
                       "%s is neither a parameter of this data type nor a type", head->name->text);
        return NULL;
    }
    const HllEntity *entity = hll_scope_find(declaring->scope, HLL_SPACE_TYPES, head, diagnostics);
    if (entity && entity->data->arity != arguments.count) {
        diagnose_error(diagnostics, node->span, "the type %s takes %s, but is given %zu",
                       head->name->text, hll_counted(entity->data->arity, "argument"),
                       arguments.count);
        return NULL;
    }
    const Type **types = entity ? elaborate_types(declaring, arguments) : NULL;
    return types ? type_data(entity->data, types) : NULL;
}

static void define_data(HllScope *scope, const HllData *syntax, Diagnostics *diagnostics)
{
    Declaring declaring = {.scope = scope, .diagnostics = diagnostics};
    for (unsigned at = 0; at < syntax->parameters.count; at++) {
        const HllNode *parameter = syntax->parameters.items[at];
        if (map_get(&declaring.parameters, parameter->name))
            diagnose_error(diagnostics, parameter->span, "the type parameter %s appears twice",
                           parameter->name->text);
        map_put(&declaring.parameters, parameter->name, type_variable(at));
    }
    DataType *data = hll_scope_find(scope, HLL_SPACE_TYPES, syntax->name, diagnostics)->data;
    data->opaque = syntax->variants.count == 0;
    for (size_t at = 0; at < syntax->variants.count; at++) {
        const HllNode *variant = syntax->variants.items[at];
        const Type **fields = elaborate_types(&declaring, variant->kids);
        HllEntity *entity = declare(scope, HLL_SPACE_CONSTRUCTORS, variant, diagnostics);
        if (entity && fields)
            entity->constructor =
                data_add_constructor(data, variant->name, (unsigned)variant->kids.count, fields);
    }
    program_add_data(scope->program, data);
}

bool hll_scope_declare(HllScope *scope, const HllFile *file, Diagnostics *diagnostics)
{
    size_t errors = diagnostics->errors;
    for (size_t at = 0; at < file->data.count; at++) {
        const HllData *data = &file->data.items[at];
        HllEntity *entity = declare(scope, HLL_SPACE_TYPES, data->name, diagnostics);
        if (entity)
            entity->data = data_new(data->name->name, (unsigned)data->parameters.count);
    }
    for (size_t at = 0; diagnostics->errors == errors && at < file->data.count; at++)
        define_data(scope, &file->data.items[at], diagnostics);
    for (size_t at = 0; at < file->definitions.count; at++) {
        const HllDefinition *definition = &file->definitions.items[at];
        HllEntity *entity = declare(scope, HLL_SPACE_FUNCTIONS, definition->name, diagnostics);
        if (entity) {
            entity->function = function_new(definition->name->name);
            entity->value = definition->value;
        }
    }
    return diagnostics->errors == errors;
}
