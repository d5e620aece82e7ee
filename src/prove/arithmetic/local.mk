libalike_a_SOURCES += \
	src/prove/arithmetic/cases.c src/prove/arithmetic/cases.h \
	src/prove/arithmetic/equations.c \
	src/prove/arithmetic/lattice.c src/prove/arithmetic/lattice.h \
	src/prove/arithmetic/ring.c src/prove/arithmetic/ring.h \
	src/prove/arithmetic/simplex.c src/prove/arithmetic/simplex.h \
	src/prove/arithmetic/solver.c src/prove/arithmetic/solver.h
