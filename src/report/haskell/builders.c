#include "report/haskell/builders.h"

#include "base/guard.h"
#include "front/haskell/claims/recipes.h"
#include "report/haskell/sorts.h"
#include "report/haskell/wording.h"
#include "term/names.h"

typedef struct Field {
    const Ty *type;
    const Builder *builder; /* If the field is a recipe; else null. */
} Field;

typedef struct Alternative {
    const char *name;
    const Maker *maker;
    VECTOR(Field) fields;
} Alternative;

struct Builder {
    const char *name;
    const Ty *recipe; /* A type that only the library declares. */
    const Ty *result;
    VECTOR(Alternative) alternatives;
};

/* What all the builders of a module share. */
typedef struct Plans {
    const HaskellModule *module;
    Map by_data;
    Names types;
    Names constructors;
} Plans;

static Plans *plans_of(const HaskellModule *module)
{
    Map *memory = specialiser_memory(module->specialiser);
    if (!map_get(memory, symbol_of("builders")))
        map_put(memory, symbol_of("builders"), COPY_ARRAY(Plans, (&(Plans){.module = module}), 1));
    return map_get(memory, symbol_of("builders"));
}

static const char *capitalised(Names *names, const void *subject, const char *name)
{
    return names_assign(names, subject, symbol_of(name), NAME_UPPER)->text;
}

static bool is_recipe(const HaskellModule *module, const Type *core)
{
    return core->kind == TYPE_DATA && core->as.data->constructors.count > 0
           && recipe_maker(module, core->as.data->constructors.items[0]);
}

/* Null if a recipe lies inside a function, or has no constructor. */
static Builder *plan(Plans *plans, const Ty *type, const Type *core)
{
    guard_stack();
    if (!is_recipe(plans->module, core))
        return NULL;
    const DataType *data = core->as.data;
    Builder *builder = map_get(&plans->by_data, data);
    if (builder)
        return builder;
    const char *stem =
        capitalised(&plans->types, data, wording_of(ty_head(type)->entity.name->text));
    TyCon recipe = {{ENTITY_TYPE, .name = symbol_of(text_format("%sRecipe", stem))},
                    .kind = TYCON_OPAQUE};
    builder = NEW(Builder);
    *builder = (Builder){text_format("build%s", stem),
                         ty_constructor(COPY_ARRAY(TyCon, &recipe, 1)), .result = type};
    map_put(&plans->by_data, data, builder);
    for (size_t at = 0; at < data->constructors.count; at++) {
        const Constructor *constructor = data->constructors.items[at];
        const char *made = capitalised(&(Names){0}, data, wording_of(constructor->name->text));
        Alternative way = {
            capitalised(&plans->constructors, constructor, text_format("By%s", made)),
            .maker = recipe_maker(plans->module, constructor)};
        for (unsigned next = 0; next < constructor->arity; next++) {
            Field field = {.type = way.maker->parameters.items[next]};
            if (makers_abstract_part(plans->module, field.type)) {
                field.builder = plan(plans, field.type, constructor->fields[next]);
                if (!field.builder) {
                    plans->by_data = (Map){0};
                    return NULL;
                }
                field.type = field.builder->recipe;
            }
            VECTOR_PUSH(&way.fields, field);
        }
        VECTOR_PUSH(&builder->alternatives, way);
    }
    return builder;
}

void builder_add(Lexicon *lexicon, const Ty *type)
{
    const HaskellModule *module = lexicon->module;
    const Type *sort = lexicon->is_exact ? NULL : sort_of(module, type);
    const Recipes *recipes = sort ? recipes_of(module, type, sort_erased(sort), true) : NULL;
    Builder *builder = recipes ? plan(plans_of(module), type, recipes->type) : NULL;
    if (!builder)
        return;
    const Ty *scheme = ty_function(module->root->world, builder->recipe, type);
    const Function *build = recipes->build[WIDTHS_UNBOUNDED]->as.function;
    lexicon_add(lexicon,
                (Word){builder->name, .builder = builder, .scheme = scheme, .type = scheme},
                build->term, build->type);
    map_put(&lexicon->vocabulary->typings, build, type_function(recipes->type, sort));
}

/* Adds the constructor to `data`, and the equation for it to `code`. */
static bool declare_alternative(const Builder *builder, const Alternative *way, Imports *imports,
                                Text *data, Text *code)
{
    Text pattern = {0};
    Text arguments = {0};
    bool is_named = imports_use(imports, way->maker->entity, NULL);
    text_add(data, way->name);
    for (size_t at = 0; at < way->fields.count; at++) {
        const Field *field = &way->fields.items[at];
        is_named &= imports_use_type(imports, field->type);
        const char *type = ty_show(field->type);
        bool is_atom = ty_arguments(field->type).count == 0 || type[0] == '[';
        text_printf(data, is_atom ? " %s" : " (%s)", type);
        text_printf(&pattern, " x%zu", at + 1);
        if (field->builder)
            text_printf(&arguments, " (%s x%zu)", field->builder->name, at + 1);
        else
            text_printf(&arguments, " x%zu", at + 1);
    }
    text_printf(code, way->fields.count > 0 ? "%s (%s%s) = %s%s\n" : "%s %s%s = %s%s\n",
                builder->name, way->name, text_string(&pattern),
                wording_prefix(NULL, way->maker->entity->name->text), text_string(&arguments));
    return is_named;
}

bool builder_declare(const Builder *builder, Imports *imports, Map *declared, Text *out)
{
    guard_stack();
    if (!map_add(declared, builder))
        return true;
    bool is_named = imports_use_type(imports, builder->result);
    Text data = {0};
    Text code = {0};
    for (size_t at = 0; at < builder->alternatives.count; at++) {
        const Alternative *way = &builder->alternatives.items[at];
        text_add(&data, at == 0 ? "\n  = " : "\n  | ");
        is_named &= declare_alternative(builder, way, imports, &data, &code);
        for (size_t next = 0; next < way->fields.count; next++)
            if (way->fields.items[next].builder)
                is_named &=
                    builder_declare(way->fields.items[next].builder, imports, declared, out);
    }
    const char *recipe = ty_show(builder->recipe);
    const char *result = ty_show(builder->result);
    text_printf(out, "\n-- The ways in which a client can make a value of type %s.\ndata %s%s\n",
                result, recipe, text_string(&data));
    text_printf(out, "\n%s :: %s -> %s\n%s", builder->name, recipe, result, text_string(&code));
    return is_named;
}
