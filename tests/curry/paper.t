# The numbered examples of the paper. First (1) to (6).
$ cp examples/curry/*.curry .
$ alike eval narrowing.curry 'app x [True]' --limit 2
{x = []} [True]
{x = [_a]} [_a,True]
$ alike eval narrowing.curry coin
True
False
$ alike eval narrowing.curry 'or coin True'
True
$ alike eval narrowing.curry 'app xs [x] =:= [True,False]'
{xs = [True], x = False} Success
$ alike eval narrowing.curry
False

# (8), (10), (26), (28) and (33), pointwise and then as translated.
$ alike eval pointwise.curry '(involution True, nor False False, null [True], member [True,False], main)'
(True,True,False,True,[True,False])
(True,True,False,False,[True,False])
$ alike translate pointwise.curry --to pointfree | tee translated.curry | grep -A1 -E '^(involution|nor|null|member|app|last|map) =' | grep -v '^-*$'
involution = not * not
nor = (not / not) * (&&)
null = invert nil * true ? invert cons * (unit / unit) * join * false
member = invert cons * fst ? invert cons * snd * member
app = invert (nil / id) * down ? invert (cons / id) * assocr * (id / app) * cons
last = invert ((id / (id / nil) * cons) * app) * snd * up
map = invert (id / nil) * snd * nil
    ? invert (id / cons) * forkPair * ((id / fst) / (id / snd)) * (apply / map) * cons
$ alike eval translated.curry '(involution True, nor (False,False), null [True], member [True,False], main ())'
(True,True,False,True,[True,False])
(True,True,False,False,[True,False])
$ alike eval translated.curry 'last [True,False]'
False

# The primitives: (7), (9), (11), (13), (14), (16), (18), (31) and (32).
$ alike eval pointfree.curry '((not * not) True, (not / id) (True,Z), fork Z, unit failed, id Z)'
(True,(False,0),(0,0),(),0)
$ alike eval pointfree.curry '(True ? False, invert S 2, apply (S,Z), curry (const and) () True True)'
(True,1,1,True)
(False,1,1,True)

# (8), (10), (12), (15) and (17).
$ alike eval pointfree.curry '(involution True, nor (False,False), iff (False,False), iff (True,False))'
(True,True,True,False)
$ alike eval pointfree.curry '(cons (true (), nil ()), false (), coin ())'
([True],False,True)
([True],False,False)

# (19) to (25).
$ alike eval pointfree.curry '(unknown (), join (x,True), up (Z,()), fst (Z,True), down ((),Z), snd (Z,True))'
{x = True} (_a,True,0,0,0,True)
$ alike eval pointfree.curry '(head [True,False], tail [True,False])'
(True,[False])

# (27), (29) and (30). Each search ends.
$ alike eval pointfree.curry '(null [], null [failed], member [True,False], last [True,False])'
(True,False,True,False)
(True,False,False,False)

# (34) to (36): with a choice that is made once, no rule of `not` suits both elements.
$ alike eval pointfree.curry mapNot
[True,False]
$ alike eval pointfree.curry mapNotOnce
alike: warning: there is no value

# Section 3: a shared coin, and the semantics and the derivation of `last`.
$ alike eval pointfree.curry 'coin * fork'
(True,True)
(False,False)
$ alike translate derive.curry last --to relation
last = appᵀ ∘ π₂ ∘ consᵀ ∘ (I ∥ nilᵀ) ∘ up
app = (nilᵀ ∥ I) ∘ down ∪ (consᵀ ∥ I) ∘ assocr ∘ (I ∥ app) ∘ cons
where
  up = [I, L]ᵀ
  down = [L, I]ᵀ
  assocr = [π₁ ∘ π₁, [π₁ ∘ π₂, π₂]]
$ alike translate derive.curry --to curry | tee derived.curry | grep -E '^(last|init|strip|sub) '
last [x] = x
last (_ : rest) = last rest
init [_] = []
init (x : rest) = (x :) $! init rest
strip [] rest = rest
strip (x : xs) (x : rest) = strip xs rest
sub d 0 = d
sub (S rest) (S m) = sub rest m
$ alike translate pointfree.curry last --to curry --strategy strict | grep -E '^(last|app) '
last [x] = x
last (_ : rest) = last rest
app ([],x) = x
app (x : x1,x2) = x : app (x1,x2)
$ alike eval derived.curry '(last [1,2,3], init [1,2,3], strip [1] [1,2,3], sub 5 2)'
(3,[1,2],[2,3],3)
$ alike eval sort.curry
[1,2,3,4,5,6,7,8,9,10]
$ alike check -j1 derive.curry narrowing.curry pointfree.curry pointwise.curry
ok   proved   derive.curry:23: derived (total; the same set of values, under the lazy semantics; trusted steps: 2; replacement not shown)
ok   proved   derive.curry:24: commutes (total; the same set of values, under the lazy semantics; replacement not shown)
ok   proved   derive.curry:25: subUndoesAdd (total; the same set of values, under the lazy semantics; trusted steps: 2; replacement not shown)
ok   proved   narrowing.curry:29: callTime (total; the same set of values, under the lazy semantics)
ok   proved   narrowing.curry:30: appAssociates (total; the same set of values, under the lazy semantics; replacement not shown)
ok   refuted  pointfree.curry:134: nonlaw runTimeChoice (total; the same set of values, under the lazy semantics)
ok   proved   pointfree.curry:135: univalent (total; the same set of values, under the lazy semantics; replacement not shown)
ok   proved   pointwise.curry:37: involutive (total; the same set of values, under the lazy semantics; replacement not shown)
ok   proved   pointwise.curry:38: memberOfBoth (total; the same set of values, under the lazy semantics; replacement not shown)
ok   refuted  pointwise.curry:39: nonlaw firstMember (total; the same set of values, under the lazy semantics)
10 claims: 10 as stated

# The laws of section 3 are strict ones. This one fails lazily, with r = failed and s = const True.
$ alike prove pointfree.curry 'invert (r * s) = invert s * invert r' --strategy strict | head -n 1
proved   invert (r * s) = invert s * invert r[..]
