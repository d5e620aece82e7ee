# A wrong certificate for each classic mistake. Each is rejected for that mistake and no other.
$ cat >opening <<'EOF'
> (alike-certificate 1)
> (data Bool 0 (False) (True))
> (data Nat 0 (Z) (S Nat))
> (data Void 0)
> (data Stream 0 (Next Nat Stream))
> (data Knot 0 (Knot (-> Knot Nat)))
> (function tail (-> Stream Stream) (\ s (case Stream 0 (Next h t 0))))
> (function zeros Stream (Next Z zeros))
> (function hollow Stream (Next Z (tail hollow)))
> (function omega Nat (S omega))
> (function drain (-> Nat Nat) (\ n (case Nat 0 (Z Z) (S k (drain 0)))))
> (function untie (-> Knot Nat) (\ k (case Knot 0 (Knot f (0 1)))))
> (variable s lazy Stream)
> (variable t lazy Stream)
> EOF
$ try() { cat opening - >bad.cert; alike verify bad.cert 2>&1 | sed '/^ *[0-9]* |/d; /^rejected/d; /^accepted/d'; }

# Rewriting by a true lemma, then folding.
$ try <<'EOF'
> (theorem 1
>   (1 reduce (goal (= (tail zeros) zeros Stream)) (at 0) (steps 4) (then 2))
>   (2 same))
> (theorem 2
>   (1 reduce (goal (= zeros hollow Stream)) (at 0) (steps 1) (then 2))
>   (2 reduce (at 1) (steps 1) (then 3))
>   (3 constructor (then 4 5))
>   (4 same)
>   (5 rewrite (reversed) (at 0) (cite theorem 1) (then 6))
>   (6 rewrite (at 0 1) (cite step 1) (then 7))
>   (7 same))
> (conclusion 2)
> EOF
bad.cert:18:2: error: the kernel rejects this proof: a cycle makes no progress

# A hypothesis that a constructor guards, used under a function that consumes it.
$ try <<'EOF'
> (theorem 1
>   (1 same (goal (= (tail t) (tail t) Stream))))
> (theorem 2
>   (1 premise (goal (= s (Next Z (tail s)) Stream) (= s hollow Stream)) (premise 0) (at 0) (then 2))
>   (2 reduce (at 1) (steps 1) (then 3))
>   (3 constructor (then 4 5))
>   (4 same)
>   (5 instance (cite theorem 1) (with (t s)) (right (t hollow)) (then 6))
>   (6 instance (cite step 1) (with (s s)) (then 7))
>   (7 premise (premise 0) (at 0) (then 8))
>   (8 same))
> (conclusion 2)
> EOF
bad.cert:17:2: error: the kernel rejects this proof: a cycle makes no progress

# Capture: (\x s -> x) s is not \s -> s.
$ try <<'EOF'
> (theorem 1
>   (1 reduce (goal (= ((\ x (\ s 1)) s) (\ s 0) (-> Stream Stream))) (at 0) (steps 1) (then 2))
>   (2 same))
> (conclusion 1)
> EOF
bad.cert:15:2: error: the kernel rejects this proof: the sides differ

# Induction without the case for bottom proves a total law, and not a lazy one.
$ cat >drain <<'EOF'
> (variable n total Nat)
> (variable k total Nat)
> (theorem 1
>   (1 split (goal (= (drain n) Z Nat)) (on n Nat) (fresh k) (then 2 4))
>   (2 reduce (at 0) (steps 3) (then 3))
>   (3 same)
>   (4 reduce (at 0) (steps 3) (then 5))
>   (5 instance (cite step 1) (with (n k))))
> EOF
$ { cat drain; echo '(conclusion 1)'; } | try
proved   drain n = Z    for all finite, fully defined n :: Nat
$ { sed s/total/lazy/ drain; echo '(conclusion 1)'; } | try
bad.cert:17:2: error: the kernel rejects this proof: a rule does not have one child for each subgoal

