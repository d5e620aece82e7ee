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

bool file_settle(FileDiff *file, Claim heading, bool is_reached, bool is_optional)
{
    if (file->diff->build) {
        survey_note(file->survey, &heading, is_reached);
        return true;
    }
    BuildsOutcome outcome = survey_outcome(file->survey, &heading);
    if (is_reached && outcome != BUILDS_UNCHANGED)
        return false;
    if (outcome == BUILDS_CHANGED) {
        file_add_unknown(
            file, heading,
            "it may have changed in some builds; -D settles a condition of the preprocessor");
    } else if (!is_optional) {
        heading.revision = REVISION_UNCHANGED;
        VECTOR_PUSH(&file->claims, COPY_ARRAY(Claim, &heading, 1));
    }
    return true;
}

void file_add_unknown(FileDiff *file, Claim heading, const char *reason)
{
    heading.unsupported = reason;
    VECTOR_PUSH(&file->claims, COPY_ARRAY(Claim, &heading, 1));
}
