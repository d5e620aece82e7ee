/* alike merge: the JSON reports of all the shards of one run, as the report of the whole. */
#include "cli/trial.h"
#include "report/json.h"
#include "report/names.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_COMPLAINTS = 10
};

typedef struct Merge {
    Session *session;
    VECTOR(Ruling *) rulings;
    Map places; /* From each ruling's shard and position to the path that it came from. */
    Map counts; /* From each shard to the number of its rulings. */
    const char *first_path;
} Merge;

/* Why a ruling does not belong with those before it, or null. */
static const char *admit(Merge *merge, Ruling *ruling, const char *path)
{
    const Origin *origin = &ruling->origin;
    if (origin->shards == 0)
        return "this is not from a run with --shard";
    if (merge->rulings.count == 0)
        merge->first_path = path;
    const Origin *first = merge->rulings.count ? &merge->rulings.items[0]->origin : origin;
    if (origin->shards != first->shards)
        return text_format("this is one of %zu shards, but %s is one of %zu", origin->shards,
                           merge->first_path, first->shards);
    if (origin->rulings != first->rulings || strcmp(origin->run, first->run) != 0)
        return text_format("this shard and %s come from runs on different claims",
                           merge->first_path);
    if (!origin->definitions != !first->definitions)
        return text_format("this shard and %s come from different versions of alike",
                           merge->first_path);
    if (origin->definitions && strcmp(origin->definitions, first->definitions) != 0)
        return text_format("this shard and %s come from runs on different definitions",
                           merge->first_path);
    const Symbol *place = symbol_of(text_format("%zu %zu", origin->shard, origin->position));
    const char *earlier = map_get(&merge->places, place);
    if (earlier)
        return text_format("shard %zu/%zu is repeated; %s has it too", origin->shard,
                           origin->shards, earlier);
    map_put(&merge->places, place, path);
    if (!map_get_number(&merge->counts, origin->shard))
        map_put_number(&merge->counts, origin->shard, NEW(size_t));
    ++*(size_t *)map_get_number(&merge->counts, origin->shard);
    VECTOR_PUSH(&merge->rulings, ruling);
    return NULL;
}

static bool read_line(Merge *merge, Span line)
{
    const char *text = line.source->text + line.start;
    const char *problem = NULL;
    Ruling *ruling = ruling_from_json(text, line.end - line.start, &problem);
    problem = ruling ? admit(merge, ruling, line.source->path)
                     : text_format("not a line of check --format json: %s", problem);
    if (problem)
        session_fail(merge->session, "%s:%zu: %s", line.source->path, span_position(line).line,
                     problem);
    return !problem;
}

static bool read_shard(Merge *merge, const char *path)
{
    const Source *source = source_read(path, &merge->session->diagnostics);
    for (size_t start = 0, end = 0; source && start < source->length; start = end + 1) {
        end = start + strcspn(source->text + start, "\n");
        bool blank = start + strspn(source->text + start, " \t") == end;
        if (!blank && !read_line(merge, (Span){source, start, end}))
            return false;
    }
    return source != NULL;
}

/* Claims are dealt out in turn, so the size of each shard is known, and some may be empty. */
static bool check_complete(const Merge *merge)
{
    Session *session = merge->session;
    const Origin *run = &merge->rulings.items[0]->origin;
    for (size_t shard = 1; shard <= run->shards && shard <= run->rulings
                           && session->diagnostics.errors < MOST_COMPLAINTS;
         shard++) {
        size_t due = (run->rulings - shard) / run->shards + 1;
        const size_t *count = map_get_number(&merge->counts, shard);
        if (!count)
            session_fail(session, "shard %zu/%zu is missing", shard, run->shards);
        else if (*count != due)
            session_fail(session, "shard %zu/%zu has %zu of its %zu claims", shard, run->shards,
                         *count, due);
    }
    return session->diagnostics.errors == 0;
}

static int compare_rulings(const void *a, const void *b)
{
    const Origin *left = &(*(const Ruling *const *)a)->origin;
    const Origin *right = &(*(const Ruling *const *)b)->origin;
    if (left->position != right->position)
        return left->position < right->position ? -1 : 1;
    return (left->shard > right->shard) - (left->shard < right->shard);
}

/* Shards do not record which names files share, and those of version 1.0.0 may repeat a name. */
static void distinguish_names(const Merge *merge)
{
    Ruling *const *rulings = merge->rulings.items;
    Labels labels = {0};
    for (size_t i = 0; i < merge->rulings.count; i++)
        VECTOR_PUSH(&labels, (Label){rulings[i]->file, .name = rulings[i]->name});
    labels_distinguish(&labels);
    for (size_t i = 0; i < labels.count; i++) {
        rulings[i]->name = labels.items[i].name;
        rulings[i]->name_shared = labels.items[i].shared;
    }
}

static void align_baseline(Baseline *baseline, const Merge *merge)
{
    Phrases files = {0};
    for (size_t i = 0; i < merge->rulings.count; i++)
        VECTOR_PUSH(&files, baseline_file_of(merge->rulings.items[i]));
    baseline_align(baseline, &files);
}

/* Null unless these are the shards of a diff. */
static const Unpaired *find_unpaired(const Merge *merge)
{
    bool is_diff = false;
    for (size_t i = 0; i < merge->rulings.count; i++) {
        if (merge->rulings.items[i]->unpaired)
            return merge->rulings.items[i]->unpaired;
        is_diff |= merge->rulings.items[i]->revision != REVISION_NONE;
    }
    return is_diff ? NEW(Unpaired) : NULL;
}

Status command_merge(Session *session)
{
    const Strings *paths = &session->options.operands;
    Merge merge = {.session = session};
    Gate gate;
    if (!trial_gate(session, &gate))
        return STATUS_BAD_INPUT;
    for (size_t i = 0; i < paths->count; i++)
        if (!read_shard(&merge, paths->items[i]))
            return STATUS_BAD_INPUT;
    if (merge.rulings.count == 0)
        return session_fail(session, "no claims in these shards");
    if (!check_complete(&merge))
        return STATUS_BAD_INPUT;

    qsort((void *)merge.rulings.items, merge.rulings.count, sizeof(Ruling *), compare_rulings);
    distinguish_names(&merge);
    Report report = trial_report(session, &format_text, &session->output.text);
    report.gate = gate;
    report.unpaired = find_unpaired(&merge);
    if (gate.baseline)
        align_baseline(gate.baseline, &merge);
    for (size_t i = 0; i < merge.rulings.count; i++) {
        merge.rulings.items[i]->origin = (Origin){0};
        report_add(&report, &session->output.text, merge.rulings.items[i]);
    }
    report_finish(&report, &session->output.text, 0);
    return trial_status(&report);
}
