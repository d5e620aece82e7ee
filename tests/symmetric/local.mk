check_PROGRAMS += tests/symmetric/unit
tests_symmetric_unit_SOURCES = tests/symmetric/theorems.c tests/symmetric/generate.c \
	tests/symmetric/generate.h tests/lambda/fixture.c
