# A residual keeps Int, its accumulators and its lets, with or without --emit haskell.
$ cat >Small.hs <<'END'
> module Small where
> minus, first, power :: Int -> Int -> Int
> minus a b = b - a
> first a _ = a
> power b n = if n == 0 then 1 else let h = power b (n `div` 2) in h * h
> unused = 1
> END
$ alike supercompile Small.hs 'length (xs :: [Bool])' --emit haskell
module Residual where

goal :: [Bool] -> Int
goal xs = foldl'1 xs 0

foldl'1 :: [a] -> Int -> Int
foldl'1 xs i = case xs of
  [] -> i
  _ : xs1 -> i `seq` foldl'1 xs1 (i + 1)
$ alike supercompile Small.hs 'power b n' | grep -c 'let .* in v \* v'
1

# goal takes the variables in the order of the term, whether or not it uses them.
$ for term in 'minus a b' 'first a b' 'a > (b :: Int)'; do alike supercompile Small.hs "$term" | tail -n 1; done
goal a b = b - a
goal a _ = a
goal a b = b < a

# It keeps constraints, and takes along the declarations that it needs.
$ cp tests/haskell/residuals/*.hs .
$ alike supercompile Kept.hs 'largest f (x : xs)' | grep '^goal ::'
goal :: Ord [..] => ([..]) -> [..]
$ alike supercompile Kept.hs 'bill xs' | grep -E '^(goal ::|newtype|data)'
goal :: [([Char], Int)] -> Cents
newtype Cents = Cents Int deriving (Eq, Ord, Show, Num)

# As in GHC 9.0, maximum evaluates no more than max does.
$ alike supercompile Kept.hs 'largest f xs' | grep -c seq
0
[1]

# What cannot keep its types says so.
$ cat >Hidden.hs <<'END'
> {-# LANGUAGE ExistentialQuantification #-}
> module Hidden where
> data Counter = forall s. Counter s (s -> Int)
> count (Counter s f) = f s
> END
$ alike supercompile Hidden.hs 'count c' 2>&1 >/dev/null
alike: warning: the program has types of its own, and Integer for Int: the constructor `Counter` hides a type

# --module changes only the definitions that it names, and diff proves those.
$ mkdir new; alike supercompile Kept.hs --module -o new/Kept.hs
14 of 19 definitions rewritten: bill, checksum, wraps, overflows, mean, strictly, largest, squares, tally, shout, +++, firstEven, below, everyTime
$ grep -E '^(module|import|newtype|data|--|table|main|number|[a-zA-Z]+ ::)' Kept.hs | grep -cvxFf new/Kept.hs
0
[1]
$ diff <(alike type Kept.hs) <(alike type new/Kept.hs | sed 's/, line [0-9]*/, line 71/') | grep -v main | grep -c '^[<>]'
0
[1]
$ alike diff Kept.hs new/Kept.hs --timeout 0 --budget 4000000 | grep -v '^ok\|^  '
FAIL unknown   new/Kept.hs:[..]: Kept.main
17 functions: 2 unchanged, 14 same, 1 unknown

# The comment is only a hint: a residual that has been tampered with is not proved.
$ sed -i 's/i \* 31/i * 30/' new/Kept.hs; alike diff Kept.hs new/Kept.hs --only '*checksum' --budget 400000 | head -n 1
FAIL different new/Kept.hs:[..]: Kept.checksum
$ alike supercompile Kept.hs --module -o new/Kept.hs 2>/dev/null

# The comments of a rewritten definition stay, and a new import stands under no condition.
$ cat >Sized.hs <<'END'
> {-# LANGUAGE CPP #-}
> module Sized where
> #if 1
> import Prelude hiding (max)
> #endif
> top :: [Int] -> Int
> top xs = maximum -- Not "--".
>   (map (+ length "--") xs) -- Last.
> END
$ alike supercompile Sized.hs --module 2>/dev/null | sed -n '3,4p; /--/p'
import qualified Prelude
#if 1
-- Not "--".
-- Last.
-- Supercompiled by alike.

# Bird tracks stay.
$ printf 'Text.\n\n> module Bird where\n> count :: [Int] -> Int\n> count xs = sum (map abs xs)\n\nMore.\n' >Bird.lhs
$ alike supercompile Bird.lhs --module -o new/Bird.lhs; grep -v '^>' new/Bird.lhs | xargs
1 of 1 definitions rewritten: count
Text. More.
$ alike eval new/Bird.lhs 'count [-1, 2]'
3

$ alike supercompile Small.hs first --module
alike: error: --module takes a file, and no term
[2]
$ alike supercompile examples/supercompile/reverse.hll --module
alike: error: --module needs a Haskell module, and examples/supercompile/reverse.hll is in hll
[2]

# GHC gives the same results for both, on partial inputs and where numbers wrap round.
$ require runghc
$ runghc Client.hs >before; cp Client.hs new; cd new; runghc Client.hs | cmp - ../before; wc -l <../before
672
