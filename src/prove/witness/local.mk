libalike_a_SOURCES += \
	src/prove/witness/terms.c src/prove/witness/terms.h \
	src/prove/witness/witness.c src/prove/witness/witness.h
