module Data.Monoid
  ( All (All, getAll), Alt (Alt, getAlt), Any (Any, getAny), Ap (Ap, getAp), Dual (Dual, getDual)
  , Endo (Endo, appEndo), First (First, getFirst), Last (Last, getLast)
  , Monoid (mappend, mconcat, mempty), Product (Product, getProduct), Sum (Sum, getSum), (<>)
  ) where

import Base

newtype Sum a = Sum {getSum :: a}
  deriving (Eq, Ord, Bounded, Show, Functor, Traversable)
  deriving newtype (Num)
  deriving (Foldable) via Identity

instance Num a => Semigroup (Sum a) where
  Sum x <> Sum y = Sum (x + y)
  stimes n (Sum x) = Sum (fromIntegral n * x)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

instance Applicative Sum where
  pure x = Sum x
  Sum f <*> Sum x = Sum (f x)

instance Monad Sum where
  Sum x >>= f = f x

newtype Product a = Product {getProduct :: a}
  deriving (Eq, Ord, Bounded, Show, Functor, Traversable)
  deriving newtype (Num)
  deriving (Foldable) via Identity

instance Num a => Semigroup (Product a) where
  Product x <> Product y = Product (x * y)
  stimes n (Product x) = Product (x ^ n)

instance Num a => Monoid (Product a) where
  mempty = Product 1

instance Applicative Product where
  pure x = Product x
  Product f <*> Product x = Product (f x)

instance Monad Product where
  Product x >>= f = f x

newtype First a = First {getFirst :: Maybe a}
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
  deriving newtype (Applicative, Monad)

instance Semigroup (First a) where
  First x <> First y = First (x <|> y)
  stimes n x = stimesIdempotentMonoid n x

instance Monoid (First a) where
  mempty = First Nothing

newtype Last a = Last {getLast :: Maybe a}
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)
  deriving newtype (Applicative, Monad)

instance Semigroup (Last a) where
  Last x <> Last y = Last (y <|> x)
  stimes n x = stimesIdempotentMonoid n x

instance Monoid (Last a) where
  mempty = Last Nothing

newtype Alt f a = Alt {getAlt :: f a}
  deriving newtype (Functor, Applicative, Monad, Alternative, MonadPlus)

deriving newtype instance Eq (f a) => Eq (Alt f a)
deriving newtype instance Ord (f a) => Ord (Alt f a)
deriving instance Show (f a) => Show (Alt f a)

instance Foldable f => Foldable (Alt f) where
  foldMap f (Alt t) = foldMap f t

instance Traversable f => Traversable (Alt f) where
  traverse f (Alt t) = fmap Alt (traverse f t)

instance Alternative f => Semigroup (Alt f a) where
  Alt m <> Alt n = Alt (m <|> n)
  stimes n x = stimesMonoid n x

instance Alternative f => Monoid (Alt f a) where
  mempty = Alt empty

newtype Ap f a = Ap {getAp :: f a}
  deriving newtype (Functor, Applicative, Monad, MonadFail, Alternative, MonadPlus)

deriving newtype instance Eq (f a) => Eq (Ap f a)
deriving newtype instance Ord (f a) => Ord (Ap f a)
deriving instance Show (f a) => Show (Ap f a)

instance Foldable f => Foldable (Ap f) where
  foldMap f (Ap t) = foldMap f t

instance Traversable f => Traversable (Ap f) where
  traverse f (Ap t) = fmap Ap (traverse f t)

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  Ap m <> Ap n = Ap (liftA2 (<>) m n)

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = Ap (pure mempty)
