/* unit.h: cmocka tests that register themselves. The support library supplies main.

       TEST(empty_text_has_no_length)
       {
           assert_int_equal((Text){0}.length, 0);
       }

   A test program takes an optional pattern, with * and ?, of the tests to run. */
#ifndef ALIKE_TESTS_SUPPORT_UNIT_H
#define ALIKE_TESTS_SUPPORT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define TEST(name)                                                                                 \
    static void name(void **state);                                                                \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        unit_register(#name, name);                                                                \
    }                                                                                              \
    static void name(__attribute__((unused)) void **state)

void unit_register(const char *name, CMUnitTestFunction test);

/* The path of a file given relative to the top of the source tree. */
const char *unit_path(const char *relative);

/* The path of a file given relative to ../shared. Skips the test, saying so, if it is absent. */
const char *unit_shared_path(const char *relative);

/* Skips the test, saying so, unless `program` is installed. */
void unit_require_program(const char *program);

#define assert_contains(text, part) unit_assert_contains(text, part, __FILE__, __LINE__)
void unit_assert_contains(const char *text, const char *part, const char *file, int line);

#endif
