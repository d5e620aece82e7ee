libalike_a_SOURCES += \
	src/front/surface/rename/binding.c \
	src/front/surface/rename/block.c \
	src/front/surface/rename/block.h \
	src/front/surface/rename/builtin.c \
	src/front/surface/rename/curry.c \
	src/front/surface/rename/entity.c \
	src/front/surface/rename/entity.h \
	src/front/surface/rename/expression.c \
	src/front/surface/rename/fault.c \
	src/front/surface/rename/instances.c \
	src/front/surface/rename/outline.c \
	src/front/surface/rename/outline.h \
	src/front/surface/rename/pattern.c \
	src/front/surface/rename/question.c \
	src/front/surface/rename/record.c \
	src/front/surface/rename/resolve.h \
	src/front/surface/rename/resolver.c \
	src/front/surface/rename/resolver.h \
	src/front/surface/rename/scope.c \
	src/front/surface/rename/scope.h \
	src/front/surface/rename/statement.c \
	src/front/surface/rename/synonym.c \
	src/front/surface/rename/toplevel.c \
	src/front/surface/rename/tree.c \
	src/front/surface/rename/tree.h \
	src/front/surface/rename/world.c \
	src/front/surface/rename/world.h
