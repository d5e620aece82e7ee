# Abstract instances: the laws of ==, compare, liftEq and liftCompare, and classes without laws.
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

# The methods of a class that has no laws are uninterpreted, so a proof needs no instance of it.
$ printf '%s\n' 'module C where' 'class C a where { c :: a -> Bool; d :: a -> Bool; d = c }' >C.hs
$ alike prove C.hs 'not (not (c x)) = c x' | head -n 1 | cut -c 1-7
proved[..]
$ alike prove C.hs 'c x = d x' | head -n 1 | cut -c 1-7
unknown

# They are not taken to be total.
$ echo 'instance C () where c = undefined' >>C.hs; alike prove C.hs 'c x || True' --total | head -n 1 | cut -c 1-7
refuted

# The lines for GHCi import nothing that would make a name of the module ambiguous.
$ printf '%s\n' 'module S where' 'data Sum = L | R' 'instance Eq Sum where _ == _ = False' >S.hs
$ alike check --instances S.hs --format json | grep -oE 'import [A-Za-z.]+|:: Sum'
:: Sum
