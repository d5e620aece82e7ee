#include "front/haskell/print/naming.h"

#include "front/haskell/print/lexeme.h"
#include "front/haskell/print/present.h"
#include "front/surface/syntax/fixity.h"

#include <string.h>

/* The definition or the method that a function is the code of, or null. */
static const Entity *entity_of(const HaskellModule *module, const Function *function)
{
    const Definition *origin = specialiser_function_origin(module->specialiser, function);
    if (!origin)
        return NULL;
    return origin->method ? &origin->method->entity : &origin->entity;
}

static bool is_private(const Entity *entity)
{
    return entity->home->is_library && entity->name->text[0] == '_';
}

/* The public function that a private method of Base stands in for, or null. */
static const char *public_name(const Entity *entity)
{
    static const char alike[] = " _all _and _any _concat _concatMap _even _find _foldl1' _gcd "
                                "_mapAccumL _mapAccumR _or _product _sum ";
    if (entity_is(entity, "Base", "_atMost"))
        return "<=";
    if (entity_is(entity, "Base", "_power"))
        return "^";
    bool is_alike = entity->owner && text_is_among(entity->name->text, alike);
    return is_alike ? entity->name->text + 1 : NULL;
}

bool naming_is_public(const HaskellModule *module, const Function *function)
{
    const Entity *entity = entity_of(module, function);
    if (!entity)
        return !function->auxiliary;
    return is_private(entity) ? public_name(entity) != NULL : !strchr(entity->name->text, ' ');
}

/* Qualifiers */

static const Entity *meaning(const HaskellModule *module, const Symbol *qualifier,
                             const Symbol *name)
{
    return unit_peek(module->root, NAME_OF_VALUE,
                     (SynName){.symbol = name, .qualifier = qualifier});
}

static bool is_old(const HaskellModule *module, const Unit *home)
{
    if (!home || home->is_library)
        return false;
    Units reached = unit_reached(module->root);
    for (size_t at = 0; at < reached.count; at++)
        if (reached.items[at] == home)
            return false;
    return true;
}

static bool is_old_type(const Ty *part, void *module)
{
    return part->kind == TY_CONSTRUCTOR && part->as.constructor->kind != TYCON_OPAQUE
           && is_old(module, part->as.constructor->entity.home);
}

/* The library's code is old too, where it calls an instance of the old version. */
static bool is_old_function(const HaskellModule *module, const Function *function)
{
    Tys types = specialiser_function_types(module->specialiser, function);
    bool found =
        is_old(module, specialiser_function_origin(module->specialiser, function)->entity.home);
    for (size_t at = 0; !found && at < types.count; at++)
        found = ty_find(types.items[at], is_old_type, (void *)module) != NULL;
    return found;
}

static const char *name_in_scope(const HaskellModule *module, const Entity *entity)
{
    const char *name = entity->name->text;
    const Entity *plain = meaning(module, NULL, entity->name);
    if (plain == entity)
        return name;
    const SynFile *file = module->root->file;
    for (size_t at = 0; at < file->imports.count; at++)
        if (meaning(module, file->imports.items[at].alias, entity->name) == entity)
            return text_format("%s.%s", file->imports.items[at].alias->text, name);
    if (entity_is(entity, "Base", name))
        return plain ? text_format("Prelude.%s", name) : name;
    const char *home = entity->home->name->text;
    const char *end = entity->home->is_library ? strstr(home, ".Internal") : NULL;
    return text_format("%.*s.%s", (int)(end ? (size_t)(end - home) : strlen(home)), home, name);
}

const Term *naming_base_word(const Writer *writer, const char *name)
{
    const Entity *entity = meaning(writer->module, NULL, symbol_of(name));
    return !entity || entity_is(entity, "Base", name) ? present_word(name) : NULL;
}

/* A local function keeps its name, with a prime if the module has another use for that. */
static const char *local_name(Writer *writer, const Function *function)
{
    const Symbol *hint = syn_is_operator(function->name) ? symbol_of("op") : function->name;
    while (meaning(writer->module, NULL, hint))
        hint = symbol_of(text_format("%s'", hint->text));
    return printer_function_name(writer->printer, function, hint);
}

