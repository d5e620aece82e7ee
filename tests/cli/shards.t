# A shard that is left over from other definitions is refused, in whichever file they changed.
$ shard() { alike check "${@:2}" -j 1 --shard $1/2 --format json >$1.json || true; }
$ printf 'import Prelude;\nf = \\x -> g x x;\ng = \\x y -> x;\nunused = Z;\n' >Defs.hll
$ printf 'import Prelude;\nimport "Defs.hll";\nlaw a: id x = x;\nlaw b: g (f True) False = True;\n' >a.hll
$ shard 1 a.hll; shard 2 a.hll; alike merge 1.json 2.json | tail -n 1
2 claims: 2 as stated
$ sed -i 's/y -> x/y -> y/' Defs.hll; shard 1 a.hll; alike merge 1.json 2.json
alike: error: 2.json:1: this shard and 1.json come from runs on different definitions
[2]

# Comments, and definitions that no claim reaches, do not count.
$ sed -i 's/y -> y;/y ->  x; -- The first./; s/unused = Z/unused = S Z/' Defs.hll
$ shard 1 a.hll; alike merge 1.json 2.json | tail -n 1
2 claims: 2 as stated

# A data type counts, and so does a flag that changes what the claims mean.
$ printf 'data T = A;\nlaw a: x = x;\nlaw b: case t of { A -> A; } = t;\n' >t.hll
$ shard 2 t.hll; sed -i 's/T = A/T = A | B/' t.hll; shard 1 t.hll; alike merge 1.json 2.json
alike: error: 2.json:1: this shard and 1.json come from runs on different definitions
[2]
$ shard 1 examples/scheme/by-name.scm --strategy name; shard 2 examples/scheme/by-name.scm --strategy value
$ alike merge 1.json 2.json
alike: error: 2.json:1: this shard and 1.json come from runs on different definitions
[2]
$ shard 1 t.hll --overflow; shard 2 t.hll; alike merge 1.json 2.json
alike: error: 2.json:1: this shard and 1.json come from runs on different claims
[2]

# In every language, two runs agree on the definitions.
$ all='examples/hll examples/haskell examples/tip examples/curry examples/lambda examples/scheme examples/symmetric'
$ shard 1 $all --budget 1; shard 2 $(printf '%s\n' $all | tac) --budget 1
$ alike merge 1.json 2.json | tail -n 1
[..] claims: [..]

# Version 1.0.0 wrote these two. They merge with each other, but nothing ties them to a newer one.
$ cat >old.json <<'EOF'
> {"name": "f", "file": "Twice.hs", "line": 3, "column": 11, "claim": "f x = x", "lazy": "proved", "total": "proved", "ok": true, "ms": 0.221, "stated": "law", "scope": "lazy", "equality": "observational equivalence", "variables": {"x": "a"}, "steps": 61, "checking_ms": 0.006, "shard": {"index": 1, "count": 2, "position": 0, "claims": 2, "run": "19ec09fbbfa62695"}}
> {"name": "f", "file": "Twice.hs", "line": 4, "column": 11, "claim": "f (f x) = x", "lazy": "proved", "total": "proved", "ok": true, "ms": 1.31, "stated": "law", "scope": "lazy", "equality": "observational equivalence", "variables": {"x": "a"}, "steps": 75, "checking_ms": 0.008, "shard": {"index": 2, "count": 2, "position": 1, "claims": 2, "run": "19ec09fbbfa62695"}}
> EOF
$ alike merge old.json
ok   proved   Twice.hs:3: f
ok   proved   Twice.hs:4: f_2
2 claims: 2 as stated
$ printf 'module Twice where\nf x = x\n{-# RULES "f" forall x. f x = x #-}\n{-# RULES "f" forall x. f (f x) = x #-}\n' >Twice.hs
$ shard 1 Twice.hs; tail -n 1 old.json | alike merge 1.json -
alike: error: <stdin>:1: this shard and 1.json come from different versions of alike
[2]
