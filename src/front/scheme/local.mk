libalike_a_SOURCES += \
	src/front/scheme/control.c src/front/scheme/control.h \
	src/front/scheme/cps.c src/front/scheme/cps.h \
	src/front/scheme/direct.c src/front/scheme/direct.h \
	src/front/scheme/notation.c src/front/scheme/notation.h \
	src/front/scheme/proposition.c src/front/scheme/proposition.h \
	src/front/scheme/scheme.c src/front/scheme/scheme.h \
	src/front/scheme/typing.c src/front/scheme/typing.h

GENERATED += grammar/scheme.tab.c grammar/scheme.lex.c src/front/scheme/classical.scm.embed.c
