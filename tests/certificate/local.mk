check_PROGRAMS += tests/certificate/unit
tests_certificate_unit_SOURCES = tests/certificate/accept.c tests/certificate/certificate.c
