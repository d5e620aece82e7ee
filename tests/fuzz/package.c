/* package.c: the targets for what describes and preprocesses a Haskell package. */
#include "front/haskell/package/description.h"
#include "front/haskell/package/path.h"
#include "front/surface/syntax/preprocess.h"
#include "fuzz/readers.h"

#include <string.h>

enum {
    PLACES_TRIED = 8
};

const Source *__wrap_source_read(const char *path, Diagnostics *diagnostics);
Paths __real_path_matches(const char *folder, const char *pattern);
Paths __wrap_path_matches(const char *folder, const char *pattern);

static const Source *only_file; /* What any reader that is given a path finds there, once. */

/* The linker puts this in place of source_read. */
const Source *__wrap_source_read(const char *path, Diagnostics *diagnostics)
{
    const Source *source = only_file;
    only_file = NULL;
    if (!source)
        diagnose_error(diagnostics, (Span){0}, "cannot read %s", path);
    return source;
}

/* And this in place of path_matches. A pattern that may lead out of the folder matches nothing, or
   a few stars would have the fuzzer list the whole disk. */
Paths __wrap_path_matches(const char *folder, const char *pattern)
{
    bool may_leave = *pattern == '/' || strchr(pattern, '\\');
    for (const char *dot = strchr(pattern, '.'); dot; dot = strchr(dot + 1, '.'))
        may_leave |= dot[1] && strchr(".*?[", dot[1]);
    return may_leave ? (Paths){0} : __real_path_matches(folder, pattern);
}

static void read_description(const Source *source, const char *path)
{
    Diagnostics diagnostics = {0};
    only_file = source;
    settle(description_read(path, NULL, &diagnostics), &diagnostics);
}

void read_cabal(const Source *source)
{
    read_description(source, "input.cabal");
}

void read_hpack(const Source *source)
{
    read_description(source, "package.yaml");
}

void read_project(const Source *source)
{
    Diagnostics diagnostics = {0};
    only_file = source;
    const Project *project = project_read("cabal.project", &diagnostics);
    if (settle(project, &diagnostics))
        project_set_flags(project, "input", &(Flags){0});
}

/* Each place in the result has to lead back to the source. */
void read_cpp(const Source *source)
{
    Extensions extensions = extensions_default(DIALECT_OF_HASKELL);
    const Source *code = preprocess(source, &extensions);
    for (size_t at = 0; at < code->length; at += 1 + code->length / PLACES_TRIED) {
        Diagnostics diagnostics = {0};
        diagnose_error(&diagnostics, (Span){code, at, at + 1}, "here");
        render(&diagnostics);
    }
}
