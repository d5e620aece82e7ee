-- Run-length coding, there and back.
module Runs (run) where

import Data.List (foldl')

runs :: [Int] -> [(Int, Int)]
runs [] = []
runs (x : xs) = go x 1 xs
  where
    go current n [] = [(current, n)]
    go current n (y : ys)
      | y == current = go current (n + 1) ys
      | otherwise = (current, n) : go y 1 ys

expand :: [(Int, Int)] -> [Int]
expand = concatMap (\(x, n) -> replicate n x)

run :: Int -> Int
run n = foldl' (+) 0 (expand (runs (map (`div` 3) [1 .. 10 * n])))
