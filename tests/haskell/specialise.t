# Classes, higher kinds and hidden types are gone by the time that the prover sees a claim.
$ cat >verdicts <<'EOF'
> alike check --budget 300000 --format json "$@" | python3 -c '
> import json, sys
> for v in map(json.loads, sys.stdin):
>     print(v["name"], v["lazy"], v["total"], *([v["reason"]] if v["steps"] == 0 else []))'
> EOF

# A copy serves only the types at which it would be the same code.
$ cat >Copies.hs <<'EOF'
> {-# LANGUAGE FlexibleInstances, FunctionalDependencies, UndecidableInstances #-}
> module Copies where
> class Name a where name :: a -> Int
> instance Name Bool where name _ = 1
> instance Name Char where name _ = 2
> instance Name a => Name [a] where name xs = 10 * name (head xs)
> instance {-# OVERLAPPING #-} Name [Char] where name _ = 7
> twice x = name x + name x
> local x y = let both z = name z + name x in (both x, both y)
> ping n x y = if n == (0 :: Int) then name x else pong (n - 1) x y
> pong n x y = ping n x y + name y
> swapped :: (Name a, Name b) => Int -> a -> b -> Int
> swapped n x y = if n == 0 then name x else swapped (n - 1) y x
> class Next a b | a -> b where next :: a -> b
> instance Next Bool Char where next _ = 'c'
> instance Next Char Bool where next _ = True
> newtype After a = After a
> instance (Next a b, Name b) => Name (After a) where name (After a) = name (next a)
> newtype Lazy a = Lazy a
> data Boxed a = Boxed a
> forced x = x `seq` ()
> EOF
$ alike eval Copies.hs '[twice True, twice [True], twice "s", twice [[True]], twice ["s"]]'
[2, 20, 14, 200, 140]
$ alike eval Copies.hs "(local True 'c', local 'c' True, ping 1 True 'c', ping 1 True True)"
((2, 3), (4, 3), 3, 2)
$ alike eval Copies.hs "[swapped 1 True 'c', swapped 2 True 'c', name (After True), name (After 'c')]"
[2, 1, 2, 1]
$ alike eval Copies.hs '(forced (Lazy (Boxed undefined)), forced (Lazy (undefined :: Bool)))'
((), undefined)

# Polymorphic recursion needs one copy, unless it builds instances as it goes.
$ cat >Nested.hs <<'EOF'
> module Nested where
> data Nested a = Flat a | Deeper (Nested (a, a))
> depth :: Nested a -> Int
> depth (Flat _) = 0
> depth (Deeper n) = 1 + depth n
> same :: Eq a => Nested a -> Bool
> same (Flat a) = a == a
> same (Deeper n) = same n
> count :: Integer -> Nested a -> Integer
> count step = go where
>   go :: Nested b -> Integer
>   go (Flat _) = 0
>   go (Deeper n) = step + go n
> data Tree = Node [(Int, Bool, Char)] [Tree] deriving Eq
> {-# RULES
> "depth" forall n. depth (Deeper n) = 1 + depth n
> "local" forall k n. count k (Deeper n) = k + count k n
> "same" forall x. same (Flat (x :: Bool)) = x == x
> "larger" [Node [(1, True, 'c')] []] == [Node [(1, True, 'd')] []] = False
>   #-}
> EOF
$ sh verdicts Nested.hs
depth proved proved
local proved proved
same unknown unknown overloading at ever larger types is not supported yet[..]
larger proved proved

# A data type gets a core type for each type constructor that it is given.
$ cat >Kinds.hs <<'EOF'
> {-# LANGUAGE GeneralizedNewtypeDeriving #-}
> module Kinds where
> data Free f a = Done a | Step (f (Free f a))
> bind (Done a) k = k a
> bind (Step x) k = Step (fmap (`bind` k) x)
> newtype Fix f = In (f (Fix f))
> cata f (In x) = f (fmap (cata f) x)
> ignore (In _) = True
> newtype Forest = Forest [Forest] deriving (Eq, Semigroup)
> {-# RULES
> "maybe" forall m. bind (m :: Free Maybe a) Done = m
> "pairs" forall m. bind (m :: Free ((,) Bool) a) Done = m
> "box" ignore (undefined :: Fix Maybe) = True
> "cata" cata (maybe 0 (+ 1)) (In (Just (In Nothing))) = 1 :: Integer
> "derived" Forest [Forest []] <> Forest [] == Forest [Forest []] = True
>   #-}
> EOF
$ sh verdicts Kinds.hs
maybe proved proved
pairs proved proved
box proved proved
cata proved proved
derived proved proved

# Higher ranks and existentials work wherever specialising removes them.
$ cat >Ranks.hs <<'EOF'
> {-# LANGUAGE RankNTypes, ExistentialQuantification #-}
> module Ranks where
> import Data.Functor.Const
> import Data.Functor.Identity
> import Data.List (uncons, unfoldr)
> build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
> build g = g (:) []
> both :: (forall x. [x] -> [x]) -> ([a], [b]) -> ([a], [b])
> both f (as, bs) = (f as, f bs)
> type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
> front :: Lens (a, b) a
> front f (a, b) = fmap (\c -> (c, b)) (f a)
> again :: Lens s a -> s -> s
> again l s = runIdentity (l (\_ -> Identity (getConst (l Const s))) s)
> data Stream a = forall s. Stream (s -> Maybe (a, s)) s
> unstream (Stream next s) = unfoldr next s
> data Shown = forall a. Show a => Shown a
> {-# RULES
> "build" forall f xs. build (\c n -> foldr (c . f) n xs) = map f xs
> "both" forall p. both id (p :: ([Bool], [Int])) = p
> "lens" forall p. again front p = p
> "stream" forall xs. unstream (Stream uncons xs) = xs
> "mixed" map unstream [Stream uncons "a", Stream (const Nothing) ()] = ["a", ""]
> "hidden" (case Shown True of Shown a -> show a) = "True"
>   #-}
> EOF
$ sh verdicts Ranks.hs
build proved proved
both proved proved
lens proved proved
stream proved proved
mixed unknown unknown using a polymorphic argument, or what an existential hides, at several types[..]
hidden unknown unknown an instance of Show at a type that a forall or an existential hides is not[..]

# A strict existential is forced at the type that it was made with, and so is any type variable.
$ cat >Strict.hs <<'EOF'
> {-# LANGUAGE BangPatterns, ExistentialQuantification #-}
> module Strict where
> data Step s a = Done | Skip !s | Yield a !s
> data Stream a = forall s. Stream (s -> Step s a) !s
> stream = Stream next where { next [] = Done; next (x : xs) = Yield x xs }
> unstream (Stream next start) = go start where
>   go !s = case next s of { Done -> []; Skip t -> go t; Yield x t -> x : go t }
> keep p (Stream next start) = Stream step start where
>   step !s = case next s of { Yield x t | not (p x) -> Skip t; other -> other }
> early (Stream _ start) = let soon !_ = True in soon start
> late s = let soon !_ = True in case s of Stream _ start -> soon start
> {-# RULES
> "filter" forall p xs. unstream (keep p (stream xs)) = filter p (xs :: [a])
> "early" forall xs. early (stream xs) = xs `seq` True
> "late" late (stream "") = True
> "any" forall x. x `seq` x = x
>   #-}
> EOF
$ sh verdicts Strict.hs
filter refuted proved
early proved proved
late unknown unknown seq or a bang at a type that an existential hides is not supported yet[..]
any proved proved

# A view may use the variables to its left, and forces only what its function does.
$ cat >Views.hs <<'EOF'
> {-# LANGUAGE ViewPatterns #-}
> module Views where
> find key (lookup key -> Just value) = value
> find _ _ = 'z'
> later f ~(f -> [x]) = (True, x)
> newtype Loop = Loop [Loop]
> unforced (Loop (const True -> True)) = True
> EOF
$ alike eval Views.hs "(find 1 [(1, 'a')], find 2 [(1, 'a')], later tail \"a\", unforced undefined)"
('a', 'z', (True, undefined), True)

# QuickCheck's .||. is not the || that it comes down to: it gets over a crash on its left.
$ cat >Either.hs <<'EOF'
> import Test.QuickCheck
> prop_either xs = head xs .||. True
> EOF
$ sh verdicts Either.hs
prop_either unknown unknown

# Copies can double at each step, so there is a limit; but a function that needs none has just one.
$ doubling() {
>   echo "module M where"; echo "t = f25 True where"; echo "  f0 x = $1"
>   for i in $(seq 25); do echo "  f$i x = const (f$((i - 1)) [x]) (f$((i - 1)) (Just x))"; done
> }
$ doubling "'a'" >Plain.hs && alike eval Plain.hs t
'a'
$ doubling 'show x' >Shown.hs && alike eval Shown.hs t 2>&1 | head -n 1
[..]error: using f0 at over 500 types is not supported yet[..]
