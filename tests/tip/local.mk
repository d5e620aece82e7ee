check_PROGRAMS += tests/tip/unit
tests_tip_unit_SOURCES = tests/tip/corpus.c
