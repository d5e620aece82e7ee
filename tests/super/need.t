$ residual() { alike supercompile "$@" | grep -v '^data\|^import\|^$'; }
$ echo 'import Prelude;' >prelude.hll

# A value that is needed twice is computed once, at both levels.
$ ones="$(printf 'Cons 1 (%.0s' $(seq 20))Nil$(printf ')%.0s' $(seq 20))"
$ reductions() { alike eval --stats "$1" "$2 ($ones)" 2>&1 | grep ^reductions | cut -d' ' -f2; }
$ reductions examples/supercompile/biggest.hll biggest
180
$ for level in 1 2; do
>   alike supercompile --level $level examples/supercompile/biggest.hll >fast.hll
>   reductions fast.hll biggest1
> done
160
160

# Work stays outside a lambda, and a value that is needed once is still fused with its consumer.
$ residual prelude.hll '(\n -> h (\x -> P x n)) (g y)'
h (letrec v = g y in \x -> P x v)
$ residual prelude.hll 'letrec ys = map f xs in length ys'
map1 xs
where
map1 = \xs1 -> case xs1 of { Nil -> Z; Cons y ys -> S (map1 ys); };

# A function that takes work to make is made once.
$ residual prelude.hll '(\k -> P (k a) (k b)) (g y)'
letrec v = g y in P (v a) (v b)

# A cycle stays a cycle.
$ residual prelude.hll 'letrec ns = Cons n (map f ns) in tail ns' | head -n 1
case (letrec ns = Cons n (map f ns) in ns) of { Cons y ys -> ys; }

# The matcher never goes back in the text.
$ residual examples/supercompile/match.hll | tail -n 1
attempt2 = \ts1 -> case ts1 of { Nil -> False; Cons t ts2 -> case t of { A -> attempt2 ts2; B -> True; }; };

# Integers are compared, not counted, and an operand is computed once.
$ cat >power.hll <<'EOF'
> import Integer;
> square = \x -> intMultiply x x;
> tower = \n b -> case intEqual n +0 of { True -> b; False -> square (tower (intSubtract n +1) b); };
> EOF
$ residual --level 2 power.hll 'tower n b' | tail -n +3
square1 = \n1 b1 -> case intEqual n1 +0 of { False -> letrec v = square1 (intSubtract n1 +1) b1 in intMultiply v v; True -> b1; };

# The proof can be kept, at both levels.
$ for level in 1 2; do
>   alike supercompile --level $level examples/supercompile/reverse.hll --certificate kept.cert >/dev/null
>   alike verify kept.cert
> done
accepted kept.cert, at the lazy scope
proved   append (reverse xs) ys = append1 (reverse1 xs) ys    for all xs :: List a, ys :: List a
accepted kept.cert, at the lazy scope
proved   append (reverse xs) ys = reverse1 xs ys    for all xs :: List a, ys :: List a
$ alike supercompile examples/supercompile/biggest.hll --certificate - >printed.cert
$ alike verify printed.cert | head -n 1
accepted printed.cert, at the lazy scope
$ alike supercompile examples/supercompile/biggest.hll --certificate missing/kept.cert >/dev/null
alike: error: cannot write missing/kept.cert: No such file or directory
[2]

# A let that is shared at two types has no proof in the kernel, whose variables have one.
$ cat >twice.hll <<'EOF'
> import Prelude;
> none = \n -> case n of { Z -> Nil; S m -> none m; };
> EOF
$ alike supercompile twice.hll 'letrec empty = none n in P (Cons Z empty) (Cons True empty)' --certificate twice.cert >/dev/null
alike: warning: the kernel could not check this program against its source, so twice.cert was not written
$ test -e twice.cert
[1]
