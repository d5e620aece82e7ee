libalike_a_SOURCES += \
	src/front/haskell/haskell.c src/front/haskell/haskell.h \
	src/front/haskell/load.c src/front/haskell/load.h \
	src/front/haskell/recognise.c
