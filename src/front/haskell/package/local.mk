libalike_a_SOURCES += \
	src/front/haskell/package/condition.c src/front/haskell/package/condition.h \
	src/front/haskell/package/description.c src/front/haskell/package/description.h \
	src/front/haskell/package/fields.c src/front/haskell/package/fields.h \
	src/front/haskell/package/hpack.c src/front/haskell/package/hpack.h \
	src/front/haskell/package/path.c src/front/haskell/package/path.h \
	src/front/haskell/package/project.c src/front/haskell/package/project.h \
	src/front/haskell/package/workspace.c src/front/haskell/package/workspace.h
