# Where the relational reading of a program and its values part, a verdict is about the values.
$ verdict() { alike prove "$@" --strategy strict --budget 400000 | head -n 1 | cut -d' ' -f1; }

# Under curry a function is a value. One that always fails is still a value, and failed is none.
$ cat >a.curry <<'EOF'
> spin x = spin x
> wrapped = curry (true * invert false * unknown) * unit
> EOF
$ alike eval a.curry 'wrapped ()' --strategy strict
()
$ alike eval a.curry '(curry failed * unit) ()' --strategy strict
alike: warning: there is no value
$ verdict a.curry 'curry (true * invert false * unknown) * unit = curry failed * unit' --no-refute
unknown
$ verdict a.curry 'curry (true * invert false * unknown) * unit ? spin = curry failed * unit ? spin'
unknown
$ verdict a.curry 'wrapped = curry failed * unit' --no-refute
unknown
$ verdict a.curry 'wrapped = curry failed * unit'
refuted
$ verdict a.curry 'id * curry failed * unit ? spin = curry failed * unit ? spin'
proved

# A relation can guess and compare functions. A program that tries to fails.
$ cat >b.curry <<'EOF'
> negation () = not
> atTrue f = f True
> backwards = invert (negation * atTrue)
> EOF
$ alike eval b.curry 'backwards False' --strategy strict
()
$ alike eval b.curry '(invert atTrue * invert negation) False' --strategy strict
alike: warning: there is no value
$ verdict b.curry 'invert (negation * atTrue) = invert atTrue * invert negation' --no-refute
unknown
$ verdict b.curry 'invert (invert atTrue) = atTrue' --no-refute
unknown
$ verdict b.curry 'invert (invert negation) * atTrue = negation * atTrue' --no-refute
unknown
$ verdict b.curry 'negation * fork * join * atTrue = negation * atTrue' --no-refute
unknown

# A constant of every type can be applied, and then has no value.
$ printf '%s\n' 'guess = f where f free' 'again = guess ? invert guess' 'same = guess' >c.curry
$ alike prove c.curry 'guess True = True'
refuted  guess True = True
  value = True
  left  = lacks this value
  right = has this value
  equality: the same set of values, under the lazy semantics
[1]
$ verdict c.curry 'again True = True'; verdict c.curry 'same True = failed'
refuted
proved

# A variable that stays free is a value, even of a type that has no other.
$ cat >d.curry <<'EOF'
> data Void
> ghost = const True (v :: Void) where v free
> inside = fcase (m :: Maybe Void) of { Just _ -> True } where m free
> EOF
$ alike eval d.curry '(ghost, inside)' --strategy strict
(True,True)
$ for goal in ghost inside; do verdict d.curry "$goal = failed"; verdict d.curry "$goal = True"; done
refuted
proved
refuted
proved

# Each pair has the same values, and a context tells it apart.
$ cat >e.curry <<'EOF'
> data Box = Box Bool
> onlyTrue True = True
> late x = Box (onlyTrue x)
> early True = Box True
> opens (Box _) = True
> once = not ? id
> each x = not x ? x
> law lateEarly: late x = early x
> law closed: late False = early False
> nonlaw inOpens: opens (late False) = opens (early False)
> law onceEach: once = each
> nonlaw inMap: map once xs = map each xs
> law flat: onlyTrue False = failed
> law plain: Box (not False) = Box True
> EOF
$ alike check e.curry -j1 --format json | sed -E 's/.*"name": "(\w+)".*("replacement[^,]*).*/\1 \2/; s/^\{"name": "(\w+)".*/\1/'
lateEarly "replacement_not_shown": "partial arguments and results are not compared"
closed "replacement_not_shown": "partial results are not compared"
inOpens
onceEach "replacement_not_shown": "functions are compared one call at a time"
inMap
flat
plain
$ alike check e.curry --only lateEarly --only onceEach --strategy strict -j1
ok   proved   e.curry:8: lateEarly (total; the same set of values, under the strict semantics)
ok   proved   e.curry:11: onceEach (total; the same set of values, under the strict semantics; replacement not shown)
2 claims: 2 as stated
