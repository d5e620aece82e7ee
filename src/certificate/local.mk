libalike_a_SOURCES += \
	src/certificate/certificate.h \
	src/certificate/definitions.c src/certificate/definitions.h \
	src/certificate/format.c src/certificate/format.h \
	src/certificate/read.c \
	src/certificate/spelling.c src/certificate/spelling.h \
	src/certificate/tree.c src/certificate/tree.h \
	src/certificate/write.c src/certificate/write.h
