check_PROGRAMS += tests/base/unit
tests_base_unit_SOURCES = tests/base/containers.c tests/base/limits.c tests/base/file.c tests/base/source.c
