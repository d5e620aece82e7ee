-- Exponential if the let is copied.
module Maximum (run) where

maxI :: [Int] -> Int
maxI [x] = x
maxI (x : xs) = let m = maxI xs in if x > m then x else m

run :: Int -> Int
run n = sum [maxI [i .. i + 27] | i <- [1 .. n `div` 4]]
