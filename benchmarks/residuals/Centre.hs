-- Quadratic if the let is copied.
module Centre (run) where

centre :: [Int] -> [Int]
centre xs = let s = sum xs in map (\x -> x - s) xs

run :: Int -> Int
run n = sum (centre [1 .. 4 * n])
