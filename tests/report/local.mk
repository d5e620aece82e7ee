check_PROGRAMS += tests/report/unit
tests_report_unit_SOURCES = tests/report/json.c
