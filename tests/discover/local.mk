check_PROGRAMS += tests/discover/unit
tests_discover_unit_SOURCES = tests/discover/discover.c
