-- A pipeline with two producers.
module Zips (run) where

dot :: [Int] -> [Int] -> Int
dot xs ys = sum (zipWith (*) xs ys)

run :: Int -> Int
run n = dot (map (+ 1) [1 .. 10 * n] ++ [1 .. n]) (takeWhile (> 0) (iterate (+ 3) 1))
