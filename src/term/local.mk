libalike_a_SOURCES += \
	src/term/bounds.h \
	src/term/calls.c src/term/calls.h \
	src/term/claim.h src/term/width.h \
	src/term/infer.c src/term/infer.h \
	src/term/inhabit.c src/term/inhabit.h \
	src/term/integer.c src/term/integer.h \
	src/term/names.c src/term/names.h \
	src/term/never.c src/term/never.h \
	src/term/polarity.c src/term/polarity.h \
	src/term/print.c src/term/print.h \
	src/term/program.c src/term/program.h \
	src/term/reduce.c src/term/reduce.h \
	src/term/sequent.c src/term/sequent.h \
	src/term/substitute.c src/term/substitute.h \
	src/term/term.c src/term/term.h \
	src/term/type.c src/term/type.h \
	src/term/unify.c src/term/unify.h
