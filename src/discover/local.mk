libalike_a_SOURCES += \
	src/discover/attempt.c src/discover/attempt.h \
	src/discover/discover.c src/discover/discover.h \
	src/discover/library.c src/discover/library.h \
	src/discover/partition.c src/discover/partition.h
