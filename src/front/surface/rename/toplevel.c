/* From the declarations at the top of a module to entities. */
#include "front/surface/rename/block.h"

#include <stdlib.h>
#include <string.h>

void toplevel_define(Unit *unit, NameKind kind, Entity *entity)
{
    UnitScope *scope = unit->scope;
    const Fixity *fixity = map_get(&scope->fixities, entity->name);
    if (fixity)
        entity->fixity = *fixity;
    Entity *first = map_get(&scope->own[kind], entity->name);
    if (first) {
        block_duplicate(first, entity->span);
        return;
    }
    map_put(&scope->own[kind], entity->name, entity);
    if (!scope->outline)
        VECTOR_PUSH(&scope->names[kind], entity->name);
}

static void define_part(TyCon *owner, Entity *part)
{
    part->owner = owner;
    VECTOR_PUSH(&owner->parts, part);
    toplevel_define(owner->entity.home, part->kind == ENTITY_TYPE ? NAME_OF_TYPE : NAME_OF_VALUE,
                    part);
}

static TyCon *define_type(Unit *unit, TyConKind kind, const SynDecl *syntax, const SynHead *head,
                          Declared *declared)
{
    TyCon *type = NEW(TyCon);
    type->entity = entity_named(ENTITY_TYPE, unit, head->name);
    type->kind = kind;
    type->arity = (unsigned)head->parameters.count;
    type->syntax = syntax;
    toplevel_define(unit, NAME_OF_TYPE, &type->entity);
    VECTOR_PUSH(&declared->types, type);
    return type;
}

/* Data types */

/* `selectors` has those of the type so far, by name. */
static void add_labels(DataCon *constructor, Map *selectors, Declared *declared)
{
    TyCon *type = constructor->entity.owner;
    Map seen = {0};
    for (size_t at = 0; constructor->syntax->is_record && at < constructor->arity; at++) {
        SynName label = constructor->syntax->slots.items[at].label;
        Definition *selector = map_get(selectors, label.symbol);
        if (!selector) {
            selector =
                definition_new(type->entity.home, label, (Resolving){.origin = ORIGIN_SELECTOR});
            map_put(selectors, label.symbol, selector);
            define_part(type, &selector->entity);
            VECTOR_PUSH(&declared->definitions, selector);
        }
        if (!map_add(&seen, label.symbol))
            block_duplicate(&selector->entity, label.span);
        VECTOR_PUSH(&constructor->labels, selector);
    }
}

static void declare_data(Unit *unit, const SynDecl *declaration, Declared *declared)
{
    const SynData *data = declaration->as.data;
    TyCon *type = define_type(unit, data->is_newtype ? TYCON_NEWTYPE : TYCON_DATA, declaration,
                              &data->head, declared);
    Map selectors = {0};
    for (size_t at = 0; at < data->constructors.count; at++) {
        const SynConstructor *syntax = &data->constructors.items[at];
        DataCon *constructor = NEW(DataCon);
        *constructor = (DataCon){.entity = entity_named(ENTITY_CONSTRUCTOR, unit, syntax->name),
                                 .syntax = syntax,
                                 .index = (unsigned)at,
                                 .arity = (unsigned)syntax->slots.count};
        define_part(type, &constructor->entity);
        VECTOR_PUSH(&type->constructors, constructor);
        add_labels(constructor, &selectors, declared);
    }
    if (data->is_newtype && !type->entity.fault
        && (type->constructors.count != 1 || type->constructors.items[0]->arity != 1))
        type->entity.fault = fault_error(unit, data->head.name.span,
                                         "a newtype has one constructor, with one field");
    if (!unit_is_curry(unit))
        instances_derive(type, declared);
}

/* What was passed over */

/* Its types, their parts, and the constructors; `owner` is the class that it is in, or null. An
   instance of a family names a type that is there already. */
