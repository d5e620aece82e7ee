# A counterexample to the law of an instance must be one that a client can build.
$ check() { alike check --instances --budget 100000 "$@"; }
$ law() { check tests/haskell/Abstract.hs --only "$@" | sed '1d; /^[0-9]/d; s/^ *//'; }

# An invariant that the exported functions keep is no ground for an alarm.
$ law 'Monoid Nat: left unit'
left unit is unknown
mempty <> x = x    for all finite, fully defined x :: Nat
reason: it fails on inputs that need a hidden constructor, and that no exported function or generator was seen to build: x = Nat (-1); the budget of 100000 steps ran out
$ check tests/haskell/Abstract.hs --only 'Monoid Nat: left unit' --all-values | head -n 2
FAIL refuted  tests/haskell/Abstract.hs:15: Monoid Nat is unlawful (proved: 0 of 2 laws; not checked: 1)
     left unit is refuted

# Nor is a function that crashes, a type without makers, or a function of an abstract type.
$ law 'Eq Checked: reflexivity' --only 'Functor Partial: identity' --only 'Eq Secret: reflexivity' \
>   --only 'Eq Tagged: reflexivity' --only 'Functor Reading: identity' | grep -E ' is (unknown|refuted)$'
reflexivity is unknown
identity is unknown
reflexivity is unknown
reflexivity is unknown
identity is unknown

# The same goes for the lazy scope, where `undefined` is all that a client is sure to have.
$ check tests/haskell/Abstract.hs --only 'Functor Pair' | head -n 1
ok   proved   tests/haskell/Abstract.hs:39: Functor Pair is lawful for defined values (2 laws)

# Functions, smart constructors, generators, and functions into the type.
$ law 'Semigroup Sorted: assoc'
associativity is refuted
(x <> y) <> z = x <> (y <> z)
x     = fromList [] :: Sorted
y     = fromList [0] :: Sorted
z     = fromList [0, 0] :: Sorted
left  = (x <> y) <> z  -- Sorted [0, 0, 0]
right = x <> (y <> z)  -- Sorted [0, 0]
$ law 'Semigroup Large: assoc' | grep '^x '
x     = maybe undefined id (large 11) :: Large
$ law 'Eq Die: reflexivity' | grep '^x  '
x     = Die 1 :: Die
$ law 'Monad Box: left unit' | grep '^f '
f     = (\_ -> box 0) :: Int -> Box Int
$ law 'Functor Counter: identity'
identity is refuted
fmap (\x -> x) m = m
instance: a = Int
m     = tick :: Counter Int
left  = runCounter (fmap (\x -> x) m) 0  -- (0, 0)
right = runCounter m 0                   -- (0, 1)

# With a written ==, the sides must differ by that too.
$ law 'Functor Queue: identity'
identity is refuted
fmap (\x -> x) m = m
instance: a = Int
m     = push 0 (push 1 none) :: Queue Int
left  = fmap (\x -> x) m  -- Queue [0, 1] []
right = m                 -- Queue [] [0, 1]

# In a package, it is the exposed modules that count.
$ mkdir src
$ cat >p.cabal <<'END'
> name: p
> library
>   hs-source-dirs: src
>   exposed-modules: Api
>   other-modules: Inner
> END
$ cat >src/Inner.hs <<'END'
> module Inner where
> data T = T Integer
> instance Eq T where T a == T b = a == b && a > 0
> one = T 1
> zero = T 0
> END
$ exporting() { echo "module Api ($1) where { import Inner; two = T 2; none = T (-2) }" >src/Api.hs; check src --only reflex | grep -E '^FAIL|^ *x  '; }
$ exporting 'T, one, two'
FAIL unknown  src/Inner.hs:3: Eq T (proved: 0 of 4 laws; not checked: 3)
$ exporting 'T, one, zero'
FAIL refuted  src/Inner.hs:3: Eq T is unlawful (proved: 0 of 4 laws; not checked: 3)
         x     = zero :: T
$ exporting 'T, none'
FAIL refuted  src/Inner.hs:3: Eq T is unlawful (proved: 0 of 4 laws; not checked: 3)
         x     = none :: T
$ exporting 'T (..)'
FAIL refuted  src/Inner.hs:3: Eq T is unlawful (proved: 0 of 4 laws; not checked: 3)
         x     = T 0 :: T

# A literate one counts too, though nothing imports it.
$ sed 's/^/> /' src/Api.hs >src/Api.lhs && rm src/Api.hs
$ check src/Inner.hs --only reflex | grep -E '^ *x  '
         x     = T 0 :: T
$ rm src/Api.lhs
