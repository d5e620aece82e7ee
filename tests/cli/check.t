$ mkdir -p laws/deep laws/.hidden empty
$ cat >laws/a.hll <<'EOF'
> import Prelude;
> law mapId: map id xs = xs;
> law mapIdTwice: map id (map id xs) = xs;
> total law reverseTwice: reverse (reverse xs) = xs;
> nonlaw predecessor: S (pred n) = n;
> EOF
$ echo 'import Prelude; law wrong: not b = True; nonlaw right: id x = x;' >laws/deep/b.hll
$ echo 'law broken: = ;' | tee laws/.hidden/c.hll laws/notes.txt >bad.hll
$ ln -s .. laws/deep/loop

# Folders are searched once, without hidden or foreign files.
$ alike check laws laws/a.hll
ok   proved   laws/a.hll:2: mapId
ok   proved   laws/a.hll:3: mapIdTwice
ok   proved   laws/a.hll:4: reverseTwice (total; lazy: refuted)
ok   refuted  laws/a.hll:5: nonlaw predecessor
FAIL refuted  laws/deep/b.hll:1: wrong
     not b = True    for all b :: Bool
       b     = True
       left  = False
       right = True
FAIL proved   laws/deep/b.hll:1: nonlaw right
     id x = x    for all x :: a
6 claims: 4 as stated, 2 not as stated
[1]

# A file that does not parse outranks the rest, which is still checked.
$ alike check bad.hll missing.hll laws/a.hll 2>/dev/null
FAIL error    bad.hll:1: unexpected '='; expected a term
FAIL error    cannot read missing.hll: No such file or directory
ok   proved   laws/a.hll:2: mapId
ok   proved   laws/a.hll:3: mapIdTwice
ok   proved   laws/a.hll:4: reverseTwice (total; lazy: refuted)
ok   refuted  laws/a.hll:5: nonlaw predecessor
4 claims: 4 as stated; 2 files with errors
[2]
$ alike check empty
alike: error: no claims in empty
[2]

$ names() { alike check laws --format tap "$@" | sed -n 's/.*ok [0-9]* - //p' | xargs; }
$ names --only mapId; names --only 'map*'; names --only Twice --only wrong
mapId
mapId mapIdTwice
mapIdTwice reverseTwice wrong
$ alike check laws --only mapId --only nothing
alike: error: no claim matches --only 'nothing'
[2]

# The report does not depend on -j.
$ untimed() { alike "$@" --format json | sed -E 's/ms": [0-9.e-]+//g'; }
$ untimed check laws bad.hll -j 1 >one 2>/dev/null; untimed check laws bad.hll -j 5 2>/dev/null | cmp - one
$ wc -l <one
7

# Shards add up to the whole, whatever the order of the operands, and even when some are empty.
$ for n in 1 3 9; do
>     for i in $(seq $n); do alike check laws bad.hll --shard $i/$n --format json >$i-of-$n; done
>     untimed merge *-of-$n | cmp - one
> done 2>&1 | grep -a 'differ\|EOF'
[1]
$ alike check laws/deep/b.hll laws/a.hll --shard 1/2 --format json >first
[1]
$ alike check "$PWD"/laws/{a,deep/b}.hll --shard 2/2 --format json >second
[1]
$ alike merge first second | tail -n 1; alike merge first second >/dev/null
6 claims: 4 as stated, 2 not as stated
[1]
$ alike merge 1-of-3 3-of-3
alike: error: shard 2/3 is missing
[2]
$ alike merge ?-of-3 2-of-3
alike: error: 2-of-3:1: shard 2/3 is repeated; 2-of-3 has it too
[2]
$ head -n 1 2-of-3 | alike merge 1-of-3 - 3-of-3
alike: error: shard 2/3 has 1 of its 2 claims
[2]
$ alike merge 1-of-3 2-of-9
alike: error: 2-of-9:1: this is one of 9 shards, but 1-of-3 is one of 3
[2]
$ alike check laws/a.hll --shard 2/2 --format json | alike merge first -
alike: error: <stdin>:1: this shard and first come from runs on different claims
[2]
$ alike check laws/a.hll --format json | alike merge -
alike: error: <stdin>:1: this is not from a run with --shard
[2]
$ head -c 50 first | alike merge -
alike: error: [..]:1: not a line of check --format json: [..]
[2]

# Stored proofs are reused; a stale or damaged one is a miss, and is replaced.
$ cat >own.hll <<'EOF'
> data Nat = Z | S Nat;
> copy = \n -> case n of { Z -> Z; S k -> S (copy k); };
> law copies: copy n = n;
> EOF
$ again() { alike check own.hll --certificate proofs/here | tail -n 1; }
$ again; again; ls proofs/here
1 claim: 1 as stated
1 claim: 1 as stated; 1 from stored certificates
copies-befb9faedd9380e3.cert
$ truncate -s 100 proofs/here/*; again; again
1 claim: 1 as stated
1 claim: 1 as stated; 1 from stored certificates
$ sed -i 's/Z -> Z/Z -> n/' own.hll; again; again
1 claim: 1 as stated
1 claim: 1 as stated; 1 from stored certificates
$ sed -i 's/Z -> n/Z -> S n/' own.hll; again
1 claim: 0 as stated, 1 not as stated
$ stored=$(ls proofs/here/*); alike prove 'x = x' --certificate $stored >/dev/null; again
1 claim: 0 as stated, 1 not as stated
$ alike check laws/a.hll --certificate all >fresh; alike check laws/a.hll --certificate all | diff fresh -
5c5
< 4 claims: 4 as stated
---
> 4 claims: 4 as stated; 3 from stored certificates
[1]
$ alike verify all | grep -c ^accepted
3
$ alike check own.hll --certificate own.hll
alike: error: cannot keep certificates in own.hll: Not a directory
[2]
