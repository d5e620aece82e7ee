libalike_a_SOURCES += \
	src/front/language.h \
	src/front/link.c src/front/link.h \
	src/front/module.c src/front/module.h \
	src/front/registry.c src/front/registry.h
