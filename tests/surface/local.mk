check_PROGRAMS += tests/surface/unit
tests_surface_unit_SOURCES = tests/surface/outline.c tests/surface/rename.c tests/surface/syntax.c
