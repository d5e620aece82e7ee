#include "front/haskell/diff/builds.h"

enum {
    MOST_ANSWERS = 4, /* Each doubles the reading. */
};

typedef struct Finding {
    Claim heading;
    bool is_changed;
    bool is_claimed;
} Finding;

bool build_advance(CppBuild *build)
{
    while (build->count > 0 && VECTOR_LAST(build).holds)
        build->count--;
    if (build->count > 0)
        VECTOR_LAST(build).holds = true;
    return build->count > 0;
}

bool build_is_one_of_many(const CppBuild *build)
{
    return build->count > MOST_ANSWERS;
}

void survey_note(Survey *survey, const Claim *heading, bool is_changed)
{
    const Symbol *key = symbol_of(heading->text);
    Finding *finding = map_get(&survey->by_text, key);
    if (!finding) {
        map_put(&survey->by_text, key, finding = NEW(Finding));
        VECTOR_PUSH(&survey->findings, finding);
        finding->heading = *heading;
    }
    finding->is_changed |= is_changed;
}

static void add_names(FlagValues *names, FlagValues more)
{
    Map seen = {0};
    for (size_t at = 0; at < names->count; at++)
        map_add(&seen, symbol_of(names->items[at]));
    for (size_t at = 0; at < more.count; at++)
        if (map_add(&seen, symbol_of(more.items[at])))
            VECTOR_PUSH(names, more.items[at]);
}

void survey_note_file(Survey *survey, const Comparison *file)
{
    add_names(&survey->added, file->added);
    add_names(&survey->removed, file->removed);
}

BuildsOutcome survey_outcome(Survey *survey, const Claim *heading)
{
    Finding *finding =
        survey->findings.count > 0 ? map_get(&survey->by_text, symbol_of(heading->text)) : NULL;
    if (!finding)
        return BUILDS_UNKNOWN;
    finding->is_claimed = true;
    if (finding->is_changed)
        return BUILDS_CHANGED;
    return survey->is_incomplete ? BUILDS_UNKNOWN : BUILDS_UNCHANGED;
}

void survey_report(const Survey *survey, Comparison *file, Claims *claims)
{
    add_names(&file->added, survey->added);
    add_names(&file->removed, survey->removed);
    for (size_t at = 0; at < survey->findings.count; at++) {
        Finding *finding = survey->findings.items[at];
        if (!finding->is_changed || finding->is_claimed)
            continue;
        finding->heading.unsupported =
            "it may have changed, and only some builds have it; -D settles a condition of the "
            "preprocessor";
        VECTOR_PUSH(claims, &finding->heading);
    }
}
