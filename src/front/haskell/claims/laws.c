#include "front/haskell/claims/laws.h"

#include <string.h>

Unit *laws_unit(World *world)
{
    Unit *laws = world_library(world, "Laws");
    unit_read_all(laws);
    return laws;
}

/* `name` is a title, and then perhaps some marks in brackets. */
static StatedLaw read_law(const SynClaim *rule, const char *name)
{
    const char *marks = strstr(name, " (");
    marks = marks ? marks : name + strlen(name);
    return (StatedLaw){.rule = rule,
                       .title = text_format("%.*s", (int)(marks - name), name),
                       .is_checked = !strstr(marks, "assumed"),
                       .is_assumed = !strstr(marks, "checked"),
                       .is_total = strstr(marks, "total") != NULL};
}

StatedLaws laws_of_class(const TyCon *type_class)
{
    StatedLaws laws = {0};
    const Unit *unit = laws_unit(type_class->entity.home->world);
    const char *prefix = text_format("%s: ", type_class->entity.name->text);
    for (size_t at = 0; at < unit->claims.count; at++) {
        const SynClaim *rule = unit->claims.items[at];
        if (strncmp(rule->name, prefix, strlen(prefix)) == 0)
            VECTOR_PUSH(&laws, read_law(rule, rule->name + strlen(prefix)));
    }
    return laws;
}
