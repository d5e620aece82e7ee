-- What is known of an instance that a claim leaves open.
module Laws where

import Base
import Control.Monad.Reader.Class (MonadReader (..))
import Control.Monad.State.Class (MonadState (..))
import Control.Monad.Trans.State.Strict (State)
import Data.Bifunctor

-- Templates. A method at an opaque type comes from the first whose context is given. So few methods
-- are uninterpreted, few laws are needed, and most claims follow by unfolding. A method stays
-- uninterpreted if lists depart from its default, as stimes and maximum do.

instance Ord a => Eq a where
  x == y = case compare x y of { EQ -> True; _ -> False }

instance Eq a where
  (==) = _abstract

instance Ord a where
  compare = _abstract

instance Semigroup a where
  (<>) = _abstract
  stimes = _abstract

instance Monoid a where
  mempty = _abstract

instance Monad m => Functor m where
  fmap f m = m >>= \x -> pure (f x)

instance Applicative f => Functor f where
  fmap f m = pure f <*> m

instance Functor f where
  fmap = _abstract

instance Monad m => Applicative m where
  pure = _abstract
  m <*> n = m >>= \f -> n >>= \x -> pure (f x)
  liftA2 f m n = m >>= \x -> n >>= \y -> pure (f x y)
  m *> n = m >>= \_ -> n

instance Applicative f where
  pure = _abstract
  (<*>) = _abstract

instance Monad m where
  (>>=) = _abstract

instance MonadFail m where
  fail = _abstract

instance Alternative f where
  empty = _abstract
  (<|>) = _abstract

instance MonadPlus m

instance MonadReader r m where
  ask = _abstract
  local = _abstract

instance MonadState s m where
  get = _abstract
  put = _abstract

instance Foldable t => Foldable t where
  toList = _abstract
  foldMap f t = foldMap f (toList t)
  foldr f z t = foldr f z (toList t)
  foldl f z t = foldl f z (toList t)
  foldl' f z t = foldl' f z (toList t)
  foldr1 f t = foldr1 f (toList t)
  foldl1 f t = foldl1 f (toList t)
  null t = null (toList t)
  length t = length (toList t)
  elem x t = elem x (toList t)
  maximum = _abstract
  minimum = _abstract
  sum t = sum (toList t)
  product t = product (toList t)
  _and t = _and (toList t)
  _or t = _or (toList t)
  _all p t = _all p (toList t)
  _any p t = _any p (toList t)
  _concat t = _concat (toList t)
  _concatMap f t = _concatMap f (toList t)
  _find p t = _find p (toList t)
  _foldl1' f t = _foldl1' f (toList t)

instance Traversable t where
  traverse = _abstract

instance Bifunctor p where
  bimap = _abstract

-- Laws. One whose name ends in (total) holds of finite, defined values.

{-# RULES
"Eq: reflexive (total)" forall x. x == x = True
"Eq: symmetric (total)" forall x y. x == y = y == x
"Eq: transitive (total)" forall x y z. not (x == y && y == z) || x == z = True
"Ord: reflexive (total)" forall x. compare x x = EQ
"Ord: antisymmetric (total)" forall x y. compare x y = compare EQ (compare y x)
"Ord: transitive (total)" forall x y z. not (x <= y && y <= z) || x <= z = True
"Semigroup: associative" forall x y z. (x <> y) <> z = x <> (y <> z)
"Monoid: left unit" forall x. mempty <> x = x
"Monoid: right unit" forall x. x <> mempty = x
"Functor: identity" forall m. fmap (\x -> x) m = m
"Functor: composition" forall f g m. fmap f (fmap g m) = fmap (\x -> f (g x)) m
"Applicative: identity" forall m. pure (\x -> x) <*> m = m
"Applicative: composition" forall u v w. u <*> (v <*> w) = pure (.) <*> u <*> v <*> w
"Applicative: homomorphism" forall f x. pure f <*> pure x = pure (f x)
"Applicative: interchange" forall u y. u <*> pure y = pure (\f -> f y) <*> u
"Monad: left unit" forall x f. return x >>= f = f x
"Monad: right unit" forall m. m >>= return = m
"Monad: associative" forall m f g. (m >>= f) >>= g = m >>= \x -> f x >>= g
"Alternative: associative" forall a b c. (a <|> b) <|> c = a <|> (b <|> c)
"Alternative: left unit" forall m. empty <|> m = m
"Alternative: right unit" forall m. m <|> empty = m
"MonadPlus: associative" forall a b c. mplus (mplus a b) c = mplus a (mplus b c)
"MonadPlus: left unit" forall m. mplus mzero m = m
"MonadPlus: right unit" forall m. mplus m mzero = m
"Traversable: identity" forall t. runIdentity (traverse Identity t) = t
"Bifunctor: identity" forall p. bimap (\x -> x) (\y -> y) p = p
"Bifunctor: composition" forall f g h k p.
  bimap f g (bimap h k p) = bimap (\x -> f (h x)) (\y -> g (k y)) p
  #-}

-- Witnesses, at which a counterexample is sought, in this order. Each keeps the laws on all values.

type Witness1 = Int
type Witness2 = []
type Witness3 = Maybe
type Witness4 = [Int]
type Witness5 = Either Bool
type Witness6 = State Bool
type Witness7 = Either
type Witness8 = (->)
type Witness9 = Rational
type Witness10 = (->) Bool
type Witness11 = (,) [Int]
