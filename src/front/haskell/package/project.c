#include "front/haskell/package/project.h"

#include <string.h>

static void add_packages(Project *project, const char *folder, const Field *field)
{
    Phrases patterns = field_words(field, ",");
    for (size_t at = 0; at < patterns.count; at++) {
        const char *pattern = patterns.items[at].text;
        Paths found = path_matches(folder, pattern);
        for (size_t next = 0; next < found.count; next++) {
            const char *path = found.items[next];
            if (!path_is_file(path))
                VECTOR_PUSH(&project->folders, path);
            else if (strstr(pattern, ".cabal"))
                VECTOR_PUSH(&project->folders, path_folder(path));
        }
    }
}

const Project *project_read(const char *path, Diagnostics *diagnostics)
{
    const Source *source = source_read(path, diagnostics);
    if (!source)
        return NULL;
    Project *project = NEW(Project);
    project->fields =
        conditions_resolve(fields_parse(source, diagnostics), &(Flags){0}, diagnostics);
    for (size_t at = 0; at < project->fields.count; at++) {
        const Field *field = project->fields.items[at];
        if (field_is(field, "packages") || field_is(field, "optional-packages"))
            add_packages(project, path_folder(path), field);
    }
    return diagnostics->errors == 0 ? project : NULL;
}

/* From "+name", "-name" or "name". */
static void set_flag(Flags *flags, const char *word)
{
    flags_set(flags, word + (*word == '+' || *word == '-'), *word != '-');
}

static void set_listed_flags(Fields fields, Flags *flags)
{
    for (size_t at = 0; at < fields.count; at++) {
        Phrases words =
            field_is(fields.items[at], "flags") ? field_words(fields.items[at], ",") : (Phrases){0};
        for (size_t next = 0; next < words.count; next++)
            set_flag(flags, words.items[next].text);
    }
}

/* In "a +x -y, b >= 1" a word with a sign is a flag of the last package named. */
static void set_constrained_flags(const Field *field, const char *package, Flags *flags)
{
    Phrases words = field_words(field, ",");
    bool is_ours = false;
    for (size_t at = 0; at < words.count; at++) {
        const char *word = words.items[at].text;
        if (*word != '+' && *word != '-')
            is_ours = strcmp(strncmp(word, "any.", 4) == 0 ? word + 4 : word, package) == 0;
        else if (is_ours)
            set_flag(flags, word);
    }
}

void project_set_flags(const Project *project, const char *package, Flags *flags)
{
    set_listed_flags(project->fields, flags);
    for (size_t at = 0; at < project->fields.count; at++) {
        const Field *field = project->fields.items[at];
        const char *subject = field->lines.items[0].text;
        if (field_is(field, "constraints"))
            set_constrained_flags(field, package, flags);
        if (field_is(field, "package") && (strcmp(subject, package) == 0 || *subject == '*'))
            set_listed_flags(field->fields, flags);
    }
}
