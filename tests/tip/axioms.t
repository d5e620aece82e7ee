# Functions that axioms give. Each case is a problem, with its claims one to a line.
$ verdicts() { alike check -j 1 --budget "${2-3000000}" "$1" | grep -o '^.... [a-z].*smt2.*' | cut -c 6- | sed 's/ *[a-z]*.smt2:.*(total;\? \?/ (/; s/ ()$//'; }

# Definitions by cases: mutual recursion, guards, literals, a repeated variable, a case left out.
$ cat >cases.smt2 <<'EOF'
> (declare-datatype Nat ((Z) (S (p Nat))))
> (declare-datatype L ((nil) (cons (hd Int) (tl L))))
> (declare-fun even (Nat) Bool) (declare-fun odd (Nat) Bool)
> (assert (! (and (even Z) (not (odd Z))) :named base))
> (assert (! (forall ((n Nat)) (and (= (even (S n)) (odd n)) (= (odd (S n)) (even n)))) :named step))
> (declare-fun nth (L Int) Int) (declare-fun count (Int L) Int)
> (assert (forall ((y Int) (r L)) (= (nth (cons y r) 0) y)))
> (assert (forall ((y Int) (r L) (i Int)) (=> (> i 0) (= (nth (cons y r) i) (nth r (- i 1))))))
> (assert (forall ((x Int)) (= (count x nil) 0)))
> (assert (forall ((x Int) (r L)) (= (count x (cons x r)) (+ 1 (count x r)))))
> (assert (forall ((x Int) (y Int) (r L)) (=> (distinct x y) (= (count x (cons y r)) (count x r)))))
> (define-fun absent ((x Int) (l L)) Bool (= (count x l) 0))
> (prove (forall ((n Nat)) (= (even n) (not (odd n)))))
> (prove (forall ((n Nat)) (even n)))
> (prove (forall ((l L)) (= (nth (cons 1 (cons 2 l)) 1) 2)))
> (prove (= (nth nil 0) 0))
> (prove (forall ((x Int) (l L)) (not (absent x (cons x l)))))
> (prove (forall ((x Int) (l L)) (absent x l)))
> EOF
$ verdicts cases.smt2 500000
proved (assuming: base, step)
refuted
proved (assuming: line 7, line 8)
unknown
proved (assuming: line 9, line 10, line 11)
refuted

# A counterexample needs a model. A further law may be true of the definition, or contradict it.
$ cat >plus.smt2 <<'EOF'
> (declare-datatype Nat ((Z) (S (p Nat))))
> (declare-fun plus (Nat Nat) Nat)
> (assert (forall ((n Nat)) (= (plus Z n) n)))
> (assert (forall ((m Nat) (n Nat)) (= (plus (S m) n) (S (plus m n)))))
> EOF
$ with_law() { { cat plus.smt2; echo "(assert (forall ((m Nat) (n Nat)) $1)) (prove $2)"; } >law.smt2; verdicts law.smt2 500000; }
$ with_law '(= (plus m n) (plus n m))' '(= (plus Z Z) (S Z))'
refuted
$ with_law '(= (plus m n) (S (plus n m)))' '(= (plus Z Z) (S (S Z)))' | grep -c refuted
0
[1]

# The verdict spells out what it assumes, in every format, and so does a certificate.
$ alike prove plus.smt2 '(= (plus n Z) n)' --certificate plus.cert
proved   (= (plus n Z) n)    for all finite, fully defined n :: Nat
  assuming line 3: (= (plus Z n) n)    for all finite, fully defined n :: Nat
  assuming line 4: (= (plus (S m) n) (S (plus m n)))    for all finite, fully defined m :: Nat, n :: Nat
$ alike verify plus.cert
accepted plus.cert, at the total scope
proved   plus n Z = n    for all finite, fully defined n :: Nat
  assuming axiom 1: [..]
  assuming axiom 2: [..]
