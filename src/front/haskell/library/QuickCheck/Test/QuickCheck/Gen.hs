module Test.QuickCheck.Gen
  ( Gen (MkGen, unGen), choose, chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt, chooseInt64
  , chooseInteger, chooseUpTo, chooseWord64, elements, frequency, generate, getSize, growingElements
  , infiniteListOf, listOf, listOf1, oneof, resize, sample, sample', scale, shuffle, sized
  , sublistOf, suchThat, suchThatMap, suchThatMaybe, variant, vectorOf
  ) where

import Base

data Gen a

instance Functor Gen where
  fmap = _unsupported "a generator"

instance Applicative Gen where
  pure = _unsupported "a generator"
  (<*>) = _unsupported "a generator"

instance Monad Gen where
  (>>=) = _unsupported "a generator"
