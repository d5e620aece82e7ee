module Data.Functor.Sum (Sum (InL, InR)) where

import Base
import Data.Functor.Classes

data Sum f g a = InL (f a) | InR (g a)

instance (Functor f, Functor g) => Functor (Sum f g) where
  fmap f (InL m) = InL (fmap f m)
  fmap f (InR m) = InR (fmap f m)
  x <$ InL m = InL (x <$ m)
  x <$ InR m = InR (x <$ m)

instance (Foldable f, Foldable g) => Foldable (Sum f g) where
  foldMap f (InL t) = foldMap f t
  foldMap f (InR t) = foldMap f t

instance (Traversable f, Traversable g) => Traversable (Sum f g) where
  traverse f (InL t) = fmap InL (traverse f t)
  traverse f (InR t) = fmap InR (traverse f t)

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq same (InL x) (InL y) = liftEq same x y
  liftEq same (InR x) (InR y) = liftEq same x y
  liftEq _ _ _ = False

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare order (InL x) (InL y) = liftCompare order x y
  liftCompare _ (InL _) (InR _) = LT
  liftCompare _ (InR _) (InL _) = GT
  liftCompare order (InR x) (InR y) = liftCompare order x y

instance (Eq1 f, Eq1 g, Eq a) => Eq (Sum f g a) where
  x == y = eq1 x y

instance (Ord1 f, Ord1 g, Ord a) => Ord (Sum f g a) where
  compare x y = compare1 x y

instance (Show1 f, Show1 g, Show a) => Show (Sum f g a) where
  showsPrec level (InL x) = showsUnaryWith showsPrec1 "InL" level x
  showsPrec level (InR x) = showsUnaryWith showsPrec1 "InR" level x
