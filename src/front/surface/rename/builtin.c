/* The types and constructors that no module can declare. They belong to Base. */
#include "front/surface/rename/scope.h"

#include <string.h>

static SynName plain(const char *text)
{
    return (SynName){.symbol = symbol_of(text)};
}

static const SynType *type_named(SynTypeKind kind, SynName name)
{
    SynType *type = NEW(SynType);
    *type = (SynType){.kind = kind, .span = name.span, .as.name = name};
    return type;
}

const SynType *builtin_type(SynName name, size_t count, const SynType *const *arguments)
{
    const SynType *head = type_named(SYN_TYPE_CONSTRUCTOR, name);
    if (count == 0)
        return head;
    SynType *type = NEW(SynType);
    *type = (SynType){.kind = SYN_TYPE_APPLY, .span = name.span};
    type->as.apply.head = head;
    type->as.apply.arguments =
        (SynTypes){COPY_ARRAY(const SynType *, arguments, count), count, count};
    return type;
}

static const SynType *add_parameter(SynData *data, const char *name)
{
    VECTOR_PUSH(&data->head.parameters, (SynBinder){.name = plain(name)});
    return type_named(SYN_TYPE_VARIABLE, plain(name));
}

static void declare_data(Unit *base, const SynData *data)
{
    SynDecl *declaration = NEW(SynDecl);
    *declaration = (SynDecl){.kind = SYN_DATA, .as.data = data};
    SynDecls declarations = {0};
    VECTOR_PUSH(&declarations, declaration);
    toplevel_declare(base, declarations);
}

static void declare_list(Unit *base)
{
    SynData *data = NEW(SynData);
    data->head.name = plain("[]");
    const SynType *element = add_parameter(data, "a");
    SynConstructor cons = {.name = plain(":"), .is_infix = true};
    VECTOR_PUSH(&cons.slots, (SynSlot){.type = element});
    VECTOR_PUSH(&cons.slots, (SynSlot){.type = builtin_type(data->head.name, 1, &element)});
    VECTOR_PUSH(&data->constructors, (SynConstructor){.name = data->head.name});
    VECTOR_PUSH(&data->constructors, cons);
    static const Fixity fixity = {ASSOCIATES_RIGHT, 5};
    map_put(&base->scope->fixities, cons.name.symbol, &fixity);
    declare_data(base, data);
}

static void declare_tuple(Unit *base, size_t size)
{
    SynData *data = NEW(SynData);
    data->head.name = (SynName){.symbol = syn_tuple_name(size)};
    SynConstructor constructor = {.name = data->head.name};
    for (size_t at = 0; at < size; at++) {
        const SynType *field = add_parameter(data, text_format("a%zu", at + 1));
        VECTOR_PUSH(&constructor.slots, (SynSlot){.type = field});
    }
    VECTOR_PUSH(&data->constructors, constructor);
    declare_data(base, data);
}

static void declare_primitive(Unit *base, const char *name, unsigned arity, Fixity fixity)
{
    TyCon *type = NEW(TyCon);
    type->entity = entity_named(ENTITY_TYPE, base, plain(name));
    type->entity.fixity = fixity;
    type->kind = TYCON_BUILT_IN;
    type->arity = arity;
    toplevel_define(base, NAME_OF_TYPE, &type->entity);
}

void builtin_declare(Unit *base)
{
    static const Fixity prefix = {ASSOCIATES_LEFT, 9};
    declare_list(base);
    declare_primitive(base, "->", 2, (Fixity){ASSOCIATES_RIGHT, -1});
    declare_primitive(base, "~", 2, (Fixity){ASSOCIATES_NEITHER, 4});
    declare_primitive(base, "Integer", 0, prefix);
    declare_primitive(base, "Coercible", 2, prefix);
    declare_primitive(base, "Type", 0, prefix);
    declare_primitive(base, "Constraint", 0, prefix);
}

Entity *builtin_find(World *world, NameKind kind, const Symbol *name)
{
    Unit *base = world->index->base;
    const Map *own = &base->scope->own[kind];
    const char *text = name->text;
    if (text[0] == '(' && !map_get(own, name) && syn_tuple_size(name) >= 0)
        declare_tuple(base, (size_t)syn_tuple_size(name));
    bool is_syntax = text[0] == '(' || text[0] == '[' || strcmp(text, ":") == 0
                     || strcmp(text, "->") == 0 || strcmp(text, "~") == 0;
    return is_syntax ? map_get(own, name) : NULL;
}
