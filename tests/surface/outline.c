/* The outline of the library must lead to all that parsing the whole of it finds. */
#include "front/haskell/library/library.h"
#include "front/surface/rename/world.h"
#include "front/surface/types/declare.h"
#include "support/unit.h"

#include <string.h>

/* In a new world, where nothing has been read. */
static Unit *open_module(const char *name)
{
    WorldOptions options = {.extensions = extensions_default(DIALECT_OF_HASKELL),
                            .library = haskell_library};
    return world_library(world_new(options, NEW(Diagnostics)), name);
}

/* The same entity in the world of `other`. */
static Entity *twin(const Unit *other, const Entity *entity)
{
    const Fault *fault = NULL;
    Entity *found = unit_find(world_library(other->world, entity->home->name->text),
                              entity->kind == ENTITY_TYPE ? NAME_OF_TYPE : NAME_OF_VALUE,
                              (SynName){.symbol = entity->name}, &fault);
    if (!found || found->home->name != entity->home->name
        || found->span.start != entity->span.start)
        fail_msg("%s of %s is not found", entity->name->text, entity->home->name->text);
    return found;
}

static void find_names(const Unit *whole)
{
    const Unit *values = open_module(whole->name->text);
    const Unit *types = open_module(whole->name->text);
    for (size_t at = 0; at < whole->definitions.count; at++)
        if (!strchr(whole->definitions.items[at]->entity.name->text, ' '))
            twin(values, &whole->definitions.items[at]->entity);
    for (size_t at = 0; at < whole->types.count; at++) {
        const TyCon *type = whole->types.items[at];
        twin(types, &type->entity);
        for (size_t part = 0; part < type->parts.count; part++)
            twin(open_module(whole->name->text), type->parts.items[part]);
    }
}

static void find_instances(const Unit *whole)
{
    Unit *fresh = open_module(whole->name->text);
    for (size_t at = 0; at < whole->instances.count; at++) {
        ClassInstance *instance = whole->instances.items[at];
        assert_null(declare_instance(instance));
        Tys arguments = {0};
        ty_spine(instance->head, &arguments);
        const TyCon *head = ty_head(VECTOR_LAST(&arguments));
        ClassInstances found =
            unit_instances(fresh, (TyCon *)twin(fresh, &instance->type_class->entity),
                           head ? (TyCon *)twin(fresh, &head->entity) : NULL);
        size_t next = 0;
        while (next < found.count
               && (found.items[next]->home != fresh
                   || found.items[next]->span.start != instance->span.start))
            next++;
        if (next == found.count)
            fail_msg("%s is not found", span_text(instance->span));
    }
}

TEST(the_outline_finds_every_name_and_instance)
{
    for (const LibraryFile *file = haskell_library; file->module; file++) {
        if (file[1].module && strcmp(file->module, file[1].module) == 0)
            continue;
        Unit *whole = open_module(file->module);
        unit_read_all(whole);
        find_names(whole);
        if (strcmp(file->module, "Laws") != 0) /* Its templates are never listed. */
            find_instances(whole);
    }
}
