# Each property of Generated.hs has the verdict that its name ends in.
$ alike check tests/haskell/Generated.hs --total --budget 600000 --timeout 0 --format json >report
[1]
$ python3 - <<'END'
> import json
> claims = [json.loads(line) for line in open("report")]
> claims = [claim for claim in claims if "name" in claim]
> print(len(claims), [c["name"] for c in claims if not c["name"].endswith(c["total"])])
> print([c["name"] for c in claims if c["total"] == "unknown" and c["cause"] != "generator"])
> END
42 []
['prop_wraps_unknown']

# QuickCheck makes each counterexample, and finds no fault with the other properties.
$ require runghc
$ require ghc-pkg
$ alike check tests/haskell/Generated.hs --total --budget 600000 --timeout 0 --format json >report
[1]
$ cat >Main.hs <<'END'
> import Data.Map (fromList)
> import Generated
> import Test.QuickCheck
> import Test.QuickCheck.Gen (unGen)
> import Test.QuickCheck.Random (mkQCGen)
> say name good = putStrLn (if good then "agreed" else name)
> makes name g x = say name (x `elem` [unGen g (mkQCGen n) (n `mod` 100) | n <- [1 .. 100000]])
> passes name p = quickCheckWithResult stdArgs {chatty = False, replay = Just (mkQCGen 1, 0)} p
>   >>= say name . isSuccess
> main = do
> END
$ python3 - >>Main.hs <<'END'
> import json
> for claim in map(json.loads, open("report")):
>     name = claim.get("name")
>     if name and claim["total"] == "refuted":
>         [value] = claim["counterexample"]["inputs"].values()
>         print(f'  makes "{name}" gen_{name.split("_")[1]} ({value})')
>     elif name:
>         print(f'  passes "{name}" {name}')
> END
$ runghc --ghc-arg=-itests/haskell Main.hs | sort | uniq -c
     42 agreed

# An unknown shows the value that fails, and --all-values makes that the answer.
$ cat >Tree.hs <<'END'
> module Tree where
> import Test.QuickCheck
> data Tree = Leaf | Node Int Tree deriving Show
> instance Arbitrary Tree where arbitrary = oneof [return Leaf, Node 1 <$> arbitrary]
> prop_ones Leaf = True
> prop_ones (Node n t) = n == 1 && prop_ones t
> END
$ alike check Tree.hs --budget 100000 | grep -o 'reason: [^;]*'
reason: it fails on inputs that its generators were not seen to make: x1 = Node 0 Leaf
$ alike check Tree.hs --all-values | head -n 1
FAIL refuted  Tree.hs:5: prop_ones (total)

# A generator that cannot be read, or seen, leaves proofs for all values and no counterexample.
$ printf 'module Types where\ndata Bit = O | I deriving (Eq, Show)\n' >Types.hs
$ cat >Body <<'END'
> prop_false b = b == O
> prop_true b = b == O || b == I
> END
$ try() { { printf "module M where\nimport Types\n$1\n"; cat Body; } >M.hs; alike check M.hs --total --budget 100000 | grep -E 'M.hs:|reason' | sed 's/.*; //'; }
$ try 'import Test.QuickCheck\ninstance Arbitrary Bit where arbitrary = head <$> infiniteListOf (pure O)'
FAIL unknown  M.hs:5: prop_false (total)
`infiniteListOf` of `Test.QuickCheck.Gen` is not supported yet
ok   proved   M.hs:6: prop_true (total)
$ try 'import Elsewhere'
FAIL unknown  M.hs:4: prop_false (total)
no instance Arbitrary Bit is known: an instance may come from the unknown import Elsewhere (M.hs, line 4)
ok   proved   M.hs:5: prop_true (total)
$ cat >Own.hs <<'END'
> module Own where
> import Framework
> data Bit = O | I deriving Eq
> data Trit = A | B | C deriving Eq
> instance Arbitrary Bit where arbitrary = pure O
> prop_bit b = b == O
> prop_trit t = t == A
> END
$ alike check Own.hs --total | grep Own.hs:
FAIL unknown  Own.hs:6: prop_bit (total)
FAIL refuted  Own.hs:7: prop_trit (total)

