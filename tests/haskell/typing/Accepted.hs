{-# LANGUAGE AllowAmbiguousTypes, ConstraintKinds, DefaultSignatures, DeriveAnyClass #-}
{-# LANGUAGE DeriveTraversable, DerivingVia, ExistentialQuantification, FlexibleContexts #-}
{-# LANGUAGE FlexibleInstances, FunctionalDependencies, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE InstanceSigs, KindSignatures, RankNTypes, ScopedTypeVariables #-}
{-# LANGUAGE StandaloneDeriving, TypeApplications, TypeOperators, UndecidableInstances #-}
-- Each `test` is a list of numbers that depends on inference having chosen the right instances.
module Accepted where

import Data.Coerce
import Data.Functor.Const
import Data.Functor.Identity
import Data.Kind
import Data.Monoid
import Data.Word

class Code a where
  code :: a -> Int
  codes :: [a] -> Int
  codes = sum . map code

instance Code Bool where code = fromEnum
instance Code Int where code _ = 2
instance Code Integer where code _ = 3
instance Code Word8 where code _ = 4
instance Code Char where { code _ = 5; codes _ = 50 }
instance {-# OVERLAPPABLE #-} Code a => Code [a] where code = codes
instance Code [Bool] where code _ = 6
instance (Code a, Code b) => Code (a, b) where code (a, b) = 10 * code a + code b

testInstances = [code True, code "ab", code [True], code ["a", "b"], code (True, 'c')]

-- The restriction: a later use settles the type, and else a default does.
settled = 200
defaulted = 200
testRestriction =
  [ fromIntegral (settled + 100 :: Word8), fromIntegral (settled + settled), fromIntegral (defaulted + 100)
  , let n = 255 in fromIntegral (n + 1) + code (n :: Word8)
  , let f x = x + 255 in fromIntegral (f 1 :: Word8) + f 1 ] :: [Int]

isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)
testGroups = map fromEnum [isEven (4 :: Int), isOdd (4 :: Integer)]

class Container f e | f -> e where
  none :: f
  add :: e -> f -> f
  items :: f -> [e]

instance Container [a] a where { none = []; add = (:); items = id }
newtype Flags = Flags [Bool]
instance Container Flags Bool where
  none = Flags []
  add b (Flags bs) = Flags (b : bs)
  items (Flags bs) = bs
newtype Wrapped f = Wrapped f
instance Container f e => Container (Wrapped f) e where
  none = Wrapped none
  add e (Wrapped f) = Wrapped (add e f)
  items (Wrapped f) = items f

addBoth x y c = add x (add y c)
testDependencies =
  [length (items (addBoth minBound maxBound (Wrapped (Flags [])))), code (head (items (add 1 [2 :: Word8])))]

class Sized a where size :: Int
instance Sized Bool where size = 1
instance (Sized a, Sized b) => Sized (a, b) where size = size @a + size @b

twice :: forall a. Sized a => a -> Int
twice _ = inner where inner = 2 * size @a
testScoped = [size @(Bool, (Bool, Bool)), twice (True, True), (\(x :: b) -> size @b) True]

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
lens :: (s -> a) -> (s -> a -> s) -> Lens s a
lens get set f s = fmap (set s) (f (get s))
left :: Lens (a, b) a
left = lens fst (\(_, b) a -> (a, b))
view :: Lens s a -> s -> a
view l = getConst . l Const
over :: Lens s a -> (a -> a) -> s -> s
over l f = runIdentity . l (Identity . f)
both :: (forall a. Code a => a -> Int) -> Int
both f = f True + f 'c'
testRanks = [view (left . left) (over (left . left) (+ 1) ((1, 'a'), 'b')), both code]

data Machine a = forall s. Machine s (s -> (a, s))
run :: Int -> Machine a -> [a]
run n (Machine start step) = take n (go start) where go s = let (a, t) = step s in a : go t
testExistentials = run 3 (Machine (0, 1) (\(a, b) -> (b, (b, a + b)))) :: [Int]

infixr 5 :+:
data (f :+: g) (a :: Type) = L (f a) | R (g a) deriving (Functor, Foldable)
newtype Fix (f :: Type -> Type) = In (f (Fix f))
deriving instance Eq (f (Fix f)) => Eq (Fix f)
data Rose a = Rose a (Forest a) deriving (Eq, Ord, Functor, Foldable, Traversable)
data Forest a = Nil | Cons (Rose a) (Forest a) deriving (Eq, Ord, Functor, Foldable, Traversable)
data Tagged t a = Tagged a deriving Eq
newtype Age = Age Int deriving newtype (Eq, Num, Code)
newtype Total = Total Int deriving (Semigroup, Monoid) via Sum Int
testDeriving =
  [ sum (fmap (+ 1) (R (L [1, 2]) :: (Maybe :+: [] :+: Maybe) Int))
  , fromEnum (Rose 'a' Nil < Rose 'a' (Cons (Rose 'b' Nil) Nil))
  , fromEnum (Tagged 'a' == (Tagged 'a' :: Tagged (Int -> Int) Char))
  , code (Age 1 + 2), coerce (mconcat [Total 3, Total 4]), sum (coerce [Age 5, Age 6] :: [Int]) ]

class Weighed a where
  weight :: a -> Int
  default weight :: Enum a => a -> Int
  weight = fromEnum
data Colour = Red | Green deriving stock Enum deriving anyclass Weighed
type Both a = (Code a, Weighed a)
instance Weighed Bool
heavy :: Both a => a -> Int
heavy x = code x + weight x
instance Weighed a => Weighed (Maybe a) where
  weight :: Maybe a -> Int
  weight = maybe 0 (weight :: a -> Int)
testDefaults = [weight Green, heavy True, weight (Just Green)]

tests :: [[Int]]
tests =
  [ testInstances, testRestriction, testGroups, testDependencies, testScoped, testRanks
  , testExistentials, testDeriving, testDefaults ]
