$ cat >terms.lam <<'END'
> I = \x. x;
> K = \x y. x;
> omega = (\x. x x) (\x. x x);
> Y = \f. (\x. f (x x)) (\x. f (x x));
> END

# Each strategy stops where it should.
$ for s in normal applicative head weak-head beta-eta; do
>   alike reduce terms.lam 'I (\x. I (f (I a) x))' --strategy $s
> done
\x. f a x
\x. f a x
\x. f ((\x1. x1) a) x
\x. (\x1. x1) (f ((\x1. x1) a) x)
f a
$ alike reduce terms.lam 'K a omega' --strategy applicative
(\y. a) ((\x. x x) (\x. x x))
alike: the budget of 20000000 steps ran out (see --budget)
[3]
$ alike reduce terms.lam omega --budget 1000
(\x. x x) (\x. x x)
alike: the budget of 1000 steps ran out (see --budget)
[3]
$ alike eval terms.lam omega --budget 1000
(\x. x x) (\x. x x)
alike: the budget of 1000 steps ran out (see --budget)
[3]
$ alike reduce terms.lam '(\x. x x x) (\x. x x x)' --trace --budget 2
(\x. x x x) (\x. x x x)
-> beta      (\x. x x x) (\x. x x x) (\x. x x x)
-> beta      (\x. x x x) (\x. x x x) (\x. x x x) (\x. x x x)
alike: the budget of 2 steps ran out (see --budget)
[3]
$ alike reduce terms.lam 'Y f' --all --limit 1
0: (\f1. (\x. f1 (x x)) (\x. f1 (x x))) f
    -> beta      1
    -> beta      2
1: (\x. f (x x)) (\x. f (x x))
    not explored
2: (\f1. f1 ((\x. f1 (x x)) (\x. f1 (x x)))) f
    not explored
alike: warning: the graph has more terms than the limit of 1 (see --limit)
[3]
$ alike reduce terms.lam 'I (I a)' --all --emit dot
digraph reductions {
    node [shape=box, fontname=monospace];
    n0 [label="(\\x. x) ((\\x. x) a)"];
    n0 -> n1 [label="beta"];
    n1 [label="(\\x. x) a"];
    n1 -> n2 [label="beta"];
    n2 [label="a", peripheries=2];
}

$ alike translate terms.lam omega --to subterms
1  (\x. x x) (\x. x x)
2  \x. x x
2  x x
4  x
$ alike translate terms.lam 'x (\x. x y)' --to free
x y
$ alike translate terms.lam '(\x. y x)[y := x]' --to lam
\x1. x x1
$ alike type terms.lam 'K f (g x)'
f : a, g : b -> c, x : b |- a
$ alike supercompile terms.lam '2 2'
\x. \x1. x (x (x (x x1)))

# Each verdict names its equality.
$ alike prove terms.lam 'Y = \f x. Y f x'
proved   Y = \f x. Y f x
  equality: the same Böhm tree up to eta
$ alike prove terms.lam 'Y (\r x. x r) = Y (\r x. x (\y. y r))'
proved   Y (\r x. x r) = Y (\r x. x (\y. y r))
  equality: the same Böhm tree
$ alike prove terms.lam 'x omega = x I'
refuted  x omega = x I
  left  = x ⊥
  right = x (\x1. x1)
  equality: the same Böhm tree
[1]
$ alike prove terms.lam 'Y f = Y g'
refuted  Y f = Y g
  left  = f (f (... (... ...)))
  right = g (... (... (... ...)))
  equality: the same Böhm tree
[1]
$ alike prove examples/lambda/addition.lam 'forall n : Nat. plus n n = n'
refuted  plus n n = n    for all n :: Nat
  n     = S Z
  left  = S (S Z)
  right = S Z
  equality: the same Böhm tree
[1]
$ alike check examples/lambda | tail -n 1
16 claims: 16 as stated
$ alike check examples/lambda/lists.lam --encoding church | tail -n 1
1 claim: 1 as stated

# The translation is HLL, with the same verdicts.
$ alike translate examples/lambda/combinators.lam --to hll >combinators.hll
$ alike check combinators.hll | tail -n 1
12 claims: 12 as stated

# HLL programs give the same values as lambda terms, in both encodings.
$ cat >sort.hll <<'END'
> import Prelude;
> data Tree a = Leaf | Node (Tree a) a (Tree a);
> P (flat (foldr add Leaf (Cons 2 (Cons 0 (Cons 1 Nil))))) (letrec ones = Cons 1 ones in take 2 ones)
> where
> add = \x t -> case t of {
>   Leaf -> Node Leaf x Leaf;
>   Node l y r -> case leq x y of { True -> Node (add x l) y r; False -> Node l y (add x r); };
> };
> flat = \t -> case t of { Leaf -> Nil; Node l x r -> append (flat l) (Cons x (flat r)); };
> END
$ for e in scott church; do alike translate sort.hll --to lam --encoding $e | alike eval --lang lam -; done
P (Cons Z (Cons (S Z) (Cons (S (S Z)) Nil))) (Cons (S Z) (Cons (S Z) Nil))
P (Cons Z (Cons (S Z) (Cons (S (S Z)) Nil))) (Cons (S Z) (Cons (S Z) Nil))

# Numerals that no constructor built are decoded too.
$ echo 'data Nat = Z | S Nat; (\m n f. m (n f)) 2 2' | alike eval --lang lam - --encoding church
S (S (S (S Z)))

# The goals of two files are compared as a claim is, with free variables matched by name.
$ echo 'f x y' >one.lam; echo 'flip g a b = g b a; \z. flip f y x z' >two.lam; echo 'f y x' >three.lam
$ alike compare one.lam two.lam
proved   f x y = \z. flip f y x z
  equality: beta-eta conversion
$ alike compare one.lam three.lam
refuted  f x y = f y x
  left  = f x y
  right = f y x
  equality: beta-eta conversion
[1]

# Thousands of binders and free variables keep their numbers apart.
$ { printf '\\x%d. ' {1..3000}; printf 'x%d y%d ' $(seq 3000 | sed p); echo; } >many.lam
$ alike eval many.lam >result.lam
$ cmp <(alike translate many.lam --to debruijn) <(alike translate result.lam --to debruijn)