# A total variable does not stand for a term that is infinite, or that loops through a type.
$ at() { cat drain; echo "(theorem 2 (1 instance (goal (= (drain $1) Z Nat)) (cite theorem 1) (with (n $1))))"; echo '(conclusion 2)'; }
$ at omega | try
bad.cert:23:2: error: the kernel rejects this proof: a total variable is given a term that may not be total
$ at '(untie (Knot untie))' | try
bad.cert:23:2: error: the kernel rejects this proof: a total variable is given a term that may not be total

# A promise of totality is accepted, and shown.
$ { echo '(function spin (-> Nat Nat) (\ n (spin 0)) promised-total)'; at '(spin Z)'; } | try
proved   drain (spin Z) = Z
  assuming that these terminate and cover every case: spin

# A premise that only an infinite value satisfies allows no induction, except at the total scope.
$ cat >infinite <<'EOF'
> (variable n lazy Nat)
> (variable k lazy Nat)
> (theorem 1
>   (1 split (goal (= n (S n) Nat) (= True False Bool)) (on n Nat) (fresh k) (then 2 3 7))
>   (2 inject (premise 0))
>   (3 inject (premise 0) (then 4))
>   (4 instance (cite step 1) (with (n k)) (then 5))
>   (5 premise (premise 0) (at 0) (then 6))
>   (6 same)
>   (7 inject (premise 0)))
> (conclusion 1)
> EOF
$ try <infinite
bad.cert:17:2: error: the kernel rejects this proof: a cycle makes no progress
$ sed 's/lazy/total/; s/2 3 7/2 3/' infinite | try
proved   n = S n => True = False    for all finite, fully defined n :: Nat

# A total claim about streams says nothing.
$ try <<'EOF'
> (variable u total Stream)
> (variable v total Stream)
> (variable h total Nat)
> (theorem 1
>   (1 split (goal (= u u Stream) (= True False Bool)) (on u Stream) (fresh h v) (then 2))
>   (2 instance (cite step 1) (with (u v)) (then 3))
>   (3 same))
> (conclusion 1)
> EOF
unknown  u = u => True = False    for all finite, fully defined u :: Stream
  reason: the proof is right but vacuous: Stream has no finite, fully defined value

# Nor may a total value of an empty type come from nowhere.
$ absurd='(theorem 1 (1 split (goal (= True False Bool)) (on v Void))) (conclusion 1)'
$ try <<<"(variable v total Void) $absurd"
bad.cert:15:26: error: the kernel rejects this proof: a term mentions a variable that the goal does not have
$ try <<<"(unspecified v Void) $absurd"
bad.cert:15:23: error: the kernel rejects this proof: a rule does not have one child for each subgoal

# Never False is not True: one side makes progress, and the other none.
$ try <<'EOF'
> (function stall Bool stall)
> (theorem 1
>   (1 reduce (goal (= stall True Bool)) (at 0) (steps 1) (then 2))
>   (2 instance (cite step 1)))
> (conclusion 1)
> EOF
bad.cert:16:2: error: the kernel rejects this proof: a cycle makes no progress

# An unspecified value is neither bottom nor any one value. One that has every type is not total.
$ try <<'EOF'
> (unspecified u Bool)
> (theorem 1 (1 reduce (goal (= u undefined Bool)) (at 0) (steps 1) (then 2)) (2 same))
> (conclusion 1)
> EOF
bad.cert:16:2: error: the kernel rejects this proof: there are not so many steps to take
$ try <<'EOF'
> (unspecified u Bool)
> (theorem 1 (1 split (goal (= u True Bool)) (on u Bool) (then 2 2)) (2 same))
> (conclusion 1)
> EOF
bad.cert:16:2: error: the kernel rejects this proof: the sides differ
$ try <<<'(unspecified u 0) (theorem 1 (1 split (goal (= True False Bool)) (on u Void))) (conclusion 1)'
bad.cert:15:20: error: the kernel rejects this proof: a rule does not have one child for each subgoal

