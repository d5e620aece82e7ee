-- Data.List, on the terms that Prelude.hs states.
module Data.List
  ( module Data.List, (!!), (++), all, and, any, break, concat, concatMap, cycle, drop, dropWhile
  , elem, filter, foldl, foldl1, foldr, foldr1, head, init, iterate, last, length, lines, lookup
  , map, maximum, minimum, notElem, null, or, product, repeat, replicate, reverse, scanl, scanl1
  , scanr, scanr1, span, splitAt, sum, tail, take, takeWhile, unlines, unwords, unzip, unzip3
  , words, zip, zip3, zipWith, zipWith3
  ) where

infix 5 \\

-- Taking apart and putting together

singleton x = [x]

uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

intersperse _ [] = []
intersperse gap (x : xs) = x : before xs
  where
    before [] = []
    before (y : ys) = gap : y : before ys

intercalate gap xss = concat (intersperse gap xss)

transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

subsequences list = [] : inhabited list
  where
    inhabited [] = []
    inhabited (x : xs) = [x] : concatMap (\ys -> [ys, x : ys]) (inhabited xs)

-- Each further element is put before each place of the orders of those before it, so that no
-- more of the list is forced than has been moved.
permutations list = list : moved [] list
  where
    moved _ [] = []
    moved seen (x : after) = concatMap (places x after) (permutations seen) ++ moved (x : seen) after
    places _ _ [] = []
    places x after (y : ys) = (x : y : ys ++ after) : map (y :) (places x after ys)

inits xs = [] : case xs of
  [] -> []
  y : ys -> map (y :) (inits ys)

tails xs = xs : case xs of
  [] -> []
  _ : ys -> tails ys

dropWhileEnd _ [] = []
dropWhileEnd p (x : xs) = if p x && null rest then [] else x : rest
  where rest = dropWhileEnd p xs

stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

partition _ [] = ([], [])
partition p (x : xs) = if p x then (x : yes, no) else (yes, x : no)
  where
    yes = filter p xs
    no = filter (\y -> not (p y)) xs

group xs = groupBy (==) xs

groupBy _ [] = []
groupBy same (x : xs) = (x : takeWhile (same x) xs) : groupBy same (dropWhile (same x) xs)

-- Folds and unfolds

foldl' _ z [] = z
foldl' f !z (x : xs) = foldl' f (f z x) xs

foldl1' f (x : xs) = foldl' f x xs

scanl' f !z xs = z : case xs of
  [] -> []
  y : ys -> scanl' f (f z y) ys

iterate' f x = let !next = f x in x : iterate' f next

unfoldr f seed = case f seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr f next

mapAccumL _ state [] = (state, [])
mapAccumL f state (x : xs) = (final, y : ys)
  where
    (next, y) = f state x
    (final, ys) = mapAccumL f next xs

mapAccumR _ state [] = (state, [])
mapAccumR f state (x : xs) = (final, y : ys)
  where
    (final, y) = f next x
    (next, ys) = mapAccumR f state xs

maximumBy order xs = foldl1' (\x y -> if order x y == GT then x else y) xs
minimumBy order xs = foldl1' (\x y -> if order x y == GT then y else x) xs

-- Searching

isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys

isSuffixOf xs ys = measure xs ys
  where
    measure [] ahead = xs == behind ahead ys
    measure _ [] = False
    measure (_ : us) (_ : vs) = measure us vs
    behind [] rest = rest
    behind (_ : us) (_ : vs) = behind us vs
    behind _ [] = []

isInfixOf xs ys = any (isPrefixOf xs) (tails ys)

isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf (x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else x : xs) ys

find _ [] = Nothing
find p (x : xs) = if p x then Just x else find p xs

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p list = from 0 list
  where
    from _ [] = []
    from n (x : xs) = if p x then n : from (n + 1) xs else from (n + 1) xs

findIndex p xs = case findIndices p xs of
  [] -> Nothing
  n : _ -> Just n

elemIndices x ys = findIndices (x ==) ys
elemIndex x ys = findIndex (x ==) ys

-- Lists as sets

nub xs = nubBy (==) xs

nubBy same list = from [] list
  where
    from _ [] = []
    from seen (x : xs) = if any (`same` x) seen then from seen xs else x : from (x : seen) xs

delete _ [] = []
delete x (y : ys) = if x == y then ys else y : delete x ys

deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

xs \\ [] = xs
xs \\ (y : ys) = delete y xs \\ ys

deleteFirstsBy same xs ys = foldl (flip (deleteBy same)) xs ys

union xs ys = xs ++ (nub ys \\ xs)
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs

intersect xs ys = intersectBy (==) xs ys

intersectBy _ [] _ = []
intersectBy _ _ [] = []
intersectBy same xs ys = filter (\x -> any (same x) ys) xs

-- Ordered lists

insert x [] = [x]
insert x (y : ys) = if x <= y then x : y : ys else y : insert x ys

insertBy _ x [] = [x]
insertBy order x (y : ys) = if order x y == GT then y : insertBy order x ys else x : y : ys

-- Where values are flat all stable sorts are alike, so the simplest serves.
sort list = if _isFlat (head list) then inserted list else sortBy compare list
  where
    inserted [] = []
    inserted (x : xs) = insert x (inserted xs)

-- Elsewhere it shows which pairs are compared, so this makes GHC's comparisons: it cuts the list
-- into runs that fall or rise, and merges neighbouring runs until one is left.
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

sortOn key xs = map snd (sortBy (\p q -> compare (fst p) (fst q)) (map keyed xs))
  where keyed x = let !k = key x in (k, x)

-- With any kind of integer

genericLength xs = _convert (length xs)
genericTake n xs = take (_clamp n) xs
genericDrop n xs = drop (_clamp n) xs
genericSplitAt n xs = splitAt (_clamp n) xs
genericReplicate n x = replicate (_clamp n) x
genericIndex xs n = xs !! _clamp n

-- Zipping

zipWith4 f as bs cs ds = zipWith ($) (zipWith3 f as bs cs) ds
zipWith5 f as bs cs ds es = zipWith ($) (zipWith4 f as bs cs ds) es
zipWith6 f as bs cs ds es gs = zipWith ($) (zipWith5 f as bs cs ds es) gs
zipWith7 f as bs cs ds es gs hs = zipWith ($) (zipWith6 f as bs cs ds es gs) hs

zip4 = zipWith4 (,,,)
zip5 = zipWith5 (,,,,)
zip6 = zipWith6 (,,,,,)
zip7 = zipWith7 (,,,,,,)

unzip4 [] = ([], [], [], [])
unzip4 ((a, b, c, d) : rest) = (a : as, b : bs, c : cs, d : ds)
  where (as, bs, cs, ds) = unzip4 rest

unzip5 [] = ([], [], [], [], [])
unzip5 ((a, b, c, d, e) : rest) = (a : as, b : bs, c : cs, d : ds, e : es)
  where (as, bs, cs, ds, es) = unzip5 rest

unzip6 [] = ([], [], [], [], [], [])
unzip6 ((a, b, c, d, e, f) : rest) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs)
  where (as, bs, cs, ds, es, fs) = unzip6 rest

unzip7 [] = ([], [], [], [], [], [], [])
unzip7 ((a, b, c, d, e, f, g) : rest) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs, g : gs)
  where (as, bs, cs, ds, es, fs, gs) = unzip7 rest

-- What is not supported

unsnoc, (!?) :: NewerBase
