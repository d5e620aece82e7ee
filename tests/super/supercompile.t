$ residual() { alike supercompile "$@" | grep -v '^data\|^$'; }
$ echo 'import Prelude;' >prelude.hll

# A branch knows what its test found.
$ residual prelude.hll 'case p x of { True -> not (p x); False -> True; }'
case p x of { False -> True; True -> False; }

# A finite constant is evaluated to the end, and an endless one becomes a loop.
$ residual prelude.hll 'length (reverse (append (Cons Z (Cons Z Nil)) (Cons Z Nil)))'
S (S (S Z))
$ residual prelude.hll 'iterate S Z'
iterate1 Z
where
iterate1 = \n -> Cons n (iterate1 (S n));

# Terms that double at each step give a small program.
$ { echo 'import Prelude; data Tree = Leaf | Fork Tree Tree; f0 = \t -> t;'
>   for i in $(seq 60); do echo "f$i = \\t -> f$((i - 1)) (Fork t t);"; done; } >double.hll
$ alike supercompile double.hll 'f60 t' >doubled.hll
$ test $(wc -c <doubled.hll) -lt 100000
$ alike type doubled.hll | head -n 1
[..]Tree[..]

# At its budget it closes what is open, and the program is still right.
$ alike supercompile --budget 40 prelude.hll 'map S (append (Cons Z (Cons Z Nil)) (Cons 1 Nil))' >cut.hll
alike: warning: --budget ran out: the program is correct, but only partly supercompiled
$ alike eval cut.hll
Cons (S Z) (Cons (S Z) (Cons (S (S Z)) Nil))
