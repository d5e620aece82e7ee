#include "front/haskell/package/path.h"

#include "base/text.h"

#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char *append(const char *folder, const char *name, size_t length)
{
    bool has_end = !*folder || folder[strlen(folder) - 1] == '/';
    return text_format("%s%s%.*s", folder, has_end ? "" : "/", (int)length, name);
}

const char *path_folder(const char *path)
{
    const char *slash = strrchr(path, '/');
    return text_format("%.*s", slash ? (int)(slash - path) + (slash == path) : 0, path);
}

/* To drop the last name would be wrong for a symbolic link. */
static const char *parent(const char *folder)
{
    const char *slash = strrchr(folder, '/');
    const char *last = slash ? slash + 1 : folder;
    struct stat status;
    if (strcmp(folder, ".") == 0)
        return "..";
    if (last[strspn(last, ".")] && lstat(folder, &status) == 0 && S_ISDIR(status.st_mode))
        return path_folder(folder);
    return append(folder, "..", 2);
}

const char *path_join(const char *folder, const char *relative)
{
    folder = *relative == '/' ? "/" : folder;
    for (size_t length = 0; *relative; relative += length + (relative[length] == '/')) {
        length = strcspn(relative, "/");
        if (length == 2 && strncmp(relative, "..", 2) == 0)
            folder = parent(folder);
        else if (length > 1 || (length == 1 && *relative != '.'))
            folder = append(folder, relative, length);
    }
    return folder;
}

const char *path_below(const char *folder, const char *path)
{
    size_t length = strlen(folder);
    length -= length > 0 && folder[length - 1] == '/';
    if (strncmp(path, folder, length) != 0 || (path[length] && path[length] != '/'))
        return NULL;
    return path + length + strspn(path + length, "/");
}

Paths path_split_list(const char *list)
{
    Paths folders = {0};
    for (size_t length = 0; *list; list += length + (list[length] == ':')) {
        length = strcspn(list, ":");
        VECTOR_PUSH(&folders, text_format("%.*s", (int)length, list));
    }
    return folders;
}

const Symbol *path_identity(const char *path)
{
    char real[PATH_MAX];
    return realpath(*path ? path : ".", real) ? symbol_of(real) : NULL;
}

const char *path_above(const char *folder)
{
    const Symbol *identity = path_identity(folder);
    struct stat status;
    if (!identity || identity->length == 1 || stat(path_join(folder, ".git"), &status) == 0)
        return NULL;
    return parent(folder);
}

bool path_is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

Paths path_matches(const char *folder, const char *pattern)
{
    Text escaped = {0};
    for (; *folder && *pattern != '/'; folder++)
        text_printf(&escaped, strchr("*?[\\", *folder) ? "\\%c" : "%c", *folder);
    Paths paths = {0};
    glob_t found = {0};
    const char *whole = append(text_string(&escaped), pattern, strlen(pattern));
    const char *start = strncmp(whole, "./", 2) == 0 ? "." : "";
    if (glob(whole, 0, NULL, &found) == 0)
        for (size_t at = 0; at < found.gl_pathc; at++)
            VECTOR_PUSH(&paths, path_join(start, found.gl_pathv[at]));
    globfree(&found);
    return paths;
}
