check_PROGRAMS += tests/scheme/unit
tests_scheme_unit_SOURCES = tests/scheme/theorems.c tests/lambda/fixture.c
