# A later claim of the same name gets a suffix that its file does not use.
$ cat >Rules.hs <<'EOF'
> module Rules where
> f x = x
> {-# RULES "f" forall x. f x = x #-}
> {-# RULES "f" forall x. f x = not x #-}
> {-# RULES "f_2" forall x. f (f x) = x #-}
> {-# RULES "f" forall x. x = f x #-}
> EOF
$ alike check Rules.hs | grep Rules.hs
ok   proved   Rules.hs:3: f
FAIL refuted  Rules.hs:4: f_3
ok   proved   Rules.hs:5: f_2
ok   proved   Rules.hs:6: f_4
$ alike check Rules.hs --format junit | grep -o 'testcase name="[^"]*"' | cut -d '"' -f 2 | xargs
f f_3 f_2 f_4
$ alike check Rules.hs --format json | cut -d '"' -f 4 | xargs
f f_3 f_2 f_4
$ alike check Rules.hs --format sarif | grep -o '"name": "f.*'
"name": "f_3"

# --only takes either name, and changes none.
$ alike check Rules.hs --only f_4
ok   proved   Rules.hs:6: f_4
1 claim: 1 as stated
$ alike check Rules.hs --only f | tail -n 1
3 claims: 2 as stated, 1 not as stated

# TAP has no field for the file, so there the name tells files apart too, also after a merge.
$ echo 'import Prelude; law same: id x = x;' | tee a.hll >b.hll
$ alike check a.hll b.hll --format tap | tee whole
TAP version 13
ok 1 - same
ok 2 - same (b.hll)
1..2
$ for i in 1 2; do alike check a.hll b.hll --shard $i/2 --format json; done |
>     alike merge - --format tap | cmp - whole
