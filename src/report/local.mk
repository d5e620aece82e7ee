libalike_a_SOURCES += \
	src/report/baseline.c src/report/baseline.h \
	src/report/blockers.c src/report/blockers.h \
	src/report/changes.c src/report/changes.h \
	src/report/dot.c \
	src/report/escape.c src/report/escape.h \
	src/report/html.c \
	src/report/instances.c src/report/instances.h \
	src/report/json.c src/report/json.h \
	src/report/junit.c \
	src/report/names.c src/report/names.h \
	src/report/notation.c src/report/notation.h \
	src/report/picture.c src/report/picture.h \
	src/report/picture_graph.c \
	src/report/artist.h src/report/picture_retell.c \
	src/report/picture_proof.c \
	src/report/plain.c \
	src/report/relocate.c src/report/relocate.h \
	src/report/report.c src/report/report.h \
	src/report/ruling.c src/report/ruling.h \
	src/report/sarif.c \
	src/report/subgoal.c src/report/subgoal.h \
	src/report/tap.c \
	src/report/verdict.c src/report/verdict.h

GENERATED += src/report/page.css.embed.c src/report/page.js.embed.c
