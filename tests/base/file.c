#include "support/unit.h"

#include "base/file.h"

#include <errno.h>
#include <glob.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *contents(const char *path)
{
    Text text = {0};
    assert_true(file_read(path, 100, &text));
    return text_string(&text);
}

TEST(a_file_is_replaced_through_a_link_and_keeps_its_mode)
{
    assert_true(file_make_folder("linked/a/"));
    assert_true(file_write("linked/a/file", "old", 3));
    assert_int_equal(chmod("linked/a/file", 0600), 0);
    assert_int_equal(symlink("a/file", "linked/link"), 0);

    assert_true(file_write("linked/link", "new", 3));
    assert_string_equal(contents("linked/a/file"), "new");
    struct stat status;
    assert_int_equal(stat("linked/a/file", &status), 0);
    assert_int_equal(status.st_mode & 0777, 0600);
    assert_false(file_make_folder("linked/a/file"));
}

TEST(a_write_that_fails_half_way_leaves_the_old_file_and_no_other)
{
    assert_true(file_make_folder("full"));
    assert_true(file_write("full/file", "old", 3));

    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, before.rlim_max});
    bool written = file_write("full/file", "far too long", 12);
    int cause = errno;
    setrlimit(RLIMIT_FSIZE, &before);

    assert_false(written);
    assert_int_equal(cause, EFBIG);
    assert_string_equal(contents("full/file"), "old");
    glob_t hidden;
    assert_int_equal(glob("full/.[!.]*", 0, NULL, &hidden), GLOB_NOMATCH);
}

TEST(a_full_device_is_a_failure)
{
    assert_false(file_write("/dev/full", "x", 1));
    assert_int_equal(errno, ENOSPC);
}

TEST(endless_input_stops_at_the_limit)
{
    Text text = {0};
    assert_false(file_read("/dev/zero", 1000, &text));
    assert_int_equal(errno, EFBIG);
}
