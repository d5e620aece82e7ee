libalike_a_SOURCES += \
	src/front/common/import.c src/front/common/import.h \
	src/front/common/layout.c src/front/common/layout.h \
	src/front/common/lift.c src/front/common/lift.h \
	src/front/common/match.c src/front/common/match.h \
	src/front/common/parse.c src/front/common/parse.h \
	src/front/common/scan.c src/front/common/scan.h \
	src/front/common/spelling.c src/front/common/spelling.h
