check_PROGRAMS += tests/lambda/unit
tests_lambda_unit_SOURCES = tests/lambda/reduction.c tests/lambda/fixture.c tests/lambda/fixture.h
