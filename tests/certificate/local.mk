check_PROGRAMS += tests/certificate/unit
tests_certificate_unit_SOURCES = tests/certificate/certificate.c
