module Data.List
  ( last, init, sum, product, maximum, minimum, nub, delete, (\\), union, intersect, find
  , intersperse, intercalate, partition, isPrefixOf, isSuffixOf, isInfixOf, tails, insertBy
  -- Unsupported:
  , elemIndex, elemIndices, findIndex, findIndices, nubBy, deleteBy, unionBy, intersectBy, transpose
  , diagonal, permutations, group, groupBy, splitOn, split, inits, replace, sort, sortBy, maximumBy
  , minimumBy, scanl, scanl1, scanr, scanr1, mapAccumL, mapAccumR, cycle, unfoldr
  ) where

import Prelude

infix 5 \\

last [x] = x
last (_ : y : ys) = last (y : ys)
init [_] = []
init (x : y : ys) = x : init (y : ys)
tails [] = [[]]
tails (x : xs) = (x : xs) : tails xs

sum [] = 0
sum (n : ns) = n + sum ns
product [] = 1
product (n : ns) = n * product ns
maximum xs = foldl1 max xs
minimum xs = foldl1 min xs

nub [] = []
nub (x : xs) = x : nub (filter (x /=) xs)
delete _ [] = []
delete x (y : ys) = if x == y then ys else y : delete x ys
xs \\ ys = foldl (flip delete) xs ys
union [] ys = ys
union (x : xs) ys = if elem x ys then union xs ys else x : union xs ys
intersect xs ys = filter (`elem` ys) xs
find _ [] = Nothing
find p (x : xs) = if p x then Just x else find p xs
insertBy _ x [] = [x]
insertBy before x (y : ys) = if before x y then x : y : ys else y : insertBy before x ys

intersperse _ [] = []
intersperse _ [x] = [x]
intersperse between (x : y : ys) = x : between : intersperse between (y : ys)
intercalate between lists = concat (intersperse between lists)
partition _ [] = ([], [])
partition p (x : xs) = case partition p xs of
  (yes, no) -> if p x then (x : yes, no) else (yes, x : no)

isPrefixOf [] _ = True
isPrefixOf (_ : _) [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isSuffixOf xs ys = isPrefixOf (reverse xs) (reverse ys)
isInfixOf xs ys = any (isPrefixOf xs) (tails ys)
