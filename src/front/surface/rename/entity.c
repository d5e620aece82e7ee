#include "front/surface/rename/scope.h"
#include "front/surface/syntax/fixity.h"

#include <string.h>

Entity entity_named(EntityKind kind, Unit *home, SynName name)
{
    return (Entity){.kind = kind,
                    .name = name.symbol,
                    .span = name.span,
                    .home = home,
                    .fixity = FIXITY_DEFAULT,
                    .fault = home->fault};
}

Definition *definition_new(Unit *home, SynName name, Resolving resolving)
{
    Definition *definition = NEW(Definition);
    definition->entity = entity_named(ENTITY_DEFINITION, home, name);
    definition->kind = DEFINED_BY_BODY;
    if (!home->fault)
        definition->resolving = COPY_ARRAY(Resolving, &resolving, 1);
    return definition;
}

Entity *entity_placeholder(Unit *home, NameKind kind, SynName name, const Fault *fault)
{
    Entity *entity = NULL;
    if (kind == NAME_OF_TYPE) {
        entity = &NEW(TyCon)->entity;
        *entity = entity_named(ENTITY_TYPE, home, name);
    } else if (syn_is_constructor(name.symbol)) {
        entity = &NEW(DataCon)->entity;
        *entity = entity_named(ENTITY_CONSTRUCTOR, home, name);
    } else {
        entity = &NEW(Definition)->entity;
        *entity = entity_named(ENTITY_DEFINITION, home, name);
    }
    entity->fault = home->fault ? home->fault : fault;
    return entity;
}

bool entity_is_unusable(const Entity *entity)
{
    return entity->fault
           && (entity->kind != ENTITY_DEFINITION || !((const Definition *)entity)->resolving);
}

bool entity_is(const Entity *entity, const char *module, const char *name)
{
    return entity && entity->home && entity->home->is_library
           && strcmp(entity->name->text, name) == 0 && strcmp(entity->home->name->text, module) == 0
           && (entity->kind != ENTITY_DEFINITION
               || map_get(&entity->home->scope->own[NAME_OF_VALUE], entity->name) == entity);
}

SynName name_made_up(const char *stem, Span span)
{
    return (SynName){.symbol = symbol_of(text_format("%s %zu", stem, span.start)), .span = span};
}

SynName name_in_base(const char *name, Span span)
{
    return (SynName){symbol_of(name), symbol_of(QUALIFIER_OF_BASE), span};
}

const char *name_text(SynName name)
{
    return name.qualifier ? text_format("%s.%s", name.qualifier->text, name.symbol->text)
                          : name.symbol->text;
}
