libalike_a_SOURCES += \
	src/front/haskell/claims/claims.h \
	src/front/haskell/claims/overload.h
