module Data.List
  ( all, and, any, break, concat, concatMap, cycle, delete, deleteBy, deleteFirstsBy, drop
  , dropWhile, dropWhileEnd, elem, elemIndex, elemIndices, filter, find, findIndex, findIndices
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, genericDrop, genericIndex, genericLength
  , genericReplicate, genericSplitAt, genericTake, group, groupBy, head, init, inits, insert
  , insertBy, intercalate, intersect, intersectBy, intersperse, isInfixOf, isPrefixOf
  , isSubsequenceOf, isSuffixOf, iterate, iterate', last, length, lines, lookup, map, mapAccumL
  , mapAccumR, maximum, maximumBy, minimum, minimumBy, notElem, nub, nubBy, null, or, partition
  , permutations, product, repeat, replicate, reverse, scanl, scanl', scanl1, scanr, scanr1
  , singleton, sort, sortBy, sortOn, span, splitAt, stripPrefix, subsequences, sum, tail, tails
  , take, takeWhile, transpose, uncons, unfoldr, union, unionBy, unlines, unwords, unzip, unzip3
  , unzip4, unzip5, unzip6, unzip7, words, zip, zip3, zip4, zip5, zip6, zip7, zipWith, zipWith3
  , zipWith4, zipWith5, zipWith6, zipWith7, (!!), (++), (\\)
  ) where

import Base
import Data.Traversable (mapAccumL, mapAccumR)

infix 5 \\

-- Taking apart and putting together

singleton :: a -> [a]
singleton x = [x]

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse gap (x : xs) = x : before xs
  where
    before [] = []
    before (y : ys) = gap : y : before ys

intercalate :: [a] -> [[a]] -> [a]
intercalate gap xss = concat (intersperse gap xss)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

subsequences :: [a] -> [[a]]
subsequences list = [] : inhabited list
  where
    inhabited [] = []
    inhabited (x : xs) = [x] : concatMap (\ys -> [ys, x : ys]) (inhabited xs)

-- Each further element is put before each place of the orders of those before it, so that no
-- more of the list is forced than has been moved.
permutations :: [a] -> [[a]]
permutations list = list : moved [] list
  where
    moved _ [] = []
    moved seen (x : after) =
      concatMap (places x after) (permutations seen) ++ moved (x : seen) after
    places _ _ [] = []
    places x after (y : ys) = (x : y : ys ++ after) : map (y :) (places x after ys)

inits :: [a] -> [[a]]
inits xs = [] : case xs of
  [] -> []
  y : ys -> map (y :) (inits ys)

tails :: [a] -> [[a]]
tails xs = xs : case xs of
  [] -> []
  _ : ys -> tails ys

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd p (x : xs) = if p x && null rest then [] else x : rest
  where rest = dropWhileEnd p xs

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition p (x : xs) = if p x then (x : yes, no) else (yes, x : no)
  where
    yes = filter p xs
    no = filter (\y -> not (p y)) xs

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = (x : takeWhile (same x) xs) : groupBy same (dropWhile (same x) xs)

-- Folds and unfolds

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' f (x : xs) = foldl' f x xs

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f !z xs = z : case xs of
  [] -> []
  y : ys -> scanl' f (f z y) ys

iterate' :: (a -> a) -> a -> [a]
iterate' f x = let !next = f x in x : iterate' f next

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr f seed = case f seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr f next

-- Searching

isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys

isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf xs ys = measure xs ys
  where
    measure [] ahead = xs == behind ahead ys
    measure _ [] = False
    measure (_ : us) (_ : vs) = measure us vs
    behind [] rest = rest
    behind (_ : us) (_ : vs) = behind us vs
    behind _ [] = []

isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf xs ys = any (isPrefixOf xs) (tails ys)

isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf (x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else x : xs) ys

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p list = from 0 list
  where
    from _ [] = []
    from n (x : xs) = if p x then n : from (n + 1) xs else from (n + 1) xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p xs = case findIndices p xs of
  [] -> Nothing
  n : _ -> Just n

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x ys = findIndices (x ==) ys

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x ys = findIndex (x ==) ys

-- Lists as sets

nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = from [] list
  where
    from _ [] = []
    from seen (x : xs) = if any (`same` x) seen then from seen xs else x : from (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete _ [] = []
delete x (y : ys) = if x == y then ys else y : delete x ys

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ [] = xs
xs \\ (y : ys) = delete y xs \\ ys

deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same xs ys = foldl (flip (deleteBy same)) xs ys

union :: Eq a => [a] -> [a] -> [a]
union xs ys = xs ++ (nub ys \\ xs)

unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs

intersect :: Eq a => [a] -> [a] -> [a]
intersect xs ys = intersectBy (==) xs ys

intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy _ [] _ = []
intersectBy _ _ [] = []
intersectBy same xs ys = filter (\x -> any (same x) ys) xs

-- Ordered lists

insert :: Ord a => a -> [a] -> [a]
insert x [] = [x]
insert x (y : ys) = if _atMost x y then x : y : ys else y : insert x ys

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ x [] = [x]
insertBy order x (y : ys) = if order x y == GT then y : insertBy order x ys else x : y : ys

-- Where values are flat all stable sorts are alike, so the simplest serves.
sort :: Ord a => [a] -> [a]
sort list = if _isFlat (head list) then inserted list else sortBy compare list
  where
    inserted [] = []
    inserted (x : xs) = insert x (inserted xs)

-- Elsewhere it shows which pairs are compared, so this makes GHC's comparisons: it cuts the list
-- into runs that fall or rise, and merges neighbouring runs until one is left.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order list = settle (runs list)
  where
    above x y = order x y == GT
    runs (x : y : rest) = extend (above x y) y [x] rest
    runs short = [short]
    extend falling x seen (y : rest) | above x y == falling = extend falling y (x : seen) rest
    extend falling x seen rest = (if falling then x : seen else reverse (x : seen)) : runs rest
    settle [run] = run
    settle many = settle (neighbours many)
    neighbours (xs : ys : rest) = let !both = merge xs ys in both : neighbours rest
    neighbours few = few
    merge (x : xs) (y : ys) = if above x y then y : merge (x : xs) ys else x : merge xs (y : ys)
    merge [] ys = ys
    merge xs [] = xs

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = map snd (sortBy (\p q -> compare (fst p) (fst q)) (map keyed xs))
  where keyed x = let !k = key x in (k, x)

-- With any kind of integer

genericLength :: Num i => [a] -> i
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

genericTake :: Integral i => i -> [a] -> [a]
genericTake n _ | n <= 0 = []
genericTake _ [] = []
genericTake n (x : xs) = x : genericTake (n - 1) xs

genericDrop :: Integral i => i -> [a] -> [a]
genericDrop n xs | n <= 0 = xs
genericDrop _ [] = []
genericDrop n (_ : xs) = genericDrop (n - 1) xs

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n xs | n <= 0 = ([], xs)
genericSplitAt _ [] = ([], [])
genericSplitAt n (x : xs) = (x : genericTake (n - 1) xs, genericDrop (n - 1) xs)

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = if n <= 0 then [] else x : genericReplicate (n - 1) x

genericIndex :: Integral i => [a] -> i -> a
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)

-- Zipping

zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith4 f as bs cs ds = zipWith ($) (zipWith3 f as bs cs) ds

zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith5 f as bs cs ds es = zipWith ($) (zipWith4 f as bs cs ds) es

zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith6 f as bs cs ds es gs = zipWith ($) (zipWith5 f as bs cs ds es) gs

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> h)
  -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
zipWith7 f as bs cs ds es gs hs = zipWith ($) (zipWith6 f as bs cs ds es gs) hs

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 as bs cs ds = zipWith4 (,,,) as bs cs ds

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 as bs cs ds es = zipWith5 (,,,,) as bs cs ds es

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 as bs cs ds es gs = zipWith6 (,,,,,) as bs cs ds es gs

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 as bs cs ds es gs hs = zipWith7 (,,,,,,) as bs cs ds es gs hs

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 [] = ([], [], [], [])
unzip4 ((a, b, c, d) : rest) = (a : as, b : bs, c : cs, d : ds)
  where (as, bs, cs, ds) = unzip4 rest

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 [] = ([], [], [], [], [])
unzip5 ((a, b, c, d, e) : rest) = (a : as, b : bs, c : cs, d : ds, e : es)
  where (as, bs, cs, ds, es) = unzip5 rest

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 [] = ([], [], [], [], [], [])
unzip6 ((a, b, c, d, e, f) : rest) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs)
  where (as, bs, cs, ds, es, fs) = unzip6 rest

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 [] = ([], [], [], [], [], [], [])
unzip7 ((a, b, c, d, e, f, g) : rest) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs, g : gs)
  where (as, bs, cs, ds, es, fs, gs) = unzip7 rest
