module Data.Ord
  ( Down (Down, getDown), Ord ((<), (<=), (>), (>=), compare, max, min), Ordering (EQ, GT, LT)
  , comparing
  ) where

import Base

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key x y = compare (key x) (key y)

newtype Down a = Down {getDown :: a}
  deriving (Eq, Functor, Foldable, Traversable)
  deriving newtype (Num, Semigroup, Monoid)

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec level (Down x) = _showPrefix level "Down" [showsPrec 11 x]

instance Applicative Down where
  pure x = Down x
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= f = f x
