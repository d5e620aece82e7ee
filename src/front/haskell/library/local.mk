libalike_a_SOURCES += \
	src/front/haskell/library/library.h

HASKELL_LIBRARY = \
	src/front/haskell/library/Base/Core.hs \
	src/front/haskell/library/Base/Folds.hs \
	src/front/haskell/library/Base/Fractions.hs \
	src/front/haskell/library/Base/Lists.hs \
	src/front/haskell/library/Base/Monads.hs \
	src/front/haskell/library/Base/Monoids.hs \
	src/front/haskell/library/Base/Numbers.hs \
	src/front/haskell/library/Base/Text.hs \
	src/front/haskell/library/Base/Tuples.hs \
	src/front/haskell/library/base/Prelude.hs

GENERATED += src/front/haskell/library/modules.c
EXTRA_DIST += $(HASKELL_LIBRARY)

src/front/haskell/library/modules.c: $(HASKELL_LIBRARY) scripts/embed-library \
		src/front/haskell/library/local.mk
	$(AM_V_GEN)$(MKDIR_P) $(@D) && \
		(cd $(srcdir) && scripts/embed-library $(HASKELL_LIBRARY)) >$@.part && mv $@.part $@
