-- Linear, and not logarithmic, if the let is copied.
module Power (run) where

power :: Int -> Int -> Int
power b n =
  if n == 0 then 1 else if even n then let h = power b (n `div` 2) in h * h else b * power b (n - 1)

run :: Int -> Int
run n = sum [power 3 i | i <- [1 .. n]]
