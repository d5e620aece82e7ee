$ cat >base.smt2 <<'EOF'
> (declare-datatype Nat ((Z) (S (pred Nat))))
> (declare-datatype list (par (a) ((nil) (cons (head a) (tail (list a))))))
> (declare-datatype Nest (par (a) ((Flat (flat a)) (Deep (deep (Nest (list a)))))))
> (declare-sort U 0)
> (declare-fun f (Nat) Nat)
> (declare-const c Nat)
> (declare-const any (par (a) a))
> (define-fun g ((x Nat)) Nat (f (ite (= x Z) c x)))
> (define-fun-rec spin ((n Int)) Bool (spin n))
> (define-fun-rec hole () Bool (not hole))
> (define-fun zero ((x Nat)) Bool (forall ((y Nat)) (distinct x (S y))))
> EOF
$ answer() { alike prove "${2-base.smt2}" "$1" --budget 100000 | head -n 1 | cut -d ' ' -f 1; }

# An unspecified value supports neither a proof nor a counterexample, but it is some value.
$ for claim in '(= (pred Z) Z)' '(distinct (pred Z) Z)' '(= (div 1 0) 0)' '(= (mod 1 0) (mod 2 0))' \
>     '(= (_ any Nat) Z)'; do answer "$claim"; done
unknown
unknown
unknown
unknown
unknown
$ answer '(or (is-Z (pred Z)) (is-S (pred Z)))'
proved
$ answer '(= (cons (pred Z) (cons Z nil)) (cons Z (cons x nil)))'
refuted

# A definition that loops is not bottom.
$ answer '(spin 0)'; answer 'hole'
unknown
unknown

# Declared symbols stand for every value, also inside definitions.
$ alike prove base.smt2 '(= (g Z) (g (S Z)))'
refuted  (= (g Z) (g (S Z)))    for all finite, fully defined f :: (=> Nat Nat), c :: Nat
  f     = (lambda ((x Nat)) x)
  c     = Z
  left  = Z
  right = (S Z)
[1]
$ answer '(g Z) = (f c)'
proved

# A sort that is only compared has as many values as a counterexample needs, and is ordered.
$ answer '(forall ((x U) (y U) (z U)) (or (= x y) (= y z) (= x z)))'
refuted
$ answer '(par (a) (forall ((x a) (y a)) (or (<= x y) (<= y x))))'
proved

# Integers go beyond the small ones and the literals, and are shrunk.
$ alike prove base.smt2 '(distinct (div x 70) 10)' | grep ' x  '
  x     = 700

# Functions are equal if they agree on total arguments.
$ answer '(forall ((h (=> Nat Nat))) (= h (lambda ((x Nat)) (match x ((Z (@ h Z)) (y (@ h y)))))))'
proved
$ answer '(= (cons (lambda ((x Nat)) Z) nil) (cons (lambda ((x Nat)) (ite (is-Z x) Z Z)) nil))'
proved
$ answer '(=> (= (lambda ((x Nat)) Z) (lambda ((x Nat)) (ite (is-Z x) Z Z))) false)'
refuted

# Quantifiers.
$ answer '(and (forall ((x Nat)) (= x x)) (forall ((y Nat)) (is-Z y)))'
refuted
$ answer '(=> (exists ((y Nat)) (= x (S y))) (is-S x))'
proved
$ answer '(=> (forall ((y Nat)) (= (f y) Z)) (= (f c) Z))'
proved
$ answer '(=> (forall ((y Nat)) (is-S y)) false)'
unknown

$ answer '(exists ((y Nat)) (and (= y x) (is-Z x)))'
unknown
$ answer '(exists ((y Nat)) (and (is-Z x) (= y x)))'
refuted
$ answer '(exists ((y Nat)) (or (is-Z y) (is-S y)))'
proved

# What cannot be expressed taints only the claims that depend on it.
$ reason() { alike prove base.smt2 "$1" --budget 100000 | tail -n 1; }
$ reason '(is-Z (ite (exists ((y Nat)) (= x y)) Z Z))'
  reason: an existential quantifier, at line 1, is not supported
$ reason '(zero Z)'
  reason: an inner universal quantifier, at line 11, is not supported
$ reason '(forall ((x (Nest Nat))) (and (= x x) true))'
  reason: the use of a function at ever larger sorts is not supported
$ echo '(declare-const r Real) (prove (= r r))' >real.smt2; alike check real.smt2
FAIL unknown  real.smt2:1: real (total)
     (= r r)
       reason: the sort Real, at line 1, is not supported
1 claim: 0 as stated, 1 unknown
[3]

# Assertions hold wherever they stand. One that is no premise rules out a counterexample.
$ { cat base.smt2; echo '(assert (= c (S Z)))'; } >ground.smt2
$ answer '(is-S c)' ground.smt2; answer '(= c Z)' ground.smt2
proved
refuted
$ { cat base.smt2; echo '(assert (forall ((x Nat)) (= (f (f x)) x)))'; } >axiom.smt2
$ answer '(= (f (f (f c))) (f c))' axiom.smt2; answer '(= (f c) c)' axiom.smt2
proved
unknown

# Plain SMT-LIB asks whether the negated goal is unsatisfiable.
$ echo '(declare-const n Int) (assert (not (distinct n 1000))) (assert (> n 5)) (check-sat)' >plain.smt2
$ alike check plain.smt2
FAIL refuted  plain.smt2:1: plain (total)
     (distinct n 1000)    for all finite, fully defined n :: Int
       n     = 1000
       left  = 1000
       right = 1000
1 claim: 0 as stated, 1 not as stated
[1]

# It does not see what is asserted afterwards, and nothing is read after exit.
$ echo '(declare-const b Bool) (assert b) (check-sat) (assert (not b))' >late.smt2
$ echo '(prove false) (exit) (assert false)' >exit.smt2
$ alike check late.smt2 exit.smt2 | grep smt2
FAIL refuted  late.smt2:1: late (total)
FAIL refuted  exit.smt2:1: exit (total)

# Two loops are one value to the core, so the proof rests on the promise that there are none.
$ echo '(define-fun-rec loop ((b Bool)) Int (loop b))' >loop.smt2
$ alike prove loop.smt2 '(= (loop true) (loop false))'
proved   (= (loop true) (loop false))[..]
  assuming that these terminate and cover every case: loop

# A counterexample runs.
$ alike eval examples/tip/search-tree.smt2 '(finds 2 (Node (Node Leaf (- 1) (Node Leaf 2 Leaf)) 0 Leaf))'
false
