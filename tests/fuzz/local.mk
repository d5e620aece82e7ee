# Only scripts/fuzz builds this, with Clang.
EXTRA_PROGRAMS += tests/fuzz/fuzz
CLEANFILES += tests/fuzz/fuzz
tests_fuzz_fuzz_SOURCES = tests/fuzz/fuzz.c tests/fuzz/package.c tests/fuzz/readers.h \
	tests/fuzz/ruling.c
tests_fuzz_fuzz_LDADD = libalike.a
tests_fuzz_fuzz_LDFLAGS = -fsanitize=fuzzer -Wl,--wrap=import_file,--wrap=source_read,--wrap=path_matches
