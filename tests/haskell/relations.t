# The laws of an abstract ==, compare, liftEq and liftCompare.
$ printf '%s\n' 'module M where' 'import Data.Functor.Classes' >M.hs
$ holds() { alike prove M.hs "$1" --total | grep -oE '^(proved|refuted|unknown)|at one instance.*|assuming \w+ \w: transitivity'; }

# Transitivity finds its middle term in the premises.
$ holds 'Just x == Just y, Just y == Just z => Just x == Just z'
proved
assuming Eq a: transitivity
$ holds 'x < y, y == z => x < z'
proved
assuming Ord a: transitivity
$ holds 'x <= y, z <= y => x <= z'
refuted

# A lawful test is lifted to a lawful one, through the types inside too.
$ holds 'eq1 x y, eq1 y z => eq1 x (z :: f (Maybe a))'
proved
assuming Eq1 f: transitivity
assuming Eq a: transitivity
$ holds 'compare1 x y = EQ => eq1 x y'
proved

# Any other test is not.
$ holds 'liftEq (<) x x'
refuted
$ holds 'liftEq (<=) x y = liftEq (<=) y x'
refuted
$ holds 'liftEq (/=) x y, liftEq (/=) y z => liftEq (/=) x z'
refuted
$ holds 'liftCompare (\_ _ -> LT) x x = EQ'
refuted
