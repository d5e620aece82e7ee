libalike_a_SOURCES += \
	src/front/tip/axioms.c src/front/tip/axioms.h \
	src/front/tip/check.c src/front/tip/check.h \
	src/front/tip/declare.c src/front/tip/declare.h \
	src/front/tip/derive.c src/front/tip/derive.h \
	src/front/tip/goal.c src/front/tip/goal.h \
	src/front/tip/instantiate.c src/front/tip/instantiate.h \
	src/front/tip/print.c src/front/tip/print.h \
	src/front/tip/relations.c src/front/tip/relations.h \
	src/front/tip/statement.c src/front/tip/statement.h \
	src/front/tip/syntax.c src/front/tip/syntax.h \
	src/front/tip/theory.c src/front/tip/theory.h \
	src/front/tip/tip.c src/front/tip/tip.h \
	src/front/tip/translate.c src/front/tip/translate.h

GENERATED += grammar/tip.tab.c grammar/tip.lex.c
