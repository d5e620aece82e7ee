libalike_a_SOURCES += \
	src/front/surface/types/check.h \
	src/front/surface/types/class.h \
	src/front/surface/types/declare.h \
	src/front/surface/types/ty.h
