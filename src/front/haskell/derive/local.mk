libalike_a_SOURCES += \
	src/front/haskell/derive/compare.c \
	src/front/haskell/derive/derive.c src/front/haskell/derive/derive.h \
	src/front/haskell/derive/enumerate.c \
	src/front/haskell/derive/functor.c \
	src/front/haskell/derive/render.c \
	src/front/haskell/derive/writer.c src/front/haskell/derive/writer.h
