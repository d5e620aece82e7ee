# ALIKE_STATIC_LINK
# Sets PROGRAM_LDFLAGS to -static where that works, since loading shared libraries would be half
# of a short run. It does not work under a sanitizer, or without the static libraries.
# A static libedit does not name the libraries that it needs, so those are added to LIBS.
# COLLECTOR_LDFLAGS then lets src/base/pages.c choose where the first memory lies.
AC_DEFUN([ALIKE_STATIC_LINK],
  [AC_ARG_ENABLE([static-link],
     [AS_HELP_STRING([--disable-static-link], [use shared libraries, and start more slowly])])
   AC_MSG_CHECKING([whether to link statically])
   PROGRAM_LDFLAGS=
   AS_IF([test "$enable_static_link" != no],
     [alike_saved_LDFLAGS=$LDFLAGS
      LDFLAGS="$LDFLAGS -static"
      alike_saved_LIBS=$LIBS
      for alike_more in '-ltinfo -lbsd -lmd' -ltinfo -lncurses; do
        LIBS="$alike_saved_LIBS $alike_more"
        AC_RUN_IFELSE([AC_LANG_PROGRAM([[#include <gc.h>
#include <histedit.h>
void (*volatile editor)(EditLine *) = el_end;]], [[GC_INIT();]])],
          [PROGRAM_LDFLAGS=-static], [], [:])
        test -z "$PROGRAM_LDFLAGS" || break
        LIBS=$alike_saved_LIBS
      done
      LDFLAGS=$alike_saved_LDFLAGS])
   AC_MSG_RESULT([${PROGRAM_LDFLAGS:-no}])
   AC_SUBST([COLLECTOR_LDFLAGS], [${PROGRAM_LDFLAGS:+-Wl,--wrap=mmap}])
   AC_SUBST([PROGRAM_LDFLAGS])])
