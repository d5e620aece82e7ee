#include "cli/batch.h"

#include "cli/input.h"
#include "cli/walk.h"
#include "front/registry.h"

#include <fnmatch.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void add_file(Session *session, const char *path, Tasks *tasks)
{
    const Module *module = input_module(session, path);
    if (!module)
        VECTOR_PUSH(tasks, (Task){path, .error = ruling_of_error(path, &session->diagnostics)});
    for (size_t i = 0; module && i < module->claims.count; i++)
        VECTOR_PUSH(tasks, (Task){path, module, .index = i});
    session_show_diagnostics(session);
}

static const Claim *claim_of(const Task *task)
{
    return task->module->claims.items[task->index];
}

/* Marks the claims whose names are `pattern`, or match it as a glob; if there are none, those
   whose names contain it. False if there are none of those either. */
static bool mark_matches(const Tasks *tasks, const char *pattern, bool *marks)
{
    bool found = false;
    for (int round = 0; round < 2 && !found; round++)
        for (size_t i = 0; i < tasks->count; i++) {
            const char *name = tasks->items[i].error ? NULL : claim_of(&tasks->items[i])->name;
            if (name
                && (round == 0 ? strcmp(pattern, name) == 0 || fnmatch(pattern, name, 0) == 0
                               : strstr(name, pattern) != NULL))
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

/* Paths are left out, since they differ between machines. */
static const char *fingerprint(const Options *options, const Tasks *tasks)
{
    uint64_t sum = options->total;
    for (size_t i = 0; i < tasks->count; i++) {
        const Task *task = &tasks->items[i];
        const Claim *claim = task->error ? NULL : claim_of(task);
        sum += claim ? hash_mix(symbol_of(claim->name ? claim->name : "")->hash,
                                symbol_of(claim->text)->hash + claim->expectation)
                     : 2;
    }
    return text_format("%016" PRIx64, sum);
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
    const char *run = fingerprint(options, tasks);
    size_t shards = options->shard.count;
    for (size_t i = 0; i < tasks->count; i++)
        sorted[i]->origin =
            (Origin){i % shards + 1, shards, (size_t)(sorted[i] - tasks->items), tasks->count, run};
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
    for (size_t i = 0; i < paths.count; i++)
        add_file(session, paths.items[i], tasks);
    if (tasks->count == 0)
        session_fail(session, "no claims in %s%s", options->operands.items[0],
                     options->operands.count > 1 ? " or the other paths" : "");
    else if (options->only.count > 0)
        *tasks = select_named(session, tasks);
    if (session->diagnostics.errors > 0)
        return false;
    if (options->shard.count > 0)
        *tasks = select_shard(options, tasks);
    return true;
}
