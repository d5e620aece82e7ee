$ alike check examples/supercompile/bridge.hll
ok   proved   examples/supercompile/bridge.hll:47: noCollision
ok   refuted  examples/supercompile/bridge.hll:48: nonlaw hastyIsSafe
2 claims: 2 as stated

$ alike prove examples/supercompile/bridge.hll --never False --certificate safe.cert | head -n 1
proved   never False in [..]
$ alike verify safe.cert >/dev/null

# Inside lists, pairs and functions.
$ verdict() { alike prove "$1" 2>&1 | head -n 1 | cut -d' ' -f1; }
$ verdict 'never False in map (\x -> True) xs'
proved
$ verdict 'never False in map not xs'
refuted
$ verdict 'never Z in Cons (Cons Nil Nil) (Cons (Cons (Cons Z Nil) Nil) Nil)'
refuted
$ verdict 'never Nil in iterate S Z'
proved
$ verdict 'never False in \n -> leq n (S n)'
proved
$ verdict 'never False in Cons (\n -> True) (Cons (\n -> leq n 1) Nil)'
refuted

# Never False is not always True: the value may be undefined.
$ verdict 'never False in leq n n'
proved
$ verdict 'leq n n = True'
refuted

$ alike prove 'never False in length xs'
[..]error: a value of type Nat has no place for the constructor False
[...]
[2]

$ cat >nested.hll <<'EOF'
> data Bool = True | False;
> data Two a = Two a a;
> data Nest a = End | More a (Nest (Two a));
> law deep: never False in More True End;
> EOF
$ alike check nested.hll
[..]error: a value of type Nest Bool has parts of too many types to search
[...]
[2]

# A claim is about all types, so a part whose type is a variable may hold the constructor.
$ alike prove 'never Nil in repeat x' | sed -n 1,2p
refuted  never Nil in repeat x    for all x :: List [..]
  x     = Nil
$ alike prove 'repeat x' --never Nil | cut -d' ' -f1 | head -n 1
refuted
$ verdict 'never False in \x -> x'
refuted
$ verdict 'never Z in map f xs'
refuted
$ verdict 'never Nil in repeat undefined'
proved
$ verdict 'never Cons in take Z (repeat x)'
proved
