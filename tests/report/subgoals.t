# A false comparison shows its operands, with their newtypes.
$ cat >Tests.hs <<'END'
> module Tests where
> import Data.List (sort)
> import Test.QuickCheck
> newtype Age = Age Int deriving (Eq, Ord)
> prop_reverse xs = reverse xs == (xs :: [Int])
> prop_both xs = length xs >= 0 && (sort xs) == (xs :: [Int])
> prop_age n = Age n > Age 0
> prop_drawn = forAll (sort <$> arbitrary) $ \xs -> length (xs :: [Int]) < 2
> prop_length xs = length (xs :: [Bool]) >= 0
> prop_twice xs = reverse (reverse xs) === (xs :: [Bool])
> END
$ alike check Tests.hs
FAIL refuted  Tests.hs:5: prop_reverse (total)
     reverse xs == (xs :: [Int])    for all finite, fully defined xs :: [Int]
       xs    = [1, 0]
       left  = [0, 1]
       right = [1, 0]
FAIL refuted  Tests.hs:6: prop_both (total)
     length xs >= 0 && (sort xs) == (xs :: [Int])    for all finite, fully defined xs :: [Int]
       false: (sort xs) == (xs :: [Int])
       xs    = [1, 0]
       left  = [0, 1]
       right = [1, 0]
FAIL refuted  Tests.hs:7: prop_age (total)
     Age n > Age 0    for all finite, fully defined n :: Int
       n     = 0
       left  = Age 0
       right = Age 0
FAIL refuted  Tests.hs:8: prop_drawn (total)
     forAll (sort <$> arbitrary) $ \xs -> length (xs :: [Int]) < 2    for all finite, fully defined xs :: [Int]
       xs    = [0, 0]
       left  = 2
       right = 2
ok   proved   Tests.hs:9: prop_length (total)
ok   proved   Tests.hs:10: prop_twice (total; lazy: refuted)
6 claims: 2 as stated, 4 not as stated
[1]
$ alike check Tests.hs --only prop_both --format json | grep -o '"counterexample.*}}'
"counterexample": {"inputs": {"xs": "[1, 0]"}, "left": "False", "right": "True", "operands": {"test": "(sort xs) == (xs :: [Int])", "operator": "==", "left": "[0, 1]", "right": "[1, 0]"}}}

# JSON keeps the lazy refutation that text leaves out.
$ alike check Tests.hs --only prop_length --format json | grep -oE '"lazy": "[a-z]*"|"counterexample.*true}'
"lazy": "refuted"
"counterexample": {"inputs": {"xs": "undefined"}, "left": "undefined", "right": "True", "trivial": true}

# Proofs put back comprehensions and connectives, and define the local functions that they show.
$ cat >Local.hs <<'END'
> module Local where
> present :: [a] -> [Maybe b] -> [(a, b)]
> present xs ys = [(x, y) | x <- xs, Just y <- ys]
> count, size :: [a] -> Integer
> count = go where { go [] = 0; go (_ : xs) = 1 + go xs }
> size = go where { go [] = 0; go (_ : ys) = go ys + 1 }
> both :: [Bool] -> Bool
> both [] = True
> both (x : xs) = x && both xs
> END
$ alike prove Local.hs 'null (present xs [])' --total --explain
proved   null (present xs [])    for all finite, fully defined xs :: [a]

Proof:
  null (present xs [])
  -- reduce
  (1) null [(x, y) | x <- xs, Just y <- []]
  -- split on xs
  * case xs = []:
    null [(x, y) | x <- [], Just y <- []]
    -- both sides reduce to True
  * case xs = x : xs1:
    null [(x1, y) | x1 <- x : xs1, Just y <- []]
    -- reduce
    null [(x, y) | x <- xs1, Just y <- []]
    -- by the hypothesis (1) with xs := xs1
$ alike prove Local.hs 'count xs = size xs' --total --explain
proved   count xs = size xs    for all finite, fully defined xs :: [a]

Proof:
  count xs = size xs
  -- reduce
  (1) go xs = go1 xs
  -- split on xs
  * case xs = []:
    go [] = go1 []
    -- both sides reduce to 0
  * case xs = x : xs1:
    go (x : xs1) = go1 (x : xs1)
    -- by arithmetic, it is enough to show go xs1 = go1 xs1
    go xs1 = go1 xs1
    -- by the hypothesis (1) with xs := xs1
  where go [] = 0; go (_ : xs) = 1 + go xs
        go1 [] = 0; go1 (_ : ys) = go1 ys + 1
$ alike prove Local.hs 'both (xs ++ ys) = (both xs && both ys)' --explain | grep -m 1 'b &&'
    (b && both (xs1 ++ ys)) = ((b && both xs1) && both ys)

