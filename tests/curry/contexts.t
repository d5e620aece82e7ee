# Functions that agree on each single call, and that a context tells apart.
$ cat >a.curry <<'END'
> import Test.Prop
> coin = 0 ? 1
> once = not ? id
> each x = not x ? x
> addCoin x = coin + x
> pick True = not
> pick False = id
> picked b x = if b then not x else x
> asks f = let y = f True in \() -> y && True
> asksLate f () = f True && True
> constant = once <=> each
> curried = (\_ -> not ? id) <=> (\_ x -> not x ? x)
> captured = (coin +) <=> addCoin
> forced = pick <=> picked
> argument = asks <=> asksLate
> same = once <=> (id ? not)
> expanded = not . id <=> (\x -> not x)
> END
$ alike check a.curry -j1 --budget 8000000 | awk '/^(ok|FAIL)/ { print $2, $4 } /^ +(context|arg)/'
refuted constant
       context = (\f -> (f arg, f arg'))
       arg     = False
       arg'    = False
refuted curried
       context = (\f -> let g = f arg1 in (g arg2, g arg2'))
       arg1    = failed
       arg2    = False
       arg2'   = False
refuted captured
       context = (\f -> (f arg, f arg'))
       arg     = 0
       arg'    = 0
refuted forced
       context = (\f -> f arg1 `seq` ())
       arg1    = failed
refuted argument
       context = (\f -> let g = f arg1 in (g arg2, g arg2'))
       arg1    = (\x -> fcase x of {True -> False; True -> True})
       arg2    = ()
       arg2'   = ()
unknown same
proved expanded

# Each context shows its difference when it is run.
$ alike eval a.curry '(\f -> (f False, f False)) once' | sort | xargs
(False,False) (True,True)
$ alike eval a.curry '(\f -> (f False, f False)) each' | sort | xargs
(False,False) (False,True) (True,False) (True,True)
$ alike eval a.curry '(\f -> f failed `seq` ()) pick'
alike: warning: there is no value
$ alike eval a.curry '(\f -> f failed `seq` ()) picked'
()
