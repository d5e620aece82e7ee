#include "front/haskell/claims/contents.h"

#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"

#include <string.h>

/* Past these, a data type is taken to hold itself at ever larger types. */
enum {
    LARGEST_TYPE = 100,
    MOST_INSTANCES = 100,
};

static const TyCon *declared_data(const Ty *type)
{
    TyCon *head = ty_head(type);
    bool is_data = head && (head->kind == TYCON_DATA || head->kind == TYCON_NEWTYPE);
    return is_data && !declare_type(head) ? head : NULL;
}

Tys contents_parts(const Ty *type)
{
    Tys parts = {0};
    if (ty_follow(type)->kind == TY_FORALL) {
        VECTOR_PUSH(&parts, ty_body(type));
        return parts;
    }
    parts = ty_arguments(type);
    const TyCon *data = declared_data(type);
    if (!data || parts.count != data->parameters.count)
        return parts;
    Map parameters = ty_bind(data->parameters, parts);
    for (size_t at = 0; at < data->constructors.count; at++)
        tys_append(&parts, tys_substitute(data->constructors.items[at]->fields, &parameters));
    return parts;
}

static Tys closure_of(Tys roots)
{
    Tys found = {0};
    Map by_head = {0};
    Map by_shape = {0}; /* By head and size, so that few are compared. */
    VECTOR_DETACH(&roots);
    for (size_t at = 0; at < roots.count; at++) {
        const Ty *type = roots.items[at];
        const void *key = ty_head(type) ? (const void *)ty_head(type) : &by_head;
        Tys *alike = map_get(&by_head, key);
        if (!alike)
            map_put(&by_head, key, alike = NEW(Tys));
        size_t size = ty_size(type);
        uint64_t shape = hash_mix((uintptr_t)key, size);
        Tys *twins = map_get_number(&by_shape, shape);
        if (!twins)
            map_put_number(&by_shape, shape, twins = NEW(Tys));
        if (tys_have(*twins, type))
            continue;
        VECTOR_PUSH(twins, type);
        VECTOR_PUSH(alike, type);
        VECTOR_PUSH(&found, type);
        bool opens = alike->count == 1 || ty_follow(type)->kind == TY_FORALL
                     || (alike->count <= MOST_INSTANCES && size <= LARGEST_TYPE);
        tys_append(&roots, opens ? contents_parts(type) : ty_arguments(type));
    }
    return found;
}

Tys contents_closure(const Ty *type)
{
    return closure_of((Tys){&type, 1, 1});
}

static bool is_saturated_data(const Ty *type)
{
    const TyCon *data = declared_data(type);
    return data && ty_arguments(type).count == data->parameters.count;
}

static Evidence evidence_of(const HaskellModule *module, const char *name, const Ty *type)
{
    const Ty *type_class = ty_constructor(world_type(module->root->world, name));
    return class_resolve(module->root, ty_apply(type_class, 1, &type));
}

static bool has_invariant(const HaskellModule *module, const Ty *type)
{
    return is_saturated_data(type) && ty_head(type)->entity.home->is_library
           && evidence_of(module, "Invariant", type).kind == EVIDENCE_INSTANCE;
}

static bool is_of_quickcheck(const TyCon *type)
{
    static const char prefix[] = "Test.QuickCheck";
    return strncmp(type->entity.home->name->text, prefix, sizeof prefix - 1) == 0;
}

bool contents_is_modifier(const HaskellModule *module, const Ty *type)
{
    return has_invariant(module, type) && is_of_quickcheck(ty_head(type));
}

static void add_constructor(const Ty *type, const DataCon *constructor, Contents *contents)
{
    bool is_flat = entity_is(&constructor->entity.owner->entity, "Base", "Char");
    if (constructor->existentials.count > 0)
        contents->hiding = type;
    for (size_t at = 0; at < constructor->fields.count; at++) {
        contents->strict_fields |= constructor->syntax->slots.items[at].is_strict && !is_flat;
        if (ty_contains(constructor->fields.items[at], TY_FORALL))
            contents->hiding = type;
    }
}

