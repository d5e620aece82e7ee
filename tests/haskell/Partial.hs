{-# LANGUAGE BangPatterns, LambdaCase, TupleSections #-}
{-# OPTIONS_GHC -w #-}
-- Cases on partial inputs that alike and GHC must evaluate alike; see ghc.t.
module Partial where

import Control.Applicative.Backwards
import Control.DeepSeq
import Data.Bool
import Data.Char
import Data.Either
import Data.Function
import Data.List
import Data.Maybe
import Data.Ord
import Data.Tree hiding (Tree)
import qualified Data.Tree
import Data.Tuple
import Debug.Trace

u :: a
u = undefined

ints :: [Int]
ints = [u, -2, -1, 0, 1, 2, 3]

bools :: [Bool]
bools = [u, False, True]

-- Every list of these elements up to a length, ending in [] or in undefined.
listsOf :: Int -> [a] -> [[a]]
listsOf 0 _ = [u, []]
listsOf n xs = u : [] : [x : rest | x <- xs, rest <- listsOf (n - 1) xs]

lists, short, long :: [[Int]]
lists = listsOf 2 [u, 1, 2] ++ long
short = listsOf 1 [u, 1, 2] ++ [[1, 2], [2, 1], [u, 1], [1, u], 1 : 2 : u]
long = [[3, 1, 4, 1, 5], [5, 4, 4, 2, 1, 6, 7], [2, 7, 1, u, 2], [u, 2, 1], 3 : 1 : 2 : 4 : u]

nested :: [[[Int]]]
nested = listsOf 2 [u, [], [1], 2 : u, [3, 4]] ++ [[[1, 2], [], [3], [4, 5, 6]]]

pairs :: [(Int, Int)]
pairs = [u, (u, 1), (1, u), (1, 2), (2, 1)]

maybes :: [Maybe Int]
maybes = [u, Nothing, Just u, Just 1, Just 2]

eithers :: [Either Int Int]
eithers = [u, Left u, Left 1, Right u, Right 2]

texts :: [String]
texts = listsOf 2 [u, 'a', ' ', '\n'] ++ ["a a" ++ u, "a\na" ++ u,"a\tb\160c  d\n\ne"]

tests :: [Int -> Bool]
tests = [u, const True, const False, even, odd]

operators :: [Int -> Int -> Int]
operators = [u, const, \_ y -> y, \_ _ -> 7, (-)]

relations :: [Int -> Int -> Bool]
relations = [u, \_ _ -> True, \_ _ -> False, (<), (==), \x _ -> even x, \_ y -> even y]

orders :: [Int -> Int -> Ordering]
orders = [u, compare, flip compare, \_ _ -> EQ, \_ _ -> GT, \x _ -> compare x 2, \_ y -> compare 2 y]

over1 f as = [f a | a <- as]
over2 f as bs = [f a b | a <- as, b <- bs]
over3 f as bs cs = [f a b c | a <- as, b <- bs, c <- cs]

-- Booleans, options and tuples

case_not = over1 not bools
case_and2 = over2 (&&) bools bools
case_or2 = over2 (||) bools bools
case_bool = over3 bool ints ints bools
case_maybe = over3 maybe ints [u, const 1, negate] maybes
case_isJust = (over1 isJust maybes, over1 isNothing maybes, over1 fromJust maybes)
case_fromMaybe = over2 fromMaybe ints maybes
case_listToMaybe = (over1 listToMaybe short, over1 maybeToList maybes)
case_catMaybes = over1 catMaybes (listsOf 2 maybes)
case_mapMaybe = over2 mapMaybe [u, Just, const Nothing, \n -> if even n then Just n else Nothing] lists
case_either = over3 either [u, const 0, id] [u, const 0, negate] eithers
case_isLeft = (over1 isLeft eithers, over1 isRight eithers)
case_fromLeft = (over2 fromLeft ints eithers, over2 fromRight ints eithers)
case_lefts = (over1 lefts (listsOf 2 eithers), over1 rights (listsOf 2 eithers))
case_partitionEithers = over1 partitionEithers (listsOf 2 eithers)
case_fst = (over1 fst pairs, over1 snd pairs, over1 swap pairs)
case_curry = (over2 uncurry operators pairs, over3 curry [u, fst, snd] ints ints)
case_functions = (over2 ($!) [const 0, negate] ints, over2 seq maybes ints, over2 asTypeOf ints ints)
case_until = over3 until [const True, (> 2)] [u, const 5, (+ 1)] ints
case_on = (over3 (`on` abs) operators ints ints, over2 (comparing negate) ints ints, take 2 (fix (True :)))

-- Integers and characters

case_arithmetic = [over2 f ints ints | f <- [(+), (-), (*), subtract, div, mod, quot, rem]]
case_numeric = [over2 f ints ints | f <- [gcd, lcm, (^), max, min]]
case_divMod = (over2 divMod ints ints, over2 quotRem ints ints)
case_unary = [over1 f ints | f <- [negate, abs, signum, succ, pred, fromIntegral]]
case_parity = (over1 even ints, over1 odd ints)
case_large = (2 ^ 70 `div` 0x3e8, 0o17 * (-12345678901234567890)) :: (Integer, Integer)
case_ranges = (over2 enumFromTo ints ints, over1 (take 2 . enumFrom) ints)
case_steps = over3 (\a b c -> take 4 [a, b .. c]) ints ints ints
case_endless = over2 (\a b -> take 3 [a, b ..]) ints ints
case_characters = (['a' .. 'e'], map ord "\1234\DEL", map chr [-1, 65, 1114112], [succ 'a', pred '\0'])
case_classes = [over1 f (u : "a Z5\n\200") | f <- [isSpace, isDigit, isAscii, isAsciiLower, isAsciiUpper]]
case_enumerations = ([False ..], [GT, EQ ..], over1 succ bools, [LT .. GT])

-- Equality and order

comparisons :: Ord a => [a] -> ([[Bool]], [Ordering], [a])
comparisons xs =
  ( [over2 f xs xs | f <- [(==), (/=), (<), (<=), (>), (>=)]]
  , over2 compare xs xs
  , over2 max xs xs ++ over2 min xs xs )

case_compareInts = comparisons ints
case_compareChars = comparisons [u, 'a', 'b']
case_compareBools = comparisons bools
case_compareLists = comparisons short
case_comparePairs = comparisons pairs
case_compareMaybes = comparisons maybes
case_compareEithers = comparisons eithers

-- Lists

case_ends = (over1 head lists, over1 last lists, over1 uncons short)
case_tail = [over1 f lists | f <- [tail, init, reverse, take 5 . cycle, nub, sort]]
case_measures = [over1 f lists | f <- [length, sum, product, maximum, minimum, genericLength]]
case_null = over1 null short
case_index = over2 (!!) lists ints
case_append = over2 (++) short short
case_map = over2 map [u, const 0, negate] lists
case_concat = (over1 concat nested, over2 concatMap [u, const [], \x -> [x, x]] lists)
case_foldr = (over3 foldr operators [u, 0] lists, over2 foldr1 operators lists)
case_foldl = (over3 foldl operators [u, 0] lists, over2 foldl1 operators lists)
case_strictFolds = (over3 foldl' operators [u, 0] lists, over2 foldl1' operators lists)
case_scanl = (over3 scanl operators [u, 0] lists, over2 scanl1 operators lists)
case_strictScan = over3 scanl' operators [u, 0] lists
case_scanr = (over3 scanr operators [u, 0] lists, over2 scanr1 operators lists)
case_and = (over1 and (listsOf 3 bools), over1 or (listsOf 3 bools))
case_all = (over2 all tests lists, over2 any tests lists)
case_iterate = [over2 (\f x -> take 3 (g f x)) [u, const 1, negate] ints | g <- [iterate, iterate']]
case_replicate = (over2 replicate ints ints, over1 (take 2 . repeat) ints, over1 singleton ints)
case_unfoldr = over2 (\f n -> take 3 (unfoldr f n)) [u, const Nothing, const (Just u), \n -> Just (n, n - 1)] ints
case_take = (over2 take ints lists, over2 drop ints lists)
case_splitAt = over2 splitAt ints lists
case_whiles = [over2 f tests lists | f <- [filter, takeWhile, dropWhile, dropWhileEnd, findIndices]]
case_span = (over2 span tests lists, over2 break tests lists)
case_partition = over2 partition tests lists
case_find = (over2 find tests lists, over2 findIndex tests lists)
case_elem = (over2 elem ints lists, over2 notElem ints short)
case_elemIndex = (over2 elemIndex ints short, over2 elemIndices ints short)
case_lookup = over2 lookup ints (listsOf 2 pairs)
case_zip = (over2 zip short short, over3 zipWith operators short short)
case_zip3 = (over3 zip3 tiny tiny tiny, over3 (zipWith3 (\_ y _ -> y)) tiny tiny tiny)
  where tiny = listsOf 1 [u, True]
case_zip4 = over3 (\as -> zipWith4 (\_ b _ d -> b && d) as [True]) tiny tiny tiny
  where tiny = listsOf 1 [u, True]
case_unzip = (over1 unzip (listsOf 2 pairs), over1 unzip3 (listsOf 2 [u, (u `asTypeOf` 'a', True, LT)]))
case_lines = (over1 lines texts, over1 words texts)
case_unlines = (over1 unlines (listsOf 2 pieces), over1 unwords (listsOf 3 pieces))
  where pieces = [u, "", "a", 'b' : u]
case_intersperse = (over2 intersperse [u, 0] lists, over2 intercalate [u, [], [0]] nested)
case_transpose = over1 transpose nested
case_subsequences = over1 subsequences lists
case_permutations = over1 permutations (short ++ [[1, 2, 3, 4], 1 : 2 : 3 : u])
case_inits = (over1 inits lists, over1 tails lists)
case_group = (over1 group lists, over2 groupBy relations lists)
case_mapAccum = [over3 g steps [u, 0] short | g <- [mapAccumL, mapAccumR]]
  where steps = [u, (,), \s x -> (x, s), \_ _ -> (1, 2), \s x -> if s > x then (s, x) else (x, s)]
case_maximumBy = (over2 maximumBy orders lists, over2 minimumBy orders lists)
case_affixes = [over2 f short lists | f <- [isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf]]
case_stripPrefix = over2 stripPrefix short short
case_sets = [over2 f short short | f <- [(\\), union, intersect]]
case_setsBy = [over3 f relations short short | f <- [deleteFirstsBy, unionBy, intersectBy]]
case_nubBy = over2 nubBy relations lists
case_delete = (over2 delete ints lists, over3 deleteBy relations [u, 1, 2] short)
case_insert = (over2 insert ints lists, over3 insertBy orders [u, 1, 2] short)
case_sortBy = over2 sortBy orders lists
case_sortPairs = over1 sort (listsOf 2 pairs ++ permutations [(1, u), (2, 0), (3, u), (2, u)])
case_sortOn = over2 sortOn [u, const 0, negate] lists

-- The language

data Shape = Dot | Box {width, height :: Int} | Ring {width :: Int, filled :: !Bool}
  deriving (Eq, Ord)

newtype Age = Age {years :: Int} deriving (Eq, Ord)

newtype Rose = Rose {branches :: [Rose]} deriving Eq

data Tree a = Leaf | Tree a :+ [Tree a] | Label a deriving (Eq, Ord)

shapes = [u, Dot, Box u 1, Box {height = 2}, Ring 1 u, Ring {filled = True, width = 3}]

case_orderOfRows = over3 f bools bools bools
  where
    f :: Bool -> Bool -> Bool -> Int
    f _ False True = 1
    f False True _ = 2
    f True _ False = 3
    f _ _ _ = 4
case_forcedByAFailingRow = over2 f bools bools
  where
    f _ True = 'a'
    f True True = 'b'
    f _ _ = 'c'
case_lazyPatterns = (over1 (\ ~(a, _) -> [a]) pairs, over1 (\ ~(x : ~(y : _)) -> (x, y)) short)
case_patternBindings = over1 (\xs -> let (a, b : _) = (0 :: Int, xs); [c] = xs in [a, b, c]) short
case_bangs = (over1 (\ !_ -> ()) maybes, over1 (\p -> let !(a, !_) = p in [a]) pairs)
case_bangsInWhere = over1 f ints
  where
    f n | False = 'a' where !_ = n
    f _ = 'b'
case_asPatterns = over1 (\case xs@(_ : ys@(_ : _)) -> (xs, ys); ys -> ([], ys)) short
case_literals = (over1 f ints, over1 g texts)
  where
    f :: Int -> Char
    f 0 = 'z'
    f (-1) = 'm'
    f _ = 'o'
    g "" = LT
    g "a " = EQ
    g ('a' : _) = GT
case_guards = over2 f maybes ints
  where
    f m n
      | Just k <- m, let d = k - n, d > 0 = d
      | n == 0, limit > 0 = limit
      where limit = 9
    f Nothing _ = -1
    f m n = case m of
      Just 1 | even n -> 100
      _ -> n
case_comprehensions = over2 (\ms ys -> [(x, y) | Just x <- ms, let z = x, y <- ys, y /= z]) (listsOf 2 maybes) short
case_sections = (over1 (`div` 2) ints, over1 (2 `div`) ints, over1 (,True) ints, over1 (subtract 1 . negate) ints)
case_negation = [-2 ^ 2, -3 `mod` 2, 1 - 2 - 3, 2 ^ 3 ^ 2] :: [Int]
case_records = (over1 width shapes, over1 height shapes, over1 filled shapes)
case_updates = over1 (\s -> (width s {width = 5}, height s {height = 6}, s {filled = u} == Dot)) shapes
case_recordPatterns = over1 (\case Box {height = 1} -> 'a'; Ring {} -> 'b'; _ -> 'c') shapes
case_derived = (over2 compare shapes shapes, over2 (==) trees trees, over2 (<=) trees trees)
  where trees = [u, Leaf, Label u, Label 'a', Leaf :+ u, Leaf :+ [], Label 'b' :+ [Leaf]]
case_newtypes = (over1 (\(Age _) -> ()) ages, over1 (`seq` ()) ages, over2 compare ages ages, map years ages)
  where ages = [u, Age u, Age 1, Age 2]
case_recursiveNewtypes = (over1 (\(Rose _) -> ()) roses, over1 f roses, over2 (==) roses roses)
  where
    roses = [u, Rose u, Rose [], Rose [u], Rose [Rose []]]
    f (Rose (Rose kids : _)) = [length kids]
    f whole@(Rose ~(_ : _)) = [length (branches whole)]
case_knots = (take 5 evens, take 8 fibs)
  where
    evens = 0 : map (+ 1) odds :: [Int]
    odds = map (+ 1) evens
    fibs = 0 : 1 : next fibs :: [Int]
    next (a : rest) = a + head rest : next rest
case_localPolymorphism = ((twice 'a', twice True), (has 'x' "x", has [LT] []), ('c' : none, LT : none))
  where
    none = []
    twice x = x : x : none
    has x = any (== x)
case_localFixity = let infixr 5 -.; a -. b = a - b :: Int in 10 -. 4 -. 3
case_messages = [error ("no " ++ show 'x'), errorWithoutStackTrace "y", 'z']

trees :: [Data.Tree.Tree Int]
trees = [u, Node u [], Node 1 u, Node 1 [u, Node 2 []], Node 1 (Node 2 [Node u [], Node 4 []] : u),
         Node 1 [Node 2 [Node 3 []], Node 4 []]]

case_treeFolds = [(flatten t, levels t, foldr (:) [] t, (null t, length t, foldl (-) 0 t)) | t <- trees]
case_treeMaps = [(levels (0 <$ t) :: [[Int]], levels (t >>= \x -> Node x [Node (x + 1) []]),
                  fmap levels (traverse Just t), foldTree (\x ys -> x : concat ys) t) | t <- trees]
case_treePairs = [(levels ((-) <$> s <*> t), levels (s *> t), levels (s <* t), s == t)
                 | s <- trees, t <- trees]
case_treeUnfolds = (levels (unfoldTree (\n -> if n > 2 then u else (n, [n + 1, n + 2])) (1 :: Int)),
                    fmap levels (unfoldTreeM (\n -> Just (n, [1 .. n - 1])) (3 :: Int)),
                    show (last trees))
case_deepseq = ([(force xs, const () $!! (1 :: Int, Just xs)) | xs <- lists], map rnf trees)
case_backwards = [forwards (traverse (\x -> Backwards ([x], x)) xs) | xs <- lists]
case_trace = [trace u 'a', trace ('x' : u) 'b', trace [u] 'c', traceShow (Just (u :: Int)) 'd']
