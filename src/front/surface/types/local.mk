libalike_a_SOURCES += \
	src/front/surface/types/check.h \
	src/front/surface/types/class.h \
	src/front/surface/types/declare.h \
	src/front/surface/types/show.c \
	src/front/surface/types/ty.c \
	src/front/surface/types/ty.h \
	src/front/surface/types/unify.c \
	src/front/surface/types/unify.h