static void declare_unread(Unit *unit, const SynDecl *declaration, TyCon *owner, Declared *declared)
{
    const SynUnread *unread = declaration->as.unread;
    const Fault *fault = fault_unsupported(declaration->span, unread->what);
    for (size_t at = 0; at < unread->types.count; at++) {
        SynName name = unread->types.items[at];
        Entity *type = map_get(&unit->scope->own[NAME_OF_TYPE], name.symbol);
        if (!type) {
            type = entity_placeholder(unit, NAME_OF_TYPE, name, fault);
            if (owner)
                define_part(owner, type);
            else
                toplevel_define(unit, NAME_OF_TYPE, type);
            VECTOR_PUSH(&declared->types, (TyCon *)type);
        }
        owner = owner ? owner : (TyCon *)type;
    }
    for (size_t at = 0; at < unread->values.count; at++) {
        SynName name = unread->values.items[at];
        if (map_get(&unit->scope->own[NAME_OF_VALUE], name.symbol))
            continue;
        if (owner)
            define_part(owner, entity_placeholder(unit, NAME_OF_VALUE, name, fault));
        else if (syn_is_constructor(name.symbol))
            toplevel_define(unit, NAME_OF_VALUE,
                            entity_placeholder(unit, NAME_OF_VALUE, name, fault));
    }
}

/* Classes */

static Definition *method_named(const TyCon *type_class, SynName name)
{
    Entity *entity = map_get(&type_class->entity.home->scope->own[NAME_OF_VALUE], name.symbol);
    return entity && entity->owner == type_class && entity->kind == ENTITY_DEFINITION
               ? (Definition *)entity
               : NULL;
}

static void add_methods(TyCon *type_class, const SynDecl *signature)
{
    for (size_t at = 0; at < signature->as.signature.names.count; at++) {
        Definition *method =
            definition_new(type_class->entity.home, signature->as.signature.names.items[at],
                           (Resolving){.origin = ORIGIN_NONE});
        method->kind = DEFINED_AS_METHOD;
        method->signature = signature->as.signature.type;
        define_part(type_class, &method->entity);
        VECTOR_PUSH(&type_class->methods, method);
    }
}

static void add_defaults(TyCon *type_class, SynDecls members)
{
    Unit *unit = type_class->entity.home;
    SynDecls equations = {0};
    for (size_t at = 0; at < members.count; at++)
        if (members.items[at]->kind != SYN_SIGNATURE)
            VECTOR_PUSH(&equations, members.items[at]);
    Definitions defaults = block_read(unit, equations).definitions;
    for (size_t at = 0; at < defaults.count; at++) {
        Definition *fallback = defaults.items[at];
        const Entity *entity = &fallback->entity;
        fallback->is_restricted = false;
        fallback->method = method_named(type_class, (SynName){.symbol = entity->name});
        if (fallback->method)
            fallback->method->fallback = fallback;
        else if (!entity->fault)
            fault_error(unit, entity->span, "%s is not a method of the class %s",
                        entity->name->text, type_class->entity.name->text);
    }
}

static void add_default_signature(const TyCon *type_class, const SynDecl *signature)
{
    for (size_t at = 0; at < signature->as.signature.names.count; at++) {
        const Definition *method =
            method_named(type_class, signature->as.signature.names.items[at]);
        if (method && method->fallback)
            method->fallback->signature = signature->as.signature.type;
    }
}

static void declare_class(Unit *unit, const SynDecl *declaration, Declared *declared)
{
    SynDecls members = declaration->as.type_class->members;
    TyCon *type_class =
        define_type(unit, TYCON_CLASS, declaration, &declaration->as.type_class->head, declared);
    for (size_t at = 0; at < members.count; at++)
        if (members.items[at]->kind == SYN_SIGNATURE)
            add_methods(type_class, members.items[at]);
    for (size_t at = 0; at < members.count; at++)
        if (members.items[at]->kind == SYN_UNREAD)
            declare_unread(unit, members.items[at], type_class, declared);
    add_defaults(type_class, members);
    for (size_t at = 0; at < members.count; at++)
        if (members.items[at]->kind == SYN_DEFAULT_SIGNATURE)
            add_default_signature(type_class, members.items[at]);
}