$ echo '(prove (forall ((n Nat)) (= (plus n Z) n)))' >>plus.smt2
$ alike check plus.smt2 --shard 1/1 --format json >shard.json; grep -o '"axioms": [^}]*}[^}]*}' shard.json
"axioms": [{"name": "line 3", "statement": "(= (plus Z n) n)", "variables": {}, "total_variables": {"n": "Nat"}
$ alike merge shard.json --format tap | grep -c '^# *assuming line'
2

# A stored proof serves only while its axioms are there.
$ alike check plus.smt2 --certificate store >/dev/null; alike check plus.smt2 --certificate store
ok   proved   plus.smt2:5: plus (total; assuming: line 3, line 4)
1 claim: 1 as stated; 1 from stored certificates
$ sed -i 's/(plus Z n) n/(plus Z n) (S n)/' plus.smt2; alike check plus.smt2 --certificate store | head -n 1
FAIL refuted  plus.smt2:5: plus (total)

# Recursion over integers: a bound that is weakened, an accumulator, two steps at once.
$ cat >counting.smt2 <<'EOF'
> (declare-fun fact (Int) Int) (declare-fun sum (Int Int) Int) (declare-fun fib (Int) Int)
> (assert (= (fact 0) 1))
> (assert (forall ((n Int)) (=> (>= n 0) (= (fact (+ n 1)) (* (+ n 1) (fact n))))))
> (assert (forall ((n Int) (a Int)) (= (sum n a) (ite (<= n 0) a (sum (- n 1) (+ a n))))))
> (assert (and (= (fib 0) 0) (= (fib 1) 1)))
> (assert (forall ((n Int)) (=> (>= n 2) (= (fib n) (+ (fib (- n 1)) (fib (- n 2)))))))
> (prove (= (fact 5) 120))
> (prove (forall ((n Int)) (=> (>= n 700) (>= (fact n) 1))))
> (prove (forall ((n Int) (a Int)) (=> (>= n 0) (= (* 2 (sum n a)) (+ (* 2 a) (* n (+ n 1)))))))
> (prove (forall ((n Int)) (=> (>= n 0) (>= (fib n) 0))))
> (prove (forall ((n Int)) (=> (>= n 0) (<= (fib n) n))))
> (prove (= (fact (- 1)) 1))
> EOF
$ verdicts counting.smt2
proved (assuming: line 2, line 3)
proved (assuming: line 2, line 3)
proved (assuming: line 4)
proved (assuming: line 5, line 6)
refuted
unknown

# Axioms that define nothing: induction from a base in both directions, two triggers, congruence.
$ cat >laws.smt2 <<'EOF'
> (declare-fun level (Int) Int) (declare-fun up (Int) Int) (declare-const edge Int)
> (assert (forall ((t Int)) (=> (< t edge) (= (level (+ t 1)) (+ (level t) 3)))))
> (assert (forall ((x Int) (y Int)) (=> (< x y) (< (up x) (up y)))))
> (prove (forall ((s Int) (t Int)) (=> (and (<= s edge) (<= t edge)) (= (- (level s) (level t)) (* 3 (- s t))))))
> (prove (forall ((n Int)) (=> (>= n 0) (>= (up n) (+ (up 0) n)))))
> (prove (forall ((a Int) (b Int)) (=> (= (up a) (up b)) (= a b))))
> (prove (= (level (+ edge 1)) (+ (level edge) 3)))
> EOF
$ verdicts laws.smt2 1000000
proved (assuming: line 2)
proved (assuming: line 3)
proved (assuming: line 3)
unknown

# An axiom may bound the size of a declared sort, so nothing is known of that.
$ cat >sort.smt2 <<'EOF'
> (declare-sort U 0) (declare-const a U) (declare-const b U)
> (assert (! (forall ((x U) (y U)) (= x y)) :named single))
> (prove (= a b))
> (prove false)
> EOF
$ verdicts sort.smt2 100000
proved (assuming: single)
unknown

# A hypothesis about a variable of the claim is no axiom, and the reason names it.
$ alike prove plus.smt2 '(=> (forall ((m Nat)) (distinct n (S m))) (= n Z))' --budget 100000 | head -n 1 | cut -c 1-7
unknown
$ echo '(prove (forall ((n Int)) (=> (forall ((m Int)) (<= (* n m) 0)) (= n 0))))' >inner.smt2
$ alike check inner.smt2 | grep reason
       reason: it is false without the hypothesis at line 1, which is supported only in part

# Witnesses: a term, one that the axioms pick, and a function along a list.
$ cat >exists.smt2 <<'EOF'
> (declare-datatype L ((nil) (cons (hd Int) (tl L))))
> (define-fun-rec has ((x Int) (l L)) Bool (match l ((nil false) ((cons y r) (or (= x y) (has x r))))))
> (define-fun-rec negative ((l L)) Bool (match l ((nil false) ((cons y r) (or (< y 0) (negative r))))))
> (declare-fun f (Int) Int) (declare-fun g (Int) Int)
> EOF
$ witness() { alike prove exists.smt2 "$1" --budget 3000000 | grep -v assuming | tail -n 1; }
$ witness '(exists ((y Int)) (> y (+ x 0)))'
  trusted: y is taken to be (+ x 1)
$ witness '(=> (distinct l nil) (exists ((y Int)) (has y l)))'
  trusted: y is taken to be (hd l)
$ witness '(=> (forall ((z Int)) (= (f (g z)) z)) (exists ((y Int)) (= (f y) x)))'
  trusted: y is taken to be (g x)
$ witness '(=> (negative l) (exists ((y Int)) (and (< y 0) (has y l))))'
  trusted: y is taken to be (first-y l)
$ witness '(exists ((y Int)) (= (* 2 y) x))'
  reason: no witness was found for which the existential quantifier could be proved

# A label stands for its term, which no binder at its use can capture. Other theories are unknown.
$ cat >named.smt2 <<'EOF'
> (declare-const x Int) (assert (! (> x 0) :weight 2 :named h))
> (prove h) (prove (forall ((x Int)) h)) (prove (not h))
> (prove ((_ divisible 3) (* 6 x)))
> EOF
$ verdicts named.smt2
proved
proved
refuted
proved
$ for term in '(/ 1 2)' '(_ bv1 8)'; do echo "(prove (= $term $term))" >other.smt2; alike check other.smt2 | grep reason; done
       reason: the operation /, at line 1, is not supported
       reason: the operation bv1, at line 1, is not supported

# A quantifier in a test of `ite` stays one, however often its hypothesis is read. The first two
# claims are true, as not every x is above 5, and the third is false at n = 1.
$ cat >again.smt2 <<'EOF'
> (declare-const q Bool) (declare-const r Bool)
> (assert (ite (and (forall ((x Int)) (> x 5)) q) true r))
> (prove r) (prove r)
> (prove (forall ((n Int))
>   (=> (forall ((x Int)) (ite (and (forall ((y Int)) (> y x)) true) false (> n 0)))
>       (ite (and (> 2 1) true) false (> n 0)))))
> EOF
$ verdicts again.smt2 200000
unknown
unknown
unknown
