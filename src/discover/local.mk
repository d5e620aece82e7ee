libalike_a_SOURCES += \
	src/discover/attempt.c src/discover/attempt.h \
	src/discover/discover.c src/discover/discover.h \
	src/discover/library.c src/discover/library.h \
	src/discover/atom.c src/discover/atom.h \
	src/discover/orient.c src/discover/orient.h \
	src/discover/partition.c src/discover/partition.h
