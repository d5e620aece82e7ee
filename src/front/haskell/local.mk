# The syntax, which Curry shares.
libalike_a_SOURCES += \
	src/front/haskell/build.c src/front/haskell/build.h \
	src/front/haskell/fixity.c src/front/haskell/fixity.h \
	src/front/haskell/literal.c \
	src/front/haskell/parse.c \
	src/front/haskell/skip.c src/front/haskell/skip.h \
	src/front/haskell/syntax.c src/front/haskell/syntax.h \
	src/front/haskell/tokens.c src/front/haskell/tokens.h

GENERATED += grammar/haskell.tab.c grammar/haskell.lex.c

libalike_a_SOURCES += \
	src/front/haskell/haskell.c src/front/haskell/haskell.h \
	src/front/haskell/recognise.c
