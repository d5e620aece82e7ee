module Sums where

import Test.QuickCheck

data Shape = Dot | Line {size :: Int} deriving (Eq, Show)

total :: [Int] -> Int
total [] = 0
total (x : xs) = x + total xs

grow :: Shape -> Shape
grow Dot = Line 1
grow shape = shape {size = size shape + 1}

{-# RULES "map/append" forall f xs ys. map f (xs ++ ys) = map f xs ++ map f ys #-}

prop_commutes :: Integer -> Integer -> Bool
prop_commutes x y = x + y == y + x

prop_single :: Int -> Bool
prop_single x = total [x] == x

prop_literal :: Bool
prop_literal = total [100, -58] == 42

prop_split :: Int -> [Int] -> Bool
prop_split n xs = take n xs ++ drop n xs == xs

prop_grown :: Shape -> Bool
prop_grown shape = grow shape /= Dot
