#include "report/relocate.h"

#include "report/escape.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

/* A folder that may hold the recorded files now. */
typedef struct Candidate {
    const char *folder; /* With a final slash. */
    size_t files;       /* How many it does hold. */
} Candidate;

/* With single slashes, without ".", and with ".." only at the start of a relative path. */
static const char *tidy(const char *path)
{
    bool absolute = path[0] == '/';
    Phrases parts = {0};
    for (size_t length = 0; *(path += strspn(path, "/")); path += length) {
        length = strcspn(path, "/");
        const char *part = text_format("%.*s", (int)length, path);
        bool up = strcmp(part, "..") == 0;
        if (up && parts.count > 0 && strcmp(VECTOR_LAST(&parts), "..") != 0)
            parts.count--;
        else if (strcmp(part, ".") != 0 && !(up && absolute))
            VECTOR_PUSH(&parts, part);
    }
    Text out = {0};
    for (size_t i = 0; i < parts.count; i++)
        text_printf(&out, "%s%s", absolute || i > 0 ? "/" : "", parts.items[i]);
    return escape_composed(text_string(&out));
}

static const char *path_under(const char *folder, const char *path)
{
    return tidy(path[0] == '/' ? path : text_format("%s/%s", folder, path));
}

const char *relocate_absolute(const char *path)
{
    char here[PATH_MAX];
    return path_under(getcwd(here, sizeof here) ? here : "/", path);
}

/* The deepest folder above all the paths, with its final slash; or "". Requires a path. */
static const char *common_folder(const Phrases *paths)
{
    const char *first = paths->items[0];
    size_t length = strlen(first);
    for (size_t i = 0; i < paths->count; i++)
        while (length > 0
               && (first[length - 1] != '/' || strncmp(first, paths->items[i], length) != 0))
            length--;
    return text_format("%.*s", (int)length, first);
}

/* How many names the two folders have in common, from their ends. */
static size_t shared_ending(const char *a, const char *b)
{
    size_t slashes = 0;
    a = text_format("/%s", a);
    b = text_format("/%s", b);
    for (size_t i = strlen(a), j = strlen(b); i > 0 && j > 0 && a[i - 1] == b[j - 1]; i--, j--)
        slashes += a[i - 1] == '/';
    return slashes;
}

/* Of two that hold as many files, the one named more like `origin` is better, or else the upper. */
static bool is_better(const Candidate *a, const Candidate *b, const char *origin)
{
    if (a->files != b->files)
        return a->files > b->files;
    size_t first = shared_ending(a->folder, origin);
    size_t second = shared_ending(b->folder, origin);
    return first != second ? first > second : strlen(a->folder) < strlen(b->folder);
}

/* Where the folder `origin` is now. `inside` is the set of the paths that were recorded in it. */
static const char *find_folder(const char *origin, const Map *inside, const Phrases *current)
{
    Map seen = {0};
    Map candidates = {0};
    const Candidate *best = NULL;
    for (size_t i = 0; i < current->count; i++) {
        if (i > 0 && strcmp(current->items[i], current->items[i - 1]) == 0)
            continue;
        const char *path = relocate_absolute(current->items[i]);
        if (!map_add(&seen, symbol_of(path)))
            continue;
        for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
            if (!map_get(inside, symbol_of(slash + 1)))
                continue;
            const Symbol *folder = symbol_of(text_format("%.*s/", (int)(slash - path), path));
            if (!map_get(&candidates, folder))
                map_put(&candidates, folder,
                        COPY_ARRAY(Candidate, &(Candidate){.folder = folder->text}, 1));
            Candidate *candidate = map_get(&candidates, folder);
            candidate->files++;
            best = !best || is_better(candidate, best, origin) ? candidate : best;
        }
    }
    const char *unmoved = text_format("%s/", relocate_absolute(origin));
    const Candidate *same = map_get(&candidates, symbol_of(unmoved));
    return !best || (same && same->files == best->files) ? unmoved : best->folder;
}

Phrases relocate_paths(const Phrases *recorded, const Phrases *current)
{
    Phrases paths = {0};
    for (size_t i = 0; i < recorded->count; i++)
        VECTOR_PUSH(&paths, tidy(recorded->items[i]));
    if (paths.count == 0)
        return paths;
    const char *origin = common_folder(&paths);
    Map inside = {0};
    for (size_t i = 0; i < paths.count; i++) {
        paths.items[i] += strlen(origin);
        map_add(&inside, symbol_of(paths.items[i]));
    }
    const char *folder = find_folder(origin, &inside, current);
    for (size_t i = 0; i < paths.count; i++)
        paths.items[i] = path_under(folder, paths.items[i]);
    return paths;
}
