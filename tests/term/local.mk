check_PROGRAMS += tests/term/unit
tests_term_unit_SOURCES = tests/term/bounds.c tests/term/terms.c
