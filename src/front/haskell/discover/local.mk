libalike_a_SOURCES += \
	src/front/haskell/discover/builders.c src/front/haskell/discover/builders.h \
	src/front/haskell/discover/discover.h \
	src/front/haskell/discover/imports.c src/front/haskell/discover/imports.h \
	src/front/haskell/discover/lexicon.c src/front/haskell/discover/lexicon.h \
	src/front/haskell/discover/library.c \
	src/front/haskell/discover/phrase.c src/front/haskell/discover/phrase.h \
	src/front/haskell/discover/sorts.c src/front/haskell/discover/sorts.h \
	src/front/haskell/discover/vocabulary.c \
	src/front/haskell/discover/wording.c src/front/haskell/discover/wording.h
