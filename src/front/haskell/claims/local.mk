libalike_a_SOURCES += \
	src/front/haskell/claims/choice.c \
	src/front/haskell/claims/choice.h \
	src/front/haskell/claims/claims.c \
	src/front/haskell/claims/claims.h \
	src/front/haskell/claims/contents.c \
	src/front/haskell/claims/contents.h \
	src/front/haskell/claims/discard.c \
	src/front/haskell/claims/discard.h \
	src/front/haskell/claims/faithful.c \
	src/front/haskell/claims/faithful.h \
	src/front/haskell/claims/generators.c \
	src/front/haskell/claims/generators.h \
	src/front/haskell/claims/guarantee.c \
	src/front/haskell/claims/guarantee.h \
	src/front/haskell/claims/overload.c \
	src/front/haskell/claims/overload.h \
	src/front/haskell/claims/property.c \
	src/front/haskell/claims/property.h \
	src/front/haskell/claims/stand_in.c \
	src/front/haskell/claims/stand_in.h \
	src/front/haskell/claims/widths.c \
	src/front/haskell/claims/widths.h
