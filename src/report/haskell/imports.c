#include "report/haskell/imports.h"

#include "base/guard.h"
#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"
#include "report/haskell/wording.h"

#include <string.h>

/* Names */

static NameKind kind_of(const Entity *entity)
{
    return entity->kind == ENTITY_TYPE ? NAME_OF_TYPE : NAME_OF_VALUE;
}

static bool supplies(Unit *unit, const Entity *entity)
{
    return unit && unit_export(unit, kind_of(entity), entity->name) == entity;
}

static Unit *imported_unit(Unit *root, const Symbol *name)
{
    Units units = unit_reached(root);
    for (size_t at = 0; at < units.count; at++)
        if (units.items[at]->name == name)
            return units.items[at];
    return world_library(root->world, name->text);
}

/* A file without a name stands for the Prelude alone. */
static bool is_importable(const Unit *root)
{
    return root->name != symbol_of("Main");
}

static const Unit *find_supplier(Unit *root, const Entity *entity, const Symbol *qualifier)
{
    for (size_t at = 0; qualifier && at < root->file->imports.count; at++) {
        const SynImport *import = &root->file->imports.items[at];
        Unit *unit = import->alias == qualifier ? imported_unit(root, import->module.symbol) : NULL;
        if (supplies(unit, entity))
            return unit;
    }
    Unit *prelude = world_library(root->world, "Prelude");
    if (supplies(prelude, entity))
        return prelude;
    if (is_importable(root) && supplies(root, entity))
        return root;
    for (size_t at = 0; at < root->file->imports.count; at++) {
        Unit *unit = imported_unit(root, root->file->imports.items[at].module.symbol);
        if (supplies(unit, entity))
            return unit;
    }
    return !entity->home->is_library && entity->home != root && supplies(entity->home, entity)
               ? entity->home
               : NULL;
}

static bool add_use(Imports *imports, Use use)
{
    for (size_t at = 0; at < imports->uses.count; at++) {
        const Use *old = &imports->uses.items[at];
        if (old->entity->name == use.entity->name && old->qualifier == use.qualifier
            && kind_of(old->entity) == kind_of(use.entity))
            return old->entity == use.entity;
    }
    if (use.supplier)
        VECTOR_PUSH(&imports->uses, use);
    return use.supplier != NULL;
}

bool imports_use(Imports *imports, const Entity *entity, const Symbol *qualifier)
{
    const char *name = entity->name->text;
    bool is_syntax = strchr("[(", name[0]) || strcmp(name, ":") == 0 || strcmp(name, "->") == 0;
    return is_syntax || !entity->home
           || add_use(imports, (Use){entity, qualifier,
                                     find_supplier(imports->module->root, entity, qualifier)});
}

static bool is_unnamed(const Ty *part, void *imports)
{
    return part->kind == TY_CONSTRUCTOR
           && !imports_use(imports, &part->as.constructor->entity, NULL);
}

bool imports_use_type(Imports *imports, const Ty *type)
{
    return !ty_find(type, is_unnamed, imports);
}

Entity *imports_use_library(Imports *imports, const char *module, NameKind kind, const char *name)
{
    Unit *unit = world_library(imports->module->root->world, module);
    Entity *entity = unit_export(unit, kind, symbol_of(name));
    return add_use(imports, (Use){entity, NULL, unit}) ? entity : NULL;
}

/* Instances */

static bool use_instance(Imports *imports, TyCon *type_class, const Ty *type, Tys *context);

static bool use_instances(Imports *imports, TyCon *type_class, Tys types, Tys *context)
{
    for (size_t at = 0; at < types.count; at++)
        if (!use_instance(imports, type_class, types.items[at], context))
            return false;
    return true;
}

static bool derive(Imports *imports, TyCon *type_class, TyCon *type)
{
    for (size_t at = 0; at < imports->derived.count; at++)
        if (imports->derived.items[at].type_class == type_class
            && imports->derived.items[at].type == type)
            return true;
    if (type->constructors.count == 0 || type->entity.home->is_library || declare_type(type)
        || !imports_use(imports, &type->entity, NULL))
        return false;
    VECTOR_PUSH(&imports->derived, (Derived){type_class, type});
    for (size_t at = 0; at < type->constructors.count; at++) {
        const DataCon *constructor = type->constructors.items[at];
        if (constructor->existentials.count > 0 || !imports_use(imports, &constructor->entity, NULL)
            || !use_instances(imports, type_class, constructor->fields, &(Tys){0}))
            return false;
    }
    return true;
}

