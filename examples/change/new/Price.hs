module Price (total, cheap, discount) where

total :: [Integer] -> Integer
total = sum

cheap :: [Integer] -> Bool
cheap = any (< 10)

discount :: Integer -> Integer
discount price = price * 9 `div` 10
