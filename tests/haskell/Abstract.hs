-- Types whose constructors are hidden, for clients.t.
module Abstract
  ( Nat, nat, Sorted, fromList, Large, large, Checked, checked, Box, box, Die, Counter, tick
  , Secret, Tagged (Plain), Queue, push, none, Reading (..), Partial, partial, Pair, pair
  ) where

import Data.List (sort)
import Test.QuickCheck (Arbitrary (..), choose)

-- Lawful, but only because of an invariant.

newtype Nat = Nat Integer
nat n = Nat (abs n)
instance Semigroup Nat where Nat a <> Nat b = Nat (max a b)
instance Monoid Nat where mempty = Nat 0

newtype Checked = Checked Integer
checked n = if n < 0 then error "negative" else Checked n
instance Eq Checked where Checked a == Checked b = a >= 0 && a == b

newtype Partial a = Partial (Integer -> (a, Bool))
partial a = Partial (\n -> (a, n > 0 || undefined))
instance Functor Partial where fmap f (Partial g) = Partial (\n -> (f (fst (g n)), True))

data Secret = Secret Int
instance Eq Secret where _ == _ = False

data Tagged = Plain Bool | Odd
instance Eq Tagged where
  Plain a == Plain b = a == b
  _ == _ = False

newtype Reading a = Reading (Nat -> (a, Integer))
instance Functor Reading where
  fmap f (Reading g) = Reading (\(Nat n) -> let (a, b) = g (Nat (abs n)) in (f a, b))

data Pair a = Pair (a, a)
pair a = Pair (a, a)
instance Functor Pair where fmap f (Pair ~(a, b)) = Pair (f a, f b)

-- Unlawful for their clients too.

newtype Sorted = Sorted [Int] deriving Show
fromList = Sorted . sort
instance Semigroup Sorted where Sorted a <> Sorted b = Sorted (sort (a ++ take 2 b))

newtype Large = Large Int deriving Show
large n = if n > 10 then Just (Large n) else Nothing
instance Semigroup Large where Large a <> Large b = Large (a - b)

data Box a = Box Integer a
box = Box 5
instance Functor Box where fmap f (Box n a) = Box n (f a)
instance Applicative Box where
  pure = Box 0
  Box m f <*> Box n a = Box (m + n) (f a)
instance Monad Box where Box m a >>= k = case k a of Box n b -> Box (m + 2 * n) b

data Die = Die Int
instance Arbitrary Die where arbitrary = Die <$> choose (1, 6)
instance Eq Die where Die a == Die b = a == b && a > 1

newtype Counter a = Counter {runCounter :: Int -> (a, Int)}
tick = Counter (\n -> (n, n + 1))
instance Functor Counter where fmap f (Counter g) = Counter (\n -> (f (fst (g n)), n))

data Queue a = Queue [a] [a]
none = Queue [] []
push x (Queue front back) = Queue front (x : back)
items (Queue front back) = front ++ reverse back
instance Eq a => Eq (Queue a) where p == q = items p == items q
instance Functor Queue where fmap f q = Queue (map f (reverse (items q))) []
