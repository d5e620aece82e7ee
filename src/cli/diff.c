/* alike diff: each function that two versions share, as a claim for check. */
#include "cli/diff.h"

#include "base/guard.h"
#include "cli/check.h"
#include "cli/input.h"
#include "cli/since.h"
#include "cli/walk.h"
#include "front/diff.h"
#include "front/haskell/package/path.h"
#include "front/registry.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* A file in its two versions. Either path may be null. */
typedef struct Pair {
    const char *older;
    const char *newer;
    const Language *language; /* Null after an error. */
    Comparison comparison;
} Pair;

typedef VECTOR(Pair *) Pairs;

typedef struct Collection {
    Versions versions;
    Unpaired unpaired;
} Collection;

static Pairs pair_files(const Versions *versions)
{
    Pairs pairs = {0};
    Map by_path = {0};
    for (size_t i = 0; i < versions->newer.count; i++) {
        Pair *pair = NEW(Pair);
        pair->newer = versions->newer.items[i];
        map_put(&by_path, symbol_of(pair->newer), pair);
        VECTOR_PUSH(&pairs, pair);
    }
    for (size_t i = 0; i < versions->older.count; i++) {
        const char *path = versions->older.items[i];
        const char *successor = map_get(&versions->successors, symbol_of(path));
        Pair *pair = successor ? map_get(&by_path, symbol_of(successor)) : NULL;
        if (!pair)
            VECTOR_PUSH(&pairs, pair = NEW(Pair));
        pair->older = path;
    }
    return pairs;
}

static const char *path_of(const Pair *pair)
{
    return pair->newer ? pair->newer : source_shown(pair->older);
}

static void read_pair(Session *session, Pair *pair)
{
    Comparison *comparison = &pair->comparison;
    const Language *before = NULL, *after = NULL;
    comparison->older = pair->older ? input_source(session, pair->older, &before) : NULL;
    comparison->newer = pair->newer ? input_source(session, pair->newer, &after) : NULL;
    if (before && after && before != after)
        session_fail(session, "%s is in %s, but %s is in %s", pair->older, before->name,
                     pair->newer, after->name);
    if (session->diagnostics.errors == 0)
        pair->language = after ? after : before;
    comparison->diagnostics = session->diagnostics;
    session->diagnostics = (Diagnostics){0};
}

/* The files of one language. */
typedef struct Group {
    const Language *language;
    Comparisons files;
    const Settings *settings;
    bool is_supported;
} Group;

static void compare_group(void *context)
{
    Group *group = context;
    group->is_supported = diff_files(group->language, group->files, group->settings);
}

/* A language without named definitions is an error only where its files have changed. */
static void refuse(const Group *group)
{
    for (size_t i = 0; i < group->files.count; i++) {
        Comparison *file = group->files.items[i];
        if (file->older && file->newer && strcmp(file->older->text, file->newer->text) != 0)
            diagnose_error(&file->diagnostics, (Span){0},
                           "%s has changed, and diff does not read %s; try alike compare",
                           file->newer->path, group->language->name);
    }
}

static bool compare_pairs(Session *session, Pairs pairs)
{
    Map done = {0};
    for (size_t i = 0; i < pairs.count; i++) {
        Group group = {pairs.items[i]->language, .settings = &session->options.settings};
        if (!group.language || !map_add(&done, group.language))
            continue;
        for (size_t next = i; next < pairs.count; next++)
            if (pairs.items[next]->language == group.language)
                VECTOR_PUSH(&group.files, &pairs.items[next]->comparison);
        GuardOutcome outcome = guard_run(compare_group, &group);
        if (outcome == GUARD_OUT_OF_STACK)
            session_fail(session, "the two versions are nested too deeply");
        else if (outcome == GUARD_OUT_OF_MEMORY)
            session_fail(session, "reading the two versions takes more than %zu MB (see %s)",
                         session_memory(session), session_memory_setting(session));
        else if (!group.is_supported)
            refuse(&group);
    }
    return session->diagnostics.errors == 0;
}

static Unpaired unpaired_of(Pairs pairs)
{
    Unpaired unpaired = {0};
    for (size_t i = 0; i < pairs.count; i++) {
        const Comparison *file = &pairs.items[i]->comparison;
        for (size_t next = 0; next < file->added.count; next++)
            VECTOR_PUSH(&unpaired.added, file->added.items[next]);
        for (size_t next = 0; next < file->removed.count; next++)
            VECTOR_PUSH(&unpaired.removed, file->removed.items[next]);
    }
    return unpaired;
}

/* JSON has them on its first line, text at its end, and so has the log beside -o. */
static void note_unpaired(const Session *session, const Unpaired *unpaired, size_t tasks)
{
    const Format *format = format_named(session->options.format);
    if (session->output.path || format == &format_text || (format == &format_json && tasks > 0))
        return;
    Text note = {0};
    changes_print_unpaired(&note, unpaired);
    output_note(text_string(&note));
}

