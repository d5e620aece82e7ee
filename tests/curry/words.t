# Subgoals, proofs and counterexamples are in the file's own words.
$ cat >a.curry <<'END'
> import Test.Prop
> ins x [] = [x]
> ins x (y : ys) = if x <= y then x : y : ys else y : ins x ys
> isort [] = []
> isort (x : xs) = ins x (isort xs)
> few x [] = [x]
> few x (y : ys) | x <= y = x : y : ys | x > y = y : few x ys
> short [] = []
> short (x : xs) = few x (short xs)
> put x ys = x : ys
> put x (y : ys) = y : put x ys
> END
$ stuck() { { cat a.curry; echo "$1"; } | alike check --lang curry - --budget "${2:-400000}" | sed -n 's/.*stuck at: //p'; }
$ pasted() { { cat a.curry; echo "$1"; } | alike check --lang curry - --budget 3000000 | head -n 1 | cut -c 6-12; }

# A subgoal is a law that can be pasted back, with the local operations that it calls.
$ stuck 'law sorts: isort (xs ++ ys) = isort (ys ++ xs)'
ins i (isort ys) = isort (ys ++ [i])
$ stuck 'law typed: forall (xs :: [Maybe Int]). isort (xs ++ ys) = isort (ys ++ xs)' 2000000
forall (m :: Maybe Int) (ys :: [Maybe Int]). ins m (isort ys) = isort (ys ++ [m])
$ stuck 'p xs = reverse (reverse xs) -=- xs' 200000 | tee subgoal
onto [] (onto [x] xs) = x : xs where onto done v = (case v of {[] -> done; y : ys -> onto (y : done) ys})
$ pasted "law lemma: $(cat subgoal)"
proved

# In a law a function could choose, so a subgoal about one is a property.
$ stuck 'p f xs ys = isort (filter f (xs ++ ys)) -=- isort (filter f (ys ++ xs))' 1000000
ins i (isort (filter f ys ++ xs)) <~> isort (filter f ys ++ (i : xs))

# The search tries p i ==> filter p (ins i xs) <~> ins i (filter p xs), which few inputs refute.
$ stuck 'q p xs = filter p (isort xs) -=- isort (filter p xs)' 200000
filter p (isort xs) -=- isort (filter p xs)

# A subgoal about partial values is a replacement.
$ stuck 'p = (\xs -> reverse (reverse (reverse xs))) <=> reverse' 100000
(\x xs -> onto [] (onto [] (onto [x] xs))) <=> (\x xs -> onto [x] xs) where onto done v = (case v of {[] -> done; y : ys -> onto (y : done) ys})

# No law says that partial results are the same, so the claim stands for such a subgoal.
$ stuck 'law partial: short (xs ++ ys) = short (ys ++ xs)'
short (xs ++ ys) = short (ys ++ xs)

# Proofs by cases, by tests and by running.
$ alike prove a.curry 'length (ins x xs) == length xs + 1' --explain | grep -e '\* case' -e where
  * case xs = []:
  * case xs = i : xs1:
    * case x <= i = False:
    * case x <= i:
$ alike prove a.curry 'put x [] = [x]' --explain | sed -n '/Proof/,$p'
Proof:
  isEventually (put x []) wanted = wanted [x]
  -- split on wanted [x]
  * case wanted [x] = False:
    wanted [x] = False => False || False = False
    -- both sides reduce to False
  * case wanted [x] = True:
    wanted [x] = True => True || False = True
    -- both sides reduce to True
$ { cat a.curry; echo 'p x = (x && True) <~~> (x ? failed)'; } | alike check --lang curry - --explain | sed -n '/Proof/,$p'
     Proof:
       a run of both sides bears the claim out
       -- split on x
       * case x = False:
         a run of both sides bears the claim out
         -- both sides reduce to True
       * case x = True:
         a run of both sides bears the claim out
         -- both sides reduce to True
1 claim: 1 as stated

# The operands of a comparison that is false.
$ alike prove a.curry 'ins 1 [x] == [1, x] = True' | sed -n '2,4p'
  x     = 0
  left  = [0,1]
  right = [1,0]
$ { cat a.curry; echo 'p x = always (x + 0 == x && x * x <= 3 && x < 9)'; } | alike check --lang curry - | sed -n '3,6p'
       false: x * x <= 3
       x     = 2
       left  = 4
       right = 3

# They are not shown if one of them chooses, or has no value.
$ alike prove a.curry 'put 1 [0] == [1, 0]' | sed -n '2,4p'
  value = False
  left  = has this value
  right = lacks this value
$ alike prove a.curry '[1, failed] == [0]' | sed -n '2,3p'
  left  = has the value False
  right = lacks the value False

# A proof that ran out of steps is the reason, though the search for a counterexample came to its end.
$ stated() { printf 'import Test.Prop\nbit = 1 ? 2\nq = bit * bit <~~> (1 ? 2 ? 2 ? 4)\n' | alike check --lang curry - "$@"; }
$ stated --budget 15000 | grep -o 'reason: .*'
reason: a share of the budget of 15000 steps ran out
$ stated | head -n 1 | cut -c 6-11
proved
