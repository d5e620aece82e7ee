check_PROGRAMS += tests/refute/unit
tests_refute_unit_SOURCES = \
	tests/refute/integers.c tests/refute/loop.c tests/refute/refute.c tests/refute/solver.c
