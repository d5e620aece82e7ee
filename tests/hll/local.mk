check_PROGRAMS += tests/hll/unit
tests_hll_unit_SOURCES = tests/hll/errors.c tests/hll/match.c tests/hll/reading.c
