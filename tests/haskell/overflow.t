# Bounded integers. Each property is named after what must be said of it:
#   exact   proved, with nothing trusted       wraps    proved, with a note of an input that fails
#   caveat  proved, for unbounded integers     false    refuted
#   true    false only if unbounded, so never refuted
$ cat >Widths.hs <<'EOF'
> module Widths where
> import Data.Int
> import Data.List
> import Data.Word
> data Account = Account {balance :: Int32, limit :: Integer}
> prop_exact_integer x = x + 1 > (x :: Integer)
> prop_exact_default = 2 ^ 64 > 0
> prop_exact_order x = x <= (x :: Word8)
> prop_exact_general = let big () = 200 in big () + 100 > 255 && big () == (200 :: Word8)
> prop_caveat_zero x = x + 0 == (x :: Int)
> prop_wraps_int x = x + 1 > (x :: Int)
> prop_wraps_overloaded x = x + 1 > x
> prop_wraps_word x = x - 1 < (x :: Word)
> prop_wraps_abs x = abs x >= (0 :: Int16)
> prop_wraps_succ x = succ x > (x :: Int8)
> prop_wraps_divide = (-128) `div` (-1) > (0 :: Int8)
> prop_wraps_factorial b = product [1 .. 21 + fromEnum (b :: Bool)] > 0
> prop_wraps_power = (2 ^ 63 :: Int) > 0
> prop_wraps_narrow x = fromIntegral (fromIntegral x :: Int) == (x :: Integer)
> prop_wraps_enum = toInteger (fromEnum (2 ^ 64)) > 0
> prop_wraps_literal = 256 /= (0 :: Word8)
> prop_wraps_pattern = case 0 :: Word8 of { 256 -> False; _ -> True }
> prop_wraps_argument = take (2 ^ 64) "a" == "a"
> prop_wraps_field a = balance a + 1 > balance a
> prop_wraps_list xs = all (\x -> x + 1 > (x :: Word16)) xs
> top = 255
> byte = top :: Word8
> prop_wraps_restricted = top + 1 > top
> prop_wraps_local = let big = 200 in big + 100 > 255 && big == (200 :: Word8)
> prop_false_small x = x + 1 == (x :: Int)
> prop_false_unsigned x = x == (0 :: Word8)
> prop_false_values x = x - 1 == (x :: Word8)
> prop_false_range = length [0xffffffffffffffff .. succ 0xffffffffffffffff] /= 2
> prop_false_take = genericTake 0x10000000000000000 "ab" /= "ab"
> prop_true_wraps = fromIntegral (2 ^ 64 :: Integer) == (0 :: Int)
> prop_true_greatest x = (x :: Int) <= 9223372036854775807
> prop_true_unsigned x = x >= (0 :: Word)
> prop_true_list xs = all (<= 255) (xs :: [Word8])
> prop_true_result f = f () >= (0 :: Word8)
> prop_true_cycle = 255 + 1 == (0 :: Word8)
> EOF
$ alike check Widths.hs --total --budget 1000000 --format json >report
[1]
$ sed -E 's/.*"prop_([a-z]*)_.*"total": "([a-z]*)"/\1 \2 /; s/ ,.*"overflow".*/ note/; s/ ,.*"trusted".*/ trusted/; s/ ,.*//' report | uniq -c
      4 exact proved
      1 caveat proved trusted
     17 wraps proved note
      5 false refuted
      6 true unknown

# The note, in text and through a merge; with --overflow it is the answer.
$ alike check Widths.hs --total --only prop_wraps_int
ok   proved   Widths.hs:11: prop_wraps_int (total; trusted steps: 1)
     x + 1 > (x :: Int)    for all finite, fully defined x :: Int
       trusted: numbers are unbounded integers, also at Int and under Num: nothing overflows
       note: it fails where bounded integers wrap round (see --overflow):
         x     = 9223372036854775807
         left  = -9223372036854775808
         right = 9223372036854775807
1 claim: 1 as stated
$ alike check Widths.hs --only prop_wraps_word --shard 1/1 --format json >shard
$ alike merge shard --format json | grep -o '"overflow": [^}]*}'
"overflow": {"inputs": {"x": "0"}
$ alike check Widths.hs --overflow --only 'prop_wraps*' --only 'prop_false*' --format json >refuted
[1]
$ grep -c '"lazy": "refuted", "total": "refuted"' refuted
22
$ alike check Widths.hs --overflow --only 'prop_exact*' --only 'prop_caveat*' | tail -n 1
5 claims: 5 as stated

# A stored proof is held to the widths too.
$ alike check Widths.hs --only prop_wraps_int --certificate proofs >/dev/null
$ alike check Widths.hs --only prop_wraps_int --certificate proofs | grep -c 'note:\|stored'
2
$ alike check Widths.hs --only prop_wraps_int --certificate proofs --overflow | head -n 1
FAIL refuted  Widths.hs:11: prop_wraps_int (total)

# The values of a counterexample are the real ones, and so are the arguments of functions.
$ alike prove Widths.hs 'x - 1 = (x :: Word8)' | head -n 4
refuted  x - 1 = (x :: Word8)    for all x :: Word8
  x     = 0
  left  = 255
  right = 0
$ alike prove Widths.hs --total '(>= (0 :: Word8)) = \x -> x == x' --budget 300000 | head -n 1 | cut -c 1-7
unknown
$ alike eval Widths.hs '(byte + 1, fromIntegral (200 :: Int) :: Int8, [byte - 1 ..])'
(0, -56, [254, 255])

# Code that is not read may decide the type of a constant that has no signature.
$ cat >Unsure.hs <<'EOF'
> module Unsure where
> import Data.Word; import Elsewhere
> top = 255
> few = 3
> main = report (top :: Word8)
> prop_cycle = top + 1 == 0
> prop_few = few + 1 == 5
> prop_grows = top + 1 > top
> EOF
$ alike check Unsure.hs | grep -o '^.*prop_[a-z]*'
FAIL unknown  Unsure.hs:6: prop_cycle
FAIL refuted  Unsure.hs:7: prop_few
FAIL unknown  Unsure.hs:8: prop_grows
$ sed 's/report/print/' Unsure.hs >Sure.hs; alike eval Sure.hs 'top + 1'
0
$ printf 'module Narrow where\ndefault (Int)\nprop_a = 2 ^ 64 == 0\nprop_b = 2 ^ 64 > 0\n' >Narrow.hs
$ alike check Narrow.hs --overflow | grep -o '^.*prop_[a-z]*'
FAIL unknown  Narrow.hs:3: prop_a
FAIL refuted  Narrow.hs:4: prop_b

# GHC fails on each of those inputs, and passes the closed claims that were not refuted.
$ require ghc
$ sed -E 's/.*"name": "(\w*)".*"inputs": \{("\w*": "([^"]*)")?\}.*/\1 (\3)/; s/ \(\)//' refuted |
>   sed 's/.*/Control.Exception.catch (print (&)) (\\(Control.Exception.SomeException _) -> print False)/' >script
$ echo 'default (Int)' | cat - script | ghc -v0 -w --interactive -ignore-dot-ghci Widths.hs | uniq -c
     22 False
$ ghc -v0 -w Widths.hs -e "and [$(sed -En 's/^(prop_(exact|caveat|true)\w*) =.*/\1,/p' Widths.hs | tr -d '\n') True]"
True
