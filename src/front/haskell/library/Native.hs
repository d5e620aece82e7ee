-- For residual programs: functions whose equations in the library suit proofs, written again at the
-- cost that they have in GHC. Each replaces the library's function or method of the same name,
-- wherever it is used at an instance of the type given here.
module Native where

import Base

length :: [a] -> Int
length xs = foldl' (\n _ -> n + 1) 0 xs

_next :: Int -> Int
_next n = n + 1

sum, product :: Num a => [a] -> a
sum xs = foldl (+) 0 xs
product xs = foldl (*) 1 xs

maximum, minimum :: Ord a => [a] -> a
maximum (x : xs) = foldl max x xs
minimum (x : xs) = foldl min x xs

reverse :: [a] -> [a]
reverse xs = foldl (\done x -> x : done) [] xs

-- It never steps past the end, which may be maxBound.
enumFromTo :: Int -> Int -> [Int]
enumFromTo low high = if low > high then [] else upTo low
  where upTo i = i : if i < high then upTo (i + 1) else []
