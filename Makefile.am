# The whole build. Each folder lists its own files in a local.mk; see docs/contributing.md.

WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-Wwrite-strings -Wformat=2 -Wundef -Wvla
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/src -I$(srcdir)/tests
AM_CFLAGS = -std=c11 $(WARNINGS) $(WERROR)
ARFLAGS = cr

# All but main, so that the program, the tests and the fuzzers link the same code.
noinst_LIBRARIES = libalike.a
libalike_a_SOURCES =
nodist_libalike_a_SOURCES = $(GENERATED)

# What a test program links. Any other program sets its own.
LDADD = tests/support/libsupport.a libalike.a $(CMOCKA_LIBS)

bin_PROGRAMS =
check_PROGRAMS =
EXTRA_PROGRAMS =
GENERATED =
CLEANFILES =
EXTRA_DIST = .ci .clang-format .clang-tidy .gitignore LICENSE benchmarks docs examples scripts

include src/base/local.mk
include src/term/local.mk
include src/kernel/local.mk
include src/certificate/local.mk
include src/eval/local.mk
include src/conjecture/local.mk
include src/super/local.mk
include src/prove/local.mk
include src/prove/arithmetic/local.mk
include src/prove/axioms/local.mk
include src/prove/witness/local.mk
include src/prove/search/local.mk
include src/prove/refute/local.mk
include src/discover/local.mk
include src/front/local.mk
include src/front/common/local.mk
include src/front/hll/local.mk
include src/front/surface/syntax/local.mk
include src/front/surface/rename/local.mk
include src/front/surface/types/local.mk
include src/front/haskell/local.mk
include src/front/haskell/library/local.mk
include src/front/haskell/package/local.mk
include src/front/haskell/derive/local.mk
include src/front/haskell/specialise/local.mk
include src/front/haskell/claims/local.mk
include src/front/haskell/diff/local.mk
include src/front/haskell/print/local.mk
include src/front/haskell/residual/local.mk
include src/front/tip/local.mk
include src/front/calculus/local.mk
include src/front/lambda/local.mk
include src/front/scheme/local.mk
include src/front/symmetric/local.mk
include src/front/curry/local.mk
include src/report/local.mk
include src/report/haskell/local.mk
include src/cli/local.mk

include grammar/local.mk
include tests/local.mk
include benchmarks/local.mk

.PHONY: lint-flags
lint-flags:
	@echo -D_GNU_SOURCE $(AM_CFLAGS)

# The manual and the examples are installed as whole folders, laid out as they are here.
MANUAL = $(shell cd $(srcdir) && find LICENSE README.md docs examples -type f)

install-data-local:
	for file in $(MANUAL); do \
	    $(MKDIR_P) "$(DESTDIR)$(docdir)/$$(dirname $$file)" && \
	    $(INSTALL_DATA) $(srcdir)/$$file "$(DESTDIR)$(docdir)/$$file" || exit; \
	done

uninstall-local:
	for file in $(MANUAL); do rm -f "$(DESTDIR)$(docdir)/$$file"; done

# Folders are distributed whole, so drop what a build in the source tree has left in them.
dist-hook:
	chmod -R u+w $(distdir)
	cd $(distdir) && rm -f $(CLEANFILES) $(check_PROGRAMS) $(check_LIBRARIES)
	find $(distdir) \( -name .deps -o -name .dirstamp -o -name '*.o' \) -prune -exec rm -r {} +
