$ cat >verdicts <<'END'
> alike check --budget 200000 "$@" 2>/dev/null | sed -nE 's/^(ok  |FAIL) ([a-z]+) +[^ ]+ ([^ ]+).*/\3 \2/p'
> END

# A counterexample keeps the invariants of its types, and a proof may rest on them.
$ cat >Valid.hs <<'EOF'
> module Valid where
> import qualified Data.Map as M
> import qualified Data.Set as S
> import Data.Ratio
> import Numeric.Natural
> import Test.QuickCheck
> prop_ascends s = case S.toList (s :: S.Set Int) of { a : b : _ -> a < b; _ -> True }
> prop_small m = M.size m < 2
> prop_natural n = (n :: Natural) >= 0
> prop_whole r = denominator (r :: Rational) == 1
> prop_inner ps = all ((> 0) . getPositive) (ps :: [Positive Int])
> prop_returned f = f () >= (0 :: Natural)
> {-# RULES
> "unapplied" M.keys = take 1 . M.keys
> "modifier" forall p. getPositive p > (0 :: Int) = True
>   #-}
> EOF
$ sh verdicts Valid.hs
prop_ascends proved
prop_small refuted
prop_natural proved
prop_whole refuted
prop_inner proved
prop_returned unknown
unapplied refuted
modifier refuted
$ alike check Valid.hs --only prop_small --only prop_whole | grep '^ *[mr]  *='
       m     = fromList [([..]), ([..])]
       r     = [..] % [..]
$ alike check Valid.hs --only prop_ascends --format json | grep -o 'Data.Set is taken[^"]*'
Data.Set is taken to behave as its abstract model does

# The core gives a hidden type one value for the whole claim, which can stand for only one.
$ cat >Hidden.hs <<'EOF'
> {-# LANGUAGE ExistentialQuantification #-}
> module Hidden where
> data Box = forall s. Box s (s -> Bool)
> open (Box s f) = f s
> {-# RULES
> "one" forall b. open b = (open b && True)
> "false" forall b. open b = True
> "many" forall bs. map open bs = map open bs
>   #-}
> EOF
$ sh verdicts Hidden.hs
one proved
false unknown
many unknown

# === goes by an instance that is written out, and a function in a property takes arguments.
$ cat >Shape.hs <<'EOF'
> module Shape where
> import Test.QuickCheck
> newtype Parity = Parity Int deriving Show
> instance Eq Parity where Parity a == Parity b = even a == even b
> prop_same = [Parity 1] === [Parity 3]
> prop_other = Just (Parity 1) === Just (Parity 2)
> prop_lambda = property $ \xs -> reverse xs === (xs :: [Bool])
> prop_later b = b ==> \(Positive n) -> b && n > (0 :: Int)
> prop_pointfree = property (/= 'x')
> EOF
$ sh verdicts Shape.hs
prop_same proved
prop_other refuted
prop_lambda refuted
prop_later proved
prop_pointfree refuted
$ alike prove Shape.hs 'Parity 1 === Parity 3'
unknown  Parity 1 === Parity 3
  reason: === at Parity, whose instance of Eq is written out, is not supported yet (Shape.hs, line 4)
[3]

# The first release opened this module, though GHC does not.
$ cat >Lenient.hs <<'EOF'
> module Lenient where
> import Test.QuickCheck
> data T = A | B
> size :: [a] -> Integer
> size xs = length xs
> same :: a -> a -> Bool
> same x y = x == y
> plus :: Num a => a -> [b] -> a
> plus n xs = n + length xs
> prop_size xs = size xs === length xs
> prop_plus xs = plus 0 xs == size xs && same 1 1
> prop_underived = A === A
> prop_uncompared = A == A
> prop_bool :: [Bool] -> Bool
> prop_bool xs = xs === [] ==> not (xs =/= []) && null xs
> prop_wrong xs = size xs === 0
> EOF
$ sh verdicts Lenient.hs
prop_size proved
prop_plus proved
prop_underived proved
prop_uncompared unknown
prop_bool proved
prop_wrong refuted
$ alike eval Lenient.hs 'size "ab"' 2>&1 | sed -n '1p; $p'
Lenient.hs:5:11: warning: this has type Int, but type Integer is expected; GHC would reject this, so types are read leniently
2
$ printf 'data U = U deriving (Eq, Generic)\ninstance Show U where { show _ = absent; other = 1 }\nprop_u = U == U\n' >>Lenient.hs
$ sh verdicts Lenient.hs --only prop_u
prop_u proved
$ echo 'wrong = True + 1' >>Lenient.hs; alike check Lenient.hs >/dev/null 2>&1
[2]

# A literate module may be imported, and a term may be lenient too.
$ printf 'Some "prose.\n\n> module Lit where\n> twice x = x + x :: Int\n' >Lit.lhs
$ printf 'module Use where\nimport Lit\nprop_twice = twice 2 == 4\n' >Use.hs
$ sh verdicts Use.hs
prop_twice proved
$ alike eval Lit.lhs 'twice (toInteger 3)' 2>&1 | sed -n '1p; $p'
<term>:1:8: warning: this has type Integer, but type Int is expected; GHC would reject this, so types are read leniently
6

# The models have no trees to show.
$ printf 'module Tree where\nimport Data.Set.Internal (Set (..))\nprop_tip = null Tip\n' >Tree.hs
$ alike check Tree.hs | grep -o 'the unknown import [A-Za-z.]*'
the unknown import Data.Set.Internal

# An overloaded claim serves as a lemma at its instance.
$ cat >Sort.hs <<'EOF'
> module Sort where
> insert x [] = [x]
> insert x (y : ys) = if x <= y then x : y : ys else y : insert x ys
> sort [] = []
> sort (x : xs) = insert x (sort xs)
> count _ [] = 0 :: Integer
> count x (y : ys) = if x == y then 1 + count x ys else count x ys
> EOF
$ { cat Sort.hs; echo 'prop_insert x y xs = count x (insert y xs) == count x (y : xs)'; } >Lemmas.hs
$ steps() {
>     alike prove Sort.hs --total --format json "$@" \
>         'count x (sort (reverse (sort xs))) == count (x :: Int) xs' | sed 's/.*"steps": \([0-9]*\).*/\1/'
> }
> test "$(steps --lemmas Lemmas.hs)" -ne "$(steps)"
