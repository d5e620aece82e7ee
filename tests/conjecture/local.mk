check_PROGRAMS += tests/conjecture/unit
tests_conjecture_unit_SOURCES = tests/conjecture/conjecture.c
