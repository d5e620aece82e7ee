libalike_a_SOURCES += \
	src/prove/certify.c src/prove/certify.h \
	src/prove/improve.c src/prove/improve.h \
	src/prove/improve_guess.c src/prove/improve_guess.h \
	src/prove/never.c src/prove/never.h \
	src/prove/normalise.c src/prove/normalise.h
