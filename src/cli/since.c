#include "cli/since.h"

#include "cli/diff.h"
#include "cli/scratch.h"
#include "cli/snapshot.h"
#include "cli/walk.h"
#include "front/haskell/package/path.h"
#include "front/registry.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A file is known by its place: its path from the top of the repository. */
typedef struct Since {
    Session *session;
    Strings operands;
    const char *here; /* The current folder, from the root. */
    Repository repository;
    const char *tree;
    const char *copy; /* The folder that has the old version. */
} Since;

static bool exists(const char *path)
{
    return access(path, F_OK) == 0;
}

/* The nearest folder at or above `path` that exists, since an operand may have been deleted. */
static const char *nearest_folder(const char *path)
{
    struct stat status;
    while (*path && (stat(path, &status) != 0 || !S_ISDIR(status.st_mode)))
        path = path_folder(path);
    return *path ? path : ".";
}

/* Null for a path outside the repository. A link is followed only if it is the way in: one inside
   may have led elsewhere in the old version. */
static const char *place_of(const Since *since, const char *path)
{
    const char *whole = path_join(since->here, path);
    for (const char *end = whole; *end;) {
        end += 1 + strcspn(end + 1, "/");
        const Symbol *real = path_identity(text_format("%.*s", (int)(end - whole), whole));
        const char *place = real ? path_below(since->repository.top, real->text) : NULL;
        if (place)
            return path_join(place, end + (*end == '/'));
    }
    return NULL;
}

static const char *old_path(const Since *since, const char *place)
{
    return path_join(since->copy, place);
}

static bool name_places(const Since *since, Map *places)
{
    for (size_t i = 0; i < since->operands.count; i++) {
        const char *operand = since->operands.items[i];
        const char *place = place_of(since, operand);
        if (place)
            map_add(places, symbol_of(place));
        else
            session_fail(since->session, "%s is outside the repository at %s", operand,
                         since->repository.top);
    }
    return since->session->diagnostics.errors == 0;
}

/* True if git ignores the file, or a folder above it that is below every operand that leads there.
 */
static bool is_ignored(const Map *ignored, const Map *named, const char *place)
{
    for (const char *end = ""; !map_get(named, symbol_of(place)) && *place; end = "/") {
        if (map_get(ignored, symbol_of(text_format("%s%s", place, end))))
            return true;
        place = path_folder(place);
    }
    return false;
}

static void find_newer(const Since *since, const Map *named, Versions *versions, Map *by_place)
{
    Strings present = {0};
    for (size_t i = 0; i < since->operands.count; i++)
        if (exists(since->operands.items[i]))
            VECTOR_PUSH(&present, since->operands.items[i]);
    Map ignored = {0};
    Strings places = git_ignored(&since->repository);
    for (size_t i = 0; i < places.count; i++)
        map_add(&ignored, symbol_of(places.items[i]));
    Strings files = walk_paths(&present, registry_knows_extension);
    for (size_t i = 0; i < files.count; i++) {
        const char *place = place_of(since, files.items[i]);
        /* So that a report says src/A.hs, as git does, and not ./src/A.hs. */
        const char *path = path_join("", files.items[i]);
        if (!is_ignored(&ignored, named, place)) {
            VECTOR_PUSH(&versions->newer, strcmp(path, "-") == 0 ? "./-" : path);
            map_put(by_place, symbol_of(place), VECTOR_LAST(&versions->newer));
        }
    }
}

/* Besides what the operands were, the old version has the files that have been moved into them. */
static bool find_older(const Since *since, Versions *versions, Map *by_place)
{
    Strings roots = {0};
    Renames renames = git_renames(&since->repository, since->tree);
    for (size_t i = 0; i < renames.count; i++) {
        const char *path = old_path(since, renames.items[i].from);
        const char *successor = map_get(by_place, symbol_of(renames.items[i].to));
        if (successor && exists(path) && !map_get(by_place, symbol_of(renames.items[i].from))) {
            map_put(by_place, symbol_of(renames.items[i].from), successor);
            VECTOR_PUSH(&roots, path);
        }
    }
    for (size_t i = 0; i < since->operands.count; i++) {
        const char *operand = since->operands.items[i];
        const char *path = old_path(since, place_of(since, operand));
        if (exists(path))
            VECTOR_PUSH(&roots, path);
        else if (!exists(operand))
            session_fail(since->session, "%s is neither in the work tree nor in %s", operand,
                         since->session->options.since);
    }
    versions->older = walk_paths(&roots, registry_knows_extension);
    for (size_t i = 0; i < versions->older.count; i++) {
        const char *path = versions->older.items[i];
        const char *successor = map_get(by_place, symbol_of(path_below(since->copy, path)));
        if (successor)
            map_put(&versions->successors, symbol_of(path), successor);
    }
    return since->session->diagnostics.errors == 0;
}

static Status compare(const Since *since)
{
    Session *session = since->session;
    Map named = {0};
    if (!name_places(since, &named)
        || !snapshot_write(session, &since->repository, since->tree, &named, since->copy))
        return STATUS_BAD_INPUT;
    source_label_folder(since->copy, text_format("%s:", session->options.since));
    Versions versions = {.older_root = since->copy, .newer_root = since->repository.top};
    Map by_place = {0};
    find_newer(since, &named, &versions, &by_place);
    if (!find_older(since, &versions, &by_place))
        return STATUS_BAD_INPUT;
    if (versions.older.count + versions.newer.count == 0)
        return session_fail(session, "no source files in %s%s", since->operands.items[0],
                            since->operands.count > 1 ? " or the other paths" : "");
    return diff_run(session, versions);
}

Status since_run(Session *session)
{
    Since since = {session, .operands = session->options.operands};
    if (since.operands.count == 0)
        VECTOR_PUSH(&since.operands, ".");
    const Symbol *here = path_identity(".");
    if (!here)
        return session_fail(session, "cannot find the current folder: %s", strerror(errno));
    since.here = here->text;
    if (!git_open(session, nearest_folder(since.operands.items[0]), &since.repository))
        return STATUS_BAD_INPUT;
    since.tree = git_resolve(session, &since.repository, session->options.since);
    if (!since.tree)
        return STATUS_BAD_INPUT;
    Scratch scratch;
    if (!scratch_open(&scratch))
        return session_fail(session, "cannot make a temporary folder in %s: %s", scratch.path,
                            strerror(errno));
    since.copy = scratch.path;
    Status status = compare(&since);
    scratch_close(&scratch);
    return status;
}
