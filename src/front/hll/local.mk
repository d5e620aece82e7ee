libalike_a_SOURCES += \
	src/front/hll/elaborate.c src/front/hll/elaborate.h \
	src/front/hll/hll.c src/front/hll/hll.h \
	src/front/hll/pack.c src/front/hll/parse.c \
	src/front/hll/resolve.c src/front/hll/resolve.h \
	src/front/hll/prelude.c \
	src/front/hll/scope.c src/front/hll/scope.h \
	src/front/hll/syntax.c src/front/hll/syntax.h

GENERATED += grammar/hll.tab.c grammar/hll.lex.c src/front/hll/prelude.hll.embed.c
