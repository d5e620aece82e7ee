-- The laws of the classes, and what else is known of an instance that a claim leaves open.
module Laws where

import Base
import Control.Monad (ap)
import Control.Monad.Reader.Class (MonadReader (..))
import Control.Monad.State.Class (MonadState (..))
import Control.Monad.Trans.Class
import Control.Monad.Trans.State.Strict (State)
import Data.Functor.Classes (Eq1 (..), Ord1 (..))
import Data.Bifunctor
import Data.Functor.Compose

-- Templates. A method at an opaque type comes from the first whose context is given. So few methods
-- are uninterpreted, few laws are needed, and most claims follow by unfolding. A method stays
-- uninterpreted if lists depart from its default, as stimes and maximum do.

instance Ord a => Eq a where
  x == y = case compare x y of { EQ -> True; _ -> False }

instance Eq a where
  (==) = _abstract

instance Ord a where
  compare = _abstract

instance Eq1 f where
  liftEq = _abstract

instance Ord1 f where
  liftCompare = _abstract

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

-- Laws. Each is checked of a written instance, and assumed of an open one, where it rewrites from
-- left to right. Its name may end in marks:
--
--   total     It is assumed only of finite, defined values.
--   assumed   It is not checked, as it follows from the others and the defaults of the methods.
--   checked   It is not assumed: the templates make it true, or no proof could use it.
--
-- A written method must also agree with its default. A law of that name says how far.

{-# RULES
"Eq: reflexivity (total)" forall x. x == x = True
"Eq: symmetry (total)" forall x y. x == y = y == x
"Eq: transitivity (total)" forall x y z. not (x == y && y == z) || x == z = True
"Ord: reflexivity (total, assumed)" forall x. compare x x = EQ
"Ord: duality (total, assumed)" forall x y. compare x y = compare EQ (compare y x)
"Ord: totality (checked)" forall x y. x <= y || y <= x = True
"Ord: transitivity (total)" forall x y z. not (x <= y && y <= z) || x <= z = True
"Ord: antisymmetry (checked)" forall x y. not (x <= y && y <= x) || x == y = True
"Semigroup: associativity" forall x y z. (x <> y) <> z = x <> (y <> z)
"Semigroup: default of stimes (checked)" forall (n :: Int) x.
  stimes (max 1 n) x = _bySquaring (<>) x (max 1 n)
"Monoid: left unit" forall x. mempty <> x = x
"Monoid: right unit" forall x. x <> mempty = x
"Foldable: default of foldMap (checked)" forall f t z.
  foldMap f t <> z = foldr (\x rest -> f x <> rest) z t
"Functor: identity" forall m. fmap (\x -> x) m = m
"Functor: identity (assumed)" fmap (\x -> x) = \m -> m
"Functor: composition" forall f g m. fmap f (fmap g m) = fmap (\x -> f (g x)) m
"Applicative: identity" forall m. pure (\x -> x) <*> m = m
"Applicative: identity (assumed)" (<*>) (pure (\x -> x)) = \m -> m
"Applicative: composition" forall u v w. u <*> (v <*> w) = pure (.) <*> u <*> v <*> w
"Applicative: homomorphism" forall f x. pure f <*> pure x = pure (f x)
"Applicative: interchange" forall u y. u <*> pure y = pure (\f -> f y) <*> u
"Applicative: agreement with fmap (checked)" forall f m. fmap f m = pure f <*> m
"Monad: left unit" forall x f. return x >>= f = f x
"Monad: right unit" forall m. m >>= return = m
"Monad: associativity" forall m f g. (m >>= f) >>= g = m >>= \x -> f x >>= g
"Monad: agreement with <*> (checked)" forall m n. m <*> n = ap m n
"Alternative: associativity" forall a b c. (a <|> b) <|> c = a <|> (b <|> c)
"Alternative: left unit" forall m. empty <|> m = m
"Alternative: right unit" forall m. m <|> empty = m
"MonadPlus: associativity" forall a b c. mplus (mplus a b) c = mplus a (mplus b c)
"MonadPlus: left unit" forall m. mplus mzero m = m
"MonadPlus: right unit" forall m. mplus m mzero = m
"Traversable: identity" forall t. runIdentity (traverse Identity t) = t
"Traversable: composition" forall f g t.
  fmap (traverse g) (traverse f t) = getCompose (traverse (Compose . fmap g . f) t)
"Traversable: composition (assumed)" forall f g t.
  fmap (\u -> traverse g u) (traverse f t) = getCompose (traverse (Compose . fmap g . f) t)
"Traversable: agreement with fmap" forall f t. runIdentity (traverse f t) = fmap (runIdentity . f) t
"Traversable: agreement with foldMap" forall f t. getConst (traverse f t) = foldMap (getConst . f) t
"Traversable: fusion (assumed)" forall f g t. traverse g (fmap f t) = traverse (\x -> g (f x)) t
"Bifunctor: identity" forall p. bimap (\x -> x) (\y -> y) p = p
"Bifunctor: composition" forall f g h k p.
  bimap f g (bimap h k p) = bimap (\x -> f (h x)) (\y -> g (k y)) p
"MonadTrans: lift keeps return (checked)" forall x. lift (return x) = return x
"MonadTrans: lift keeps >>= (checked)" forall m f. lift (m >>= f) = lift m >>= \x -> lift (f x)
  #-}

-- Eq1 and Ord1 lift a test that is lawful on the items of some containers to one that is lawful on
-- those containers. The premise about all those items is put as one about the three that _suspect
-- picks. In the intended model it searches the containers for three that fail, which is an ordinary
-- total function, and the same at every item type. A choice among all values of a type is neither.

_onItems :: f a -> f a -> f a -> ((a, a, a) -> Bool) -> Bool
_onItems x y z p = _holdsOf p (_suspect p x y z)

_holdsOf :: (a -> Bool) -> Maybe a -> Bool
_holdsOf _ Nothing = True
_holdsOf p (Just x) = p x

_suspect :: ((a, a, a) -> Bool) -> f a -> f a -> f a -> Maybe (a, a, a)
_suspect = _abstract

{-# RULES
"Eq1: reflexivity (total, assumed)" forall eq x.
  _onItems x x x (\(a, _, _) -> eq a a) => liftEq eq x x = True
"Eq1: symmetry (total, assumed)" forall eq x y.
  _onItems x y y (\(a, b, _) -> not (eq a b) || eq b a) => liftEq eq x y = liftEq eq y x
"Eq1: transitivity (total, assumed)" forall eq x y z.
  _onItems x y z (\(a, b, c) -> not (eq a b && eq b c) || eq a c)
  => not (liftEq eq x y && liftEq eq y z) || liftEq eq x z = True
"Ord1: reflexivity (total, assumed)" forall order x.
  _onItems x x x (\(a, _, _) -> order a a == EQ) => liftCompare order x x = EQ
"Ord1: duality (total, assumed)" forall order x y.
  _onItems x y y (\(a, b, _) -> order a b == compare EQ (order b a))
  => liftCompare order x y = compare EQ (liftCompare order y x)
"Ord1: transitivity (total, assumed)" forall order x y z.
  _onItems x y z (\(a, b, _) -> order a b == compare EQ (order b a)),
  _onItems x y z (\(a, b, c) -> order a b == GT || order b c == GT || order a c /= GT)
  => liftCompare order x y == GT || liftCompare order y z == GT || liftCompare order x z /= GT = True
"Ord1: agreement with liftEq (total, assumed)" forall eq order x y.
  _onItems x y y (\(a, b, _) -> eq a b == (order a b == EQ))
  => liftEq eq x y = liftCompare order x y == EQ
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