static bool collect(Session *session, void *context, Tasks *tasks)
{
    Collection *collection = context;
    Pairs pairs = pair_files(&collection->versions);
    for (size_t i = 0; i < pairs.count; i++)
        read_pair(session, pairs.items[i]);
    if (!compare_pairs(session, pairs))
        return false;
    for (size_t i = 0; i < pairs.count; i++) {
        const Comparison *file = &pairs.items[i]->comparison;
        const char *path = path_of(pairs.items[i]);
        session->diagnostics = file->diagnostics;
        if (file->diagnostics.errors > 0)
            VECTOR_PUSH(tasks, (Task){path, .error = ruling_of_error(path, &file->diagnostics)});
        for (size_t next = 0; file->module && next < file->module->claims.count; next++)
            VECTOR_PUSH(tasks, (Task){path, file->module, .index = next});
        session_show_diagnostics(session);
    }
    if (!batch_select(session, tasks))
        return false;
    collection->unpaired = unpaired_of(pairs);
    note_unpaired(session, &collection->unpaired, tasks->count);
    return true;
}

/* The way from `root` down to `folder`, or null if there is none. */
static const char *way_down(const char *root, const char *folder)
{
    const Symbol *top = path_identity(root);
    const Symbol *inner = path_identity(folder);
    return top && inner ? path_below(top->text, inner->text) : NULL;
}

/* `folder` for the version at `own`. Of two roots that hold it, the nearer decides. */
static const char *folder_for(const char *own, const char *other, const char *folder)
{
    const char *at_home = way_down(own, folder);
    const char *abroad = way_down(other, folder);
    return abroad && (!at_home || strlen(abroad) < strlen(at_home))
               ? path_join(*own ? own : ".", abroad)
               : folder;
}

/* Neither version may import the other's files, or a change in those would not be seen. */
static Settings settings_for(const char *own, const char *other, const Settings *given)
{
    Settings settings = *given;
    settings.source_folders = settings.include_folders = (Strings){0};
    for (size_t i = 0; i < given->source_folders.count; i++) {
        Paths folders = path_split_list(given->source_folders.items[i]);
        for (size_t next = 0; next < folders.count; next++)
            VECTOR_PUSH(&settings.source_folders, folder_for(own, other, folders.items[next]));
    }
    for (size_t i = 0; i < given->include_folders.count; i++)
        VECTOR_PUSH(&settings.include_folders,
                    folder_for(own, other, given->include_folders.items[i]));
    return settings;
}

Status diff_run(Session *session, Versions versions)
{
    Settings *settings = &session->options.settings;
    Settings older = settings_for(versions.older_root, versions.newer_root, settings);
    *settings = settings_for(versions.newer_root, versions.older_root, settings);
    settings->older = COPY_ARRAY(Settings, &older, 1);
    Collection collection = {.versions = versions};
    return check_run(session, collect, &collection, &collection.unpaired);
}

/* Files are versions of each other if they have the same path below the two folders. */
static void pair_by_path(Versions *versions)
{
    Map by_path = {0};
    for (size_t i = 0; i < versions->newer.count; i++) {
        const char *path = versions->newer.items[i];
        map_put(&by_path, symbol_of(path_below(versions->newer_root, path)), path);
    }
    for (size_t i = 0; i < versions->older.count; i++) {
        const char *path = versions->older.items[i];
        const char *successor =
            map_get(&by_path, symbol_of(path_below(versions->older_root, path)));
        if (successor)
            map_put(&versions->successors, symbol_of(path), successor);
    }
}

/* The versions that two files or two folders stand for. False after an error. */
static bool find_versions(Session *session, const char *older, const char *newer,
                          Versions *versions)
{
    const char *paths[] = {older, newer};
    bool is_folder[2];
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        struct stat status = {0};
        if (strcmp(paths[i], "-") != 0 && stat(paths[i], &status) != 0) {
            session_fail(session, "cannot read %s: %s", paths[i], strerror(errno));
            return false;
        }
        is_folder[i] = S_ISDIR(status.st_mode);
    }
    if (is_folder[0] != is_folder[1]) {
        session_fail(session, "%s is a folder, and %s is not", paths[is_folder[1]],
                     paths[is_folder[0]]);
        return false;
    }
    *versions = (Versions){walk_paths(&(Strings){paths, 1, 1}, registry_knows_extension),
                           walk_paths(&(Strings){paths + 1, 1, 1}, registry_knows_extension),
                           .older_root = is_folder[0] ? older : path_folder(older),
                           .newer_root = is_folder[0] ? newer : path_folder(newer)};
    if (is_folder[0])
        pair_by_path(versions);
    else
        map_put(&versions->successors, symbol_of(older), newer);
    if (versions->older.count + versions->newer.count == 0)
        session_fail(session, "no source files in %s or %s", older, newer);
    return session->diagnostics.errors == 0;
}

Status command_diff(Session *session)
{
    if (session->options.since)
        return since_run(session);
    const Strings *operands = &session->options.operands;
    Versions versions;
    return find_versions(session, operands->items[0], operands->items[1], &versions)
               ? diff_run(session, versions)
               : STATUS_BAD_INPUT;
}
