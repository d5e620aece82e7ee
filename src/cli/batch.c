#include "cli/batch.h"

#include "cli/fingerprint.h"
#include "cli/input.h"
#include "cli/walk.h"
#include "front/common/import.h"
#include "front/registry.h"

#include <assert.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

/* Returns how many properties in place it leaves out. */
static size_t add_file(Session *session, const char *path, Tasks *tasks)
{
    const Module *module = input_module(session, path);
    if (!module)
        VECTOR_PUSH(tasks, (Task){path, .error = ruling_of_error(path, &session->diagnostics)});
    for (size_t i = 0; module && i < module->claims.count; i++)
        VECTOR_PUSH(tasks, (Task){path, module, .index = i});
    session_show_diagnostics(session);
    return module ? module->unchecked_tests : 0;
}

static void add_files(Session *session, Strings paths, Tasks *tasks)
{
    Map *files = NEW(Map);
    session->options.settings.checked_files = files;
    for (size_t i = 0; i < paths.count; i++) {
        const Symbol *file = import_identity(paths.items[i]);
        if (file)
            map_add(files, file);
    }
    size_t unchecked = 0;
    for (size_t i = 0; i < paths.count; i++)
        unchecked += add_file(session, paths.items[i], tasks);
    if (unchecked > 0)
        output_note(text_format("alike: note: %zu %s written in place in a test suite; "
                                "--all-tests checks %s too\n",
                                unchecked, unchecked == 1 ? "property is" : "properties are",
                                unchecked == 1 ? "it" : "them"));
}

const Claim *task_claim(const Task *task)
{
    assert(!task->error && task->index < task->module->claims.count);
    return task->module->claims.items[task->index];
}

void task_place(const Task *task, Ruling *ruling)
{
    ruling->name = task->label.name;
    ruling->name_shared = task->label.shared;
    ruling->origin = task->origin;
}

static void label_tasks(Tasks *tasks)
{
    Labels labels = {0};
    for (size_t i = 0; i < tasks->count; i++) {
        const Task *task = &tasks->items[i];
        const char *name = task->error ? task->error->name : ruling_name_of(task_claim(task));
        VECTOR_PUSH(&labels, (Label){task->path, .name = name});
    }
    labels_distinguish(&labels);
    for (size_t i = 0; i < tasks->count; i++)
        tasks->items[i].label = labels.items[i];
}

static bool name_matches(const char *name, const char *pattern, bool in_part)
{
    if (!name)
        return false;
    return in_part ? strstr(name, pattern) != NULL
                   : strcmp(pattern, name) == 0 || fnmatch(pattern, name, 0) == 0;
}

/* Marks the claims that are reported as `pattern`, or whose names match it as a glob; if there are
   none, those whose names contain it. False if there are none of those either. */
static bool mark_matches(const Tasks *tasks, const char *pattern, bool *marks)
{
    bool found = false;
    for (int round = 0; round < 2 && !found; round++)
        for (size_t i = 0; i < tasks->count; i++) {
            const Task *task = &tasks->items[i];
            if (!task->error
                && (name_matches(task_claim(task)->name, pattern, round > 0)
                    || strcmp(task->label.name, pattern) == 0))
                marks[i] = found = true;
        }
    return found;
}

static Tasks select_named(Session *session, const Tasks *tasks)
{
    const Strings *patterns = &session->options.only;
    bool *marks = NEW_ATOMIC_ARRAY(bool, tasks->count);
    for (size_t i = 0; i < patterns->count; i++)
        if (!mark_matches(tasks, patterns->items[i], marks))
            session_fail(session, "no claim matches --only '%s'", patterns->items[i]);
    Tasks selected = {0};
    for (size_t i = 0; i < tasks->count; i++)
        if (marks[i] || tasks->items[i].error)
            VECTOR_PUSH(&selected, tasks->items[i]);
    return selected;
}

static int compare_tasks(const void *a, const void *b)
{
    const Task *left = *(const Task *const *)a;
    const Task *right = *(const Task *const *)b;
    int by_path = left->path == right->path ? 0 : strcmp(left->path, right->path);
    return by_path ? by_path : (left > right) - (left < right);
}

/* Deals the tasks out in turn, in the order of their paths: a shell sorts by its locale, so the
   order of the operands may differ between machines. */
static Tasks select_shard(const Options *options, Tasks *tasks)
{
    Task **sorted = NEW_ARRAY(Task *, tasks->count);
    for (size_t i = 0; i < tasks->count; i++)
        sorted[i] = &tasks->items[i];
    qsort((void *)sorted, tasks->count, sizeof *sorted, compare_tasks);
    Origin origin = {.shards = options->shard.count,
                     .rulings = tasks->count,
                     .run = fingerprint_claims(options, tasks),
                     .definitions = fingerprint_definitions(tasks)};
    for (size_t i = 0; i < tasks->count; i++) {
        origin.shard = i % origin.shards + 1;
        origin.position = (size_t)(sorted[i] - tasks->items);
        sorted[i]->origin = origin;
    }
    Tasks selected = {0};
    for (size_t i = 0; i < tasks->count; i++)
        if (tasks->items[i].origin.shard == options->shard.index)
            VECTOR_PUSH(&selected, tasks->items[i]);
    return selected;
}

bool batch_collect(Session *session, Tasks *tasks)
{
    const Options *options = &session->options;
    Strings paths = walk_paths(&options->operands, registry_knows_extension);
    session_show_diagnostics(session);
    session->options.settings.claims_only = options->lemmas.count == 0;
    session->options.settings.shared = NEW(Map);
    add_files(session, paths, tasks);
    if (tasks->count == 0)
        session_fail(session, "no claims in %s%s", options->operands.items[0],
                     options->operands.count > 1 ? " or the other paths" : "");
    return tasks->count > 0 && batch_select(session, tasks);
}

bool batch_select(Session *session, Tasks *tasks)
{
    const Options *options = &session->options;
    label_tasks(tasks);
    if (options->only.count > 0)
        *tasks = select_named(session, tasks);
    if (session->diagnostics.errors > 0)
        return false;
    if (options->shard.count > 0)
        *tasks = select_shard(options, tasks);
    return true;
}
