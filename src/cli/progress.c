#include "cli/progress.h"

#include "base/budget.h"
#include "cli/output.h"
#include "report/escape.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define PERIOD_SECONDS 0.1
#define ERASE_LINE "\r\033[K"

enum {
    USUAL_COLUMNS = 80
};

Progress progress_new(void)
{
    const char *terminal = getenv("TERM");
    bool capable = isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
    return (Progress){.enabled = capable, .due = clock_seconds() + PERIOD_SECONDS};
}

/* A line that wraps could not be erased. */
static unsigned usable_columns(void)
{
    struct winsize size;
    bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 1;
    return (known ? size.ws_col : USUAL_COLUMNS) - 1U;
}

void progress_show(Progress *progress, const char *line)
{
    if (!progress->enabled || clock_seconds() < progress->due)
        return;
    output_note(text_format(ERASE_LINE "%s", escape_shorten(escape_line(line), usable_columns())));
    progress->visible = true;
    progress->due = clock_seconds() + PERIOD_SECONDS;
}

void progress_clear(Progress *progress)
{
    if (!progress->visible)
        return;
    output_note(ERASE_LINE);
    *progress = (Progress){.enabled = true};
}
