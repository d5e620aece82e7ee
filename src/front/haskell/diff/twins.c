#include "front/haskell/diff/twins.h"

#include "front/surface/rename/interface.h"
#include "front/surface/types/class.h"
#include "front/surface/types/declare.h"

/* Names */

static void join(Map *table, const void *older, const void *newer)
{
    if (!older || !newer || map_get(table, older) || map_get(table, newer))
        return;
    map_put(table, older, newer);
    map_put(table, newer, older);
}

void twins_add(Twins *twins, Unit *older, Unit *newer)
{
    if (older)
        VECTOR_PUSH(&twins->older, older);
    if (newer)
        VECTOR_PUSH(&twins->newer, newer);
    join(&twins->units, older, newer);
}

Unit *twins_unit(const Twins *twins, const Unit *unit)
{
    return map_get(&twins->units, unit);
}

/* Each under its name, or the table itself if the name has several. */
static void add_unique(Map *table, const Symbol *name, const void *thing)
{
    map_put(table, name, map_get(table, name) ? table : thing);
}

static void *unique(const Map *table, const Symbol *name)
{
    void *thing = map_get(table, name);
    return thing == table ? NULL : thing;
}

static Units with_imports(Units roots)
{
    if (roots.count == 0)
        return roots;
    Units all = unit_reached(world_join(roots.items[0]->world, roots));
    return (Units){all.items + 1, all.count - 1, all.count - 1};
}

static void pair_units(Twins *twins)
{
    Map named = {0};
    for (size_t at = 0; at < twins->newer.count; at++)
        if (!twins_unit(twins, twins->newer.items[at]))
            add_unique(&named, twins->newer.items[at]->name, twins->newer.items[at]);
    for (size_t at = 0; at < twins->older.count; at++)
        join(&twins->units, twins->older.items[at], unique(&named, twins->older.items[at]->name));
}

/* Pairs the types of these modules that have no twin yet. */
static void pair_types(Twins *twins, Units older, Units newer)
{
    Map named = {0};
    for (size_t at = 0; at < newer.count; at++)
        for (size_t next = 0; next < newer.items[at]->types.count; next++) {
            const TyCon *type = newer.items[at]->types.items[next];
            if (!map_get(&twins->namesakes, type))
                add_unique(&named, type->entity.name, type);
        }
    for (size_t at = 0; named.count > 0 && at < older.count; at++)
        for (size_t next = 0; next < older.items[at]->types.count; next++) {
            const TyCon *type = older.items[at]->types.items[next];
            join(&twins->namesakes, type, unique(&named, type->entity.name));
        }
}

void twins_pair(Twins *twins)
{
    twins->older = with_imports(twins->older);
    twins->newer = with_imports(twins->newer);
    pair_units(twins);
    for (size_t at = 0; at < twins->older.count; at++) {
        Unit *twin = twins_unit(twins, twins->older.items[at]);
        if (twin)
            pair_types(twins, (Units){&twins->older.items[at], 1, 1}, (Units){&twin, 1, 1});
    }
    pair_types(twins, twins->older, twins->newer);
}

const Ty *twins_translate(const Twins *twins, const Ty *type)
{
    return ty_rename(type, &twins->namesakes);
}

/* Data types */

static bool same_constructor(const Twins *twins, const DataCon *older, const DataCon *newer)
{
    if (older->entity.name != newer->entity.name || older->arity != newer->arity
        || older->entity.fault || newer->entity.fault
        || !ty_equal(twins_translate(twins, older->type), newer->type))
        return false;
    for (unsigned at = 0; at < older->arity; at++) {
        const SynSlot *a = &older->syntax->slots.items[at], *b = &newer->syntax->slots.items[at];
        if (a->is_strict != b->is_strict || a->label.symbol != b->label.symbol)
            return false;
    }
    return true;
}

static bool has_fault(const Ty *part, void *context)
{
    (void)context;
    return part->kind == TY_CONSTRUCTOR && part->as.constructor->entity.fault;
}

static const char *unread_part(const Ty *type)
{
    const Ty *part = ty_find(type, has_fault, NULL);
    return part ? fault_explain(part->as.constructor->entity.fault) : NULL;
}

/* What keeps a type of the user's from being the same as its twin, but for those that it mentions.
 */
