#include "front/haskell/residual/naming.h"

#include "base/guard.h"
#include "front/haskell/print/lexeme.h"

#include <string.h>

void naming_fail(Naming *naming, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    naming->failure = naming->failure ? naming->failure : text_string(&text);
}

/* Entities */

static NameKind kind_of(const Entity *entity)
{
    return entity->kind == ENTITY_TYPE ? NAME_OF_TYPE : NAME_OF_VALUE;
}

static bool is_in_scope(Unit *root, const Symbol *qualifier, const Entity *entity)
{
    SynName name = {.symbol = entity->name, .qualifier = qualifier};
    return unit_peek(root, kind_of(entity), name) == entity
           && (entity->home == root || !unit_possible_suppliers(root, name));
}

static const Symbol *qualifier_in_scope(Unit *root, const Entity *entity)
{
    for (size_t at = 0; at < root->file->imports.count; at++)
        if (is_in_scope(root, root->file->imports.items[at].alias, entity))
            return root->file->imports.items[at].alias;
    return is_in_scope(root, symbol_of("Prelude"), entity) ? symbol_of("Prelude") : NULL;
}

static bool exports(Unit *unit, const Entity *entity)
{
    return unit && unit_export(unit, kind_of(entity), entity->name) == entity;
}

/* An import of the Prelude would end the implicit one. */
static bool may_import(const Unit *root, const Symbol *module)
{
    bool is_explicit = !extensions_have(&root->file->extensions, EXTENSION_IMPLICIT_PRELUDE);
    for (size_t at = 0; at < root->file->imports.count; at++)
        is_explicit |= root->file->imports.items[at].module.symbol == module;
    return is_explicit || module != symbol_of("Prelude");
}

/* Those that are imported already come first, since their packages are sure to be there. */
static const Symbol *exporter(Unit *root, const Entity *entity)
{
    static const char *const modules[] = {
        "Prelude",       "Data.List",           "Data.Foldable",         "Data.Traversable",
        "Control.Monad", "Control.Applicative", "Data.Functor.Identity", "Data.Functor.Const",
        "Data.Monoid",   "Data.Semigroup",      "Data.List.NonEmpty",    "Data.Ratio",
        "Data.String",   "Data.Char",           "Control.Monad.Fail",    "GHC.Base"};
    Units units = unit_reached(root);
    for (size_t at = 0; at < root->file->imports.count; at++) {
        const Symbol *name = root->file->imports.items[at].module.symbol;
        Unit *unit = world_library(root->world, name->text);
        for (size_t next = 1; next < units.count; next++)
            unit = units.items[next]->name == name ? units.items[next] : unit;
        if (exports(unit, entity))
            return name;
    }
    for (size_t at = 0; at < COUNT_OF(modules); at++)
        if (may_import(root, symbol_of(modules[at]))
            && exports(world_library(root->world, modules[at]), entity))
            return symbol_of(modules[at]);
    const Symbol *home = entity->home->name;
    bool is_public =
        !entity->home->is_library || (strchr(home->text, '.') && !strstr(home->text, ".Internal"));
    return is_public && exports(entity->home, entity) ? home : NULL;
}

static void add_once(Symbols *symbols, const Symbol *symbol)
{
    for (size_t at = 0; at < symbols->count; at++)
        if (symbols->items[at] == symbol)
            return;
    VECTOR_PUSH(symbols, symbol);
}

const char *naming_entity(Naming *naming, const Entity *entity)
{
    const char *name = entity->name->text;
    if (strchr("([", name[0]) || strcmp(name, ":") == 0 || strcmp(name, "->") == 0)
        return name;
    add_once(&naming->used, entity->name);
    if (is_in_scope(naming->root, NULL, entity))
        return name;
    const Symbol *qualifier = qualifier_in_scope(naming->root, entity);
    if (!qualifier) {
        qualifier =
            name[0] == '_' && entity->home->is_library ? NULL : exporter(naming->root, entity);
        if (!qualifier) {
            naming_fail(naming, "the residual needs `%s`, which no module exports", name);
            return name;
        }
        add_once(&naming->imports, qualifier);
    }
    return text_format("%s.%s", qualifier->text, name);
}

void naming_print_imports(const Naming *naming, Text *out, const char *margin)
{
    for (size_t at = 0; at < naming->imports.count; at++)
        text_printf(out, "%simport qualified %s\n", margin, naming->imports.items[at]->text);
}

/* Types */

typedef enum Place {
    PLACE_ALONE,
    PLACE_BEFORE_ARROW,
    PLACE_ARGUMENT,
} Place;

static const char *show(Naming *naming, const Ty *type, Place place);

static const char *show_all(Naming *naming, Tys types)
{
    Text text = {0};
    for (size_t at = 0; at < types.count; at++)
        text_printf(&text, "%s%s", at > 0 ? ", " : "", show(naming, types.items[at], PLACE_ALONE));
    return text_string(&text);
}

static const char *show_head(Naming *naming, const Ty *head)
{
    if (head->kind == TY_VARIABLE) {
        const TyVar *variable = head->as.variable;
        return names_assign(&naming->variables, variable, variable->name, NAME_LOWER)->text;
    }
    if (head->kind != TY_CONSTRUCTOR) {
        naming_fail(naming, "the residual has a type of a higher rank");
        return "_";
    }
    const Entity *entity = &head->as.constructor->entity;
    if (head->as.constructor->kind == TYCON_OPAQUE)
        return names_assign(&naming->variables, entity, entity->name, NAME_LOWER)->text;
    return lexeme_prefix(naming_entity(naming, entity));
}

static const char *show(Naming *naming, const Ty *type, Place place)
{
    guard_stack();
    const Ty *from = NULL;
    const Ty *to = NULL;
    if (ty_is_function(type, &from, &to)) {
        const char *argument = show(naming, from, PLACE_BEFORE_ARROW);
        return text_format(place == PLACE_ALONE ? "%s -> %s" : "(%s -> %s)", argument,
                           show(naming, to, PLACE_ALONE));
    }
    Tys arguments = {0};
    const Ty *head = ty_spine(type, &arguments);
    const Symbol *name = ty_head(head) ? ty_head(head)->entity.name : NULL;
    if (name == symbol_of("[]") && arguments.count == 1)
        return text_format("[%s]", show_all(naming, arguments));
    if (name && syn_tuple_size(name) == (int)arguments.count)
        return text_format("(%s)", show_all(naming, arguments));
    Text text = {0};
    text_add(&text, show_head(naming, head));
    for (size_t at = 0; at < arguments.count; at++)
        text_printf(&text, " %s", show(naming, arguments.items[at], PLACE_ARGUMENT));
    return text_format(place == PLACE_ARGUMENT && arguments.count > 0 ? "(%s)" : "%s",
                       text_string(&text));
}

const char *naming_type(Naming *naming, const Ty *type)
{
    Tys context = ty_context(type);
    const char *body = show(naming, ty_body(type), PLACE_ALONE);
    if (context.count == 0)
        return body;
    return text_format(context.count == 1 ? "%s => %s" : "(%s) => %s", show_all(naming, context),
                       body);
}
