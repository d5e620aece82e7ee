-- A generator is read in two ways. To refute, it is run on a finite supply of choices, and all that
-- it then makes, QuickCheck's can make too. To prove, claims/guarantee.c follows the functions of
-- this module by name, to a set of values that holds all that QuickCheck's can make.
module Test.QuickCheck.Gen.Internal where

import Base

-- Small decisions take flags, so that a search neither repeats itself nor wastes a choice.
data Supply = Supply [Bool] [Integer]

data Drawn a = Rejected | Drawn a Supply

-- It is given the size.
newtype Gen a = Gen (Int -> Supply -> Drawn a)

instance Functor Gen where
  fmap f g = bind g (\x -> unit (f x))

instance Applicative Gen where
  pure x = unit x
  g <*> h = bind g (\f -> fmap f h)
  _ *> h = h
  g <* _ = g

instance Monad Gen where
  g >>= k = bind g k
  _ >> h = h

run :: Gen a -> Int -> Supply -> Drawn a
run (Gen g) size supply = g size supply

-- One test. Sizes are from 0 to 99, and the least code gives the largest, which allows the most.
-- The supply ends, so that no value needs endless luck.
test :: Gen a -> Integer -> [Bool] -> [Integer] -> Drawn a
test g code flags numbers =
  run g (MkInt (Fixed ((code - 1) `mod` 100))) (Supply (padded False flags) (padded 0 numbers))

padded :: a -> [a] -> [a]
padded x xs = xs ++ go (200 :: Integer)
  where go n = if n == 0 then [] else x : go (n - 1)

succeeds :: Gen a -> Integer -> [Bool] -> [Integer] -> Bool
succeeds g code flags numbers = case test g code flags numbers of
  Rejected -> False
  Drawn _ _ -> True

made :: Gen a -> Integer -> [Bool] -> [Integer] -> a
made g code flags numbers = case test g code flags numbers of Drawn x _ -> x

-- These mean the same in both readings.

unit :: a -> Gen a
unit x = Gen (\_ supply -> Drawn x supply)

bind :: Gen a -> (a -> Gen b) -> Gen b
bind g k = Gen (\size supply -> case run g size supply of
  Rejected -> Rejected
  Drawn x rest -> run (k x) size rest)

-- QuickCheck tries again at a larger size. That gains little, but for the least sizes.
such :: Gen a -> (a -> Bool) -> Gen a
such g p = Gen (\size supply -> case run g size supply of
  Rejected -> Rejected
  Drawn x rest
    | p x -> Drawn x rest
    | size < 2 -> run (such g p) (_next size) rest
    | otherwise -> Rejected)

atSize :: Int -> Gen a -> Gen a
atSize size g = Gen (\_ supply -> run g size supply)

-- The first is run. The second makes at least as much, and is the one that a proof reads.
described :: Gen a -> Gen a -> Gen a
described g _ = g

-- The second is run. A proof that does not know the size reads the first, which covers all sizes.
bySize :: Gen a -> (Int -> Gen a) -> Gen a
bySize _ f = Gen (\size supply -> run (f size) size supply)

-- These are for running. To a proof, each makes any value.

flag :: Gen Bool
flag = Gen (\_ (Supply flags numbers) -> case flags of
  [] -> Rejected
  b : rest -> Drawn b (Supply rest numbers))

number :: Gen Integer
number = Gen (\_ (Supply flags numbers) -> case numbers of
  [] -> Rejected
  n : rest -> Drawn n (Supply flags rest))

-- Requires low <= high. A number in range stands for itself, so the program's literals are of use.
between :: Integer -> Integer -> Gen Integer
between low high
  | low == high = unit low
  | high - low < 8 = bind flag (\b -> if b then between (middle + 1) high else between low middle)
  | otherwise = fmap (\n -> if low <= n && n <= high then n else low + n `mod` (high - low + 1)) number
  where middle = (low + high) `div` 2

upTo :: Int -> Gen a -> Gen [a]
upTo most g = go (toInteger most)
  where go n = bind flag (\b -> if b && n > 0 then bind g (\x -> fmap (x :) (go (n - 1))) else unit [])

exactly :: Int -> Gen a -> Gen [a]
exactly count g = go (toInteger count)
  where go n = if n <= 0 then unit [] else bind g (\x -> fmap (x :) (go (n - 1)))

-- These are for describing, and make nothing when they are run.

anything :: Gen a
anything = Gen (\_ _ -> Rejected)

anyOf :: [Gen a] -> Gen a
anyOf _ = anything

anyListOf :: Gen a -> Gen [a]
anyListOf _ = anything

-- A proof about a list of values speaks of the list of what each was made from.

images :: (a -> b) -> [a] -> [b]
images _ [] = []
images f (x : xs) = f x : images f xs

every :: (a -> Bool) -> [a] -> Bool
every _ [] = True
every p (x : xs) = p x && every p xs

-- A place in a list. One that is past the end stands for the last.
data Place = Here | After Place

itemAt :: Place -> [a] -> a
itemAt place (x : xs) = itemFrom x place xs

itemFrom :: a -> Place -> [a] -> a
itemFrom _ (After place) (y : ys) = itemFrom y place ys
itemFrom x _ _ = x

insertAt :: Place -> a -> [a] -> [a]
insertAt (After place) x (y : ys) = y : insertAt place x ys
insertAt _ x ys = x : ys

scatter :: [Place] -> [a] -> [a]
scatter (place : places) (x : xs) = insertAt place x (scatter places xs)
scatter _ xs = xs

select :: [Bool] -> [a] -> [a]
select (b : bs) (x : xs) = if b then x : select bs xs else select bs xs
select _ _ = []