static bool use_instance(Imports *imports, TyCon *type_class, const Ty *type, Tys *context)
{
    guard_stack();
    const Ty *constraint = ty_apply(ty_constructor(type_class), 1, &type);
    if (ty_follow(type)->kind == TY_VARIABLE) {
        if (!tys_have(*context, constraint))
            VECTOR_PUSH(context, constraint);
        return imports_use(imports, &type_class->entity, NULL);
    }
    Evidence evidence = class_resolve(imports->module->root, constraint);
    if (evidence.kind == EVIDENCE_ABSENT)
        return ty_head(type) && imports_use(imports, &type_class->entity, NULL)
               && derive(imports, type_class, ty_head(type))
               && use_instances(imports, type_class, ty_arguments(type), context);
    if (evidence.kind != EVIDENCE_INSTANCE)
        return false;
    Map types = ty_bind(evidence.instance->variables, evidence.types);
    Tys wanted = tys_substitute(evidence.instance->context, &types);
    for (size_t at = 0; at < wanted.count; at++) {
        Tys arguments = ty_arguments(wanted.items[at]);
        bool holds = class_entails(imports->module->root, (Tys){0}, wanted.items[at]);
        if (!holds
            && (arguments.count != 1 || !tycon_is_among(ty_head(wanted.items[at]), " Eq Ord Show ")
                || !use_instance(imports, ty_head(wanted.items[at]), arguments.items[0], context)))
            return false;
    }
    return true;
}

bool imports_use_instance(Imports *imports, const char *type_class, const Ty *type, Tys *context)
{
    return use_instance(imports, world_type(imports->module->root->world, type_class), type,
                        context);
}

/* Printing */

/* QuickCheck's Fn is a pattern, whatever it is in our model of that library. */
static bool is_pattern(const Use *use)
{
    return use->entity->name == symbol_of("Fn") && use->supplier->is_library;
}

void imports_print_extensions(const Imports *imports, Text *out)
{
    bool has_pattern = false;
    for (size_t at = 0; at < imports->uses.count; at++)
        has_pattern |= is_pattern(&imports->uses.items[at]);
    text_add(out, has_pattern ? "{-# LANGUAGE PatternSynonyms #-}\n" : "");
    text_add(out, imports->derived.count > 0 ? "{-# LANGUAGE StandaloneDeriving #-}\n" : "");
}

static void add_item(Text *list, const char *item)
{
    text_printf(list, "%s%s", list->length > 0 ? ", " : "", item);
}

/* Imports all of `unit`, but for the names that the new module means otherwise. */
static void print_whole(const Imports *imports, Unit *unit, bool is_implied, Text *out)
{
    Text hidden = {0};
    for (size_t at = 0; at < imports->uses.count; at++) {
        const Entity *entity = imports->uses.items[at].entity;
        const Entity *rival = unit_export(unit, kind_of(entity), entity->name);
        if (rival && rival != entity && !imports->uses.items[at].qualifier)
            add_item(&hidden, wording_prefix(NULL, entity->name->text));
    }
    if (hidden.length > 0)
        text_printf(out, "import %s hiding (%s)\n", unit->name->text, text_string(&hidden));
    else if (!is_implied)
        text_printf(out, "import %s\n", unit->name->text);
}

static const char *item_for(const Use *use)
{
    const char *name = wording_prefix(NULL, use->entity->name->text);
    if (is_pattern(use))
        return text_format("pattern %s", name);
    return use->entity->kind == ENTITY_CONSTRUCTOR
               ? text_format("%s (%s)", use->entity->owner->entity.name->text, name)
               : name;
}

/* The import for use number `first`, unless an earlier use has had it. */
static void print_import(const Imports *imports, size_t first, Text *out)
{
    const Use *model = &imports->uses.items[first];
    Text items = {0};
    for (size_t at = 0; at < imports->uses.count; at++) {
        const Use *use = &imports->uses.items[at];
        if (use->supplier != model->supplier || use->qualifier != model->qualifier)
            continue;
        if (at < first)
            return;
        add_item(&items, item_for(use));
    }
    const Symbol *name = model->supplier->name;
    if (!model->qualifier)
        text_printf(out, "import %s (%s)\n", name->text, text_string(&items));
    else if (model->qualifier == name)
        text_printf(out, "import qualified %s\n", name->text);
    else
        text_printf(out, "import qualified %s as %s\n", name->text, model->qualifier->text);
}

static void print_derived(const Derived *derived, Text *out)
{
    const Ty *type_class = ty_constructor(derived->type_class);
    Tys parameters = tys_of_variables(derived->type->parameters);
    const Ty *type = ty_apply(ty_constructor(derived->type), parameters.count, parameters.items);
    Tys context = {0};
    for (size_t at = 0; at < parameters.count; at++)
        VECTOR_PUSH(&context, ty_apply(type_class, 1, &parameters.items[at]));
    text_printf(
        out, "deriving instance %s\n",
        ty_show(ty_forall(derived->type->parameters, context, ty_apply(type_class, 1, &type))));
}

void imports_print(const Imports *imports, Text *out)
{
    Unit *root = imports->module->root;
    Unit *prelude = world_library(root->world, "Prelude");
    bool is_qualified = false;
    for (size_t at = 0; at < imports->uses.count; at++)
        is_qualified |=
            imports->uses.items[at].supplier == prelude && imports->uses.items[at].qualifier;
    print_whole(imports, prelude, !is_qualified, out);
    if (is_importable(root))
        print_whole(imports, root, false, out);
    for (size_t at = 0; at < imports->uses.count; at++) {
        const Use *use = &imports->uses.items[at];
        if (use->qualifier || (use->supplier != root && use->supplier != prelude))
            print_import(imports, at, out);
    }
    text_add(out, imports->derived.count > 0 ? "\n" : "");
    for (size_t at = 0; at < imports->derived.count; at++)
        print_derived(&imports->derived.items[at], out);
}
