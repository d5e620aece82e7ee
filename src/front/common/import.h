/* import.h: loads each imported file once, and finds cycles. */
#ifndef ALIKE_FRONT_COMMON_IMPORT_H
#define ALIKE_FRONT_COMMON_IMPORT_H

#include "base/diagnostic.h"
#include "base/map.h"
#include "base/symbol.h"

/* Loads a file, and may import others. Null after a diagnostic. */
typedef void *ImportLoader(void *context, const Source *source);

typedef struct Importer {
    ImportLoader *load;
    void *context;
    Map files;                       /* By real path. */
    VECTOR(struct Imported *) chain; /* The files being loaded, the outermost first. */
} Importer;

/* An importer for `root`, which the caller is loading. */
Importer importer_new(const Source *root, ImportLoader *load, void *context);

/* The one name of a file, however it is reached. Null, with errno set, if there is no such file. */
const Symbol *import_identity(const char *path);

/* The path of `relative`, taken from the folder of `beside`. */
const char *import_path(const Source *beside, const char *relative);

/* What the loader makes of the file that is asked for at `place`. Null after a diagnostic. */
void *import_file(Importer *importer, const char *path, Span place, Diagnostics *diagnostics);

/* The same for a file that nothing is importing, and that has been read. If it failed before, it is
   loaded again. */
void *import_root(Importer *importer, const Source *source);

#endif
