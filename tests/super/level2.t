# Twice the list takes four times the reductions before, and twice as many after.
$ cat >source.hll <<'EOF'
> import Prelude;
> naive = \xs -> case xs of { Nil -> Nil; Cons x rest -> append (naive rest) (Cons x Nil); };
> EOF
$ alike supercompile --level 2 source.hll naive >residual.hll
$ goal=$(sed -n '/^where/q; /^data /!p' residual.hll)
$ list() { printf 'Cons Nil (%.0s' $(seq $1); printf Nil; printf ')%.0s' $(seq $1); }
$ reductions() {
>   alike eval --stats --depth 1000 "$1" "($2) ($(list $3))" 2>&1 | grep ^reductions | cut -d' ' -f2
> }
$ growth() { echo $(((2 * $(reductions "$1" "$2" 200) / $(reductions "$1" "$2" 100) + 1) / 2)); }
$ growth source.hll naive
4
$ growth residual.hll "$goal"
2

$ alike supercompile --level 2 examples/supercompile/flatten.hll | grep -v '^data\|^$'
flatten1 tree
where
flatten1 = \tree1 -> case tree1 of { Leaf x -> Cons x Nil; Node left right -> flatten2 left (flatten1 right); };
flatten2 = \left xs -> case left of { Leaf x -> Cons x xs; Node left1 right -> flatten2 left1 (flatten2 right xs); };

# A true lemma whose fold would loop for ever is not used.
$ cat >trap.hll <<'EOF'
> import Prelude;
> both = \x y k -> case x of { S m -> case k of { Z -> both y x (S Z); S j -> Z; }; };
> law again: both a (S b) (S Z) = both a (S b) Z;
> EOF
$ alike supercompile --level 2 trap.hll '\x y -> both x y Z' >safe.hll
$ alike eval safe.hll "($(sed -n '/^where/q; /^data /!p' safe.hll)) (S Z) (S Z)"
Z

# A law of a library is proved before it is used, so a false one changes nothing.
$ cat >false.hll <<'EOF'
> import Prelude;
> naive = \xs -> case xs of { Nil -> Nil; Cons x rest -> append (naive rest) (Cons x Nil); };
> law wrong: append (append xs ys) zs = append xs zs;
> EOF
$ alike supercompile --level 2 false.hll 'append (naive xs) ys' | tail -n 1
naive1 = \xs1 ys1 -> case xs1 of { Nil -> ys1; Cons x rest -> naive1 rest (Cons x ys1); };