# An orphan instance counts, wherever among the imports it is.
$ printf 'module Orphan where\nimport Types\nimport Test.QuickCheck\ninstance Arbitrary Bit where arbitrary = pure O\n' >Orphan.hs
$ printf 'module Via where\nimport Orphan ()\n' >Via.hs
$ printf 'module Types where\ndata Bit = O | I deriving (Eq, Show)\n' >Types.hs
$ printf 'module M where\nimport Types\nimport Via\nprop_zero b = b == O\n' >M.hs
$ alike check M.hs --certificate proofs | head -n 1
ok   proved   M.hs:4: prop_zero (total; trusted steps: 1)
$ alike verify proofs/* >/dev/null
$ sed -i 's/pure O/pure I/' Orphan.hs
$ alike check M.hs --certificate proofs | head -n 1
FAIL refuted  M.hs:4: prop_zero (total)

# What a generator discards is no counterexample, and an empty choice hides none. A modifier means
# nothing where a written generator makes it. An input that wraps round is noted only if it is made.
$ cat >Edge.hs <<'END'
> module Edge where
> import Test.QuickCheck
> newtype Count = Count (Positive Int) deriving Show
> instance Arbitrary Count where arbitrary = Count . Positive <$> choose (0, 3)
> prop_count (Count (Positive n)) = n > 0
> prop_discard = forAll (elements [discard, True]) id
> prop_unused bs = forAll (elements bs) $ \b -> not (null bs) || (False && b)
> prop_outcome b = if b then return True else elements [True, False]
> prop_small = forAll (choose (0, 9)) $ \n -> n + 1 > (n :: Int)
> prop_large = forAll (choose (0, maxBound)) $ \n -> n + 1 > (n :: Int)
> prop_expected = expectFailure (forAll (choose (0, 9)) (< (9 :: Int)))
> END
$ alike check Edge.hs --total --budget 300000 | grep -E 'Edge.hs:|note' | sed 's/ (.*//'
FAIL unknown  Edge.hs:5: prop_count
FAIL unknown  Edge.hs:6: prop_discard
FAIL refuted  Edge.hs:7: prop_unused
FAIL refuted  Edge.hs:8: prop_outcome
ok   proved   Edge.hs:9: prop_small
ok   proved   Edge.hs:10: prop_large
       note: it fails where bounded integers wrap round
ok   refuted  Edge.hs:11: nonlaw prop_expected

# A property that another declaration gives its arguments is not refuted on other values.
$ cat >Supplied.hs <<'EOF'
> import Test.QuickCheck
> prop_small n = n < (10 :: Integer)
> prop_also n = n < (11 :: Integer)
> prop_alone n = n < (12 :: Integer)
> main = quickCheck (forAll (choose (0, 9)) prop_small) >> (quickCheck . forAll (choose (0, 9)) $ \n -> prop_also n)
> EOF
$ alike check Supplied.hs --format json 2>/dev/null | grep -o '"total": "[a-z]*"\|"cause": "[a-z]*"' | xargs
total: unknown cause: generator total: unknown cause: generator total: refuted
$ alike check Supplied.hs --all-values --format json 2>/dev/null | grep -c '"total": "refuted"'
3

# Whether two generators are equal depends on how they use their seeds, which is not modelled.
$ cat >Equal.hs <<'EOF'
> import Control.Monad (join)
> import Test.QuickCheck
> {-# RULES "oneof" forall gs. join (elements gs) = oneof gs
> "unit" forall g. (g >>= return) = (g :: Gen Bool) #-}
> EOF
$ alike check Equal.hs --format json | grep -o '"total": "[a-z]*"\|"cause": "[a-z]*"' | xargs
total: unknown cause: unsupported total: unknown cause: unsupported

# A stored proof at one instance changes no verdict. The generators still say which inputs count,
# and the other instances are still searched for a counterexample.
$ cat >Stored.hs <<'EOF'
> import Control.Monad
> import Test.QuickCheck
> data Tiny = Tiny Int deriving Show
> instance Arbitrary Tiny where arbitrary = Tiny <$> choose (0, 9)
> prop_next :: Eq a => (a -> Bool) -> a -> a -> Tiny -> Bool
> prop_next p y z (Tiny x) = x + 1 > x && (y /= z || p y == p z)
> {-# RULES "spread" forall a b k. mplus a b >>= k = mplus (a >>= k) (b >>= k) #-}
> EOF
$ stored() { alike check Stored.hs --budget 3000000 --certificate stored "$@" | grep -o '.*Stored.hs:[0-9]*: [a-z_]*'; }
$ stored --no-refute
ok   proved   Stored.hs:6: prop_next
ok   proved   Stored.hs:7: spread
$ stored --overflow
ok   proved   Stored.hs:6: prop_next
FAIL refuted  Stored.hs:7: spread
