module Data.Functor.Contravariant
  ( Comparison (Comparison, getComparison), Contravariant ((>$), contramap)
  , Equivalence (Equivalence, getEquivalence), Op (Op, getOp), Predicate (Predicate, getPredicate)
  , comparisonEquivalence, defaultComparison, defaultEquivalence, phantom, ($<), (>$$<), (>$<)
  ) where

import Base

infixl 4 >$, $<, >$<, >$$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  x >$ m = contramap (\_ -> x) m

($<) :: Contravariant f => f b -> b -> f a
m $< x = x >$ m

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
f >$< m = contramap f m

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
m >$$< f = contramap f m

phantom :: (Functor f, Contravariant f) => f a -> f b
phantom m = (() <$ m) $< ()

instance Contravariant (Const a) where
  contramap _ (Const a) = Const a

newtype Predicate a = Predicate {getPredicate :: a -> Bool}

instance Contravariant Predicate where
  contramap f (Predicate p) = Predicate (p . f)

instance Semigroup (Predicate a) where
  Predicate p <> Predicate q = Predicate (\x -> p x && q x)
  stimes n p = stimesIdempotentMonoid n p

instance Monoid (Predicate a) where
  mempty = Predicate (\_ -> True)

newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}
  deriving newtype (Semigroup, Monoid)

instance Contravariant Comparison where
  contramap f (Comparison order) = Comparison (\x y -> order (f x) (f y))

defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}

instance Contravariant Equivalence where
  contramap f (Equivalence same) = Equivalence (\x y -> same (f x) (f y))

instance Semigroup (Equivalence a) where
  Equivalence p <> Equivalence q = Equivalence (\x y -> p x y && q x y)
  stimes n p = stimesIdempotentMonoid n p

instance Monoid (Equivalence a) where
  mempty = Equivalence (\_ _ -> True)

defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)

comparisonEquivalence :: Comparison a -> Equivalence a
comparisonEquivalence (Comparison order) = Equivalence (\x y -> order x y == EQ)

newtype Op a b = Op {getOp :: b -> a} deriving newtype (Semigroup, Monoid)

instance Contravariant (Op a) where
  contramap f (Op g) = Op (g . f)
