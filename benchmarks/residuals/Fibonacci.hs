-- Exponential if the pair is copied.
module Fibonacci (run) where

fib :: Int -> Int
fib n = fst (go n)
  where go k = if k == 0 then (0, 1) else let (a, b) = go (k - 1) in (b, a + b)

run :: Int -> Int
run n = sum [fib (30 + i `mod` 6) | i <- [1 .. n `div` 4]]
