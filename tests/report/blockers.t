# The cause of an unknown claim, and the list of them that ends a run on a package.
$ cause() { alike "$@" --format json | grep -o '"cause": "[a-z]*"'; }
$ slow='check tests/cli/slow.hll --only slow'
$ cause $slow --budget 20000; cause $slow --timeout 0.1 --budget 100000000000
"cause": "budget"
"cause": "time"

$ mkdir -p p/src p/test && cd p
$ printf '%s\n' 'name: p' 'library' '  hs-source-dirs: src' \
>     'test-suite t' '  hs-source-dirs: test' '  build-depends: p' >p.cabal
$ cat >src/Lib.hs <<'EOF'
> module Lib where
> foreign import ccall "abs" magnitude :: Int -> Int
> ends :: Integer -> Bool
> ends n = n <= 1 || ends (if even n then n `div` 2 else 3 * n + 1)
> EOF
$ cat >test/Spec.hs <<'EOF'
> import Lib
> prop_ends n = ends n
> prop_positive n = magnitude n >= 0
> prop_twice n = magnitude (magnitude n) == magnitude n
> prop_fine b = b || not b
> EOF
$ check() { alike check . --budget 100000 "$@"; }
$ check | sed -n '/^What/,$p'
What blocked the most claims:
    2  unsupported  [..]src/Lib.hs:2: [..]
    1  budget       [..]test/Spec.hs:2: the search ended without an answer (see --budget)
4 claims: 1 as stated, 3 unknown

# It is the same from shards, and in the log beside another format.
$ for i in 1 2; do check --shard $i/2 --format json >shard-$i; done; diff <(alike merge shard-?) <(check)
$ check --format junit -o report.xml 2>&1 | tail -n 4 | diff - <(check | tail -n 4)

# The rarer reasons share a line.
$ for i in $(seq 12); do echo "import qualified M$i"; done >test/Spec.hs
$ for i in $(seq 12); do echo "prop_$i b = b && M$i.x"; done >>test/Spec.hs
$ check | tail -n 3
    1  unsupported  [..]M10[..]
    2  for 2 other reasons
12 claims: 0 as stated, 12 unknown

# A loose file has no such list.
$ rm p.cabal; check | grep -c '^What'
0
[1]
