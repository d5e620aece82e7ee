{-# LANGUAGE DeriveTraversable, FlexibleContexts, FlexibleInstances, UndecidableInstances #-}
-- Applies a function of any type to seeded arguments, some of them partial, and gives the results
-- one shape. Both alike and GHC run it; see library.t.
module Probe where

import Control.Applicative
import Control.Arrow (Kleisli (..))
import Control.Monad.Trans.Cont (ContT (..))
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
import Data.Functor.Compose
import Data.Functor.Contravariant
import Data.Functor.Identity
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Monoid
import Data.Ord
import Data.Proxy
import Data.Ratio
import qualified Data.Semigroup as Semigroup
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Word
import Numeric.Natural

-- A number or the number of a constructor, and its fields.
data V = V !Integer [V]

-- What follows from an even seed is fully defined.
type Seed = Integer

class Probe a where
  -- A value that is not bottom, unless its type is a newtype.
  make :: Seed -> a
  view :: Seed -> a -> V

probe :: Probe a => Seed -> Integer -> Int -> a -> [V]
probe first step count x = [view (next seed 0) x | seed <- take count [first, first + step ..]]

next :: Seed -> Integer -> Seed
next seed salt = 2 * ((seed + 7919 * salt + 104729) * (seed + salt + 1299709) `mod` 15485863) + seed `mod` 2

below :: Integer -> Seed -> Integer
below bound seed = seed `div` 2 `mod` bound

pick :: [a] -> Seed -> a
pick choices seed = choices !! fromInteger (below (toInteger (length choices)) seed)

part :: Probe a => Seed -> Integer -> a
part seed salt
  | odd seed && below 5 (next seed (salt + 50)) == 0 = undefined
  | otherwise = make (next seed salt)

-- Forces a value down to a depth.
digest :: Integer -> V -> Integer
digest 0 _ = 0
digest depth (V n fields) = foldl (\h field -> 31 * h + digest (depth - 1) field) n fields `mod` 1009

instance (Probe a, Probe b) => Probe (a -> b) where
  make seed = \x -> part seed (digest (pick [0, 1, 3, 3] seed) (view (next seed 1) x))
  view seed f = view (next seed 2) (f (part seed 1))

number :: Integral a => Seed -> a -> V
number _ n = V (toInteger n) []

enumerated :: Enum a => Seed -> a -> V
enumerated seed x = number seed (fromEnum x)

instance Probe Int where { make = pick [-2, -1, 0, 1, 1, 2, 2, 3, 7]; view = number }
instance Probe Integer where { make = pick [-13, -2, -1, 0, 1, 2, 3, 6, 12]; view = number }
instance Probe Natural where { make = pick [0, 1, 2, 3, 12]; view = number }
instance Probe Int8 where { make = pick [-128, -127, -3, -1, 0, 1, 2, 77, 127]; view = number }
instance Probe Word8 where { make = pick [0, 1, 2, 5, 128, 254, 255]; view = number }
instance Probe Word where { make = pick [0, 1, 2, 5, maxBound]; view = number }
instance Probe () where { make _ = (); view _ () = V 0 [] }
instance Probe Bool where { make = pick [False, True]; view = enumerated }
instance Probe Ordering where { make = pick [LT, EQ, GT]; view = enumerated }

instance Probe Char where
  make = pick "aaFzH07 \n\n\t\"'\\$!\SO\DEL\xA0\xB5\xDF\xFF\x101\x1C5\x301\x3A3\x660\x2028\x20AC\x10FFFF"
  view = enumerated

instance (Integral a, Probe a) => Probe (Ratio a) where
  make seed = make seed % pick [1, 2, 2, 3] (next seed 1)
  view seed x = view seed (numerator x, denominator x)

instance Probe a => Probe [a] where
  make seed = if below 4 seed == 0 then [] else part seed 1 : part seed 2
  view = cells (24 :: Integer)
    where
      cells 0 _ _ = V 2 []
      cells _ _ [] = V 0 []
      cells n seed (x : xs) = V 1 [view seed x, cells (n - 1) (next seed 1) xs]

instance Probe a => Probe (Maybe a) where
  make seed = if below 4 seed == 0 then Nothing else Just (part seed 1)
  view seed = maybe (V 0 []) (\x -> V 1 [view seed x])

instance (Probe a, Probe b) => Probe (Either a b) where
  make seed = if below 3 seed == 0 then Left (part seed 1) else Right (part seed 1)
  view seed = either (\x -> V 0 [view seed x]) (\x -> V 1 [view seed x])

instance (Probe a, Probe b) => Probe (a, b) where
  make seed = (part seed 1, part seed 2)
  view seed (a, b) = V 0 [view seed a, view (next seed 1) b]

instance (Probe a, Probe b, Probe c) => Probe (a, b, c) where
  make seed = (part seed 1, part seed 2, part seed 3)
  view seed (a, b, c) = view seed (a, (b, c))

instance (Probe a, Probe b, Probe c, Probe d) => Probe (a, b, c, d) where
  make seed = (part seed 1, part seed 2, part seed 3, part seed 4)
  view seed (a, b, c, d) = view seed (a, (b, c, d))

instance (Probe a, Probe b, Probe c, Probe d, Probe e) => Probe (a, b, c, d, e) where
  make seed = (part seed 1, part seed 2, part seed 3, part seed 4, part seed 5)
  view seed (a, b, c, d, e) = view seed (a, (b, c, d, e))

instance Probe a => Probe (NonEmpty a) where
  make seed = part seed 1 :| part seed 2
  view seed (x :| xs) = view seed (x, xs)

instance Probe (Proxy a) where { make _ = Proxy; view _ Proxy = V 0 [] }

instance (Probe a, Probe b) => Probe (Semigroup.Arg a b) where
  make = uncurry Semigroup.Arg . make
  view seed (Semigroup.Arg a b) = view seed (a, b)

instance (Probe (f a), Probe (g a)) => Probe (Functor.Product f g a) where
  make = uncurry Functor.Pair . make
  view seed (Functor.Pair a b) = view seed (a, b)

instance (Probe (f a), Probe (g a)) => Probe (Functor.Sum f g a) where
  make = either Functor.InL Functor.InR . make
  view seed (Functor.InL a) = V 0 [view seed a]
  view seed (Functor.InR a) = V 1 [view seed a]

instance Probe a => Probe (Identity a) where
  { make = Identity . make; view seed = view seed . runIdentity }
instance Probe a => Probe (ZipList a) where
  { make = ZipList . make; view seed = view seed . getZipList }
instance Probe a => Probe (Down a) where { make = Down . make; view seed = view seed . getDown }
instance Probe a => Probe (Dual a) where { make = Dual . make; view seed = view seed . getDual }
instance Probe a => Probe (Sum a) where { make = Sum . make; view seed = view seed . getSum }
instance Probe a => Probe (Product a) where
  { make = Product . make; view seed = view seed . getProduct }
instance Probe a => Probe (First a) where { make = First . make; view seed = view seed . getFirst }
instance Probe a => Probe (Last a) where { make = Last . make; view seed = view seed . getLast }
instance Probe a => Probe (Endo a) where { make = Endo . make; view seed = view seed . appEndo }
instance Probe a => Probe (Predicate a) where
  { make = Predicate . make; view seed = view seed . getPredicate }
instance Probe a => Probe (Comparison a) where
  { make = Comparison . make; view seed = view seed . getComparison }
instance Probe a => Probe (Equivalence a) where
  { make = Equivalence . make; view seed = view seed . getEquivalence }
instance Probe Any where { make = Any . make; view seed = view seed . getAny }
instance Probe All where { make = All . make; view seed = view seed . getAll }
instance Probe a => Probe (Semigroup.Min a) where
  { make = Semigroup.Min . make; view seed = view seed . Semigroup.getMin }
instance Probe a => Probe (Semigroup.Max a) where
  { make = Semigroup.Max . make; view seed = view seed . Semigroup.getMax }
instance Probe a => Probe (Semigroup.First a) where
  { make = Semigroup.First . make; view seed = view seed . Semigroup.getFirst }
instance Probe a => Probe (Semigroup.Last a) where
  { make = Semigroup.Last . make; view seed = view seed . Semigroup.getLast }
instance Probe a => Probe (Const a b) where
  { make = Const . make; view seed = view seed . getConst }
instance (Probe a, Probe b) => Probe (Op a b) where
  { make = Op . make; view seed = view seed . getOp }
instance Probe (f a) => Probe (Alt f a) where { make = Alt . make; view seed = view seed . getAlt }
instance Probe (f a) => Probe (Ap f a) where { make = Ap . make; view seed = view seed . getAp }
instance Probe (m a) => Probe (WrappedMonad m a) where
  { make = WrapMonad . make; view seed = view seed . unwrapMonad }
instance Probe (f (g a)) => Probe (Compose f g a) where
  { make = Compose . make; view seed = view seed . getCompose }
instance (Probe a, Probe (m b)) => Probe (Kleisli m a b) where
  { make = Kleisli . make; view seed = view seed . runKleisli }
instance Probe (m a) => Probe (IdentityT m a) where
  { make = IdentityT . make; view seed = view seed . runIdentityT }
instance Probe (m (Maybe a)) => Probe (MaybeT m a) where
  { make = MaybeT . make; view seed = view seed . runMaybeT }
instance Probe (m (Either e a)) => Probe (ExceptT e m a) where
  { make = ExceptT . make; view seed = view seed . runExceptT }
instance (Probe a, Probe (m r)) => Probe (ContT r m a) where
  { make = ContT . make; view seed = view seed . runContT }
instance (Probe r, Probe (m a)) => Probe (ReaderT r m a) where
  { make = ReaderT . make; view seed = view seed . runReaderT }
instance (Probe s, Probe (m (a, s))) => Probe (LazyState.StateT s m a) where
  { make = LazyState.StateT . make; view seed = view seed . LazyState.runStateT }
instance Probe (m (a, w)) => Probe (LazyWriter.WriterT w m a) where
  { make = LazyWriter.WriterT . make; view seed = view seed . LazyWriter.runWriterT }
instance (Probe s, Probe (m (a, s))) => Probe (StrictState.StateT s m a) where
  { make = StrictState.StateT . make; view seed = view seed . StrictState.runStateT }
instance Probe (m (a, w)) => Probe (StrictWriter.WriterT w m a) where
  { make = StrictWriter.WriterT . make; view seed = view seed . StrictWriter.runWriterT }

-- Of a container, only the values may be partial.

total :: Probe a => Seed -> a
total seed = make (2 * seed)

instance (Ord a, Probe a) => Probe (Set.Set a) where
  make = Set.fromList . total
  view seed = view seed . Set.toList

instance (Ord k, Probe k, Probe a) => Probe (Map.Map k a) where
  make seed = Map.fromList [(k, part seed n) | (k, n) <- total seed]
  view seed = view seed . Map.toList

instance Probe IntSet.IntSet where
  make = IntSet.fromList . total
  view seed = view seed . IntSet.toList

instance Probe a => Probe (IntMap.IntMap a) where
  make = IntMap.fromList . Map.toList . make
  view seed = view seed . IntMap.toList

instance Probe a => Probe (Seq.Seq a) where
  make seed = Seq.fromList (map (part seed) (total seed))
  view seed = view seed . foldr (:) []

instance Probe a => Probe (Seq.ViewL a) where
  make = Seq.viewl . make
  view _ Seq.EmptyL = V 0 []
  view seed (a Seq.:< b) = V 1 [view seed (a, b)]

instance Probe a => Probe (Seq.ViewR a) where
  make = Seq.viewr . make
  view _ Seq.EmptyR = V 0 []
  view seed (a Seq.:> b) = V 1 [view seed (a, b)]

-- Types whose instances are derived

infixr 5 :+

data Colour = Red | Green | Blue deriving (Eq, Ord, Enum, Bounded, Show)

data Digit = D0 | D1 | D2 | D3 | D4 | D5 | D6 | D7 | D8 | D9 deriving (Eq, Ord, Enum, Bounded, Show)

data Tree a = Leaf | a :+ Tree a | Fork {left :: Tree a, (%%) :: !Int, both :: (a, [a])} | Maybe (Tree a) `Or` [a]
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

data Phantom a = None | More Int (Phantom a) deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

newtype Continued a = Continued ((a -> Int) -> (Int, a)) deriving Functor

instance Probe Colour where { make = pick [Red ..]; view = enumerated }
instance Probe Digit where { make = pick [D0 ..]; view = enumerated }

instance Probe a => Probe (Tree a) where
  make seed = pick [Leaf, Leaf, part seed 1 :+ part seed 2, Fork (part seed 1) 3 (part seed 2), part seed 1 `Or` part seed 2] seed
  view _ Leaf = V 0 []
  view seed (a :+ b) = V 1 [view seed (a, b)]
  view seed (Fork a b c) = V 2 [view seed (a, b, c)]
  view seed (Or a b) = V 3 [view seed (a, b)]

instance Probe (Phantom a) where
  make seed = pick [None, More (part seed 1) (part seed 2)] seed
  view _ None = V 0 []
  view seed (More a b) = V 1 [view seed (a, b)]

instance Probe a => Probe (Continued a) where
  make = Continued . make
  view seed (Continued f) = view seed f

-- Types whose instances leave all that they can to the defaults

-- Its operations keep no law, so it shows which were applied, and in which order.
data Free = Atom Integer | Node Integer Free Free

instance Probe Free where
  make = Atom . make
  view _ (Atom n) = V n []
  view seed (Node n a b) = V n [view seed a, view seed b]

instance Semigroup Free where (<>) = Node 1
instance Monoid Free where mempty = Atom 100

instance Num Free where
  (+) = Node 2
  (*) = Node 3
  negate = Node 4 0
  abs = Node 5 0
  signum = Node 6 0
  fromInteger = Atom

-- Its order does not look at the second field, and its <= is lazier than its ==.
data Keyed = Keyed Int Int

instance Probe Keyed where
  make = uncurry Keyed . make
  view seed (Keyed a b) = view seed (a, b)

instance Eq Keyed where Keyed a _ == Keyed b _ = a == b
instance Ord Keyed where Keyed a _ <= other = a == -2 || case other of Keyed b _ -> a <= b

newtype Plain = Plain Integer deriving (Eq, Ord)

instance Probe Plain where { make = Plain . make; view seed (Plain n) = view seed n }
instance Show Plain where show (Plain n) = show n
instance Enum Plain where { toEnum = Plain . toEnum; fromEnum (Plain n) = fromEnum n }
instance Real Plain where toRational (Plain n) = toRational n

instance Num Plain where
  Plain m + Plain n = Plain (m + n)
  Plain m * Plain n = Plain (m * n)
  Plain m - Plain n = Plain (m - n)
  abs (Plain n) = Plain (abs n)
  signum (Plain n) = Plain (signum n)
  fromInteger = Plain

instance Integral Plain where
  quotRem (Plain m) (Plain n) = (Plain (quot m n), Plain (rem m n))
  toInteger (Plain n) = n

newtype ByMap a = ByMap (Tree a) deriving Functor
newtype ByFold a = ByFold [a] deriving Functor

instance Probe a => Probe (ByMap a) where { make = ByMap . make; view seed (ByMap t) = view seed t }
instance Probe a => Probe (ByFold a) where { make = ByFold . make; view seed (ByFold t) = view seed t }
instance Foldable ByMap where foldMap f (ByMap t) = foldMap f t
instance Foldable ByFold where foldr f z (ByFold xs) = foldr f z xs
instance Traversable ByMap where sequenceA (ByMap t) = ByMap <$> sequenceA t

-- An applicative functor that keeps no law.
data Traced a = Traced Free a

instance Probe a => Probe (Traced a) where
  make = uncurry Traced . make
  view seed (Traced a b) = view seed (a, b)

instance Functor Traced where fmap f (Traced t x) = Traced (Node 7 0 t) (f x)

instance Applicative Traced where
  pure = Traced 200
  Traced s f <*> Traced t x = Traced (Node 8 s t) (f x)

instance Monad Traced where
  Traced s x >>= f = let Traced t y = f x in Traced (Node 9 s t) y
