libalike_a_SOURCES += \
	src/front/surface/rename/entity.h \
	src/front/surface/rename/fault.c \
	src/front/surface/rename/resolve.h \
	src/front/surface/rename/tree.c \
	src/front/surface/rename/tree.h \
	src/front/surface/rename/world.h
