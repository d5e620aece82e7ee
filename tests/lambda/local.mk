check_PROGRAMS += tests/lambda/unit
tests_lambda_unit_SOURCES = tests/lambda/reduction.c tests/lambda/sheets.c tests/lambda/sheets.h
