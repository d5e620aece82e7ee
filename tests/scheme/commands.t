$ alike check examples/scheme | tail -n 1
33 claims: 33 as stated
$ alike check examples/scheme/control.scm --strategy name | tail -n 1
8 claims: 8 as stated

# The order of evaluation decides which jump is taken.
$ alike reduce --lang scm '((A x) (A y))'
x
$ for s in value name; do alike reduce --lang scm '((lambda (x) y) (A z))' --strategy $s; done
z
y

# The untyped rules take a term without a type, and the typed ones do not.
$ echo '((lambda (x) (x x)) (lambda (x) (x x)))' >omega.scm
$ alike reduce omega.scm
((lambda (x) (x x)) (lambda (x) (x x)))
alike: the budget of 20000000 steps ran out (see --budget)
[3]
$ alike reduce omega.scm --strategy typed-value
omega.scm:1:14: error: argument 1 here has type a -> b, where a is needed
   1 | ((lambda (x) (x x)) (lambda (x) (x x)))
     |              ^~~~~
[2]
$ alike translate omega.scm --to hll
omega.scm:1:14: error: argument 1 here has type a -> b, where a is needed
   1 | ((lambda (x) (x x)) (lambda (x) (x x)))
     |              ^~~~~
[2]
$ alike prove --lang scm '1 = (lambda (x) x)'
<claim>:1:5: error: the right side has type a -> a, where int is needed
   1 | 1 = (lambda (x) x)
     |     ^~~~~~~~~~~~~~
[2]

# A result that keeps the top-level continuation.
$ echo '(import classical)' >library.scm
$ alike eval library.scm excluded-middle
(call/cc (lambda (k) (lambda (x) (lambda (x1) (A (k (lambda (x2) (A (x2 x1)))))))))
$ alike supercompile library.scm '(sym-case (sym-inj2 (f 1)) g h)'
(h (f 1))
$ alike type library.scm '(lambda (p) (pair (second p) (first p)))'
((a -> b -> ⊥) -> ⊥) -> (b -> a -> c) -> c
  proves a ∧ b → (b → a → c) → c
$ alike type library.scm P2
((a -> b -> ⊥) -> ⊥) -> (a -> b -> c) -> c
  proves a ∧ b → (a → b → c) → c
$ alike translate library.scm '(C f)' --to cps
; f : (a -> (⊥ -> o) -> o) -> (⊥ -> o) -> o |- (a -> o) -> o
(lambda (k) ((lambda (k1) (k1 f)) (lambda (m) ((m (lambda (z) (lambda (d) (k z)))) (lambda (x) (A x))))))
$ alike translate library.scm '(lambda (x) (f x))' --to hll
\k -> k (\x k1 -> f x k1)

# Macros capture nothing, and the library keeps its own definitions.
$ echo '(import classical) (define unit 7) (define (second x) x) (lazy-second (lazy-pair f (second j)))' >own.scm
$ alike reduce own.scm
j

$ alike reduce library.scm '(pair x)'
<term>:1:2: error: 'pair' is a macro with 2 parameters, but has 1 argument here
   1 | (pair x)
     |  ^~~~
[2]
$ echo '(define (loop x) (loop x))' >loop.scm; alike type loop.scm
loop.scm:1:19: error: 'loop' is defined in terms of itself, and this calculus has no recursion
   1 | (define (loop x) (loop x))
     |                   ^~~~
[2]
$ echo 'x = y' >claim.scm; alike type claim.scm
claim.scm:1:1: error: in a file, an equation is stated as a law
   1 | x = y
     | ^~~~~
[2]
$ alike reduce --lang scm '(lambda x x)'
<term>:1:9: error: unexpected 'x'; expected '('
   1 | (lambda x x)
     |         ^
[2]

$ echo '(f (A x))' >one.scm; echo '(A x)' >two.scm; echo '(strategy name) (A x)' >three.scm
$ alike compare one.scm two.scm
proved   (f (A x)) = (A x)
  equality: beta-eta conversion of the call-by-value CPS transforms
$ alike compare one.scm three.scm
three.scm:1:17: error: this goal has another strategy than that of one.scm; choose one with --strategy
   1 | (strategy name) (A x)
     |                 ^~~~~
[2]

# An integer is one constant, however it is spelt.
$ alike prove --lang scheme '(f +1 007 -0 -02) = (f 1 7 0 -2)' | head -n 1
proved   (f +1 007 -0 -02) = (f 1 7 0 -2)
$ alike prove --lang scheme '1.0 = 1'
<claim>:1:1: error: the only numbers are integers
   1 | 1.0 = 1
     | ^~~
[2]

# A proof gives the common normal form of the transforms.
$ alike prove --lang scheme '(call/cc (lambda (k) (k x))) = x' --explain | tail -n 2
  (call/cc (lambda (k) (k x))) = x
  -- the CPS transforms of both sides convert to (lambda (x1) (x1 x)), which in direct style is x
