module Data.Functor.Product (Product (Pair)) where

import Base
import Data.Functor.Classes

data Product f g a = Pair (f a) (g a)

instance (Functor f, Functor g) => Functor (Product f g) where
  fmap f (Pair m n) = Pair (fmap f m) (fmap f n)
  x <$ Pair m n = Pair (x <$ m) (x <$ n)

instance (Foldable f, Foldable g) => Foldable (Product f g) where
  foldMap f (Pair s t) = mappend (foldMap f s) (foldMap f t)

instance (Traversable f, Traversable g) => Traversable (Product f g) where
  traverse f (Pair s t) = liftA2 Pair (traverse f s) (traverse f t)

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure x = Pair (pure x) (pure x)
  Pair f g <*> Pair m n = Pair (f <*> m) (g <*> n)
  liftA2 f (Pair a b) (Pair m n) = Pair (liftA2 f a m) (liftA2 f b n)

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair a b <|> Pair m n = Pair (a <|> m) (b <|> n)

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair m n >>= f =
    Pair (m >>= \x -> case f x of Pair a _ -> a) (n >>= \x -> case f x of Pair _ b -> b)

instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g) where
  mzero = Pair mzero mzero
  mplus (Pair a b) (Pair m n) = Pair (mplus a m) (mplus b n)

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq same (Pair a b) (Pair x y) = liftEq same a x && liftEq same b y

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare order (Pair a b) (Pair x y) = liftCompare order a x <> liftCompare order b y

instance (Eq1 f, Eq1 g, Eq a) => Eq (Product f g a) where
  x == y = eq1 x y

instance (Ord1 f, Ord1 g, Ord a) => Ord (Product f g a) where
  compare x y = compare1 x y

instance (Show1 f, Show1 g, Show a) => Show (Product f g a) where
  showsPrec level (Pair x y) = showsBinaryWith showsPrec1 showsPrec1 "Pair" level x y
