libalike_a_SOURCES += \
	src/front/haskell/specialise/specialise.h
