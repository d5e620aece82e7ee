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