# A name at two types is shown with them. Some of these steps rewrite under a lambda.
$ alike check tests/haskell/Instances.hs --instances --only '*OptionT m): homomorphism' --explain | grep -m 1 @
         (>>=) @(OptionT m) (pure (Just f)) (\f1 -> pure (Just x) >>= (\found -> case found of { Nothing -> pure Nothing; Just a -> pure (Just (f1 a)) })) = pure @(OptionT m) (f x)
$ alike check tests/haskell/Instances.hs --instances --only '*OptionT m): homomorphism' --explain | tail -n 1
1 claim: 1 as stated

# The old version of a function has a name of its own.
$ mkdir old new
$ cat >old/M.hs <<'END'
> module M where
> final :: Integer -> Integer
> final n = if n <= 1 then 1 else final (if even n then div n 2 else 3 * n + 1)
> END
$ sed 's/3 \* n + 1)/div (3 * n + 1) 2 * 4)/' old/M.hs >new/M.hs
$ alike diff old new --budget 20000 | grep stuck
       stuck at: Old.final n = final n

$ printf 'import Prelude;\ntwice = \\n -> plus n n;\n' >old.hll; sed 's/plus n n/times (S (S Z)) n/' old.hll >new.hll
$ alike diff old.hll new.hll --explain | grep -m 1 old_
       old_twice x = twice x

# An overloaded claim that stays open is shown at its most general types. Under a class of the
# user's, each instance has only a share of the budget.
$ cat >Open.hs <<'END'
> module Open where
> final :: a -> Integer -> a
> final x n = if n <= 1 then x else final x (if even n then div n 2 else 3 * n + 1)
> prop_general x n = final x n <= x
> class Size a where size :: a -> Integer
> instance Size Integer where size n = final 1 n
> instance Size Bool where size _ = 1
> prop_shared x = size x == 1
> END
$ alike check Open.hs --budget 40000
FAIL unknown  Open.hs:4: prop_general (total)
     final x n <= x    for all finite, fully defined x :: a, n :: Integer
       reason: the budget of 40000 steps ran out
       stuck at: final x n <= x
FAIL unknown  Open.hs:8: prop_shared (total)
     size x == 1    for all finite, fully defined x :: a
       reason: a share of the budget of 40000 steps ran out
       stuck at: size x == 1
2 claims: 0 as stated, 2 unknown
[3]

# A reason speaks of the user's program.
$ cat >Boxed.hs <<'END'
> module Boxed where
> newtype Rose = Rose [Rose]
> {-# RULES "bare" forall rs. id (Rose rs) = Rose [] #-}
> END
$ alike check Boxed.hs | grep reason
       reason: it seems to fail, but a strict field, a recursive newtype or the invariant of a type may rule that case out

# A file in another code page is named as such.
$ printf 'law a: Z = Z; -- \361\357\350\361\356\352\n' >old.hll; alike check old.hll 2>&1 | head -n 1
old.hll:1:18: warning: this file is not UTF-8 and was read as Windows-1252; it looks like Windows-1251; convert it to UTF-8

# An extension in upper case serves for a literate file too.
$ printf '> module L where\n> prop_same x = x || not x\n' >L.LHS; alike check L.LHS | tail -n 1
1 claim: 1 as stated

# A step names a lemma's variables as the lemma does. No goal is True = True, and long premises are
# not shown at every step.
$ cat >Bag.hs <<'END'
> module Bag where
> import Data.List
> bag :: [Int] -> [Int]
> bag = foldr insert []
> END
$ alike prove Bag.hs --total 'bag (xs ++ ys) == bag (ys ++ xs)' --explain >proof
$ grep -e '(2)' proof
    -- rewrite by the lemma (2) with f := insert, which gives True
  (2) foldr f [] ys == foldr f [] (ys ++ [])
$ grep -c 'True = True' proof
0
[1]
$ grep -o 'given 2 earlier premises' proof | uniq
given 2 earlier premises

# Each stuck subgoal can be pasted back into its module.
$ tests/oracle/subgoals --no-ghc --budget 40000 tests/haskell/Stuck.hs
[..] subgoals, [..]; 0 failures
$ require ghc
$ tests/oracle/subgoals --budget 40000 tests/haskell/Stuck.hs
[..] subgoals, [..]; 0 failures

# A proof names the newtypes whose constructors its steps lack.
$ cat >Ages.hs <<'END'
> module Ages where
> newtype Age = Age Int
> older :: Age -> Age
> older (Age n) = Age (n + 1)
> END
$ alike prove Ages.hs 'map older (xs ++ ys) = map older xs ++ map older ys' --explain | tail -n 1
Note: the steps show a value of these newtypes as the field inside it: Age
$ alike prove Ages.hs 'sum (0 : xs) = sum (xs :: [Int])' --explain | grep -e Proof: -e Note:
Proof:
