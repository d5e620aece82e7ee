libalike_a_SOURCES += \
	src/front/haskell/print/print.h
