$ cat >a.curry <<'EOF'
> import Prelude
> coin = True ? False
> loop = loop
> twin x = (x, x)
> last (_ ++ [x]) = x
> guarded xs | ys ++ [x] =:= xs = x where x, ys free
> naturals = Z ? S naturals
> law associative: (x ? (y ? z)) = ((x ? y) ? z)
> law idempotent: (x ? x ? failed) = x
> law symmetric: not coin = coin
> law guessed: (let b free in not b) = coin
> law guards: guarded xs = last xs
> law lazily: const True failed = True
> law run: (head (True : failed) ? False) = coin
> law distributes: f * (g ? h) = (f * g ? f * h)
> law conditional: x && y = True => (x ? y) = True
> nonlaw shares: twin coin = (coin, coin)
> nonlaw endless: naturals = Z
> nonlaw strictly: const True failed = failed
> EOF
$ alike check a.curry -j1
ok   proved   a.curry:8: associative (total; the same set of values, under the lazy semantics; replacement not shown)
ok   proved   a.curry:9: idempotent (total; the same set of values, under the lazy semantics; replacement not shown)
ok   proved   a.curry:10: symmetric (total; the same set of values, under the lazy semantics)
ok   proved   a.curry:11: guessed (total; the same set of values, under the lazy semantics)
ok   proved   a.curry:12: guards (total; the same set of values, under the lazy semantics; trusted steps: 5; replacement not shown)
ok   proved   a.curry:13: lazily (total; the same set of values, under the lazy semantics)
ok   proved   a.curry:14: run (total; the same set of values, under the lazy semantics)
ok   proved   a.curry:15: distributes (total; the same set of values, under the lazy semantics; trusted steps: 2; replacement not shown)
ok   proved   a.curry:16: conditional (total; the same set of values, under the lazy semantics; replacement not shown)
ok   refuted  a.curry:17: nonlaw shares (total; the same set of values, under the lazy semantics)
ok   refuted  a.curry:18: nonlaw endless (total; the same set of values, under the lazy semantics)
ok   refuted  a.curry:19: nonlaw strictly (total; the same set of values, under the lazy semantics)
12 claims: 12 as stated
$ alike prove a.curry 'const True failed = failed' --strategy strict
proved   const True failed = failed
  equality: the same set of values, under the strict semantics
$ alike prove a.curry 'const True failed = True' --strategy strict
refuted  const True failed = True
  value = True
  left  = lacks this value
  right = has this value
  equality: the same set of values, under the strict semantics
[1]
$ alike prove a.curry 'f * fork = fork * (f / f)'
refuted  f * fork = fork * (f / f)    for all finite, fully defined f :: Nat -> Nat, arg :: Nat
  f     = (\x -> fcase x of {0 -> 0; 0 -> 1})
  arg   = 0
  value = (0,1)
  left  = lacks this value
  right = has this value
  equality: the same set of values, under the lazy semantics
[1]

# What holds only strictly is not proved, though the counterexample is too large to find. A proof
# that was kept from a strict run changes nothing.
$ echo 'law lazy: const (replicate 40 x) failed = failed' >b.curry
$ alike prove b.curry 'const (replicate 40 x) failed = failed' --budget 300000
unknown  const (replicate 40 x) failed = failed    for all finite, fully defined x :: a
  reason: it holds with --strategy strict, but laziness may add values
  equality: the same set of values, under the lazy semantics
[3]
$ alike check b.curry --budget 300000 --strategy strict --certificate strict | tail -n 1
1 claim: 1 as stated
$ alike check b.curry --budget 300000 --certificate strict --format json | grep -o '"total": "[a-z]*"'
"total": "unknown"

# f might take the head of a result.
$ alike prove a.curry 'f (\_ -> failed) = f (\_ -> True : failed)' | head -n 1 | cut -c1-7
unknown

# A type without finite values matters only where values are guessed.
$ echo 'data Stream = Cons Bool Stream' >c.curry
$ alike prove c.curry '(x ? y) = (y ? x)' | head -n 1 | cut -c1-6
proved

# Rules that read like the prelude's mean what they say in their own file.
$ cat >d.curry <<'EOF'
> seq _ y = y
> success = False
> x =:= x = success
> guess x | not y =:= x = y where y free
> EOF
$ alike eval d.curry 'seq failed True'
True
$ alike prove d.curry 'guess x = not x' --no-refute --budget 300000 | head -n 1 | cut -c1-7
unknown

# Searches that never end are neither equal nor different for that reason.
$ alike prove a.curry '(loop ? True) = (loop ? False)' --no-refute --budget 200000 | head -n 1 | cut -c1-7
unknown
$ alike prove a.curry '(loop ? True) = True' --budget 200000 | head -n 1 | cut -c1-7
unknown
$ alike prove a.curry '[not] = [not]'
unknown  [not] = [not]
  reason: its sides are data with functions inside, which cannot be compared
  equality: the same set of values, under the lazy semantics
[3]

# The certificate lists the steps that the kernel did not see.
$ alike prove examples/curry/derive.curry "last xs = last' xs" --certificate last.cert >/dev/null
$ grep -c '^trusted: ' last.cert
2
$ alike verify last.cert
accepted last.cert, at the total scope
proved   last xs wanted = last' xs wanted    for all finite, fully defined xs :: List a, wanted :: a -> Found
  trusted: (an unchecked note) converse of a union: the rules of app: last (app _ [x]) = x  becomes  last [x] = x; last (_ : app _ [x]) = x
  trusted: (an unchecked note) fold: last (_ : app _ [x]) = x  becomes  last (_ : rest) = last rest
$ alike check examples/curry/derive.curry --only derived --certificate kept >/dev/null
$ alike check examples/curry/derive.curry --only derived --certificate kept | head -n 1
ok   proved   examples/curry/derive.curry:23: derived (total; the same set of values, under the lazy semantics; trusted steps: 2; replacement not shown)
$ cat kept/* | grep -c '^trusted: '
2
