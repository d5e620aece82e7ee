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
	src/front/haskell/library/Laws.hs \
	src/front/haskell/library/Native.hs \
	src/front/haskell/library/QuickCheck/Test/QuickCheck.hs \
	src/front/haskell/library/QuickCheck/Test/QuickCheck/Arbitrary.hs \
	src/front/haskell/library/QuickCheck/Test/QuickCheck/Function.hs \
	src/front/haskell/library/QuickCheck/Test/QuickCheck/Gen.hs \
	src/front/haskell/library/QuickCheck/Test/QuickCheck/Gen/Internal.hs \
	src/front/haskell/library/QuickCheck/Test/QuickCheck/Modifiers.hs \
	src/front/haskell/library/QuickCheck/Test/QuickCheck/Poly.hs \
	src/front/haskell/library/base/Control/Applicative.hs \
	src/front/haskell/library/base/Control/Arrow.hs \
	src/front/haskell/library/base/Control/Category.hs \
	src/front/haskell/library/base/Control/Monad.hs \
	src/front/haskell/library/base/Control/Monad/Fail.hs \
	src/front/haskell/library/base/Control/Monad/Fix.hs \
	src/front/haskell/library/base/Control/Monad/IO/Class.hs \
	src/front/haskell/library/base/Control/Monad/Zip.hs \
	src/front/haskell/library/base/Data/Bifoldable.hs \
	src/front/haskell/library/base/Data/Bifunctor.hs \
	src/front/haskell/library/base/Data/Bitraversable.hs \
	src/front/haskell/library/base/Data/Bits.hs \
	src/front/haskell/library/base/Data/Bool.hs \
	src/front/haskell/library/base/Data/Char.hs \
	src/front/haskell/library/base/Data/Char/Ranges.hs \
	src/front/haskell/library/base/Data/Coerce.hs \
	src/front/haskell/library/base/Data/Either.hs \
	src/front/haskell/library/base/Data/Eq.hs \
	src/front/haskell/library/base/Data/Foldable.hs \
	src/front/haskell/library/base/Data/Function.hs \
	src/front/haskell/library/base/Data/Functor.hs \
	src/front/haskell/library/base/Data/Functor/Classes.hs \
	src/front/haskell/library/base/Data/Functor/Compose.hs \
	src/front/haskell/library/base/Data/Functor/Const.hs \
	src/front/haskell/library/base/Data/Functor/Contravariant.hs \
	src/front/haskell/library/base/Data/Functor/Identity.hs \
	src/front/haskell/library/base/Data/Functor/Product.hs \
	src/front/haskell/library/base/Data/Functor/Sum.hs \
	src/front/haskell/library/base/Data/Int.hs \
	src/front/haskell/library/base/Data/Kind.hs \
	src/front/haskell/library/base/Data/List.hs \
	src/front/haskell/library/base/Data/List/NonEmpty.hs \
	src/front/haskell/library/base/Data/Maybe.hs \
	src/front/haskell/library/base/Data/Monoid.hs \
	src/front/haskell/library/base/Data/Ord.hs \
	src/front/haskell/library/base/Data/Proxy.hs \
	src/front/haskell/library/base/Data/Ratio.hs \
	src/front/haskell/library/base/Data/Semigroup.hs \
	src/front/haskell/library/base/Data/String.hs \
	src/front/haskell/library/base/Data/Traversable.hs \
	src/front/haskell/library/base/Data/Tuple.hs \
	src/front/haskell/library/base/Data/Void.hs \
	src/front/haskell/library/base/Data/Word.hs \
	src/front/haskell/library/base/Debug/Trace.hs \
	src/front/haskell/library/base/GHC/Base.hs \
	src/front/haskell/library/base/GHC/Exts.hs \
	src/front/haskell/library/base/GHC/Stack.hs \
	src/front/haskell/library/base/Numeric.hs \
	src/front/haskell/library/base/Numeric/Natural.hs \
	src/front/haskell/library/base/Prelude.hs \
	src/front/haskell/library/base/Text/Show.hs \
	src/front/haskell/library/containers/Data/IntMap.hs \
	src/front/haskell/library/containers/Data/IntMap/Internal.hs \
	src/front/haskell/library/containers/Data/IntMap/Lazy.hs \
	src/front/haskell/library/containers/Data/IntMap/Strict.hs \
	src/front/haskell/library/containers/Data/IntSet.hs \
	src/front/haskell/library/containers/Data/IntSet/Internal.hs \
	src/front/haskell/library/containers/Data/Map.hs \
	src/front/haskell/library/containers/Data/Map/Internal.hs \
	src/front/haskell/library/containers/Data/Map/Lazy.hs \
	src/front/haskell/library/containers/Data/Map/Strict.hs \
	src/front/haskell/library/containers/Data/Map/Strict/Internal.hs \
	src/front/haskell/library/containers/Data/Sequence.hs \
	src/front/haskell/library/containers/Data/Set.hs \
	src/front/haskell/library/containers/Data/Set/Internal.hs \
	src/front/haskell/library/containers/Data/Tree.hs \
	src/front/haskell/library/deepseq/Control/DeepSeq.hs \
	src/front/haskell/library/mtl/Control/Applicative/Backwards.hs \
	src/front/haskell/library/mtl/Control/Monad/Cont.hs \
	src/front/haskell/library/mtl/Control/Monad/Cont/Class.hs \
	src/front/haskell/library/mtl/Control/Monad/Error/Class.hs \
	src/front/haskell/library/mtl/Control/Monad/Except.hs \
	src/front/haskell/library/mtl/Control/Monad/Identity.hs \
	src/front/haskell/library/mtl/Control/Monad/Reader.hs \
	src/front/haskell/library/mtl/Control/Monad/Reader/Class.hs \
	src/front/haskell/library/mtl/Control/Monad/State.hs \
	src/front/haskell/library/mtl/Control/Monad/State/Class.hs \
	src/front/haskell/library/mtl/Control/Monad/State/Lazy.hs \
	src/front/haskell/library/mtl/Control/Monad/State/Strict.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/Class.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/Cont.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/Except.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/Identity.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/Maybe.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/Reader.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/State.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/State/Lazy.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/State/Strict.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/Writer.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/Writer/Lazy.hs \
	src/front/haskell/library/mtl/Control/Monad/Trans/Writer/Strict.hs \
	src/front/haskell/library/mtl/Control/Monad/Writer.hs \
	src/front/haskell/library/mtl/Control/Monad/Writer/Class.hs \
	src/front/haskell/library/mtl/Control/Monad/Writer/Lazy.hs \
	src/front/haskell/library/mtl/Control/Monad/Writer/Strict.hs \
	src/front/haskell/library/testing/Test/Framework.hs \
	src/front/haskell/library/testing/Test/Framework/Providers/HUnit.hs \
	src/front/haskell/library/testing/Test/Framework/Providers/QuickCheck2.hs \
	src/front/haskell/library/testing/Test/Hspec.hs \
	src/front/haskell/library/testing/Test/Hspec/Expectations.hs \
	src/front/haskell/library/testing/Test/Hspec/QuickCheck.hs \
	src/front/haskell/library/testing/Test/Tasty.hs \
	src/front/haskell/library/testing/Test/Tasty/HUnit.hs \
	src/front/haskell/library/testing/Test/Tasty/QuickCheck.hs \
	src/front/haskell/library/tip/Tip.hs

GENERATED += src/front/haskell/library/modules.c
EXTRA_DIST += $(HASKELL_LIBRARY)

src/front/haskell/library/modules.c: $(HASKELL_LIBRARY) scripts/embed-library \
		src/front/haskell/library/local.mk
	$(AM_V_GEN)$(MKDIR_P) $(@D) && \
		(cd $(srcdir) && scripts/embed-library $(HASKELL_LIBRARY)) >$@.part && mv $@.part $@
