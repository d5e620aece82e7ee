# A loop or an infinite value never counts towards a counterexample.
$ problem() {
>     echo '(set-logic ALL) (declare-datatype Nat ((Z) (S (p Nat))))'
>     echo '(declare-datatype Two ((two (one Nat) (other Nat))))'
>     echo "$1 (assert (not $2)) (check-sat)"
> }
$ endless='(define-fun-rec f ((x Nat)) Nat (S (f x)))'
$ problem "$endless" '(= (f Z) Z)' >head.smt2
$ problem "$endless" '((_ is Z) (f Z))' >test.smt2
$ problem "$endless" '(= (one (two Z (f Z))) (S Z))' >field.smt2
$ problem "$endless (define-fun k ((x Nat)) Nat Z)" '(= (k (f Z)) (S Z))' >argument.smt2
$ problem "$endless (declare-const c Nat) (assert ((_ is S) (f c)))" '(= c Z)' >premise.smt2
$ problem '(define-fun-rec w () Nat (S w))' '(= w Z)' >cycle.smt2
$ problem '(define-funs-rec ((f ((x Nat)) Nat) (g ((x Nat)) Nat)) ((S (g x)) (f x)))' '(= (f Z) Z)' >mutual.smt2
$ problem '(define-fun-rec up ((n Int)) Int (+ 1 (up n)))' '(= (one (two Z (ite (< (up 0) 0) Z Z))) (S Z))' >unused.smt2
$ alike check ./*.smt2 --budget 200000 | tail -n 1
8 claims: 0 as stated, 8 unknown

# Nor does a loop through a negative type, which needs no recursive function.
$ cat >negative.tip <<'EOF'
> (declare-datatype U ((MkU (un (=> U U Bool)))))
> (define-fun self () U (MkU (lambda ((x U) (y U)) (@ (un x) y y))))
> (prove (forall ((u U)) (xor (@ (un u) u u) (not (@ (un u) u u)))))
> (prove (@ (un self) self self))
> EOF
$ alike check --lang tip negative.tip --budget 200000 | tail -n 1
2 claims: 0 as stated, 2 unknown

# A function that the kernel cannot show total still refutes where its calls do end.
$ down='(define-fun-rec down ((n Int)) Nat (ite (<= n 0) Z (S (down (- n 1)))))'
$ problem "$down (declare-const n Int)" '(distinct (down n) (S (S Z)))' >ends.smt2
$ alike check ends.smt2 | grep -e refuted -e ' n  '
FAIL refuted  ends.smt2:3: ends (total)
       n     = 2

# Functions inside the sides are compared on total arguments.
$ alike prove ends.smt2 '(= (lambda ((x Int)) (down x)) (lambda ((x Int)) Z))' | head -n 1 | cut -c -7
refuted
$ echo '(declare-datatype Box ((box (unbox (=> Bool Bool)))))' >box.tip
$ for body in true '(ite x false false)'; do
>     alike prove --lang tip box.tip --budget 200000 \
>         "(= (box (lambda ((x Bool)) false)) (box (lambda ((x Bool)) $body)))" | head -n 1 | cut -c -7
> done
refuted
proved

# "Refuted" means sat. cvc5 sees that these definitions have no model, and that the last has one.
$ require cvc5
$ for name in head test; do cvc5 --tlimit 10000 $name.smt2; done
unsat
unsat
$ cvc5 --tlimit 10000 --fmf-fun ends.smt2
sat
