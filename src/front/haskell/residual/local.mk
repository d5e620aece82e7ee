libalike_a_SOURCES += \
	src/front/haskell/residual/audit.c src/front/haskell/residual/audit.h \
	src/front/haskell/residual/binding.c src/front/haskell/residual/binding.h \
	src/front/haskell/residual/goal.c \
	src/front/haskell/residual/naming.c src/front/haskell/residual/naming.h \
	src/front/haskell/residual/prospect.c src/front/haskell/residual/prospect.h \
	src/front/haskell/residual/residual.h \
	src/front/haskell/residual/retype.c src/front/haskell/residual/retype.h \
	src/front/haskell/residual/stand_in.c
