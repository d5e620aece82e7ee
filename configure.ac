AC_PREREQ([2.69])
AC_INIT([alike], [1.0.0])
AC_CONFIG_SRCDIR([src/base/source.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])

dnl The Makefile relies on GNU make, for the pattern rules of generated sources.
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_RANLIB

ALIKE_REQUIRE_PROGRAM([BISON], [bison], [bison])
ALIKE_REQUIRE_PROGRAM([FLEX], [flex], [flex])
ALIKE_REQUIRE_LIBRARY([gc], [gc.h], [GC_init], [libgc-dev])
ALIKE_REQUIRE_LIBRARY([gmp], [gmp.h], [__gmpz_init], [libgmp-dev])
ALIKE_REQUIRE_LIBRARY([jansson], [jansson.h], [json_object], [libjansson-dev])
ALIKE_REQUIRE_LIBRARY([unistring], [unistr.h], [u8_check], [libunistring-dev])
ALIKE_REQUIRE_LIBRARY([yaml], [yaml.h], [yaml_parser_load], [libyaml-dev])
ALIKE_REQUIRE_LIBRARY([edit], [histedit.h], [el_init], [libedit-dev])
ALIKE_REPORT_MISSING
AC_SEARCH_LIBS([log], [m])
ALIKE_STATIC_LINK

dnl Only `make check` needs these, and it is what names them if they are missing.
AC_CHECK_LIB([cmocka], [_cmocka_run_group_tests], [CMOCKA_LIBS=-lcmocka])
AC_SUBST([CMOCKA_LIBS])
AC_CHECK_PROG([PYTHON], [python3], [python3])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