/* All together */

static Map pattern_signatures(SynDecls declarations)
{
    Map signatures = {0};
    for (size_t at = 0; at < declarations.count; at++) {
        const SynDecl *declaration = declarations.items[at];
        for (size_t name = 0; declaration->kind == SYN_PATTERN_SIGNATURE
                              && name < declaration->as.signature.names.count;
             name++)
            map_put(&signatures, declaration->as.signature.names.items[name].symbol,
                    declaration->as.signature.type);
    }
    return signatures;
}

static void declare_one(Unit *unit, const SynDecl *declaration, const Map *signatures,
                        Declared *declared)
{
    if (declaration->kind == SYN_DATA)
        declare_data(unit, declaration, declared);
    else if (declaration->kind == SYN_SYNONYM)
        define_type(unit, TYCON_SYNONYM, declaration, &declaration->as.synonym.head, declared);
    else if (declaration->kind == SYN_CLASS)
        declare_class(unit, declaration, declared);
    else if (declaration->kind == SYN_INSTANCE || declaration->kind == SYN_UNREAD)
        instances_declare(unit, declaration, declared);
    else if (declaration->kind == SYN_PATTERN_SYNONYM)
        synonym_declare(unit, declaration,
                        map_get(signatures, declaration->as.pattern_synonym->name.symbol),
                        declared);
    else if (declaration->kind == SYN_DEFAULT)
        unit->defaults = declaration;
}

static int by_place(const void *left, const void *right)
{
    size_t a = (*(Definition *const *)left)->entity.span.start;
    size_t b = (*(Definition *const *)right)->entity.span.start;
    if (a != b)
        return a < b ? -1 : 1;
    return strcmp((*(Definition *const *)left)->entity.name->text,
                  (*(Definition *const *)right)->entity.name->text);
}

Declared toplevel_declare(Unit *unit, SynDecls declarations)
{
    Declared declared = {0};
    block_add_fixities(declarations, &unit->scope->fixities);
    Map signatures = pattern_signatures(declarations);
    for (size_t at = 0; at < declarations.count; at++)
        declare_one(unit, declarations.items[at], &signatures, &declared);
    for (size_t at = 0; at < declarations.count; at++)
        if (declarations.items[at]->kind == SYN_UNREAD)
            declare_unread(unit, declarations.items[at], NULL, &declared);

    /* Values come last, as a record wildcard in a pattern binding needs its constructor. */
    Definitions values = block_read(unit, declarations).definitions;
    for (size_t at = 0; at < values.count; at++) {
        toplevel_define(unit, NAME_OF_VALUE, &values.items[at]->entity);
        if (values.items[at]->kind == DEFINED_BY_BODY)
            VECTOR_PUSH(&declared.definitions, values.items[at]);
    }
    if (!unit->is_library && !unit_is_curry(unit))
        block_check_fixities(unit, declarations, NAME_KINDS, unit->scope->own);
    if (declared.definitions.count > 1)
        qsort(declared.definitions.items, declared.definitions.count, sizeof(Definition *),
              by_place);
    return declared;
}

void toplevel_publish(Unit *unit, const Declared *declared)
{
    for (size_t at = 0; at < declared->definitions.count; at++)
        VECTOR_PUSH(&unit->definitions, declared->definitions.items[at]);
    for (size_t at = 0; at < declared->types.count; at++)
        VECTOR_PUSH(&unit->types, declared->types.items[at]);
    for (size_t at = 0; at < declared->instances.count; at++)
        if (instances_link(declared->instances.items[at]))
            VECTOR_PUSH(&unit->instances, declared->instances.items[at]->instance);
}
