# Checks that gather every missing dependency, so that one message can name all their packages.

# ALIKE_REQUIRE_PROGRAM(VARIABLE, PROGRAM, DEBIAN-PACKAGE)
AC_DEFUN([ALIKE_REQUIRE_PROGRAM],
  [AC_ARG_VAR([$1], [the $2 command])
   AC_CHECK_PROG([$1], [$2], [$2])
   AS_IF([test -z "$$1"], [_ALIKE_MISSING([$2], [$3])])])

# ALIKE_REQUIRE_LIBRARY(LIBRARY, HEADER, FUNCTION, DEBIAN-PACKAGE)
# Adds the library to LIBS.
AC_DEFUN([ALIKE_REQUIRE_LIBRARY],
  [AC_CHECK_HEADER([$2],
     [AC_CHECK_LIB([$1], [$3], [LIBS="-l$1 $LIBS"], [_ALIKE_MISSING([lib$1], [$4])])],
     [_ALIKE_MISSING([$2], [$4])])])

# ALIKE_REPORT_MISSING
# Stops if any check above failed.
AC_DEFUN([ALIKE_REPORT_MISSING],
  [AS_IF([test -n "$alike_missing"],
     [AC_MSG_ERROR([missing:$alike_missing. On Debian: apt-get install$alike_packages])])])

AC_DEFUN([_ALIKE_MISSING],
  [alike_missing="$alike_missing $1" alike_packages="$alike_packages $2"])
