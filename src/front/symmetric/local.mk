libalike_a_SOURCES += \
	src/front/symmetric/coding.c src/front/symmetric/coding.h \
	src/front/symmetric/compile.c src/front/symmetric/compile.h \
	src/front/symmetric/formula.c src/front/symmetric/formula.h \
	src/front/symmetric/notation.c src/front/symmetric/notation.h \
	src/front/symmetric/rules.c src/front/symmetric/rules.h \
	src/front/symmetric/symmetric.c src/front/symmetric/symmetric.h

GENERATED += grammar/symmetric.tab.c grammar/symmetric.lex.c grammar/ccl.tab.c grammar/ccl.lex.c \
	src/front/symmetric/symmetric_runtime.hll.embed.c src/front/symmetric/ccl_runtime.hll.embed.c
