# A function that merely calls a changed one is proved from the lemma about that, without search.
$ . tests/diff/versions.sh

# chain BODY EQUATIONS: f0 has the body. In the equations of f1 to f40, # is the one before.
$ chain() { rm -rf old; { printf 'module C where\nf0 :: [Integer] -> [Integer]\nf0 xs = %s\n' "$1"; for i in $(seq 40); do sed "s/@/f$i/g; s/#/f$((i - 1))/g; s/; /\n/" <<<"$2"; done; } | old C.hs; }
$ tally() { cut -d ' ' -f 2,3 | uniq -c | sed 's/^ *//'; }
$ chain 'map (+ 1) (reverse xs)' '@ xs = [x + 1 | x <- # xs, x > 0]'
$ edit C.hs '3s/= .*/= reverse (map (+ 1) xs)/' | tally
41 proved proved
$ alike diff old new --only C.f40 --format json | python3 -c 'import json, sys; print(json.load(sys.stdin)["steps"] < 1000)'
True

# The callers may be recursive.
$ chain 'map (+ 1) (reverse xs)' '@ [] = []; @ (x : xs) = # (x : @ xs)'
$ edit C.hs '3s/= .*/= reverse (map (+ 1) xs)/' | tally
41 proved proved

# A lemma about defined inputs gives no more than that, and nothing to a caller that has others.
$ chain 'reverse (reverse xs)' '@ xs = map (+ 1) (# (filter (> 0) xs))'
$ echo 'one = take 1 (f0 (1 : undefined))' >>old/C.hs
$ edit C.hs '3s/= .*/= xs/' | tally
41 refuted proved
1 refuted refuted

# A difference reaches them all.
$ chain 'reverse xs' '@ xs = map (+ 1) (# xs)'
$ edit C.hs '3s/= .*/= xs/' | tally
41 refuted refuted

# A caller is searched for an overflow only if a callee has one, or its own widths have changed.
$ wraps() { alike diff old new --format json | python3 -c 'import json, sys; print(*(claim["name"] for claim in map(json.loads, sys.stdin) if "overflow" in claim))'; }
$ rm -r old
$ old C.hs <<'END'
> module C (outer, narrow) where
> import Data.Int
> inner, middle, outer, narrow :: Int -> Bool
> inner x = x >= 0
> middle x = not (inner x)
> outer x = not (middle x)
> narrow x = inner x && (fromIntegral x :: Int32) > 0
> END
$ edit C.hs 's/x >= 0/x + 1 > 0/' | tally; wraps
2 proved proved
C.outer
$ edit C.hs 's/x >= 0/not (x < 0)/' | tally; wraps
2 proved proved

$ edit C.hs 's/x >= 0/not (x < 0)/; s/Int32/Int64/' >/dev/null; alike diff old new | grep -c 'x *= [0-9]\{10\}'
1
