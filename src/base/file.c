#include "base/file.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40
};

/* Closes a descriptor. True if both the work on it and the closing succeeded. */
static bool close_after(int descriptor, bool succeeded)
{
    int cause = errno;
    bool closed = close(descriptor) == 0;
    if (!succeeded)
        errno = cause;
    return succeeded && closed;
}

bool file_read_descriptor(int descriptor, size_t limit, Text *out)
{
    char block[16384];
    for (size_t total = 0; total <= limit;) {
        ssize_t count = read(descriptor, block, sizeof block);
        if (count == 0)
            return true;
        if (count < 0 && errno != EINTR)
            return false;
        if (count > 0) {
            text_add_bytes(out, block, (size_t)count);
            total += (size_t)count;
        }
    }
    errno = EFBIG;
    return false;
}

bool file_read(const char *path, size_t limit, Text *out)
{
    if (strcmp(path, "-") == 0)
        return file_read_descriptor(STDIN_FILENO, limit, out);
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    return descriptor >= 0 && close_after(descriptor, file_read_descriptor(descriptor, limit, out));
}

static bool write_all(int descriptor, const char *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        ssize_t count = write(descriptor, bytes + done, length - done);
        if (count < 0 && errno != EINTR)
            return false;
        if (count > 0)
            done += (size_t)count;
    }
    return true;
}

/* The file called `name` in the folder of `path`. */
static const char *beside(const char *path, const char *name)
{
    const char *slash = strrchr(path, '/');
    return text_format("%.*s%s", slash ? (int)(slash + 1 - path) : 0, path, name);
}

/* Where a chain of links ends, whether or not a file is there yet. */
static const char *follow_links(const char *path)
{
    for (int links = 0; links < MAX_LINKS; links++) {
        char *target = NEW_ATOMIC_ARRAY(char, PATH_MAX + 1);
        if (readlink(path, target, PATH_MAX) < 0)
            break;
        path = target[0] == '/' ? target : beside(path, target);
    }
    return path;
}

/* Writes a hidden file, then renames it. `old` describes the file that it replaces, if any. */
static bool replace(const char *path, const char *hidden, const struct stat *old, const char *bytes,
                    size_t length)
{
    int descriptor = open(hidden, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return false;
    if (old)
        fchmod(descriptor, old->st_mode & 0777);
    if (close_after(descriptor, write_all(descriptor, bytes, length)) && rename(hidden, path) == 0)
        return true;
    int cause = errno;
    unlink(hidden);
    errno = cause;
    return false;
}

bool file_write(const char *path, const char *bytes, size_t length)
{
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (!exists && errno != ENOENT)
        return false;
    if (exists && !S_ISREG(old.st_mode)) {
        int descriptor = open(path, O_WRONLY | O_CLOEXEC);
        return descriptor >= 0 && close_after(descriptor, write_all(descriptor, bytes, length));
    }
    if (exists && access(path, W_OK) != 0)
        return false;
    path = follow_links(path);

    /* Signals wait, so that Ctrl-C does not leave the hidden file behind. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    bool written = false;
    unsigned attempt = 0;
    do {
        const char *hidden = beside(path, text_format(".alike-%ld-%u", (long)getpid(), attempt++));
        sigprocmask(SIG_BLOCK, &all, &before);
        written = replace(path, hidden, exists ? &old : NULL, bytes, length);
        sigprocmask(SIG_SETMASK, &before, NULL);
    } while (!written && errno == EEXIST);
    return written;
}

static bool make_one_folder(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return mkdir(path, 0777) == 0 || errno == EEXIST;
    errno = ENOTDIR;
    return S_ISDIR(status.st_mode);
}

bool file_make_folder(const char *path)
{
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/'))
        if (slash > path && !make_one_folder(text_format("%.*s", (int)(slash - path), path)))
            return false;
    return make_one_folder(path);
}
