check_PROGRAMS += tests/cli/unit
tests_cli_unit_SOURCES = tests/cli/link.c tests/cli/pool.c
