-- Properties of the same kinds as those of the corpus's Everyday.hs, about other programs. They were
-- written before the search was tuned, and are not to be tuned on.
-- Those named prop_false_... are false. The others are true for finite, fully defined inputs.
module HeldOut where

import Data.List
import Test.QuickCheck

-- Sorting

merge :: [Int] -> [Int] -> [Int]
merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys)
  | x <= y = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys

msort :: [Int] -> [Int]
msort [] = []
msort [x] = [x]
msort xs = merge (msort (take half xs)) (msort (drop half xs)) where half = length xs `div` 2

ascending :: [Int] -> Bool
ascending (x : y : rest) = x <= y && ascending (y : rest)
ascending _ = True

distinct :: [Int] -> [Int]
distinct [] = []
distinct (x : xs) = x : distinct (filter (/= x) xs)

prop_mergeSum xs ys = sum (merge xs ys) == sum xs + sum ys
prop_mergeAscending xs ys = ascending xs && ascending ys ==> ascending (merge xs ys)
prop_msortLength xs = length (msort xs) == length xs
prop_msortAscending xs = ascending (msort xs)
prop_distinctElem x xs = elem x (distinct xs) == elem x xs
prop_distinctShorter xs = length (distinct xs) <= length xs

-- Round trips

deltas :: Integer -> [Integer] -> [Integer]
deltas _ [] = []
deltas before (x : xs) = x - before : deltas x xs

totals :: Integer -> [Integer] -> [Integer]
totals _ [] = []
totals before (d : ds) = before + d : totals (before + d) ds

digits :: Integer -> [Integer]
digits n
  | n < 10 = [n]
  | otherwise = n `mod` 10 : digits (n `div` 10)

undigits :: [Integer] -> Integer
undigits [] = 0
undigits (d : ds) = d + 10 * undigits ds

escape, unescape :: String -> String
escape = concatMap (\c -> if c == '"' || c == '\\' then ['\\', c] else [c])
unescape ('\\' : c : cs) = c : unescape cs
unescape (c : cs) = c : unescape cs
unescape [] = []

prop_deltas xs = totals 0 (deltas 0 xs) == xs
prop_digits n = undigits (digits n) == n
prop_escape s = unescape (escape s) == s

-- A compiler for a machine with an accumulator

data Formula = Known Bool | Not Formula | And Formula Formula deriving (Eq, Show)

data Instruction = Load Bool | Flip | Save | Both

truth :: Formula -> Bool
truth (Known b) = b
truth (Not f) = not (truth f)
truth (And f g) = truth f && truth g

translate :: Formula -> [Instruction] -> [Instruction]
translate (Known b) next = Load b : next
translate (Not f) next = translate f (Flip : next)
translate (And f g) next = translate f (Save : translate g (Both : next))

execute :: [Instruction] -> Bool -> [Bool] -> Bool
execute [] a _ = a
execute (Load b : is) _ s = execute is b s
execute (Flip : is) a s = execute is (not a) s
execute (Save : is) a s = execute is a (a : s)
execute (Both : is) a (b : s) = execute is (b && a) s

data Sum = Constant Integer | Unknown | Plus Sum Sum | Times Integer Sum deriving (Eq, Show)

value :: Integer -> Sum -> Integer
value _ (Constant n) = n
value x Unknown = x
value x (Plus a b) = value x a + value x b
value x (Times k a) = k * value x a

slope :: Sum -> Integer
slope (Constant _) = 0
slope Unknown = 1
slope (Plus a b) = slope a + slope b
slope (Times k a) = k * slope a

prop_translate f = execute (translate f []) False [] == truth f
prop_slope x e = value x e == slope e * x + value 0 e

-- Heaps

data Heap = Empty | Fork Int Heap Heap deriving (Eq, Show)

meld :: Heap -> Heap -> Heap
meld Empty h = h
meld h Empty = h
meld a@(Fork x l r) b@(Fork y m n)
  | x <= y = Fork x (meld r b) l
  | otherwise = Fork y (meld n a) m

items :: Heap -> [Int]
items Empty = []
items (Fork x l r) = x : items l ++ items r

isHeap :: Heap -> Bool
isHeap Empty = True
isHeap (Fork x l r) = all (>= x) (items l) && all (>= x) (items r) && isHeap l && isHeap r

size, leaves :: Heap -> Int
size Empty = 0
size (Fork _ l r) = 1 + size l + size r
leaves Empty = 1
leaves (Fork _ l r) = leaves l + leaves r

prop_meldSize a b = size (meld a b) == size a + size b
prop_meldHeap a b = isHeap a && isHeap b ==> isHeap (meld a b)
prop_leaves h = leaves h == length (items h) + 1

-- Arithmetic

factorial, factorialLoop :: Integer -> Integer
factorial n = if n <= 0 then 1 else n * factorial (n - 1)
factorialLoop n = go n 1 where go k acc = if k <= 0 then acc else go (k - 1) (acc * k)

peasant :: Integer -> Integer -> Integer
peasant a b
  | b <= 0 = 0
  | even b = peasant (2 * a) (b `div` 2)
  | otherwise = a + peasant a (b - 1)

prop_factorial n = factorial n == factorialLoop n
prop_factorialPositive n = factorial n > 0
prop_peasant a b = b >= 0 ==> peasant a b == a * b
prop_odds n = n >= 0 ==> sum [2 * k - 1 | k <- [1 .. n]] == n * (n :: Integer)
prop_cubes a b = (a - b) * (a * a + a * b + b * b) == a * a * a - b * b * (b :: Integer)
prop_clamp lo hi x = lo <= hi ==> let y = max lo (min hi x) in lo <= y && y <= (hi :: Integer)
prop_ceiling n = let pages = (n + 19) `div` 20 in 20 * pages >= n && 20 * (pages - 1) < (n :: Integer)
prop_replicateSum n x = n >= 0 ==> sum (replicate n x) == n * (x :: Int)
prop_triangle xs = abs (sum xs) <= sum (map abs (xs :: [Integer]))

-- False, though small random tests pass

prop_false_stamps x y = not (x > 700 && y > 900 && 11 * x - 5 * y == (40404 :: Integer))
prop_false_leap y = y > 2000 && y `mod` 4 == 0 ==> y `mod` 100 /= 0 || y `mod` 400 == (0 :: Integer)
prop_false_long xs = ascending xs ==> length (distinct xs) < 40
