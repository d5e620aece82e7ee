libalike_a_SOURCES += \
	src/front/haskell/specialise/copies.c \
	src/front/haskell/specialise/copies.h \
	src/front/haskell/specialise/erase.c \
	src/front/haskell/specialise/erase.h \
	src/front/haskell/specialise/expression.c \
	src/front/haskell/specialise/expression.h \
	src/front/haskell/specialise/invariant.c \
	src/front/haskell/specialise/invariant.h \
	src/front/haskell/specialise/job.c \
	src/front/haskell/specialise/job.h \
	src/front/haskell/specialise/keys.c \
	src/front/haskell/specialise/keys.h \
	src/front/haskell/specialise/locals.c \
	src/front/haskell/specialise/locals.h \
	src/front/haskell/specialise/methods.c \
	src/front/haskell/specialise/methods.h \
	src/front/haskell/specialise/native.c src/front/haskell/specialise/native.h \
	src/front/haskell/specialise/patterns.c \
	src/front/haskell/specialise/patterns.h \
	src/front/haskell/specialise/primitives.c \
	src/front/haskell/specialise/primitives.h \
	src/front/haskell/specialise/specialise.c \
	src/front/haskell/specialise/specialise.h
