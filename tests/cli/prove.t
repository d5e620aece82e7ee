$ alike prove 'map id xs = xs'
proved   map id xs = xs    for all xs :: List a
$ alike prove 'not = id'
refuted  not = id
  argument 1 = False
  left       = True
  right      = False
[1]
$ alike prove 'not b = b' --no-refute | head -n 1
unknown  not b = b    for all b :: Bool
$ alike prove 'map id xs = xs' --method normalise | head -n 1
unknown  map id xs = xs    for all xs :: List a
$ echo 'id x = x' | alike prove - --format json
{"name": "claim", "file": "<stdin>", "line": 1, "column": 1, "claim": "id x = x", "lazy": "proved", "total": "proved", "ok": true, "ms": 0.245, "stated": "law", "scope": "lazy", "equality": "observational equivalence", "variables": {"x": "a"}, "steps": [..], "checking_ms": [..]}
$ alike prove 'id x = x' --total
proved   id x = x    for all finite, fully defined x :: a

# Without a proof, no certificate is written.
$ alike prove 'Z = S Z' --certificate none.cert; ls none.cert 2>/dev/null
refuted  Z = S Z
  left  = Z
  right = S Z
alike: warning: no proof, so none.cert was not written
[2]

# A certificate says its own scope, and one that was tampered with is rejected.
$ alike prove 'reverse (reverse xs) = xs' --certificate total.cert >/dev/null
[1]
$ alike prove 'not True = False' --certificate lazy.cert >/dev/null
$ sed 's/(steps [0-9]*)/(steps 99)/' lazy.cert >forged.cert
$ alike verify total.cert forged.cert lazy.cert 2>/dev/null
accepted total.cert, at the total scope
proved   reverse (reverse xs) = xs    for all finite, fully defined xs :: List a
rejected forged.cert
accepted lazy.cert, at the lazy scope
proved   not True = False
[1]
$ alike verify lazy.cert --explain
accepted lazy.cert, at the lazy scope
proved   not True = False

Proof:
  not True = False
  -- both sides reduce to False

Definitions:
data Bool = False | True;

not = \b -> case b of { False -> True; True -> False; };
$ alike prove 'id x = x' --certificate - 2>/dev/null | alike verify -
accepted -, at the lazy scope
proved   id x = x    for all x :: a
$ alike prove 'id (letrec x = x in x) = (letrec x = x in x)' --certificate - 2>/dev/null |
>     sed 's/(steps [0-9]*)/(steps 4000000000)/' >endless.cert
$ alike verify endless.cert --timeout 0.1
alike: the time limit ran out while checking endless.cert (see --timeout)
[3]
$ alike verify missing.cert
alike: error: cannot read missing.cert: No such file or directory
[2]

$ alike prove 'map even ns' --never False
refuted  never False in map even ns    for all ns :: List Nat
  ns    = Cons (S Z) Nil
  value = Cons False Nil
[1]
$ alike prove 'map even ns' --never Maybe
<term>:1:1: error: there is no constructor Maybe
   1 | map even ns
     | ^~~~~~~~~~~
[2]

# Two programs may use one name for different functions.
$ cat >one.hll <<'EOF'
> data Bool = False | True;
> f x y where f = \a b -> case a of { True -> b; False -> False; };
> EOF
$ sed 's/False | True/True | False/' one.hll >reordered.hll
$ sed 's/False -> False/False -> True/' one.hll >other.hll
$ sed 's/f x y/f y x/' one.hll >swapped.hll
$ sed 's/False | True/False | True | Maybe/' one.hll >wider.hll
$ alike compare one.hll reordered.hll
proved   f x y = f x y    for all x :: Bool, y :: Bool
$ alike compare one.hll other.hll
refuted  f x y = f x y    for all x :: Bool, y :: Bool
  x     = False
  y     = False
  left  = False
  right = True
[1]
$ alike compare one.hll swapped.hll
refuted  f x y = f y x    for all x :: Bool, y :: Bool
  x     = False
  y     = undefined
  left  = False
  right = undefined
It holds for finite, fully defined inputs (proved; see --total).
[1]
$ alike compare one.hll wider.hll
wider.hll:2:1: error: this goal has type Bool, with x :: Bool, y :: Bool, but that of one.hll has type Bool, with x :: Bool, y :: Bool; the files disagree on the type Bool
   2 | f x y where f = \a b -> case a of { True -> b; False -> False; };
     | ^~~~~
[2]

# A library is never trusted, whether its law is false or is about other functions.
$ echo 'import Prelude; law lie: not b = b; total law comm: plus x y = plus y x;' >lies.hll
$ echo 'data Bool = False | True; not = \b -> b; law honest: not b = b;' >alien.hll
$ alike prove 'not b = b' --no-refute --lemmas lies.hll --lemmas alien.hll --budget 50000 | head -n 1
unknown  not b = b    for all b :: Bool
$ alike prove 'plus x y = plus y x' --no-refute --lemmas lies.hll --budget 50000 | head -n 1
unknown  plus x y = plus y x    for all x :: Nat, y :: Nat

# What translate prints is read back, with the same verdicts.
$ alike translate lies.hll --to hll >again.hll; grep law again.hll; alike check again.hll --format tap | grep ok
law lie: not b = b;
total law comm: plus x y = plus y x;
not ok 1 - lie
ok 2 - comm
