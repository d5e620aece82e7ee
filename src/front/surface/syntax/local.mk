libalike_a_SOURCES += \
	src/front/surface/syntax/extension.h \
	src/front/surface/syntax/fixity.h \
	src/front/surface/syntax/parse.h \
	src/front/surface/syntax/syntax.h
