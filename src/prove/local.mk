libalike_a_SOURCES += \
	src/prove/certify.c src/prove/certify.h \
	src/prove/never.c src/prove/never.h \
	src/prove/normalise.c src/prove/normalise.h