static const char *find_difference(const Twins *twins, TyCon *newer)
{
    TyCon *older = map_get(&twins->namesakes, newer);
    const Fault *fault = declare_type(newer);
    fault = fault || !older ? fault : declare_type(older);
    if (fault)
        return fault_explain(fault);
    bool is_same = older && older->kind == newer->kind && older->arity == newer->arity
                   && older->constructors.count == newer->constructors.count;
    for (size_t at = 0; is_same && at < newer->constructors.count; at++) {
        const DataCon *constructor = newer->constructors.items[at];
        const char *unread = unread_part(constructor->type);
        if (unread)
            return unread;
        is_same = same_constructor(twins, older->constructors.items[at], constructor);
    }
    return is_same ? NULL : text_format("the type %s has changed", newer->entity.name->text);
}

static const char *own_difference(Twins *twins, TyCon *type)
{
    const char *difference = map_get(&twins->differences, type);
    if (!difference) {
        difference = find_difference(twins, type);
        map_put(&twins->differences, type, difference = difference ? difference : "");
    }
    return *difference ? difference : NULL;
}

/* The types of the user's that have been met in a search. */
typedef struct Mentioned {
    const Twins *twins;
    Map seen;
    VECTOR(TyCon *) types;
} Mentioned;

static bool note_type(const Ty *part, void *context)
{
    Mentioned *mentioned = context;
    TyCon *type = part->kind == TY_CONSTRUCTOR ? part->as.constructor : NULL;
    if (type && type->entity.home && !type->entity.home->is_library
        && !map_get(&mentioned->twins->backwards, type) && map_add(&mentioned->seen, type))
        VECTOR_PUSH(&mentioned->types, type);
    return false;
}

/* The first difference among all that a type of the new version mentions. If there is none, those
   are identified with their twins. */
static const char *identify(Twins *twins, const Ty *type)
{
    Mentioned mentioned = {.twins = twins};
    ty_find(type, note_type, &mentioned);
    for (size_t at = 0; at < mentioned.types.count; at++) {
        TyCon *next = mentioned.types.items[at];
        const char *difference = own_difference(twins, next);
        if (difference)
            return difference;
        for (size_t index = 0; index < next->constructors.count; index++)
            ty_find(next->constructors.items[index]->type, note_type, &mentioned);
    }
    for (size_t at = 0; at < mentioned.types.count; at++) {
        TyCon *newer = mentioned.types.items[at], *older = map_get(&twins->namesakes, newer);
        map_put(&twins->forwards, older, newer);
        map_put(&twins->backwards, newer, older);
    }
    return NULL;
}

void twins_identify(Twins *twins, Unit *newer)
{
    Units reached = unit_reached(newer);
    for (size_t at = 0; at < reached.count; at++) {
        const Unit *unit = reached.items[at];
        if (!map_add(&twins->seen, unit))
            continue;
        for (size_t next = 0; next < unit->types.count; next++)
            if (unit->types.items[next]->kind != TYCON_SYNONYM)
                identify(twins, ty_constructor(unit->types.items[next]));
    }
}

/* The types of functions */

static bool are_among(Tys some, Tys all)
{
    for (size_t at = 0; at < some.count; at++)
        if (!tys_have(all, some.items[at]))
            return false;
    return true;
}

/* Up to the order of the variables and of the context. A variable that only the context has goes by
   its name. */
static bool same_scheme(const Ty *older, const Ty *newer, Map *variables)
{
    if (!ty_match(ty_body(older), ty_body(newer), variables)
        || !ty_match(ty_body(newer), ty_body(older), &(Map){0}))
        return false;
    TyVars before = ty_quantified(older), after = ty_quantified(newer);
    for (size_t at = 0; at < before.count; at++) {
        for (size_t next = 0; next < after.count && !map_get(variables, before.items[at]); next++)
            if (after.items[next]->name == before.items[at]->name)
                map_put(variables, before.items[at], ty_variable(after.items[next]));
        if (!map_get(variables, before.items[at]))
            return false;
    }
    Tys context = class_closure(tys_substitute(ty_context(older), variables));
    return are_among(ty_context(newer), context)
           && are_among(context, class_closure(ty_context(newer)));
}

const char *twins_compare_types(Twins *twins, const Ty *older, const Ty *newer, Map *variables)
{
    const char *unread = unread_part(newer);
    unread = unread ? unread : unread_part(older);
    if (unread)
        return unread;
    if (!same_scheme(twins_translate(twins, older), newer, variables))
        return text_format("its type has changed from %s to %s", ty_show(older), ty_show(newer));
    return identify(twins, newer);
}
