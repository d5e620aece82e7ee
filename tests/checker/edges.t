# Corners of docs/certificates.md that no prover's certificate reaches. Like all others, these
# certificates go to the second checker too.
$ cat >opening <<'END'
> (alike-certificate 2)
> (data Int 0 integer) (data Bool 0 boolean (False) (True)) (data Void 0)
> (data Nat 0 (Z) (S Nat)) (data List 1 (Nil) (Cons 0 (List 0))) (data Pair 2 (P 0 1))
> (primitive + +) (primitive - -) (primitive < <)
> (function spin (-> Int Int) (\ n (spin 0)) promised-total)
> (function first (-> Nat (-> Nat Nat)) (\ a (\ b 1)))
> (variable x lazy Int) (variable n total Int)
> (variable a lazy Nat) (variable c total Nat) (variable d total Nat)
> END
$ try() {
>   { cat opening; echo "$1 (conclusion ${2-1})"; printf '%b' "${3-}"; } >c.cert
>   alike verify c.cert 2>&1 | sed -En 's/.*error: (the kernel rejects this proof: )?//p; s/^accepted c.cert, //p; s/^  assuming.*: /promised: /p; s/^  reason: //p'
> }
$ same() { try "${3-} (theorem 1 (1 same (goal (= $1 $1 $2))))"; }

# Words, names and notes.
$ same '(\ 0 0)' '(-> Nat Nat)'; same a Nat '(data A.b 0)'; same a Nat $'(function f\xef\xb8\x8f Nat Z)'
expected a name, of visible characters
expected a name that starts with a capital letter
expected a name, of visible characters
$ same '((first a) a)' Nat
expected a head that is no application, and arguments
$ same a Nat '(function f Nat Z auxiliary promised-total auxiliary)'
at the lazy scope
$ for notes in 'trusted: (\ntrusted: b\n' 'trusted: (\n\n'; do try '(theorem 1 (1 same (goal (= a a Nat))))' 1 "$notes"; done
at the lazy scope
this '(' is never closed

# A step that nothing leads to is only read, and so is a value for a variable that is not cited.
$ try '(theorem 1 (1 same (goal (= a a Nat))) (2 instance (cite step 3)) (3 drop (premise 4294967295)))'
at the lazy scope
$ try '(theorem 1 (1 same (goal (= a a Nat)))) (theorem 2 (1 instance (goal (= a a Nat)) (cite theorem 1) (with (a a) (n x))))' 2
at the lazy scope

# A measure is ignored on a step that is no anchor, unless that is terminate.
$ inner() { try "(theorem 1 (1 reduce (goal (= (first c d) (first c d) Nat)) (at 0) (steps 0) (then 2)) (2 $1) (3 same))"; }
$ inner 'same (measure x)'; inner 'terminate (measure x) (then 3)'
at the total scope
a term mentions a variable that the goal does not have

# Arithmetic does not ask whether a term is total if the premises show it to be a number. What it
# finds in a try without the premises counts, even if that fails.
$ zero() { try "(theorem 1 (1 arithmetic (goal (= (< (spin #1) x) True Bool) (= (+ (- x x) (- (spin #1) (spin #1))) #0 Int)) (at 0) (to #0) $1 (then 2)) (2 same))"; }
$ zero '(by (sum))'
at the lazy scope
$ zero ''
at the lazy scope
promised: spin

# A promise that the proof does not use is named at the total scope only.
$ same '(spin x)' Int; same '(spin n)' Int
at the lazy scope
at the total scope
promised: spin

# Only a total variable makes a theorem vacuous.
$ for range in lazy total; do try "(variable v $range Void) (theorem 1 (1 same (goal (= v v Void) (= c c Nat))))"; done | sed -n '1p; $p'
at the total scope
the proof is right but vacuous: Void has no finite, fully defined value

# The type variables that a citation leaves open are numbered with those that it does not mention.
$ open() { try "(theorem 1 (1 same (goal (= Nil Nil (List 2)) (= Z Z Nat))))
>   (theorem 2 (1 cut (goal (= Z Z Nat)) (fact (= Z Z Nat)) (then 3 4))
>     (2 same (goal (= Z Z Nat) (= Nil Nil (List $1)))) (3 same) (4 rewrite (at 0) (cite theorem 1) (then 5 2))
>     (5 cut (fact (= Nil Nil (List 0))) (then 6 3)) (6 instance (cite step 2) (then 3)))" 2; }
$ open 2; open 0
at the lazy scope
a node's statement is not its goal

# One instance of a cited statement must serve, even in the value of a polymorphic let.
$ both='(let z Nil (P 0 0))'
$ try "(theorem 1 (1 same (goal (= Nil Nil (List 0)))))
>   (theorem 2 (1 rewrite (goal (= $both $both (Pair (List Nat) (List Int)))) (at 0 0) (cite theorem 1) (then 2)) (2 same))" 2
the equation is used at a type that it does not have
