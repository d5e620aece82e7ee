libalike_a_SOURCES += \
	src/front/haskell/diff/builds.c src/front/haskell/diff/builds.h \
	src/front/haskell/diff/changes.c src/front/haskell/diff/changes.h \
	src/front/haskell/diff/diff.c src/front/haskell/diff/diff.h \
	src/front/haskell/diff/exports.c \
	src/front/haskell/diff/file.c src/front/haskell/diff/file.h \
	src/front/haskell/diff/instances.c \
	src/front/haskell/diff/passages.c src/front/haskell/diff/passages.h \
	src/front/haskell/diff/pose.c src/front/haskell/diff/pose.h \
	src/front/haskell/diff/roles.c src/front/haskell/diff/roles.h \
	src/front/haskell/diff/twins.c src/front/haskell/diff/twins.h
