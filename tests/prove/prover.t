# Each technique, with no other claim at hand as a lemma.
$ grep -v 'law ' tests/prove/techniques.hll >definitions.hll
$ grep 'law ' tests/prove/techniques.hll | while read -r claim; do
>   { cat definitions.hll; echo "$claim"; } >one.hll
>   alike check one.hll --timeout 100 | tail -n 1
> done | uniq -c
     12 1 claim: 1 as stated

# A total claim about a type with no finite values says nothing, and is not called proved.
$ cat >stream.hll <<'EOF'
> data Bit = O | I;
> data Stream = More Bit Stream;
> first = \s -> case s of { More b rest -> b; };
> EOF
$ alike prove stream.hll 'first s = O' --total
unknown  first s = O    for all finite, fully defined s :: Stream
  reason: the claim is vacuous at the total scope: type Stream has no finite, fully defined value
[3]

# An unknown verdict names the lemma to state.
$ cat >hail.hll <<'EOF'
> import Prelude;
> hail = \n -> case half n of { Z -> Z; S k -> case even n of { True -> hail (S k); False -> hail (S (plus n (plus n n))); }; };
> EOF
$ alike prove hail.hll 'map hail ns = map (const Z) ns' --total --budget 500000
unknown  map hail ns = map (const Z) ns    for all finite, fully defined ns :: List Nat
  reason: the budget of 500000 steps ran out
  stuck at: hail z = Z
[3]

# The steps, and so the verdicts, do not depend on what the process has proved before.
$ steps() { alike check tests/prove/techniques.hll --timeout 100 --format json "$@" | grep -o '"name": "[a-zA-Z]*"\|"steps": [0-9]*'; }
$ steps --only accumulator >alone
$ steps -j 1 --only '*a*' | grep -A 1 accumulator | diff - alone
