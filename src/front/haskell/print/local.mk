libalike_a_SOURCES += \
	src/front/haskell/print/idioms.c src/front/haskell/print/idioms.h \
	src/front/haskell/print/lexeme.c src/front/haskell/print/lexeme.h \
	src/front/haskell/print/naming.c src/front/haskell/print/naming.h \
	src/front/haskell/print/newtypes.c \
	src/front/haskell/print/present.c src/front/haskell/print/present.h \
	src/front/haskell/print/print.h \
	src/front/haskell/print/programs.c \
	src/front/haskell/print/script.c \
	src/front/haskell/print/statements.c \
	src/front/haskell/print/terms.c \
	src/front/haskell/print/types.c \
	src/front/haskell/print/writer.c src/front/haskell/print/writer.h
