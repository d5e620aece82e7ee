libalike_a_SOURCES += \
	src/front/calculus/calculus.c src/front/calculus/calculus.h \
	src/front/calculus/grammars.c src/front/calculus/grammars.h \
	src/front/calculus/named.c src/front/calculus/named.h \
	src/front/calculus/operator.c src/front/calculus/operator.h \
	src/front/calculus/reach.c src/front/calculus/reach.h \
	src/front/calculus/reducts.c src/front/calculus/reducts.h \
	src/front/calculus/rewrite.c src/front/calculus/rewrite.h \
	src/front/calculus/runtime.c src/front/calculus/runtime.h \
	src/front/calculus/scope.c src/front/calculus/scope.h \
	src/front/calculus/syntax.c src/front/calculus/syntax.h \
	src/front/calculus/writer.c src/front/calculus/writer.h
