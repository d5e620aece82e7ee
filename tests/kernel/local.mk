check_PROGRAMS += tests/kernel/unit
tests_kernel_unit_SOURCES = tests/kernel/arithmetic.c tests/kernel/descent.c tests/kernel/totality.c
