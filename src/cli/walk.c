#include "cli/walk.h"

#include "base/guard.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

typedef struct Walk {
    bool (*wanted)(const char *path);
    Map seen; /* Files and folders, so that neither a link nor an overlap repeats one. */
    Strings files;
} Walk;

/* By bytes, so that the order is the same in every locale. */
static int compare_strings(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* The paths in a folder that are not hidden. False if it cannot be read. */
static bool list_folder(const char *path, Strings *paths)
{
    DIR *folder = opendir(path);
    if (!folder)
        return false;
    const char *separator = path[strlen(path) - 1] == '/' ? "" : "/";
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.')
            VECTOR_PUSH(paths, text_format("%s%s%s", path, separator, entry->d_name));
    closedir(folder);
    if (paths->count > 0)
        qsort((void *)paths->items, paths->count, sizeof *paths->items, compare_strings);
    return true;
}

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

static bool describes_package(const char *path)
{
    return ends_with(path, ".cabal") || ends_with(path, "/package.yaml")
           || ends_with(path, "/cabal.project");
}

/* True for where Cabal builds, among the `paths` of a folder. It has copies of sources. */
static bool is_build_folder(const char *path, const Strings *paths)
{
    const char *name = strrchr(path, '/') + 1;
    if (strcmp(name, "dist-newstyle") == 0)
        return true;
    if (strcmp(name, "dist") != 0 && (strncmp(name, "dist-", 5) != 0 || strchr(name, '.')))
        return false;
    Strings inside = {0};
    list_folder(path, &inside);
    bool is_beside_package = false;
    for (size_t i = 0; i < paths->count; i++)
        is_beside_package |= describes_package(paths->items[i]);
    for (size_t i = 0; i < inside.count; i++)
        if (describes_package(inside.items[i]))
            return false;
    return is_beside_package;
}

static bool is_new(Walk *walk, const struct stat *status)
{
    return map_add(&walk->seen, symbol_of(text_format("%jx %jx", (uintmax_t)status->st_dev,
                                                      (uintmax_t)status->st_ino)));
}

/* A file that was `named` on the command line counts, whatever it is. */
static void visit(Walk *walk, const char *path, bool named)
{
    guard_stack();
    struct stat status;
    bool exists = strcmp(path, "-") != 0 && stat(path, &status) == 0;
    bool is_folder = exists && S_ISDIR(status.st_mode);
    bool is_special = exists && !is_folder && !S_ISREG(status.st_mode);
    if (!named && !is_folder && (is_special || !walk->wanted(path)))
        return;
    if (exists && !is_new(walk, &status))
        return;
    Strings inside = {0};
    if (!is_folder || !list_folder(path, &inside))
        VECTOR_PUSH(&walk->files, path);
    for (size_t i = 0; i < inside.count; i++)
        if (!is_build_folder(inside.items[i], &inside))
            visit(walk, inside.items[i], false);
}

Strings walk_paths(const Strings *operands, bool (*wanted)(const char *path))
{
    Walk walk = {.wanted = wanted};
    for (size_t i = 0; i < operands->count; i++)
        visit(&walk, operands->items[i], true);
    return walk.files;
}
