module Price (total, cheap, discount) where

total :: [Integer] -> Integer
total prices = foldr (+) 0 prices

cheap :: [Integer] -> Bool
cheap prices = length (filter (< 10) prices) > 0

discount :: Integer -> Integer
discount price = price - price `div` 10
