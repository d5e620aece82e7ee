-- One property for each technique of the search that is about integers or general recursion.
module Techniques where

import Test.QuickCheck

-- Arithmetic alone
prop_ground = 271828 * 314159 == (85397212652 :: Integer)
prop_ring a b = (a - b) * (a + b) == a * a - b * (b :: Integer)
prop_linear a b = a < b ==> 2 * a + 1 < 2 * (b :: Integer)
prop_division n = n - 7 * (n `div` 7) == n `mod` (7 :: Integer)
prop_extremes a b = max a b - min a b == abs (a - b :: Integer)

-- A measure, and induction along the recursion
sieve :: [Int] -> [Int]
sieve [] = []
sieve (x : xs) = x : sieve (filter (> x) xs)

prop_measure xs = length (sieve xs) <= length xs

-- A function that stops only under a premise
triangle :: Integer -> Integer
triangle 0 = 0
triangle n = n + triangle (n - 1)

prop_premise n = n >= 0 ==> 2 * triangle n == n * (n + 1)

-- An accumulator: of integers, of a list, and one that counts
total :: [Integer] -> Integer -> Integer
total [] sofar = sofar
total (x : xs) sofar = total xs (sofar + x)

prop_accumulator xs = total xs 0 == sum xs

data Tree = Tip | Fork Tree Int Tree deriving (Eq, Show)

onto :: Tree -> [Int] -> [Int]
onto Tip rest = rest
onto (Fork l x r) rest = onto l (x : onto r rest)

mirror :: Tree -> Tree
mirror Tip = Tip
mirror (Fork l x r) = Fork (mirror r) x (mirror l)

prop_stack t = sum (onto (mirror t) []) == sum (onto t [])

-- A bound that no subgoal states
depth :: Tree -> Int
depth Tip = 0
depth (Fork l _ r) = 1 + max (depth l) (depth r)

prop_bound t = depth (Fork t 0 t) > 0

-- Premises that the goal does not have
rising :: [Int] -> Bool
rising (x : y : ys) = x <= y && rising (y : ys)
rising _ = True

prop_mined xs = rising (sieve xs)

-- Derived equality is equality
prop_equality s t = s == t ==> mirror s == mirror t

-- A function that looks two constructors ahead
weave :: [Int] -> [Int] -> [Int]
weave (x : xs) (y : ys)
  | x <= y = x : weave xs (y : ys)
  | otherwise = y : weave (x : xs) ys
weave xs ys = xs ++ ys

prop_lookahead xs ys = rising (weave xs ys) == rising (weave ys xs)
