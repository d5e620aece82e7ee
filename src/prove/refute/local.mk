libalike_a_SOURCES += \
	src/prove/refute.c src/prove/refute.h \
	src/prove/refute/condition.c src/prove/refute/condition.h \
	src/prove/refute/demand.c src/prove/refute/demand.h \
	src/prove/refute/experiment.c src/prove/refute/experiment.h \
	src/prove/refute/hole.c src/prove/refute/hole.h \
	src/prove/refute/loop.c src/prove/refute/loop.h \
	src/prove/refute/narrow.c src/prove/refute/narrow.h \
	src/prove/refute/problem.c src/prove/refute/problem.h \
	src/prove/refute/replay.c src/prove/refute/replay.h \
	src/prove/refute/shrink.c src/prove/refute/shrink.h
