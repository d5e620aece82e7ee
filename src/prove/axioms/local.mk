libalike_a_SOURCES += \
	src/prove/axioms/bridge.c src/prove/axioms/bridge.h \
	src/prove/axioms/cases.c src/prove/axioms/cases.h \
	src/prove/axioms/counting.c src/prove/axioms/counting.h \
	src/prove/axioms/instances.c src/prove/axioms/instances.h \
	src/prove/axioms/interpret.c src/prove/axioms/interpret.h
