$ alike check examples/symmetric | tail -n 1
22 claims: 22 as stated

# The axioms, as the paper states them.
$ printf 'K\nS\nC\nP\nQ1\nQ2\nI\n' | alike type --lang ccl -
a⊥ ∨ (b ∨ a)
(a ∧ (b ∧ c⊥)) ∨ ((a ∧ b⊥) ∨ (a⊥ ∨ c))
(a ∧ b) ∨ ((a ∧ b⊥) ∨ a⊥)
a⊥ ∨ (b⊥ ∨ (a ∧ b))
a⊥ ∨ (a ∨ b)
a⊥ ∨ (b ∨ a)
a⊥ ∨ a

# The paper's symbols.
$ alike reduce --lang lsym '⟨λx. x ⋆ u, v⟩ ⋆ σ₁(w)' --trace
<\x. x * u, v> * s1(w)
-> pi1       (\x. x * u) * w
-> beta      w * u
$ alike reduce examples/symmetric/rules.lsym --all --trace
0: (\x. y * z) * (\x'. y' * z')
    -> beta      1
    -> beta-perp 2
    -> triv      1
    -> triv      2
1: y * z
    normal form
2: y' * z'
    normal form

# triv takes no star out from under a binder that it mentions.
$ alike reduce --lang lsym 'y * s1(\x. z * <x, \w. a * <x, w>>)' --all
y * s1(\x. z * <x, \w. a * <x, w>>)
$ alike eval --lang lsym '\x. y * <x, \z. f * <z, \w. u * x>>'
u

# A variable keeps clear of the combinators' names.
$ alike translate --lang lsym '<K, x>' --to ccl
P K1 x
$ alike supercompile --lang ccl 'S K K (P x y)'
P x y
$ alike translate examples/symmetric/rules.ccl --to hll --strategy right >rules.hll
$ alike check rules.hll --format json | grep '"ok": *false' | cut -d, -f1
{"name": "leftWins"
{"name": "rightWins"

$ alike reduce --lang lsym '\x. x'
<term>:1:1: error: the body of this lambda has type a, where ⊥ is needed
   1 | \x. x
     | ^~~~~
[2]
$ alike reduce --lang lsym '<x, y> * <u, v>'
<term>:1:1: error: the right side of this star has type a ∧ b, where c⊥ ∨ d⊥ is needed
   1 | <x, y> * <u, v>
     | ^~~~~~~~~~~~~~~
[2]
$ alike reduce --lang lsym 's1(x * y)'
<term>:1:3: error: a term of type ⊥ cannot be an operand
   1 | s1(x * y)
     |   ^~~~~~~
[2]
$ alike eval --lang ccl 'S I I'
<term>:1:1: error: argument 2 here has type (a ∧ b⊥) ∨ (a⊥ ∨ b), where (a ∧ b⊥) ∨ a is needed
   1 | S I I
     | ^~~~~
[2]
$ alike prove --lang ccl 'P x y = Q1 x'
<claim>:1:9: error: the right side has type a ∨ b, where a ∧ c is needed
   1 | P x y = Q1 x
     |         ^~~~
[2]
$ echo 'f = K f;' >recursive.ccl; alike type recursive.ccl
recursive.ccl:1:7: error: 'f' is defined in terms of itself, and this calculus has no recursion
   1 | f = K f;
     |       ^
[2]

$ echo 'K x y' >one.ccl; echo 'I x' >two.ccl; echo 'I y' >three.ccl
$ alike compare one.ccl two.ccl
proved   K x y = I x
  equality: the same normal form under the strategy left
$ alike compare one.ccl three.ccl
refuted  K x y = I y
  left  = x
  right = y
  equality: the same normal form under the strategy left
[1]

# A proof gives the common normal form.
$ alike check examples/symmetric/rules.lsym --only pi1 --explain | grep -e --
       -- both sides reduce to u * w
$ alike check examples/symmetric/rules.ccl --only s --explain | grep -e --
       -- both sides reduce to u w (v w)
