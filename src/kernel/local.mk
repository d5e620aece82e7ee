libalike_a_SOURCES += \
	src/kernel/admit.c \
	src/kernel/descent.c src/kernel/descent.h \
	src/kernel/kernel.c src/kernel/kernel.h \
	src/kernel/progress.c src/kernel/progress.h \
	src/kernel/proof.h \
	src/kernel/rules.c src/kernel/rules.h \
	src/kernel/state.h \
	src/kernel/totality.c
