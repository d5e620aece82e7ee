check_PROGRAMS += tests/super/unit
tests_super_unit_SOURCES = \
	tests/super/agreement.c \
	tests/super/cost.c \
	tests/super/embed.c \
	tests/super/generalize.c \
	tests/super/improve.c \
	tests/super/supercompile.c
