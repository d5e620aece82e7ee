libalike_a_SOURCES += \
	src/discover/discover.c src/discover/discover.h \
	src/discover/library.c src/discover/library.h \
	src/discover/partition.c src/discover/partition.h
