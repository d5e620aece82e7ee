libalike_a_SOURCES += \
	src/certificate/certificate.h \
	src/certificate/definitions.c src/certificate/definitions.h \
	src/certificate/format.c src/certificate/format.h \
	src/certificate/names.c src/certificate/names.h \
	src/certificate/read.c \
	src/certificate/tree.c src/certificate/tree.h \
	src/certificate/write.c src/certificate/write.h