static Contents contents_of_all(const HaskellModule *module, Tys roots)
{
    Contents contents = {0};
    Tys types = closure_of(roots);
    for (size_t at = 0; at < types.count; at++) {
        const Ty *type = types.items[at];
        TyCon *head = ty_head(type);
        contents.functions |= tycon_is_built_in(head, "->");
        if (!is_saturated_data(type))
            continue;
        contents.bounded_integers |= entity_is(&head->entity, "Base", "Fixed");
        contents.generators |= is_of_quickcheck(head) && head->entity.name == symbol_of("Gen");
        if (head->kind == TYCON_NEWTYPE && specialiser_boxes(module->specialiser, head))
            contents.boxed = type;
        if (has_invariant(module, type))
            *(is_of_quickcheck(head) ? &contents.modifier : &contents.invariant) = type;
        for (size_t next = 0; next < head->constructors.count; next++)
            add_constructor(type, head->constructors.items[next], &contents);
    }
    for (size_t at = 0; at < roots.count; at++)
        if (ty_contains(roots.items[at], TY_FORALL) && !contents.hiding)
            contents.hiding = roots.items[at];
    return contents;
}

Contents contents_of(const HaskellModule *module, const Ty *type)
{
    return contents_of_all(module, (Tys){&type, 1, 1});
}

Contents contents_inside(const HaskellModule *module, const Ty *type)
{
    Tys parts = contents_parts(type);
    for (size_t at = 0; at < parts.count; at++)
        parts.items[at] = ty_body(parts.items[at]);
    return contents_of_all(module, parts);
}

Contents contents_of_functions(const HaskellModule *module, const Ty *type)
{
    Tys types = contents_closure(type);
    Tys parts = {0};
    for (size_t at = 0; at < types.count; at++)
        if (tycon_is_built_in(ty_head(types.items[at]), "->"))
            tys_append(&parts, ty_arguments(types.items[at]));
    return contents_of_all(module, parts);
}

/* Of the library's instances, only that of Arg passes over a part of its values. */
static bool is_structural(const ClassInstance *instance, const TyCon *type)
{
    if (instance->home->is_library)
        return strcmp(type->entity.name->text, "Arg") != 0;
    return instance->strategy == DERIVING_STOCK || instance->strategy == DERIVING_NEWTYPE;
}

static const Fault *written_equality(const HaskellModule *module, const Ty *type)
{
    const TyCon *head = ty_head(type);
    if (!head || head->kind == TYCON_OPAQUE)
        return NULL;
    if (ty_arguments(type).count < head->arity) /* It may be compared by Eq1. */
        return head->entity.home && !head->entity.home->is_library ? fault_unsupported(
                   head->entity.span, text_format("=== beneath %s", head->entity.name->text))
                                                                   : NULL;
    Evidence evidence = evidence_of(module, "Eq", type);
    switch (evidence.kind) {
    case EVIDENCE_INSTANCE:
        if (is_structural(evidence.instance, head))
            return NULL;
        return fault_unsupported(evidence.instance->span,
                                 text_format("=== at %s, whose instance of Eq is written out,",
                                             head->entity.name->text));
    case EVIDENCE_FAULT:
        return evidence.fault;
    case EVIDENCE_ABSENT:
        if (!unit_unseen_instances(module->root))
            return NULL;
        break;
    case EVIDENCE_STUCK:
        break;
    }
    return fault_unsupported(
        head->entity.span,
        text_format("=== at %s, whose instance of Eq cannot be seen,",
                    tycon_is_built_in(head, "->") ? "functions" : head->entity.name->text));
}

const Fault *contents_written_equality(const HaskellModule *module, const Ty *type)
{
    Tys types = contents_closure(type);
    const Fault *fault = NULL;
    for (size_t at = 0; !fault && at < types.count; at++)
        fault = written_equality(module, types.items[at]);
    return fault;
}

bool contents_have_own_equality(const HaskellModule *module, const Ty *type)
{
    Tys types = contents_closure(type);
    for (size_t at = 0; at < types.count; at++) {
        if (!is_saturated_data(types.items[at]))
            continue;
        Evidence evidence = evidence_of(module, "Eq", types.items[at]);
        bool is_plain = evidence.kind == EVIDENCE_ABSENT
                        || (evidence.kind == EVIDENCE_INSTANCE
                            && is_structural(evidence.instance, ty_head(types.items[at])));
        if (!is_plain)
            return true;
    }
    return false;
}
