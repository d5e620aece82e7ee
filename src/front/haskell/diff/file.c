#include "front/haskell/diff/file.h"

static const char *module_name(const FileDiff *file)
{
    return (file->newer ? file->newer : file->older)->name->text;
}

void file_add_name(const FileDiff *file, FlagValues *names, const char *function)
{
    VECTOR_PUSH(names, text_format("%s.%s", module_name(file), function));
}

Claim file_heading(const FileDiff *file, const char *function, Span span)
{
    return diff_heading(file->diff->settings, module_name(file), function, span);
}

void file_add_unchanged(FileDiff *file, Claim heading)
{
    heading.revision = REVISION_UNCHANGED;
    VECTOR_PUSH(&file->claims, COPY_ARRAY(Claim, &heading, 1));
}

void file_add_unknown(FileDiff *file, Claim heading, const char *reason)
{
    heading.unsupported = reason;
    VECTOR_PUSH(&file->claims, COPY_ARRAY(Claim, &heading, 1));
}
