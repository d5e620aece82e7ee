check_PROGRAMS += tests/curry/unit
tests_curry_unit_SOURCES = \
	tests/curry/interpreter.c tests/curry/interpreter.h \
	tests/curry/laws.c \
	tests/curry/model.c tests/curry/model.h \
	tests/curry/programs.c tests/curry/programs.h \
	tests/curry/values.c
