-- True claims that rest on Collatz's conjecture, so that the search stays stuck.
module Stuck where

import Test.QuickCheck

settles :: Integer -> Bool
settles n = n <= 1 || settles (if even n then n `div` 2 else 3 * n + 1)

peak :: Integer -> Integer
peak n = go n n
  where go best m | m <= 1 = best
                  | otherwise = go (max best m) (if even m then m `div` 2 else 3 * m + 1)

final :: Integer -> Integer
final n = if n <= 1 then 1 else final (if even n then n `div` 2 else 3 * n + 1)

finals :: [Maybe Integer] -> [Integer]
finals ms = [final n | Just n <- ms, n > 0]

prop_all ns = all settles ns
prop_premise ns = not (null ns) ==> settles (head ns)
prop_local ns = map (\n -> peak n >= n) ns === map (const True) ns
prop_comprehension ms = all (== 1) (finals ms)
prop_either ns b = b || and [settles n && final n == 1 | n <- ns]

{-# RULES "final" forall ns. map final ns = map (const 1) ns #-}

-- These need more steps than the test gives them.
rev :: [a] -> [a]
rev xs = go xs [] where { go [] a = a; go (y : ys) a = go ys (y : a) }

len :: [a] -> Int
len xs = go xs 0 where { go [] a = a; go (_ : ys) a = a `seq` go ys (a + 1) }

prop_length xs = len (rev xs) == len (xs :: [Bool])
