libalike_a_SOURCES += \
	src/prove/search/abstract.c \
	src/prove/search/agenda.c src/prove/search/agenda.h \
	src/prove/search/arithmetic.c src/prove/search/arithmetic.h \
	src/prove/search/bounds.c \
	src/prove/search/diverge.c \
	src/prove/search/egraph.c src/prove/search/egraph.h \
	src/prove/search/equality.c \
	src/prove/search/equations.c src/prove/search/equations.h \
	src/prove/search/generalize.c src/prove/search/generalize.h \
	src/prove/search/goal.c src/prove/search/goal.h \
	src/prove/search/hypotheses.c \
	src/prove/search/interpolate.c src/prove/search/interpolate.h \
	src/prove/search/lemmas.c \
	src/prove/search/lookahead.c \
	src/prove/search/measure.c src/prove/search/measure.h \
	src/prove/search/mine.c \
	src/prove/search/nested.c \
	src/prove/search/observe.c src/prove/search/observe.h \
	src/prove/search/splits.c src/prove/search/splits.h \
	src/prove/search/orient.c \
	src/prove/search/profile.c src/prove/search/profile.h \
	src/prove/search/prover.c src/prove/search/prover.h \
	src/prove/search/record.c src/prove/search/record.h \
	src/prove/search/recursion.c \
	src/prove/search/relations.c \
	src/prove/search/restate.c \
	src/prove/search/saturate.c src/prove/search/saturate.h \
	src/prove/search/search.c src/prove/search/search.h \
	src/prove/search/shape.c src/prove/search/shape.h \
	src/prove/search/speculate.c \
	src/prove/search/simplify.c src/prove/search/simplify.h
