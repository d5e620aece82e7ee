libalike_a_SOURCES += \
	src/front/curry/agree.c src/front/curry/agree.h \
	src/front/curry/alternatives.c \
	src/front/curry/block.c \
	src/front/curry/build.c src/front/curry/build.h \
	src/front/curry/circuit.c src/front/curry/circuit.h \
	src/front/curry/claims.c src/front/curry/claims.h \
	src/front/curry/compile.c src/front/curry/compile.h \
	src/front/curry/core.c src/front/curry/core.h \
	src/front/curry/curry.c src/front/curry/curry.h \
	src/front/curry/demand.c src/front/curry/demand.h \
	src/front/curry/derive.c src/front/curry/derive.h \
	src/front/curry/descent.c src/front/curry/descent.h \
	src/front/curry/diagram.c src/front/curry/diagram.h \
	src/front/curry/eliminate.c src/front/curry/eliminate.h \
	src/front/curry/expression.c \
	src/front/curry/facts.c src/front/curry/facts.h \
	src/front/curry/interface.c src/front/curry/interface.h \
	src/front/curry/lexicon.c src/front/curry/lexicon.h \
	src/front/curry/lift.c src/front/curry/lift.h \
	src/front/curry/listing.c src/front/curry/listing.h \
	src/front/curry/load.c src/front/curry/load.h \
	src/front/curry/lower.h \
	src/front/curry/pointfree.c src/front/curry/pointfree.h \
	src/front/curry/pointwise.c src/front/curry/pointwise.h \
	src/front/curry/program.c src/front/curry/program.h \
	src/front/curry/relation.c src/front/curry/relation.h \
	src/front/curry/render.c src/front/curry/render.h \
	src/front/curry/rewrite.c src/front/curry/rewrite.h \
	src/front/curry/runtime.c src/front/curry/runtime.h \
	src/front/curry/search.c src/front/curry/search.h \
	src/front/curry/show.c src/front/curry/show.h \
	src/front/curry/translate.c src/front/curry/translate.h \
	src/front/curry/tree.c src/front/curry/tree.h \
	src/front/curry/typing.c src/front/curry/typing.h \
	src/front/curry/unifier.c src/front/curry/unifier.h \
	src/front/curry/witness.c src/front/curry/witness.h \
	src/front/curry/workshop.c src/front/curry/workshop.h

GENERATED += src/front/curry/prelude.curry.embed.c src/front/curry/runtime.hll.embed.c
