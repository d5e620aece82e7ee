libalike_a_SOURCES += \
	src/report/haskell/builders.c src/report/haskell/builders.h \
	src/report/haskell/discover.h \
	src/report/haskell/imports.c src/report/haskell/imports.h \
	src/report/haskell/lexicon.c src/report/haskell/lexicon.h \
	src/report/haskell/library.c \
	src/report/haskell/phrase.c src/report/haskell/phrase.h \
	src/report/haskell/sorts.c src/report/haskell/sorts.h \
	src/report/haskell/vocabulary.c \
	src/report/haskell/wording.c src/report/haskell/wording.h
