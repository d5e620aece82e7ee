libalike_a_SOURCES += \
	src/super/build.c src/super/build.h \
	src/super/control.h \
	src/super/drive.c src/super/drive.h \
	src/super/embed.c src/super/embed.h \
	src/super/fold.c src/super/fold.h \
	src/super/generalize.c src/super/generalize.h \
	src/super/graph.c src/super/graph.h \
	src/super/need.c src/super/need.h \
	src/super/overhead.c src/super/overhead.h \
	src/super/residualize.c src/super/residualize.h \
	src/super/sharing.c src/super/sharing.h \
	src/super/supercompile.c src/super/supercompile.h \
	src/super/usage.c src/super/usage.h \
	src/super/whistle.c \
	src/super/widen.c
