libalike_a_SOURCES += src/front/integer/integer.c src/front/integer/integer.h
GENERATED += src/front/integer/integer.hll.embed.c
EXTRA_DIST += src/front/integer/integer.hll
