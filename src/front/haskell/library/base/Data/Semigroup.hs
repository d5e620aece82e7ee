module Data.Semigroup
  ( All (All, getAll), Any (Any, getAny), Arg (Arg), ArgMax, ArgMin, Dual (Dual, getDual)
  , Endo (Endo, appEndo), First (First, getFirst), Last (Last, getLast), Max (Max, getMax)
  , Min (Min, getMin), Option (Option, getOption), Product (Product, getProduct)
  , Semigroup ((<>), sconcat, stimes), Sum (Sum, getSum), WrappedMonoid (WrapMonoid, unwrapMonoid)
  , cycle1, diff, mtimesDefault, option, stimesIdempotent, stimesIdempotentMonoid, stimesMonoid
  ) where

import Base
import Data.Monoid (Product (..), Sum (..))

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent n x = if n <= 0 then undefined else x

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault n x = if n == 0 then mempty else unwrapMonoid (stimes n (WrapMonoid x))

cycle1 :: Semigroup m => m -> m
cycle1 x = x <> cycle1 x

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

newtype Min a = Min {getMin :: a} deriving (Eq, Ord, Bounded, Show, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)
  stimes n x = stimesIdempotent n x

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

instance Applicative Min where
  pure x = Min x
  Min f <*> Min x = Min (f x)

instance Monad Min where
  Min x >>= f = f x

newtype Max a = Max {getMax :: a} deriving (Eq, Ord, Bounded, Show, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)
  stimes n x = stimesIdempotent n x

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

instance Applicative Max where
  pure x = Max x
  Max f <*> Max x = Max (f x)

instance Monad Max where
  Max x >>= f = f x

newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Bounded, Show, Functor, Foldable, Traversable)

instance Semigroup (First a) where
  x <> _ = x
  stimes n x = stimesIdempotent n x

instance Applicative First where
  pure x = First x
  First f <*> First x = First (f x)

instance Monad First where
  First x >>= f = f x

newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Bounded, Show, Functor, Foldable, Traversable)

instance Semigroup (Last a) where
  _ <> y = y
  stimes n x = stimesIdempotent n x

instance Applicative Last where
  pure x = Last x
  Last f <*> Last x = Last (f x)

instance Monad Last where
  Last x >>= f = f x

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m} deriving (Eq, Ord, Bounded, Show)

instance Monoid m => Semigroup (WrappedMonoid m) where
  WrapMonoid x <> WrapMonoid y = WrapMonoid (mappend x y)

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

data Arg a b = Arg a b deriving (Show, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  min left@(Arg x _) right@(Arg y _) = if x <= y then left else right
  max left@(Arg x _) right@(Arg y _) = if x >= y then left else right