Head naming_head(Writer *writer, const Function *function)
{
    const HaskellModule *module = writer->module;
    const Entity *entity = entity_of(module, function);
    if (!naming_is_public(module, function))
        return (Head){local_name(writer, function), FIXITY_DEFAULT};
    if (!entity)
        return (Head){function->name->text, FIXITY_DEFAULT};
    const char *old = is_old_function(module, function) ? "Old." : "";
    if (!is_private(entity))
        return (Head){*old ? text_format("%s%s", old, entity->name->text)
                           : name_in_scope(module, entity),
                      entity->fixity};
    const char *name = public_name(entity);
    const Entity *known = meaning(module, NULL, symbol_of(name));
    const char *qualifier = known && !known->home->is_library ? "Prelude." : "";
    return (Head){text_format("%s%s", *old ? old : qualifier, name), present_fixity(name)};
}

/* Type arguments */

/* As a call would give them: for a method, those of its class and then its own. */
static Tys type_arguments(const HaskellModule *module, const Function *function)
{
    const Definition *origin = specialiser_function_origin(module->specialiser, function);
    Tys types = specialiser_function_types(module->specialiser, function);
    if (!origin || !origin->instance)
        return types;
    TyVars variables = ty_quantified(origin->type);
    Map chosen = ty_bind(variables, types);
    Tys arguments = ty_arguments(ty_substitute(origin->instance->head, &chosen));
    for (size_t at = origin->instance->variables.count; at < types.count; at++)
        VECTOR_PUSH(&arguments, types.items[at]);
    return arguments;
}

static const char *type_applications(Tys types)
{
    while (types.count > 0 && !ty_head(VECTOR_LAST(&types)))
        types.count--;
    Text text = {0};
    for (size_t at = 0; at < types.count; at++) {
        const TyCon *head = ty_head(types.items[at]);
        const char *type = head ? ty_show(types.items[at]) : "_";
        bool is_atom =
            !strchr(type, ' ') || (strchr("([", type[0]) && !tycon_is_built_in(head, "->"));
        text_printf(&text, is_atom ? " @%s" : " @(%s)", type);
    }
    return text_string(&text);
}

const char *naming_with_types(Writer *writer, const Function *function)
{
    const char *name = naming_head(writer, function).name;
    return text_format("%s%s", lexeme_prefix(name),
                       type_applications(type_arguments(writer->module, function)));
}

/* No term shows such a type: a newtype is erased, and an abstract monad has no constructors. */
static bool is_invisible(const Ty *part, void *writer)
{
    if (part->kind != TY_CONSTRUCTOR)
        return false;
    TyCon *type = part->as.constructor;
    return type->kind == TYCON_OPAQUE ? type->arity > 0 : present_is_erased(writer, type);
}

static bool has_invisible_type(Writer *writer, Tys types)
{
    for (size_t at = 0; at < types.count; at++)
        if (ty_find(types.items[at], is_invisible, writer))
            return true;
    return false;
}

static bool look_alike(Writer *writer, const Function *first, const Function *second)
{
    const HaskellModule *module = writer->module;
    if (first->name != second->name || !entity_of(module, first) || !entity_of(module, second)
        || strcmp(naming_head(writer, first).name, naming_head(writer, second).name) != 0)
        return false;
    Tys own = type_arguments(module, first);
    Tys other = type_arguments(module, second);
    return (has_invisible_type(writer, own) || has_invisible_type(writer, other))
           && strcmp(type_applications(own), type_applications(other)) != 0;
}

/* An abstract method stays plain beside one that is defined. */
void naming_tell_apart(Writer *writer, Functions functions)
{
    for (size_t at = 0; at < functions.count; at++)
        for (size_t next = 0; next < functions.count; next++) {
            const Function *own = functions.items[at];
            const Function *other = functions.items[next];
            if (own != other && (own->body || !other->body) && look_alike(writer, own, other))
                map_add(&writer->ambiguous, own);
        }
}
