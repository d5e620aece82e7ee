libalike_a_SOURCES += \
	src/base/diagnostic.c src/base/diagnostic.h \
	src/base/encoding.c src/base/encoding.h \
	src/base/file.c src/base/file.h \
	src/base/source.c src/base/source.h
