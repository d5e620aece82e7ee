#include "cli/git.h"

#include "base/file.h"

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

typedef struct Reply {
    Text output;
    bool started;
    const char *complaint; /* Null if git succeeded. */
} Reply;

/* Git gives a hook variables that name its repository, and they hold only in the folder where the
   hook starts. */
static char *const *environment_without_repository(void)
{
    static const char *const names[] = {
        "GIT_DIR=", "GIT_WORK_TREE=", "GIT_INDEX_FILE=", "GIT_COMMON_DIR=", "GIT_PREFIX="};
    VECTOR(char *) kept = {0};
    for (char **variable = environ; *variable; variable++) {
        bool is_kept = true;
        for (size_t i = 0; i < COUNT_OF(names); i++)
            is_kept &= !text_starts_with(*variable, names[i]);
        if (is_kept)
            VECTOR_PUSH(&kept, *variable);
    }
    VECTOR_PUSH(&kept, NULL);
    return kept.items;
}

/* Returns an errno, or 0. `streams` become its standard input, output and error. */
static int spawn(const char *const *words, char *const *environment, FILE *const streams[3],
                 int *status)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; i++)
        posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
    pid_t child = 0;
    int error = posix_spawnp(&child, "git", &actions, NULL, (char *const *)words, environment);
    posix_spawn_file_actions_destroy(&actions);
    while (!error && waitpid(child, status, 0) < 0)
        error = errno == EINTR ? 0 : errno;
    return error;
}

static bool read_back(FILE *stream, Text *out)
{
    return lseek(fileno(stream), 0, SEEK_SET) == 0
           && file_read_descriptor(fileno(stream), SIZE_MAX, out);
}

/* The line of git's that gives the cause, without its label. */
static const char *complaint_in(const char *errors)
{
    static const char label[] = "fatal: ";
    const char *fatal = strstr(errors, label);
    const char *line = fatal ? fatal + strlen(label) : errors;
    return *line ? text_format("%.*s", (int)strcspn(line, "\n"), line) : "git failed";
}

/* Nameless files stand where pipes could, so that neither process ever waits for the other. */
static Reply run(const char *const *words, char *const *environment, const char *input)
{
    FILE *const streams[] = {tmpfile(), tmpfile(), tmpfile()};
    bool is_ready = streams[0] && streams[1] && streams[2] && fputs(input, streams[0]) >= 0
                    && fseek(streams[0], 0, SEEK_SET) == 0;
    int status = 0;
    int error = is_ready ? spawn(words, environment, streams, &status) : errno;
    Reply reply = {.started = !error};
    Text errors = {0};
    if (!is_ready || error)
        reply.complaint = text_format("cannot run git: %s", strerror(error));
    else if (!read_back(streams[1], &reply.output) || !read_back(streams[2], &errors))
        reply.complaint = text_format("cannot read what git wrote: %s", strerror(errno));
    else if (status != 0)
        reply.complaint = complaint_in(text_string(&errors));
    for (size_t i = 0; i < COUNT_OF(streams); i++)
        if (streams[i])
            (void)fclose(streams[i]);
    return reply;
}

static Reply ask(const Repository *repository, const char *const *words, const char *input)
{
    const char *const start[] = {
        "git",         "-C",           repository->top, "--git-dir", repository->git_folder,
        "--work-tree", repository->top};
    Strings all = {0};
    for (size_t i = 0; i < COUNT_OF(start); i++)
        VECTOR_PUSH(&all, start[i]);
    for (; *words; words++)
        VECTOR_PUSH(&all, *words);
    VECTOR_PUSH(&all, NULL);
    return run(all.items, environment_without_repository(), input);
}

/* A reply of one line, which may be a path with line breaks of its own. */
static const char *only_line(const Reply *reply)
{
    int length = reply->output.length > 0 ? (int)reply->output.length - 1 : 0;
    return text_format("%.*s", length, text_string(&reply->output));
}

/* The parts of a reply to -z. */
static Strings records(const Reply *reply)
{
    Strings parts = {0};
    const char *bytes = text_string(&reply->output);
    for (size_t at = 0; !reply->complaint && at < reply->output.length;
         at += strlen(bytes + at) + 1)
        VECTOR_PUSH(&parts, bytes + at);
    return parts;
}

static Reply locate(const char *folder, char *const *environment, Repository *repository)
{
    Reply reply = run(WORDS("git", "-C", folder, "rev-parse", "--show-toplevel"), environment, "");
    if (reply.complaint)
        return reply;
    repository->top = only_line(&reply);
    reply = run(WORDS("git", "-C", folder, "rev-parse", "--absolute-git-dir"), environment, "");
    repository->git_folder = only_line(&reply);
    return reply;
}

/* With GIT_DIR alone, as in a hook, git would take any current folder for the top. So the variables
   come first only if they name a work tree too. */
