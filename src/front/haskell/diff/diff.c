#include "front/haskell/diff/diff.h"

#include "front/haskell/diff/file.h"
#include "front/haskell/haskell.h"
#include "front/haskell/load.h"
#include "front/haskell/package/workspace.h"
#include "front/surface/types/check.h"

#include <stdlib.h>
#include <string.h>

/* The order of the report */

static int by_place(const void *left, const void *right)
{
    const Claim *a = *(const Claim *const *)left, *b = *(const Claim *const *)right;
    int by_file = a->span.source && b->span.source && a->span.source != b->span.source
                      ? strcmp(a->span.source->path, b->span.source->path)
                      : !b->span.source - !a->span.source;
    if (by_file != 0)
        return by_file;
    return a->span.start != b->span.start ? (a->span.start > b->span.start ? 1 : -1)
                                          : strcmp(a->name, b->name);
}

/* Files */

/* As under check, only a file of no package is searched for errors that no claim reaches. */
static void compare_file(FileDiff *file)
{
    Diff *diff = file->diff;
    Comparison *comparison = file->comparison;
    diff->world->diagnostics = &comparison->diagnostics;
    if (file->newer && !file->newer->component->package
        && (!file->older || strcmp(comparison->older->text, comparison->newer->text) != 0))
        check_unit(file->newer);
    if (comparison->diagnostics.errors > 0)
        return;
    file->state = file->newer ? poser_module(diff->poser, file->newer) : NULL;
    diff_exports(file);
    diff_instances(file);
    survey_report(file->survey, comparison, &file->claims);
    if (!file->newer || comparison->diagnostics.errors > 0)
        return;
    if (file->claims.count > 1)
        qsort((void *)file->claims.items, file->claims.count, sizeof *file->claims.items, by_place);
    Module module = {.language = &haskell_language,
                     .source = comparison->newer,
                     .package = file->newer->component->package,
                     .program = file->state->program,
                     .claims = file->claims,
                     .state = file->state};
    comparison->module = COPY_ARRAY(Module, &module, 1);
}

/* The modules that a library does not expose are private, unless they are all that was asked for.
 */
static Unit *load(Diff *diff, Workspace *workspace, const Source *source, Diagnostics *diagnostics,
                  bool is_alone)
{
    if (!source)
        return NULL;
    diff->world->diagnostics = diagnostics;
    const Component *component = workspace_component(workspace, source->path, diagnostics);
    Unit *unit = world_load_in(diff->world, source, component);
    if (unit
        && (is_alone || component->exposed.count == 0 || !map_get(&component->hidden, unit->name)))
        map_add(&diff->listed, unit);
    return unit;
}

/* A module whose file has moved is compared where it is now. */
static void follow_moves(FileDiffs files)
{
    Map left = {0};
    for (size_t at = 0; at < files.count; at++)
        if (files.items[at].older && !files.items[at].comparison->newer)
            map_put(&left, files.items[at].older, &files.items[at]);
    for (size_t at = 0; at < files.count; at++) {
        FileDiff *file = &files.items[at];
        Unit *older = file->newer && !file->comparison->older
                          ? twins_unit(&file->diff->twins, file->newer)
                          : NULL;
        FileDiff *origin = older ? map_get(&left, older) : NULL;
        if (!origin)
            continue;
        file->older = older;
        file->comparison->older = origin->comparison->older;
        origin->older = NULL;
    }
}

/* Gives the files that could be read. `surveys` has one for each of `files`. */
static FileDiffs read_versions(Diff *diff, Comparisons files, Survey *surveys)
{
    const Settings *settings = diff->settings;
    diff->world = haskell_world(settings, false);
    diff->world->trusts_packages = true;
    diff->world->options.hides_places = true;
    Workspace *before = workspace_for_build(settings->older, diff->build);
    Workspace *after = workspace_for_build(settings, diff->build);
    FileDiffs work = {0};
    for (size_t at = 0; at < files.count; at++) {
        Comparison *comparison = files.items[at];
        Diagnostics *diagnostics = &comparison->diagnostics;
        FileDiff file = {.diff = diff, .comparison = comparison, .survey = &surveys[at]};
        file.older = load(diff, before, comparison->older, diagnostics, files.count == 1);
        file.newer = load(diff, after, comparison->newer, diagnostics, files.count == 1);
        twins_add(&diff->twins, file.older, file.newer);
        if (diff_accept(comparison, file.older != NULL, file.newer != NULL))
            VECTOR_PUSH(&work, file);
        else
            file.survey->is_incomplete = true;
    }
    twins_pair(&diff->twins);
    follow_moves(work);
    diff->changes = changes_new(&diff->twins);
    diff_pair_instances(work);
    return work;
}

/* Builds */

static void survey_build(Comparisons files, const Settings *settings, CppBuild *build,
                         Survey *surveys)
{
    Comparisons copies = {0};
    for (size_t at = 0; at < files.count; at++) {
        Comparison copy = {.older = files.items[at]->older, .newer = files.items[at]->newer};
        VECTOR_PUSH(&copies, COPY_ARRAY(Comparison, &copy, 1));
    }
    Diff diff = {.settings = settings, .build = build};
    FileDiffs work = read_versions(&diff, copies, surveys);
    for (size_t at = 0; at < work.count; at++) {
        FileDiff *file = &work.items[at];
        diff.world->diagnostics = &file->comparison->diagnostics;
        diff_exports(file);
        diff_instances(file);
        survey_note_file(file->survey, file->comparison);
        file->survey->is_incomplete |= file->comparison->diagnostics.errors > 0;
    }
}

/* Leaves the surveys empty if there are too many builds, or only one. */
static void survey_builds(Comparisons files, const Settings *settings, Survey *surveys)
{
    Survey *found = NEW_ARRAY(Survey, files.count);
    CppBuild *build = NEW(CppBuild);
    do {
        survey_build(files, settings, build, found);
        if (build->count == 0 || build_is_one_of_many(build))
            return;
    } while (build_advance(build));
    for (size_t at = 0; at < files.count; at++) {
        found[at].is_incomplete |= surveys[at].is_incomplete;
        surveys[at] = found[at];
    }
}

static bool has_fault(Units units)
{
    for (size_t at = 0; at < units.count; at++)
        if (units.items[at]->fault)
            return true;
    return false;
}

void haskell_diff(Comparisons files, const Settings *settings)
{
    Diff *diff = NEW(Diff);
    diff->settings = settings;
    Survey *surveys = NEW_ARRAY(Survey, files.count);
    FileDiffs work = read_versions(diff, files, surveys);
    if (has_fault(diff->twins.older) || has_fault(diff->twins.newer))
        survey_builds(files, settings, surveys);
    diff->poser = poser_new(diff->world, &diff->twins);
    for (size_t at = 0; at < work.count; at++)
        if (work.items[at].older || work.items[at].newer)
            compare_file(&work.items[at]);
}
