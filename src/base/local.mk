libalike_a_SOURCES += \
	src/base/arena.c src/base/arena.h \
	src/base/budget.c src/base/budget.h \
	src/base/codepage.c src/base/codepage.h \
	src/base/components.c src/base/components.h \
	src/base/diagnostic.c src/base/diagnostic.h \
	src/base/encoding.c src/base/encoding.h \
	src/base/fence.c src/base/fence.h \
	src/base/file.c src/base/file.h \
	src/base/guard.c src/base/guard.h \
	src/base/map.c src/base/map.h \
	src/base/pages.c src/base/pages.h \
	src/base/memory.c src/base/memory.h \
	src/base/random.h \
	src/base/source.c src/base/source.h \
	src/base/symbol.c src/base/symbol.h \
	src/base/text.c src/base/text.h \
	src/base/vector.h
