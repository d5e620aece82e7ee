# Each technique, with no other claim at hand as a lemma, and no promise.
$ grep -v '^prop_' tests/prove/Techniques.hs >Definitions.txt
$ grep '^prop_' tests/prove/Techniques.hs | while read -r claim; do
>   { cat Definitions.txt; echo "$claim"; } >Techniques.hs
>   alike check Techniques.hs --total --timeout 0 --budget 10000000 --format json |
>     grep -o '"total": "[a-z]*"\|"promises": \[[^]]\+\]'
> done | uniq -c
     13 "total": "proved"

# Integers are flat, so the laws of a ring hold for undefined ones too, but for those that lose one.
$ cat >Flat.hs <<'END'
> {-# RULES "swap" forall x y. x + y = y + (x :: Integer)
> "zero" forall x. x - x = (0 :: Integer) #-}
> END
$ alike check Flat.hs --format json | grep -o '"lazy": "[a-z]*"\|"total": "[a-z]*"' | paste - -
"lazy": "proved"	"total": "proved"
"lazy": "refuted"	"total": "proved"

# A function that need not stop is not taken for total.
$ cat >Loop.hs <<'END'
> down :: Integer -> Integer
> down 0 = 0
> down n = down (n - 1)
> prop_down n = down n == 0
> END
$ alike check Loop.hs --total --timeout 0 --budget 1000000 --format json | grep -c '"total": "proved"'
0
[1]

# Derived equality on a wide record needs no case for each field.
$ fields() { for i in $(seq 40); do printf ' %s' "$1"; done; }
$ cat >Wide.hs <<END
> import Test.QuickCheck
> data Wide = Wide$(fields Bool) deriving Eq
> prop_same a = a == (a :: Wide)
> prop_symmetric a b = a == b ==> b == (a :: Wide)
> prop_transitive a b c = a == b && b == c ==> a == (c :: Wide)
> END
$ alike check Wide.hs --total --timeout 0 --budget 5000000 | tail -n 1
3 claims: 3 as stated

# An answer on the left is turned round, even where the premises would simplify the other side.
$ echo 'module M where' >M.hs
$ alike prove M.hs 'min 1 (n * min 1 n) = min 1 (n * (n :: Integer))' --total | cut -c -6
proved
