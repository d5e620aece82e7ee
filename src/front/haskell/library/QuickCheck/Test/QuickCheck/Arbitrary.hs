module Test.QuickCheck.Arbitrary
  ( Arbitrary (arbitrary, shrink), Arbitrary1 (liftArbitrary, liftShrink)
  , Arbitrary2 (liftArbitrary2, liftShrink2), CoArbitrary (coarbitrary), applyArbitrary2
  , applyArbitrary3, applyArbitrary4, arbitrary1, arbitrary2, arbitraryASCIIChar
  , arbitraryBoundedEnum, arbitraryBoundedIntegral, arbitraryBoundedRandom, arbitraryPrintableChar
  , arbitrarySizedBoundedIntegral, arbitrarySizedFractional, arbitrarySizedIntegral
  , arbitrarySizedNatural, arbitraryUnicodeChar, coarbitraryEnum, coarbitraryIntegral
  , coarbitraryReal, coarbitraryShow, genericCoarbitrary, genericShrink, infiniteList, orderedList
  , recursivelyShrink, shrink1, shrink2, shrinkDecimal, shrinkIntegral, shrinkList, shrinkMap
  , shrinkMapBy, shrinkNothing, shrinkRealFrac, subterms, vector, (><)
  ) where

import Base
import Test.QuickCheck.Gen

class Arbitrary a where
  arbitrary :: Gen a
  shrink :: a -> [a]
  shrink _ = []

class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b
  coarbitrary = _unsupported "a generator"
