# alike itself, linked so that it keeps its certificates (tests/support/record.h).
EXTRA_PROGRAMS += tests/checker/alike
CLEANFILES += tests/checker/alike
tests_checker_alike_SOURCES = src/cli/main.c tests/support/record.c
tests_checker_alike_LDADD = libalike.a
tests_checker_alike_LDFLAGS = $(PROGRAM_LDFLAGS) $(RECORD_WRAPS)

# What tests/checker/compare has GHC make.
CLEANFILES += tests/checker/checker tests/checker/objects/*.hi tests/checker/objects/*.o
