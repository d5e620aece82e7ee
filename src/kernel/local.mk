libalike_a_SOURCES += \
	src/kernel/admit.c \
	src/kernel/arithmetic.c src/kernel/arithmetic.h \
	src/kernel/descent.c src/kernel/descent.h \
	src/kernel/kernel.c src/kernel/kernel.h \
	src/kernel/polynomial.c src/kernel/polynomial.h \
	src/kernel/progress.c src/kernel/progress.h \
	src/kernel/proof.h \
	src/kernel/rules.c src/kernel/rules.h \
	src/kernel/state.h \
	src/kernel/termination.c \
	src/kernel/totality.c
