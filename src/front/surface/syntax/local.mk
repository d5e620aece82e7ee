libalike_a_SOURCES += \
	src/front/surface/syntax/build.c src/front/surface/syntax/build.h \
	src/front/surface/syntax/build_types.c \
	src/front/surface/syntax/condition.c src/front/surface/syntax/condition.h \
	src/front/surface/syntax/expand.c src/front/surface/syntax/expand.h \
	src/front/surface/syntax/extension.c src/front/surface/syntax/extension.h \
	src/front/surface/syntax/fixity.c src/front/surface/syntax/fixity.h \
	src/front/surface/syntax/literal.c \
	src/front/surface/syntax/macro.c src/front/surface/syntax/macro.h \
	src/front/surface/syntax/parse.c src/front/surface/syntax/parse.h \
	src/front/surface/syntax/preprocess.c src/front/surface/syntax/preprocess.h \
	src/front/surface/syntax/syntax.c src/front/surface/syntax/syntax.h \
	src/front/surface/syntax/tokens.c src/front/surface/syntax/tokens.h \
	src/front/surface/syntax/unread.c src/front/surface/syntax/unread.h \
	src/front/surface/syntax/walk.c src/front/surface/syntax/walk.h

GENERATED += grammar/surface.tab.c grammar/surface.lex.c
