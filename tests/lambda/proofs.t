# A proof by conversion is one step.
$ alike prove examples/lambda/combinators.lam 'S K = K I' --explain | tail -n 2
  S K = K I
  -- both sides convert to \x. \x1. x1
$ alike prove examples/lambda/combinators.lam '1000 = 1000' --explain | tail -n 1
  -- both sides convert to the same normal form

# Any other is told in lambda terms, with the names of the file.
$ alike check examples/lambda/addition.lam --only church --explain | sed -n '/case m = S m1/,/split on m1/p'
       * case m = S m1:
         churchAdd (church (S m1)) (church n) = church (plus (S m1) n)
         -- both sides reduce to abstractions: compare their bodies
         church (S m1) t (church n t t1) = t (church (plus m1 n) t t1)
         -- both sides reduce to a variable with arguments: compare the last, and the rest
         * t = t
           -- the sides are the same
         * (1) church m1 t (church n t t1) = church (plus m1 n) t t1
           -- split on m1
$ alike prove examples/lambda/combinators.lam 'Y K = omega' --explain | tail -n 2
  (1) Y K = omega
  -- both sides come back to this, so neither has a head normal form

# A new variable avoids the names of the file, and functions that call each other keep theirs.
$ cat >own.lam <<'END'
> import Prelude;
> t = \x. x;
> Y = \f. (\x. f (x x)) (\x. f (x x));
> theta = (\x y. y (x x y)) (\x y. y (x x y));
> ping f = f (pong f);
> pong f = f (ping f);
> law fixed: Y = theta;
> law mutual: ping = pong;
> law counted: \y. Y (\r. f r) y = Y (\r. f (f r));
> law assoc: forall a b c : Nat. plus (plus a b) c = plus a (plus b c);
> END
$ alike check own.lam --only fixed --explain | grep -F '* (1)'
       * (1) (\x. t1 (x x)) (\x. t1 (x x)) = theta t1
$ alike check own.lam --only mutual --explain | grep -F '(1)'
       * (1) pong t1 = ping t1
             -- by the hypothesis (1)
$ alike check own.lam --only counted --explain | grep -F '* x'
       * x = x

# The prover's own functions are defined, and nothing of the run-time system shows.
$ alike check own.lam --only assoc --explain | grep where
       where helper = \a. \b. \c. case a of { Z -> helper1 b c; S n -> \x. \x1. x1 (helper n b c) }
$ alike check own.lam examples/lambda examples/scheme examples/symmetric --explain >proofs.txt
$ grep -m 1 Proof: proofs.txt
     Proof:
$ grep -Ew 'apply|unfolding|bohm|guided|Function|Atom|Stuck|Built|First|LeftFirst|encodeNat' proofs.txt
[1]
$ grep -F '...' proofs.txt
[1]

# A stuck subgoal has its quantifiers, so that it can be pasted back.
$ alike prove own.lam 'forall a b : Nat. plus a b = plus b a' --total --budget 100000 | sed -n 's/ *stuck at: //p' | tee stuck.txt
forall a : Nat, b : Nat. plus a b = plus b a
$ alike prove own.lam "$(cat stuck.txt)" --budget 100000 | head -n 1
refuted  plus a b = plus b a    for all a :: Nat, b :: Nat

# A subgoal that spells out the fixed point of a definition is passed over.
$ alike prove own.lam 'forall a : Nat. even (plus a a) = True' --total --budget 1500000 | grep stuck
  stuck at: forall a : Nat. even (plus a a) = True
