libalike_a_SOURCES += \
	src/front/haskell/derive/derive.h
