libalike_a_SOURCES += \
	src/front/surface/syntax/extension.c src/front/surface/syntax/extension.h \
	src/front/surface/syntax/fixity.c src/front/surface/syntax/fixity.h \
	src/front/surface/syntax/parse.h \
	src/front/surface/syntax/syntax.c src/front/surface/syntax/syntax.h
