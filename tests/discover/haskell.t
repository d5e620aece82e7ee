# --with takes operators, literals and constructors as the language spells them.
$ said() { alike discover "$@" | grep -B 1 '^\(total \)\?law ' | sed -n 's/^-- //p'; }
$ said --with '0,1,+,*' --size 3
n + m = m + n
n * m = m * n
0 + n = n
1 * n = n
0 * n = 0
$ said --with '(++) [] :' --size 3
[] ++ xs = xs
xs ++ [] = xs
$ said --with "(max :: Char -> Char -> Char),'a',','" --size 3 | grep "'"
max 'a' ',' = 'a'
$ echo '(declare-datatype Unit ((unit)))' >empty.smt2
$ said empty.smt2 --with '+,0,<=,true' --size 3
(+ n m) = (+ m n)
(+ 0 n) = n
(<= n n) = true
$ alike discover --with 1,times --size 4 | grep -c '^\(total \)\?law .*times (S Z)\|times n (S Z)'
2
$ alike discover --with '0,+,maxx'
alike: error: --with: there is no function or constructor 'maxx'
[2]
$ alike discover --lang haskell --with '(max :: Bool)'
alike: error: --with: (max :: Bool): this has type a -> a -> a, but type Bool is expected
[2]

# Newtypes stay apart, hidden constructors stay out, and a strict field stays strict.
$ cat >Bag.hs <<'EOF'
> module Bag (Bag, none, add, items, lookup, Pair (..), first) where
> import Prelude hiding (lookup)
> newtype Bag = Bag [Int] deriving (Eq, Show)
> data Pair a = Pair !a !a
> first (Pair x _) = x
> none = Bag []
> add x (Bag xs) = Bag (abs x : xs)
> items (Bag xs) = xs
> lookup :: Bag -> Bool
> lookup (Bag xs) = all (>= 0) xs
> secret = none
> EOF
$ alike discover Bag.hs --size 4 --emit haskell -o BagLaws.hs && cat BagLaws.hs
laws proved: 12; conjectures left open: 0
-- Proved laws up to size 4 over first, none, add, items, lookup, Pair, build.
{-# OPTIONS_GHC -Wno-inline-rule-shadowing #-}
module BagLaws where

import Prelude hiding (lookup)
import Bag
import Test.QuickCheck ((===), Property)

-- The ways in which a client can make a value of type Bag.
data BagRecipe
  = ByNone
  | ByAdd Int BagRecipe

buildBag :: BagRecipe -> Bag
buildBag ByNone = none
buildBag (ByAdd x1 x2) = add x1 (buildBag x2)

{-# RULES "items/none" items none = [] #-}
{-# RULES "lookup/none" lookup none = True #-}

prop_lookup_buildBag :: BagRecipe -> Bool
prop_lookup_buildBag r = lookup (buildBag r)

{-# RULES "first/pair" forall (x :: Int). first (Pair x x) = x #-}
{-# RULES "first/pair/zero" forall x. first (Pair x (0 :: Int)) = x #-}
{-# RULES "first/pair/one" forall x. first (Pair x (1 :: Int)) = x #-}
{-# RULES "lookup/add/zero" forall b. lookup (add 0 b) = lookup b #-}
{-# RULES "lookup/add/one" forall b. lookup (add 1 b) = lookup b #-}
{-# RULES "items/add/zero" forall b. items (add 0 b) = 0 : items b #-}
{-# RULES "items/add/one" forall b. items (add 1 b) = 1 : items b #-}

prop_first_pair :: Int -> Int -> Property
prop_first_pair x y = first (Pair x y) === x

prop_lookup_add :: Int -> Bag -> Property
prop_lookup_add x b = lookup (add x b) === lookup b
$ alike check BagLaws.hs | tail -n 1
12 claims: 12 as stated
$ alike discover Bag.hs --with secret,items --emit haskell
alike: error: --emit haskell: 'secret' cannot be imported from Bag
[2]

# An overloaded law names its instance, and a qualified name keeps its qualifier.
$ cat >Sort.hs <<'EOF'
> module Sort where
> import qualified Data.List as List
> insert :: Ord a => a -> [a] -> [a]
> insert x (y : ys) | x > y = y : insert x ys
> insert x ys = x : ys
> sort :: Ord a => [a] -> [a]
> sort = foldr insert []
> next :: Int -> Int
> next n = n + 1
> EOF
$ alike discover Sort.hs --with sort,insert,List.length --size 4 --emit haskell -o SortLaws.hs
laws proved: [..]
$ grep '^import\|/nil\|prop_length_sort' SortLaws.hs
import Sort
import qualified Data.List as List
import Test.QuickCheck ((===), Property)
{-# RULES "sort/nil" sort [] = ([] :: [Int]) #-}
{-# RULES "length/nil" List.length [] = 0 #-}
{-# RULES "insert/nil" forall (x :: Int). insert x [] = [x] #-}
prop_length_sort :: [Int] -> Property
prop_length_sort xs = List.length (sort xs) === List.length xs
$ alike check SortLaws.hs | tail -n 1
9 claims: 9 as stated

# --lemmas reads the module.
$ alike prove Sort.hs --total --lemmas SortLaws.hs 'length (sort (sort (xs :: [Int]))) = length xs' | cut -c 1-6
proved

# A rule must not change what a program does at maxBound.
$ alike discover Sort.hs --with next,max --size 4 --emit haskell -o NextLaws.hs && grep -i 'next [a-z]' NextLaws.hs
laws proved: 7; conjectures left open: 0
prop_max_next x = max x (next x) === next x
prop_max_one_next x = max 1 (next x) === next (max 0 x)

# Fusion, premises and function arguments.
$ alike discover --with 'map,filter' --size 5 --emit haskell -o Lists.hs && grep 'map/map\|Fn p' Lists.hs
laws proved: 6; conjectures left open: 0
{-# RULES "map/map" forall f g xs. map f (map g xs) = map (f . g) xs #-}
prop_filter_filter (Fn p) (Fn q) xs = filter p (filter q xs) === filter q (filter p xs)
$ alike discover --with '<=,max' --size 3 --premises --emit haskell -o Order.hs && grep '^prop.* ==> ' Order.hs
laws proved: 4; conjectures left open: 0
prop_le x y = x <= y ==> y <= x ==> y === x

# Mistakes.
$ alike discover examples/libraries/lists.hll --emit haskell
alike: error: --emit haskell: the source must be Haskell, not hll
[2]
$ printf 'twice :: Int -> Int\ntwice n = n + n\nmain = print 1\n' >main.hs
$ alike discover main.hs --emit haskell
alike: error: --emit haskell: no module can import Main; give the source a header such as 'module M where'
[2]
$ alike discover --with not --classes --emit haskell
alike: error: --emit haskell: it does not apply to --classes
[2]

# GHC takes every rule without a warning, and QuickCheck agrees with the properties.
$ require ghc
$ cat >Test.hs <<'EOF'
> import Test.QuickCheck
> import BagLaws ()
> import Lists ()
> import NextLaws ()
> import Order ()
> import SortLaws
> main = quickCheck prop_length_sort
> EOF
$ ghc -v0 -Werror -fenable-rewrite-rules -e main Test.hs
+++ OK, passed 100 tests.
