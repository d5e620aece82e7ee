libalike_a_SOURCES += \
	src/front/haskell/claims/choice.c \
	src/front/haskell/claims/choice.h \
	src/front/haskell/claims/claims.h \
	src/front/haskell/claims/overload.c \
	src/front/haskell/claims/overload.h
