# Only scripts/fuzz builds this, with Clang.
EXTRA_PROGRAMS += tests/fuzz/fuzz
CLEANFILES += tests/fuzz/fuzz
tests_fuzz_fuzz_LDADD = libalike.a
tests_fuzz_fuzz_LDFLAGS = -fsanitize=fuzzer -Wl,--wrap=import_file
