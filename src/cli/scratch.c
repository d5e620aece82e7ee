#include "cli/scratch.h"

#include "base/memory.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MOST_OPEN_FOLDERS = 16
};

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    (void)place;
    (void)remove(path);
    return 0;
}

/* It runs with all signals blocked, and in a group of its own, to outlive whatever ends the rest.
 */
static _Noreturn void sweep(const char *path, const int ends[2])
{
    setpgid(0, 0);
    close(ends[1]);
    char nothing;
    while (read(ends[0], &nothing, 1) < 0 && errno == EINTR)
        continue;
    nftw(path, remove_one, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    _exit(0);
}

static bool start_sweeper(Scratch *scratch)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    scratch->sweeper = fork();
    if (scratch->sweeper == 0)
        sweep(scratch->path, ends);
    close(ends[0]);
    scratch->lifeline = ends[1];
    if (scratch->sweeper < 0)
        close(ends[1]);
    return scratch->sweeper > 0;
}

bool scratch_open(Scratch *scratch)
{
    const char *chosen = getenv("TMPDIR");
    scratch->path = chosen && *chosen ? chosen : "/tmp";
    char parent[PATH_MAX];
    if (!realpath(scratch->path, parent))
        return false;
    char *path = (char *)text_format("%s/alike-XXXXXX", parent[1] ? parent : "");

    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    bool is_made = mkdtemp(path) != NULL;
    if (is_made)
        scratch->path = path;
    bool is_open = is_made && start_sweeper(scratch);
    int cause = errno;
    if (is_made && !is_open)
        rmdir(path);
    sigprocmask(SIG_SETMASK, &before, NULL);
    errno = cause;
    return is_open;
}

void scratch_close(const Scratch *scratch)
{
    close(scratch->lifeline);
    while (waitpid(scratch->sweeper, NULL, 0) < 0 && errno == EINTR)
        continue;
}
