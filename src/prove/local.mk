libalike_a_SOURCES += \
	src/prove/accept.c src/prove/accept.h \
	src/prove/promises.c src/prove/promises.h \
	src/prove/certify.c src/prove/certify.h \
	src/prove/improve.c src/prove/improve.h \
	src/prove/improve_guess.c src/prove/improve_guess.h \
	src/prove/never.c src/prove/never.h \
	src/prove/normalise.c src/prove/normalise.h

libalike_a_SOURCES += \
	src/prove/campaign.c src/prove/campaign.h \
	src/prove/decide.c src/prove/decide.h \
	src/prove/inquiry.c src/prove/inquiry.h \
	src/prove/overflow.c src/prove/overflow.h \
	src/prove/lockstep.c src/prove/lockstep.h \
	src/prove/laws.c src/prove/laws.h
