check_PROGRAMS += tests/soundness/unit
tests_soundness_unit_SOURCES = \
	tests/soundness/certificates.c \
	tests/soundness/claims.c tests/soundness/claims.h \
	tests/soundness/forge.c tests/soundness/forge.h \
	tests/soundness/kernel.c \
	tests/soundness/oracle.c tests/soundness/oracle.h \
	tests/soundness/prover.c \
	tests/soundness/series.c tests/soundness/series.h \
	tests/soundness/theory.c tests/soundness/theory.h
