#include "front/common/import.h"

#include "base/symbol.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct Imported {
    const char *path;
    bool finished;
    void *result;
} Imported;

const Symbol *import_identity(const char *path)
{
    char *real = NEW_ATOMIC_ARRAY(char, PATH_MAX);
    return realpath(path, real) ? symbol_of(real) : NULL;
}

static Imported *enter(Importer *importer, const char *path, const Symbol *key)
{
    Imported *file = NEW(Imported);
    file->path = path;
    if (key)
        map_put(&importer->files, key, file);
    VECTOR_PUSH(&importer->chain, file);
    return file;
}

Importer importer_new(const Source *root, ImportLoader *load, void *context)
{
    Importer importer = {.load = load, .context = context};
    enter(&importer, root->path, import_identity(root->path));
    return importer;
}

const char *import_path(const Source *beside, const char *relative)
{
    const char *slash = strrchr(beside->path, '/');
    if (!slash || relative[0] == '/')
        return relative;
    return text_format("%.*s%s", (int)(slash + 1 - beside->path), beside->path, relative);
}

static void report_cycle(const Importer *importer, const Imported *file, Span place,
                         Diagnostics *diagnostics)
{
    Text cycle = {0};
    for (size_t at = 0; at < importer->chain.count; at++)
        if (cycle.length > 0 || importer->chain.items[at] == file)
            text_printf(&cycle, "%s imports ", importer->chain.items[at]->path);
    diagnose_error(diagnostics, place, "imports form a cycle: %s%s", text_string(&cycle),
                   file->path);
}

void *import_file(Importer *importer, const char *path, Span place, Diagnostics *diagnostics)
{
    struct stat status;
    const Symbol *key = import_identity(path);
    if (!key || stat(path, &status) != 0) {
        diagnose_error(diagnostics, place, "cannot import %s: %s", path, strerror(errno));
        return NULL;
    }
    if (!S_ISREG(status.st_mode)) {
        diagnose_error(diagnostics, place, "cannot import %s: it is not a file", path);
        return NULL;
    }
    Imported *file = map_get(&importer->files, key);
    if (file && !file->finished)
        report_cycle(importer, file, place, diagnostics);
    if (file)
        return file->result;

    file = enter(importer, path, key);
    const Source *source = source_read(strcmp(path, "-") == 0 ? "./-" : path, diagnostics);
    file->result = source ? importer->load(importer->context, source) : NULL;
    file->finished = true;
    importer->chain.count--;
    return file->result;
}

void *import_root(Importer *importer, const Source *source)
{
    const Symbol *key = import_identity(source->path);
    Imported *file = key ? map_get(&importer->files, key) : NULL;
    if (file && file->result)
        return file->result;
    file = enter(importer, source->path, key);
    file->result = importer->load(importer->context, source);
    file->finished = true;
    importer->chain.count--;
    return file->result;
}