bool git_open(Session *session, const char *folder, Repository *repository)
{
    if (getenv("GIT_WORK_TREE") && !locate(".", environ, repository).complaint)
        return true;
    Reply reply = locate(folder, environment_without_repository(), repository);
    if (reply.complaint && getenv("GIT_DIR"))
        reply = locate(".", environ, repository);
    if (reply.complaint)
        session_fail(session, "--since needs %s: %s",
                     reply.started ? "the work tree of a git repository" : "the git program",
                     reply.complaint);
    return !reply.complaint;
}

/* Null if the name stands for nothing. */
static const char *object_named(const Repository *repository, const char *name)
{
    if (name[0] == '-')
        return NULL;
    Reply reply = ask(repository, WORDS("rev-parse", "--verify", "--quiet", name), "");
    return reply.complaint ? NULL : only_line(&reply);
}

bool git_has(const Repository *repository, const char *object)
{
    return !ask(repository, WORDS("cat-file", "-e", object), "").complaint;
}

static const char *why_missing(const Repository *repository)
{
    Reply shallow = ask(repository, WORDS("rev-parse", "--is-shallow-repository"), "");
    if (strcmp(only_line(&shallow), "true") == 0)
        return "; this clone is shallow, so fetch more of it (git fetch --unshallow)";
    return object_named(repository, "HEAD") ? "" : "; nothing is committed yet";
}

/* In two steps, since a suffix would be part of the pattern in ":/words". */
const char *git_resolve(Session *session, const Repository *repository, const char *revision)
{
    const char *object = object_named(repository, revision);
    const char *tree = object ? object_named(repository, text_format("%s^{tree}", object)) : NULL;
    if (!tree)
        session_fail(session, "git knows no revision '%s'%s", revision, why_missing(repository));
    return tree;
}

/* Git would not check out any other path, but a tree can hold one. */
static bool stays_inside(const char *path)
{
    const char *between = text_format("/%s/", path);
    return !strstr(between, "/../") && !strstr(between, "/.git/");
}

bool git_list(Session *session, const Repository *repository, const char *tree, Entries *entries)
{
    Reply reply = ask(repository, WORDS("ls-tree", "-r", "-z", "--full-tree", tree), "");
    if (reply.complaint)
        session_fail(session, "git cannot list the revision: %s", reply.complaint);
    Strings lines = records(&reply);
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i]; /* MODE TYPE HASH<tab>PATH */
        const char *tab = strchr(line, '\t');
        const char *space = tab ? memrchr(line, ' ', (size_t)(tab - line)) : NULL;
        if (!space || !stays_inside(tab + 1))
            continue;
        Entry *entry = NEW(Entry);
        entry->kind = text_starts_with(line, "160000")   ? ENTRY_SUBMODULE
                      : text_starts_with(line, "120000") ? ENTRY_LINK
                                                         : ENTRY_FILE;
        entry->object = text_format("%.*s", (int)(tab - space - 1), space + 1);
        entry->path = tab + 1;
        VECTOR_PUSH(entries, entry);
    }
    return !reply.complaint;
}

/* Each object comes as its size on a line, its bytes, and a line break. */
bool git_read(Session *session, const Repository *repository, const Entries *entries)
{
    Text objects = {0};
    for (size_t i = 0; i < entries->count; i++)
        text_printf(&objects, "%s\n", entries->items[i]->object);
    Reply reply = ask(repository, WORDS("cat-file", "--buffer", "--batch=size %(objectsize)"),
                      text_string(&objects));
    const char *at = text_string(&reply.output);
    const char *end = at + reply.output.length;
    for (size_t i = 0; i < entries->count; i++) {
        char *rest = NULL;
        size_t size = text_starts_with(at, "size ") ? strtoull(at + strlen("size "), &rest, 10) : 0;
        if (!rest || *rest != '\n' || size >= (size_t)(end - rest - 1)) {
            session_fail(session, "git cannot read the old %s: %s", entries->items[i]->path,
                         reply.complaint ? reply.complaint : "its object is missing");
            return false;
        }
        text_add_bytes(&entries->items[i]->content, rest + 1, size);
        at = rest + size + 2;
    }
    return true;
}

Strings git_ignored(const Repository *repository)
{
    Reply reply = ask(
        repository,
        WORDS("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"), "");
    return records(&reply);
}

/* Unlike `git diff`, diff-index never refreshes the index. */
Renames git_renames(const Repository *repository, const char *tree)
{
    Reply reply = ask(repository,
                      WORDS("diff-index", "-z", "-M", "--name-status", "--diff-filter=R",
                            "--ignore-submodules", tree, "--"),
                      "");
    Strings parts = records(&reply);
    Renames renames = {0};
    for (size_t i = 0; i + 2 < parts.count; i += 3)
        VECTOR_PUSH(&renames, (Rename){parts.items[i + 1], parts.items[i + 2]});
    return renames;
}
