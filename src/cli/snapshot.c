#include "cli/snapshot.h"

#include "base/file.h"
#include "front/haskell/package/path.h"
#include "front/registry.h"

#include <errno.h>
#include <fnmatch.h>
#include <string.h>
#include <unistd.h>

typedef struct Snapshot {
    Session *session;
    const Repository *repository;
    const Map *named;
    const char *folder;
    Map mentioned; /* The last parts of the paths that are included or linked to. */
    Entries links;
} Snapshot;

static const char *last_part(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* The inputs of generators are not read, but they say that a module is the package's own. */
static bool is_wanted(const Snapshot *snapshot, const Entry *entry)
{
    static const char *const patterns[] = {
        "*.cabal", "package.yaml", "cabal.project*", "*.hs-boot", "*.lhs-boot", "*.hsc",
        "*.chs",   "*.[xy]",       "*.ly",           "*.cpphs",   "*.hsig"};
    const char *name = last_part(entry->path);
    for (size_t i = 0; i < COUNT_OF(patterns); i++)
        if (fnmatch(patterns[i], name, 0) == 0)
            return true;
    return entry->kind == ENTRY_LINK || registry_knows_extension(name)
           || map_get(&snapshot->mentioned, symbol_of(name))
           || map_get(snapshot->named, symbol_of(entry->path));
}

static void mention(Snapshot *snapshot, const char *path)
{
    map_add(&snapshot->mentioned, symbol_of(last_part(path)));
}

/* A mention too many costs only a copy. */
static void note_includes(Snapshot *snapshot, const char *text)
{
    static const char word[] = "include";
    while ((text = strstr(text, word))) {
        text += strlen(word);
        text += strspn(text, " \t");
        if (*text == '"' || *text == '<')
            mention(snapshot, text_format("%.*s", (int)strcspn(text + 1, "\">\n"), text + 1));
    }
}

static bool cannot_write(const Snapshot *snapshot, const char *path)
{
    session_fail(snapshot->session, "cannot copy the old %s to a temporary folder: %s", path,
                 strerror(errno));
    return false;
}

static bool write_entry(Snapshot *snapshot, Entry *entry)
{
    const char *path = text_format("%s/%s", snapshot->folder, entry->path);
    const char *content = text_string(&entry->content);
    if (!file_make_folder(path_folder(path)))
        return cannot_write(snapshot, entry->path);
    if (entry->kind == ENTRY_LINK) {
        mention(snapshot, content);
        VECTOR_PUSH(&snapshot->links, entry);
        return true;
    }
    note_includes(snapshot, content);
    return file_write(path, content, entry->content.length) || cannot_write(snapshot, entry->path);
}

/* In rounds, since what is written may mention more. */
static bool write_files(Snapshot *snapshot, Entries left)
{
    for (;;) {
        Entries now = {0};
        Entries later = {0};
        for (size_t i = 0; i < left.count; i++) {
            Entries *round = is_wanted(snapshot, left.items[i]) ? &now : &later;
            VECTOR_PUSH(round, left.items[i]);
        }
        if (now.count == 0)
            return true;
        if (!git_read(snapshot->session, snapshot->repository, &now))
            return false;
        for (size_t i = 0; i < now.count; i++)
            if (!write_entry(snapshot, now.items[i]))
                return false;
        left = later;
    }
}

/* A link into the work tree must lead to the old file, and one that leaves it to the same place. */
static const char *link_target(const Snapshot *snapshot, const Entry *link)
{
    const char *home = path_folder(path_join(snapshot->repository->top, link->path));
    const char *target = path_join(home, text_string(&link->content));
    const char *inside = path_below(snapshot->repository->top, target);
    return inside ? text_format("%s/%s", snapshot->folder, inside) : target;
}

static bool write_submodule(const Snapshot *snapshot, const Entry *entry)
{
    const char *top = text_format("%s/%s", snapshot->repository->top, entry->path);
    Repository inner = {top, text_format("%s/.git", top)};
    if (access(inner.git_folder, F_OK) != 0)
        return true;
    if (git_has(&inner, entry->object))
        return snapshot_write(snapshot->session, &inner, entry->object, &(Map){0},
                              text_format("%s/%s", snapshot->folder, entry->path));
    diagnose_warning(&snapshot->session->diagnostics, (Span){0},
                     "the submodule %s lacks its old commit %s, so the old version is without it",
                     entry->path, entry->object);
    return true;
}

bool snapshot_write(Session *session, const Repository *repository, const char *tree,
                    const Map *named, const char *folder)
{
    Snapshot snapshot = {session, repository, named, .folder = folder};
    /* The search for the description of a package ends at this. */
    if (!file_make_folder(text_format("%s/.git", folder)))
        return cannot_write(&snapshot, "version");
    Entries entries = {0};
    if (!git_list(session, repository, tree, &entries))
        return false;
    Entries files = {0};
    for (size_t i = 0; i < entries.count; i++) {
        if (entries.items[i]->kind != ENTRY_SUBMODULE)
            VECTOR_PUSH(&files, entries.items[i]);
        else if (!write_submodule(&snapshot, entries.items[i]))
            return false;
    }
    if (!write_files(&snapshot, files))
        return false;
    /* Links come last, so that nothing is written through one. */
    for (size_t i = 0; i < snapshot.links.count; i++) {
        const Entry *link = snapshot.links.items[i];
        if (symlink(link_target(&snapshot, link), text_format("%s/%s", folder, link->path)) != 0)
            return cannot_write(&snapshot, link->path);
    }
    return true;
}
