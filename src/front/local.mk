libalike_a_SOURCES += \
	src/front/diff.c src/front/diff.h \
	src/front/language.h \
	src/front/link.c src/front/link.h \
	src/front/module.c src/front/module.h \
	src/front/registry.c src/front/registry.h \
	src/front/share.c src/front/share.h