# A link must carry its renaming.
$ try <<'EOF'
> (function swap (-> Nat (-> Nat Stream)) (\ a (\ b (Next 1 (swap 0 1)))))
> (function keep (-> Nat (-> Nat Stream)) (\ a (\ b (Next 1 (keep 1 0)))))
> (variable m lazy Nat)
> (variable n lazy Nat)
> (theorem 1
>   (1 reduce (goal (= (swap m n) (keep m n) Stream)) (at 0) (steps 2) (then 2))
>   (2 reduce (at 1) (steps 2) (then 3))
>   (3 constructor (then 4 5))
>   (4 same)
>   (5 instance (cite step 1) (with (m n) (n m))))
> (conclusion 1)
> EOF
bad.cert:19:2: error: the kernel rejects this proof: the goal is not that instance of the cited statement

# A definition must have the type that it states.
$ try <<'EOF'
> (function cast (-> 0 1) (\ x 0))
> (theorem 1 (1 same (goal (= (cast Z) (cast Z) Bool))))
> (conclusion 1)
> EOF
bad.cert:16:2: error: the kernel rejects this proof: cast does not have its stated type

# Steps that are taken on one side say nothing of the other, even if the link turns the goal round.
$ try <<'EOF'
> (function stall Bool stall)
> (theorem 1
>   (1 reduce (goal (= stall True Bool)) (at 0) (steps 1) (then 2))
>   (2 rewrite (reversed) (at 1) (cite step 1) (then 3))
>   (3 same))
> (conclusion 1)
> EOF
bad.cert:16:2: error: the kernel rejects this proof: a cycle makes no progress
$ try <<'EOF'
> (function stall Bool stall)
> (theorem 1
>   (1 reduce (goal (= stall True Bool)) (at 0) (steps 1) (then 2))
>   (2 instance (reversed) (cite step 3))
>   (3 reduce (goal (= True stall Bool)) (at 1) (steps 1) (then 4))
>   (4 instance (reversed) (cite step 1)))
> (conclusion 1)
> EOF
bad.cert:16:2: error: the kernel rejects this proof: a cycle makes no progress

# A premise can make a side slower, as a lemma can.
$ try <<'EOF'
> (theorem 1
>   (1 reduce (goal (= zeros (tail zeros) Stream) (= zeros hollow Stream)) (at 0) (steps 1) (then 2))
>   (2 reduce (at 1) (steps 1) (then 3))
>   (3 constructor (then 4 5))
>   (4 same)
>   (5 premise (premise 0) (at 0) (then 6))
>   (6 rewrite (at 0 1) (cite step 1) (then 4 7))
>   (7 reduce (at 1) (steps 4) (then 4)))
> (conclusion 1)
> EOF
bad.cert:15:2: error: the kernel rejects this proof: a cycle makes no progress

# The parts of a value that may be partial are not total, and nor is the argument of a function.
$ { sed 's/n total/n lazy/' drain; echo '(conclusion 1)'; } | try
bad.cert:17:2: error: the kernel rejects this proof: a new variable may not be total
$ try <<'EOF'
> (variable v total Void)
> (theorem 1
>   (1 eta (goal (= (\ x True) (\ x False) (-> Void Bool))) (fresh v) (then 2))
>   (2 split (on v Void)))
> (conclusion 1)
> EOF
bad.cert:16:2: error: the kernel rejects this proof: a new variable may not be total

