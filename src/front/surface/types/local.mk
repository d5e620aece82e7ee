libalike_a_SOURCES += \
	src/front/surface/types/bind.c \
	src/front/surface/types/check.c \
	src/front/surface/types/check.h \
	src/front/surface/types/checker.h \
	src/front/surface/types/checking.h \
	src/front/surface/types/class.c \
	src/front/surface/types/class.h \
	src/front/surface/types/declare.c \
	src/front/surface/types/declare.h \
	src/front/surface/types/default.c \
	src/front/surface/types/doubt.c \
	src/front/surface/types/doubt.h \
	src/front/surface/types/infer.c \
	src/front/surface/types/instance.c \
	src/front/surface/types/kind.c \
	src/front/surface/types/kind.h \
	src/front/surface/types/read.c \
	src/front/surface/types/read.h \
	src/front/surface/types/show.c \
	src/front/surface/types/solve.c \
	src/front/surface/types/solve.h \
	src/front/surface/types/ty.c \
	src/front/surface/types/ty.h \
	src/front/surface/types/unify.c \
	src/front/surface/types/unify.h
