check_PROGRAMS += tests/eval/unit
tests_eval_unit_SOURCES = tests/eval/domain.c tests/eval/integer.c tests/eval/machine.c
