#include "support/unit.h"

#include "base/memory.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Constructors fill this before main runs, and so before the collector has started. */
static struct {
    struct CMUnitTest tests[1024];
    size_t count;
} registry;

void unit_register(const char *name, CMUnitTestFunction test)
{
    if (registry.count == COUNT_OF(registry.tests))
        abort();
    registry.tests[registry.count++] = (struct CMUnitTest){.name = name, .test_func = test};
}

const char *unit_path(const char *relative)
{
    const char *root = getenv("ALIKE_ROOT");
    return text_format("%s/%s", root ? root : ".", relative);
}

const char *unit_shared_path(const char *relative)
{
    const char *path = unit_path(text_format("../shared/%s", relative));
    if (access(path, R_OK) != 0) {
        print_message("needs ../shared/%s\n", relative);
        skip();
    }
    return path;
}

void unit_require_program(const char *program)
{
    const char *folder = getenv("PATH");
    while (folder && *folder) {
        size_t length = strcspn(folder, ":");
        if (access(text_format("%.*s/%s", (int)length, folder, program), X_OK) == 0)
            return;
        folder += length + (folder[length] == ':');
    }
    print_message("needs %s\n", program);
    skip();
}

void unit_assert_contains(const char *text, const char *part, const char *file, int line)
{
    if (text && strstr(text, part))
        return;
    print_error("expected to find: %s\nin: %s\n", part, text ? text : "(null)");
    _fail(file, line);
}

int main(int argc, char **argv)
{
    memory_init();
    if (argc > 1)
        cmocka_set_test_filter(argv[1]);
    return _cmocka_run_group_tests(argv[0], registry.tests, registry.count, NULL, NULL) != 0;
}
