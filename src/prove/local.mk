libalike_a_SOURCES += \
	src/prove/accept.c src/prove/accept.h \
	src/prove/promises.c src/prove/promises.h \
	src/prove/certify.c src/prove/certify.h \
	src/prove/improve.c src/prove/improve.h \
	src/prove/improve_guess.c src/prove/improve_guess.h \
	src/prove/never.c src/prove/never.h \
	src/prove/normalise.c src/prove/normalise.h

libalike_a_SOURCES += \
	src/prove/callers.c src/prove/callers.h \
	src/prove/congruence.c src/prove/congruence.h \
	src/prove/decide.c src/prove/decide.h \
	src/prove/generated.c src/prove/generated.h \
	src/prove/renderings.c src/prove/renderings.h \
	src/prove/steps.c src/prove/steps.h \
	src/prove/portfolio.c src/prove/portfolio.h \
	src/prove/review.c src/prove/review.h \
	src/prove/schedule.c src/prove/schedule.h \
	src/prove/overflow.c src/prove/overflow.h \
	src/prove/wrapping.c src/prove/wrapping.h \
	src/prove/lockstep.c src/prove/lockstep.h \
	src/prove/improve_race.c src/prove/improve_race.h \
	src/prove/laws.c src/prove/laws.h
