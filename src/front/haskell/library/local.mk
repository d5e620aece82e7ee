libalike_a_SOURCES += \
	src/front/haskell/library/library.h
