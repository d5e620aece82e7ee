#include "cli/output.h"

#include "base/file.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* An errno, or 0. */
static int error_in_writing(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0)
        return S_ISDIR(status.st_mode) ? EISDIR : 0;
    const char *slash = strrchr(path, '/');
    const char *folder = slash ? text_format("%.*s/", (int)(slash - path), path) : ".";
    return access(folder, W_OK) == 0 ? 0 : errno;
}

Output output_new(const char *path)
{
    if (!path || strcmp(path, "-") == 0)
        return (Output){0};
    return (Output){.path = path, .error = error_in_writing(path)};
}

bool output_write_all(int descriptor, const char *bytes, size_t length)
{
    while (length > 0) {
        ssize_t written = write(descriptor, bytes, length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

bool output_flush(Output *output)
{
    if (output->path || output->error)
        return !output->error;
    if (!output_write_all(STDOUT_FILENO, output->text.bytes, output->text.length))
        output->error = errno;
    output->text.length = 0;
    return !output->error;
}

bool output_close(Output *output)
{
    if (output_flush(output) && output->path
        && !file_write(output->path, text_string(&output->text), output->text.length))
        output->error = errno;
    return !output->error;
}

void output_note(const char *text)
{
    output_write_all(STDERR_FILENO, text, strlen(text));
}
