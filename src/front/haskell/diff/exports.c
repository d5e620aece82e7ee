/* The claims about what a module exports. */
#include "front/haskell/diff/file.h"
#include "front/surface/rename/interface.h"

#include <string.h>

static bool is_function(const Entity *entity)
{
    return entity->kind == ENTITY_DEFINITION && !strchr(entity->name->text, ' ');
}

/* A field or a method. It is worth a claim only if it has changed. */
static bool is_part(const Entity *entity)
{
    return entity->owner != NULL;
}

/* True if the claim is made in the module that defines it. */
static bool is_claimed_at_home(const FileDiff *file, Entity *entity)
{
    Unit *home = entity->home;
    return home != file->newer && home != file->older && map_get(&file->diff->listed, home)
           && unit_export(home, NAME_OF_VALUE, entity->name) == entity;
}

static Span place_of(const FileDiff *file, const Entity *entity)
{
    if (entity->home->is_library || !entity->span.source)
        return file->newer->file->name.span;
    const SynDecl *syntax =
        entity->kind == ENTITY_DEFINITION ? ((const Definition *)entity)->syntax : NULL;
    return syntax ? syntax->span : entity->span;
}

static void compare_definitions(FileDiff *file, Claim heading, Definition *older, Definition *newer,
                                bool is_spared, bool is_optional)
{
    const Claim *claim = poser_claim(file->diff->poser, file->state, heading,
                                     (Compared){older, NULL}, (Compared){newer, NULL}, is_spared);
    if (!is_optional || claim->revision != REVISION_UNCHANGED)
        VECTOR_PUSH(&file->claims, claim);
}

/* What a method means is up to each instance, and to the default. */
static void compare_methods(FileDiff *file, Claim heading, const Definition *older,
                            const Definition *newer)
{
    if (older->fallback && newer->fallback)
        compare_definitions(file, heading, older->fallback, newer->fallback, true, true);
    else if (older->fallback)
        file_add_unknown(file, heading, "its default has been removed");
}

static void compare_synonyms(FileDiff *file, Claim heading, const PatternSynonym *older,
                             const PatternSynonym *newer, bool is_spared)
{
    if (!older->matcher || !newer->matcher) {
        const Fault *fault = newer->matcher ? older->entity.fault : newer->entity.fault;
        file_add_unknown(file, heading, fault_explain(fault));
        return;
    }
    compare_definitions(file, heading, older->matcher, newer->matcher, is_spared, true);
    heading.name = text_format("%s (as an expression)", heading.name);
    if (older->builder && newer->builder)
        compare_definitions(file, heading, older->builder, newer->builder, is_spared, true);
}

static void compare_export(FileDiff *file, Entity *older, Entity *newer)
{
    Diff *diff = file->diff;
    if (older->kind == ENTITY_CONSTRUCTOR && newer->kind == ENTITY_CONSTRUCTOR)
        return;
    if (is_claimed_at_home(file, older) && is_claimed_at_home(file, newer)
        && twins_unit(&diff->twins, older->home) == newer->home)
        return;
    bool is_optional = (is_part(older) && is_part(newer)) || !is_function(newer);
    Claim heading = file_heading(file, newer->name->text, place_of(file, newer));
    bool is_reached = changes_reach_export(diff->changes, file->older, file->newer, newer->name);
    if (file_settle(file, heading, is_reached, is_optional))
        return;
    bool is_spared = changes_spare_text(diff->changes, older, newer);
    Definition *before = (Definition *)older, *after = (Definition *)newer;
    if (older->kind != newer->kind)
        file_add_unknown(file, heading, "it is a pattern synonym in only one version");
    else if (newer->kind == ENTITY_PATTERN_SYNONYM)
        compare_synonyms(file, heading, (PatternSynonym *)older, (PatternSynonym *)newer,
                         is_spared);
    else if (before->kind == DEFINED_AS_METHOD && after->kind == DEFINED_AS_METHOD)
        compare_methods(file, heading, before, after);
    else
        compare_definitions(file, heading, before, after, is_spared || is_optional, is_optional);
}

static bool is_listed(const FileDiff *file, const Unit *unit)
{
    return unit && map_get(&file->diff->listed, unit);
}

static Entity *exported_by(const FileDiff *file, Unit *unit, const Entity *namesake)
{
    return is_listed(file, unit) ? unit_export(unit, NAME_OF_VALUE, namesake->name) : NULL;
}

void diff_exports(FileDiff *file)
{
    Entities before =
        is_listed(file, file->older) ? unit_exported_values(file->older) : (Entities){0};
    Entities after =
        is_listed(file, file->newer) ? unit_exported_values(file->newer) : (Entities){0};
    Map seen = {0};
    for (size_t at = 0; at < after.count; at++) {
        Entity *newer = after.items[at], *older = exported_by(file, file->older, newer);
        map_add(&seen, newer->name);
        if (older && !strchr(newer->name->text, ' '))
            compare_export(file, older, newer);
        else if (is_function(newer))
            file_add_name(file, &file->comparison->added, newer->name->text);
    }
    for (size_t at = 0; at < before.count; at++) {
        Entity *older = before.items[at];
        if (map_get(&seen, older->name) || strchr(older->name->text, ' '))
            continue;
        Entity *newer = exported_by(file, file->newer, older);
        if (newer)
            compare_export(file, older, newer);
        else if (is_function(older))
            file_add_name(file, &file->comparison->removed, older->name->text);
    }
}