# Integers, measures and assumptions. These show only the kernel's objection.
$ cat >opening <<'EOF'
> (alike-certificate 2)
> (data Int 0 integer) (data Bool 0 boolean (False) (True)) (data Void 0)
> (data T 0 opaque) (data M 1 opaque) (data Knot 0 (Knot (-> Knot Int)))
> (primitive + +) (primitive - -) (primitive * *) (primitive div div) (primitive mod mod)
> (primitive == ==) (primitive < <) (primitive <= <=)
> (function fall (-> Int Int) (\ n (fall (- 0 #1))))
> (function floor (-> Int Int) (\ n (case Bool (== 0 #0) (False (floor (- 0 #1))) (True #0))))
> (variable x lazy Int) (variable y lazy Int) (variable n total Int) (variable k total Int)
> EOF
$ why() { { cat; echo "(conclusion ${1-1})"; } | try | sed 's/.*the kernel rejects this proof: //'; }

# calculate PREMISES OLD NEW TYPE [DEDUCTION]: the two are equal by one step of arithmetic.
$ calculate() { why <<<"(theorem 1 (1 arithmetic (goal $1 (= $2 $3 $4)) (at 0) (to $3) (by $5) (then 2)) (2 same))"; }

# Arithmetic is strict. A term may come or go only where it is defined.
$ calculate '' '(+ x y)' '(+ y x)' Int
proved   intAdd x y = intAdd y x    for all x :: Int, y :: Int
$ calculate '' '(* x #0)' '#0' Int; calculate '' '(- x x)' '#0' Int; calculate '' '(<= x x)' True Bool
the deduction does not show that the two terms are equal
the deduction does not show that the two terms are equal
the deduction does not show that the two terms are equal
$ calculate '' y '(+ y (- x x))' Int; calculate '' '(- x x)' '(- y y)' Int
the deduction does not show that the two terms are equal
the deduction does not show that the two terms are equal
$ calculate '(= (< x y) False Bool)' '(- x x)' '#0' Int
proved   intLess x y = False => intSubtract x x = 0    for all x :: Int, y :: Int

# Two sides that are equal may both be bottom, so x = x + 1 is no absurd premise.
$ calculate '(= x (+ x #1) Int)' '#0' '#1' Int
the deduction does not show that the two terms are equal
$ calculate '(= (< x y) undefined Bool)' '(- x x)' '#0' Int
the deduction does not show that the two terms are equal

# Division by zero is bottom, and not the number that a deduction takes it for.
$ calculate '' '(* #0 (div n k))' '#0' Int; calculate '' '(* #0 (mod n #0))' '#0' Int
the deduction does not show that the two terms are equal
the deduction does not show that the two terms are equal
$ calculate '' '(* #0 (div n #2))' '#0' Int
proved   intMultiply 0 (intDiv n 2) = 0    for all finite, fully defined n :: Int
$ calculate '(= (div x k) undefined Int)' k '#0' Int '(sum (#1 1 0)) (unequal 2 (by (sum (#1 4 0) (#-1 1 0))) (by (sum (#1 4 0) (#1 1 0))))'
the deduction does not show that the two terms are equal
$ calculate '(= (div n k) undefined Int)' k '#0' Int '(sum (#1 1 0)) (unequal 2 (by (sum (#1 4 0) (#-1 1 0))) (by (sum (#1 4 0) (#1 1 0))))'
proved   intDiv n k = undefined => k = 0    for all finite, fully defined n :: Int, k :: Int

# An inequality may be multiplied only by a natural number, and "not zero" by nothing.
$ calculate '' '#0' '#1' Int '(sum (#-1 0 0))'; calculate '' n k Int '(sum (#0 1 0)) (unequal 2 (by) (by))'
the deduction does not show that the two terms are equal
the deduction does not show that the two terms are equal
$ calculate '' '(< n #0)' False Bool '(sum (n 0 0)) (sum (#1 1 0) (#1 2 0))'
the deduction does not show that the two terms are equal

# A constraint of one case is not there in the next.
$ calculate '' '(< n #0)' False Bool '(sign n (by (sum (#1 1 0) (#1 2 0))) (by (sum (#1 3 0))) (by (sum (#1 1 0) (#1 2 0))))'
the deduction does not show that the two terms are equal

# A bound variable may be bottom, and only an integer or a comparison is calculated.
$ why <<<'(theorem 1 (1 arithmetic (goal (= (\ z (- 0 0)) (\ z #0) (-> Int Int))) (at 0 0) (to #0) (then 2)) (2 same))'
the deduction does not show that the two terms are equal
$ why <<<'(theorem 1 (1 arithmetic (goal (= (\ z 0) (\ z (+ 0 #0)) (-> Int Int))) (at 0 0) (to (+ 0 #0)) (then 2)) (2 same))'
proved   \z -> z = \z -> intAdd z 0
$ why <<<'(theorem 1 (1 arithmetic (goal (= ((\ z 0) True) undefined Bool)) (at 0 0 0) (to (+ 0 #0)) (then 2)) (2 same))'
neither an integer nor a comparison is replaced by its like

# Neither the integers nor an opaque type is an empty data type.
$ why <<<'(theorem 1 (1 split (goal (= n #0 Int)) (on n Int) (fresh k)))'
a rule does not have one child for each subgoal
$ why <<<'(variable t total T) (theorem 1 (1 split (goal (= t t T) (= True False Bool)) (on t T)))'
the cases of an opaque type are not known
$ why <<<'(function none (-> T Void) (\ t (case T 0))) (theorem 1 (1 same (goal (= none none (-> T Void)))))'
none does not have its stated type
$ why <<<'(theorem 1 (1 split (goal (= (- x x) #0 Int)) (on x Int) (fresh k) (then 2)) (2 arithmetic (at 0) (to #0) (then 3)) (3 same))'
a rule does not have one child for each subgoal

# An opaque type may be one of functions, through which a data type recurs.
$ why <<'EOF'
> (data Fix 0 (In (M Fix))) (variable f total Fix) (variable m total (M Fix))
> (theorem 1 (1 split (goal (= f f Fix)) (on f Fix) (fresh m) (then 2)) (2 same))
> EOF
a new variable may not be total

# A function that speaks of an opaque type is total only by a promise, which is shown.
$ method='(variable t total T) (theorem 1 (1 arithmetic (goal (= (* #0 (size t)) #0 Int)) (at 0) (to #0) (then 2)) (2 same))'
$ why <<<"(unspecified size (-> T Int)) $method"
the deduction does not show that the two terms are equal
$ why <<<"(unspecified size (-> T Int) promised-total) $method" | tail -n 1
  assuming [..]: size

# A measure must fall, must have a floor, and must be total.
$ descend() { why <<EOF
> (theorem 1
>   (1 reduce (goal (= (fall n) #0 Int)) $1 (at 0) (steps 2) (then 2))
>   (2 instance (cite step 1) (with (n (- n #1))) $2)
>   (3 arithmetic (at 0) (to True) (then 4))
>   (4 same))
> EOF
> }
$ descend '(measure n)' ''
a cycle makes no progress
$ descend '(measure n)' '(below n) (then 3 3)'
the deduction does not show that the two terms are equal
$ descend '(measure #0)' '(below #1) (then 3 3)'
a cycle makes no progress
$ descend '(measure (fall n))' ''
a measure may not be total
$ descend '' '(below n) (then 3 3)'
the cited statement has no measure

# The bound is the measure as it was, and not what its variables have since been given.
$ why <<'EOF'
> (theorem 1
>   (1 instance (goal (= (<= #0 n) True Bool) (= #0 #1 Int)) (measure n) (cite step 1) (with (n n)) (below (+ n #1)) (then 2 3 4))
>   (2 premise (premise 0) (at 0) (then 5))
>   (3 arithmetic (at 0) (to True) (by (sum (#1 1 0) (#1 2 0))) (then 5))
>   (4 arithmetic (at 0) (to True) (then 5))
>   (5 same))
> EOF
a cycle makes no progress

# A citation with two values for a variable says nothing of the measure.
$ why <<'EOF'
> (function spin (-> Int Int) (\ n (spin 0)))
> (theorem 1
>   (1 instance (goal (= (spin n) n Int)) (measure (* #0 n)) (cite step 1) (with (n n)) (right (n n)) (then 2))
>   (2 same))
> EOF
a cycle makes no progress

# Arithmetic can make a side slower, as a lemma can.
$ why <<'EOF'
> (function stall Int stall)
> (theorem 1
>   (1 arithmetic (goal (= #1 stall Int)) (at 0) (to (+ #0 #1)) (then 2))
>   (2 reduce (at 0) (steps 1) (then 3))
>   (3 reduce (at 1) (steps 1) (then 4))
>   (4 instance (cite step 1)))
> EOF
a cycle makes no progress

# Only a total term may be named by a total variable.
$ name() { why <<<"(theorem 1 (1 name (goal (= (- $1 $1) #0 Int)) (on $1 Int) (fresh k) (then 2 3)) (2 same) (3 arithmetic (at 0) (to #0) (then 2)))"; }
$ name '(+ n n)'
proved   intSubtract (intAdd n n) (intAdd n n) = 0    for all finite, fully defined n :: Int
$ name x; name '(div n n)'; name '(floor n)'; name '(let z (+ 0 #1) 0)'
the sides differ
the sides differ
the sides differ
the sides differ
$ name '((\ u (case Knot 0 (Knot f (0 1)))) (Knot (\ u (case Knot 0 (Knot f (0 1))))))'
the sides differ

# Termination is of a function at its own type, on distinct total variables.
$ stops() { why <<<"(function first (-> 0 (-> 0 0)) (\ a (\ b 1))) (variable v total Void) (variable w total Void) (theorem 1 (1 terminate (goal $1) (then 2)) (2 same))"; }
$ stops '(= (first v w) (first v w) Void)'; stops '(= (first n n) (first n n) Int)'
the goal is not a call on total variables
the goal is not a call on total variables
$ stops '(= (floor x) (floor x) Int)'; stops '(= (floor #0) (floor #0) Int)'
the goal is not a call on total variables
the goal is not a call on total variables

# Nor may its premises have a variable of their own, which could have no values.
$ stops '(= (case Void v) True Bool) (= (fall n) (fall n) Int)'
the goal is not a call on total variables

# A function that stops under a premise is not total without it.
$ sed -n '/^(theorem 3/,/^(theorem 4/p' tests/certificate/version2.cert | sed '$d; s/theorem 3/theorem 1/' >floor
$ { cat floor; echo '(theorem 2 (using 1) (1 arithmetic (goal (= (* #0 (floor n)) #0 Int)) (at 0) (to #0) (then 2)) (2 same))'; } | why 2
the deduction does not show that the two terms are equal

# A theorem that merely has the statement of one about termination is none.
$ why 2 <<<'(theorem 1 (1 same (goal (= (fall n) (fall n) Int)))) (theorem 2 (using 1) (1 same (goal (= n n Int))))'
bad.cert:9:66: error: expected theorems that start with 'terminate'

# A proof of termination may cite itself, but that says only that the call equals itself.
$ why <<'EOF'
> (theorem 1
>   (1 terminate (goal (= (fall n) (fall n) Int)) (measure n) (then 2))
>   (2 instance (cite step 1) (with (n n))))
> EOF
the cited statement has another type

# Promises that are kept by each other stay promises.
$ why 3 <<'EOF' | tail -n 1
> (function ping (-> Int Int) (\ n (pong 0)) promised-total)
> (function pong (-> Int Int) (\ n (ping 0)) promised-total)
> (theorem 1 (1 terminate (goal (= (ping n) (ping n) Int)) (then 2)) (2 same))
> (theorem 2 (using 1) (1 terminate (goal (= (pong n) (pong n) Int)) (then 2)) (2 same))
> (theorem 3 (using 1 2) (1 arithmetic (goal (= (* #0 (ping n)) #0 Int)) (at 0) (to #0) (then 2)) (2 same))
> EOF
  assuming [..]: pong[..]

# An assumption is a whole theorem, and is used only at its own scope.
$ why <<<'(theorem 1 (1 reduce (goal (= True False Bool)) (at 0) (steps 0) (then 2)) (2 assume))'
an assumption is a theorem of its own
$ why <<<'(theorem 1 (1 instance (goal (= True False Bool)) (cite step 2)) (2 assume (goal (= True False Bool))))'
an assumption is a theorem of its own
$ why <<<'(theorem 1 (1 assume (goal (= True False Bool)) (then 2)) (2 reduce (at 0) (steps 0)))'
an assumption is a theorem of its own
$ why 2 <<<'(theorem 1 (1 assume (goal (= (- n n) #0 Int)))) (theorem 2 (1 instance (goal (= (- x x) #0 Int)) (cite theorem 1) (with (n x))))'
a total variable is given a term that may not be total

# What a proof of termination assumes is assumed by all that use it.
$ why 3 <<'EOF' | grep -c 'False = True'
> (theorem 1 (1 assume (goal (= False True Bool))))
> (theorem 2 (1 terminate (goal (= (fall n) (fall n) Int)) (then 2)) (2 instance (cite theorem 1)))
> (theorem 3 (using 2) (1 arithmetic (goal (= (* #0 (fall n)) #0 Int)) (at 0) (to #0) (then 2)) (2 same))
> EOF
1

# A bound may not bring back a variable that was split. What the split revealed of it does not hold
# of a statement further down, which can be cited for any values.
$ why <<'EOF'
> (data Nat 0 (Z) (S Nat)) (variable z total Nat) (variable a total Nat)
> (function zero (-> Nat Int) (\ z #0))
> (theorem 1
>   (1 split (goal (= z z Nat) (= True False Bool)) (on z Nat) (fresh a) (then 2 3))
>   (2 instance (cite step 6) (with (z Z) (a Z)) (then 7 7))
>   (3 cut (fact (= #0 #0 Int)) (then 4 2))
>   (4 instance (cite step 8) (below (zero z)) (then 5 10))
>   (5 cut (fact (= z z Nat)) (then 7 11))
>   (6 instance (goal (= (S a) (S a) Nat) (= z z Nat) (= True False Bool)) (cite step 6) (with (z a) (a a)) (then 7 7))
>   (7 same)
>   (8 same (goal (= #0 #0 Int)) (measure #-1))
>   (9 inject (premise 2))
>   (10 reduce (at 0) (steps 3) (then 7))
>   (11 cut (fact (= True False Bool)) (then 6 9)))
> EOF
a bound mentions a variable that its branch has not had, or has replaced

# In the total fragment, functions are equal if they agree on total arguments.
$ cat >agree <<'EOF'
> (function sure (-> Bool Bool) (\ b (case Bool 0 (False True) (True True))))
> (variable b total Bool) (variable g lazy (-> (-> Bool Bool) Bool)) (variable h lazy (-> Bool Bool))
> (theorem 1 (total)
>   (1 instance (goal (= (g sure) (g (\ b True)) Bool)) (cite step 2) (with (g g) (h sure)) (right (h (\ b True))) (then 3))
>   (2 same (goal (= (g h) (g h) Bool)))
>   (3 eta (fresh b) (then 4))
>   (4 split (on b Bool) (then 5 5))
>   (5 reduce (at 0) (steps 3) (then 6))
>   (6 reduce (at 1) (steps 1) (then 7))
>   (7 same))
> EOF
$ why <agree
proved   g sure = g (\b -> True)    for all finite, fully defined g :: (Bool -> Bool) -> Bool
$ sed 's/(total)//' agree | why
a new variable may not be total

# Its theorems stay inside it, and nothing partial gets in.
$ { cat agree; echo '(theorem 2 (1 instance (goal (= (g sure) (g (\ b True)) Bool)) (cite theorem 1) (with (g g))))'; } | why 2
a citation crosses the border of the total fragment
$ why 2 <<<'(theorem 1 (1 assume (goal (= n n Int)))) (theorem 2 (total) (1 instance (goal (= n n Int)) (cite theorem 1) (with (n n))))'
a citation crosses the border of the total fragment
$ for term in undefined '(fall n)' '(div n #2)' '(let r 0 0)' '(ping n)'; do
>   why <<<"(function ping (-> Int Int) (\\ n (ping 0)) promised-total)
>     (theorem 1 (total) (1 arithmetic (goal (= (* #0 $term) #0 Int)) (at 0) (to #0) (then 2)) (2 same))"
> done | uniq -c
      5 a term is outside the total fragment
$ why <<<'(variable u total Knot) (theorem 1 (total) (1 same (goal (= u u Knot))))'
Knot is outside the total fragment
