# Type classes: what inference accepts, and what an overloaded claim means.

# Each of these numbers depends on which instance inference has chosen. GHC is asked below.
$ alike eval tests/haskell/typing/Accepted.hs tests | tr -d ' ' | tee ours
[[1,50,6,100,15],[44,144,300,4,256],[1,0],[2,4],[3,4,1],[2,6],[1,1,2],[5,1,1,2,7,11],[1,2,1]]

# An inferred context has no superclass, and nothing that an instance gives.
$ printf '%s\n' 'both f = f 1 >> f 2' 'same x y = [x] == [y] && x < y' 'total t = sum (fmap fst t)' 'n = 1' 'newtype T m a = T {run :: m a}' >Inferred.hs; alike type Inferred.hs
both :: (Monad m, Num a) => (a -> m b) -> m b
same :: Ord a => a -> a -> Bool
total :: (Foldable t, Num a, Functor t) => t (a, b) -> a
n :: Integer
run :: T m a -> m a

# What is surely wrong is reported at its place: as a warning, if the first release passed over it.
$ wrong() { printf '%s\n' 'module M where' "$@" >M.hs; alike type M.hs 2>&1 | grep -E 'error|warning|^--'; }
$ wrong 'f :: Functor m => m a -> m a' 'f m = m >>= pure'
M.hs:3:9: warning: this needs `Monad m`, which the context does not give; GHC would reject this, so types are read leniently
-- f: this needs `Monad m`, which the context does not give (M.hs, line 3)
$ wrong 'f = not 1'
M.hs:2:9: error: there is no instance `Num Bool`
$ wrong 'f x = x x'
M.hs:2:9: error: this has type a -> b, but type a is expected; the type would be infinite
$ wrong 'f :: Maybe -> Int' 'f _ = 0'
M.hs:2:6: warning: `Maybe` has kind Type -> Type, but kind Type is expected; GHC would reject this, so types are read leniently
-- f: `Maybe` has kind Type -> Type, but kind Type is expected (M.hs, line 2)
$ wrong 'data T = T (Int Bool)'
M.hs:2:6: warning: the type Int is given too many arguments; GHC would reject this, so types are read leniently
$ wrong 'instance Functor Int'
M.hs:2:1: warning: `Int` has kind Type, but kind Type -> Type is expected; GHC would reject this[..]
$ wrong 'class C a where m :: a -> Int' 'f = m True'
M.hs:3:5: warning: there is no instance `C Bool`; GHC would reject this, so types are read leniently
-- f: there is no instance `C Bool` (M.hs, line 3)
$ wrong 'class C a where m :: a -> Int' 'f = m undefined'
M.hs:3:5: warning: this needs `C a`, and nothing says at which type: add a signature; GHC would reject this, so types are read leniently
-- f: this needs `C a`, and nothing says at which type: add a signature (M.hs, line 3)
$ wrong 'data E = forall a. E a' 'f (E x) = x'
M.hs:3:11: error: this has type a, but type b is expected; a type variable would leave its scope
$ wrong 'class C a b | a -> b where m :: a -> b' 'instance C () Int' 'f = not (m ())'
M.hs:4:10: warning: this has type Int, but type Bool is expected; GHC would reject this, so types are read leniently
-- f: this has type Int, but type Bool is expected (M.hs, line 4)

# What the first release took is still read, with a warning.
$ wrong 'f :: a -> Bool' 'f x = x == x'
M.hs:3:9: warning: this needs `Eq a`, which the context does not give; GHC would reject this, so types are read leniently
$ wrong 'data T = T' 'instance Ord T where compare _ _ = EQ'
M.hs:3:1: warning: there is no instance `Eq T`; GHC would reject this, so types are read leniently
$ wrong 'data T = T deriving Eq' 'instance Eq T'
M.hs:3:1: warning: the instance `Eq T` is declared twice; GHC would reject this, so types are read leniently

# What we cannot be sure of is no error.
$ wrong 'import Data.Text' 'class C a where m :: a -> Int' 'f = m True'
-- f: no instance `C Bool` is in sight, and an instance may come from the unknown import Data.Text (M.hs, line 4)
$ wrong 'class C a where m :: a -> Int' 'instance C [a]' 'instance C [Int]' 'f = m [0 :: Int]'
-- f: more than one instance fits `C [Int]`, and none is surely meant (M.hs, line 4)
$ wrong 'class C a where m :: a -> Int' 'instance C [[a]] => C [a]' 'f = m "a"'
-- f: a search for instances this long is not supported yet (M.hs, line 4)
$ wrong 'import Data.Text' 'n = 300' 'f = unknown n'
-- n: `unknown`, from the unknown import Data.Text on line 2, is not supported yet (M.hs, line 4)
-- f: `unknown`, from the unknown import Data.Text on line 2, is not supported yet (M.hs, line 4)

# A proof for every instance lists the laws that it used.
$ check() { alike check -j 1 --budget 1000000 tests/haskell/typing/Overloaded.hs "$@"; }
$ check --only join --only kleisli --only fuse --only effects --only choice --only insert --only fmap
ok   proved   tests/haskell/typing/Overloaded.hs:24: fmap (trusted steps: 3)
ok   proved   tests/haskell/typing/Overloaded.hs:25: join (trusted steps: 3; assuming: Monad m: left unit, Monad m: right unit, Monad m: associativity)
ok   proved   tests/haskell/typing/Overloaded.hs:26: kleisli (trusted steps: 1; assuming: Monad m: associativity)
ok   proved   tests/haskell/typing/Overloaded.hs:27: fuse (trusted steps: 1; assuming: Functor f: composition)
ok   proved   tests/haskell/typing/Overloaded.hs:28: effects (trusted steps: 2; assuming: Applicative f: composition, Applicative f: homomorphism, Applicative f: interchange)
ok   proved   tests/haskell/typing/Overloaded.hs:29: choice (trusted steps: 1; assuming: Alternative f: right unit)
ok   proved   tests/haskell/typing/Overloaded.hs:30: insert (trusted steps: 1)
7 claims: 7 as stated

# Numbers have no laws, and those of Ord say nothing of undefined values. The verdict then names its instance.
$ alike prove Inferred.hs 'x + x = 2 * x'
proved   x + x = 2 * x    for all x :: Int
  trusted: numbers are unbounded integers, also at Int and under Num: nothing overflows
  trusted: it is read at one instance: a = Int
$ check --only double --only converse --format json | grep -o '"instance": *"[^"]*"'
"instance": "a = Int"
"instance": "a = Int"
$ alike prove --total Inferred.hs 'x < y = y > x'
proved   x < y = y > x    for all finite, fully defined x :: a, y :: a
  trusted: the other methods of Ord a agree with their defaults
  assuming that these, whatever they are, are total: compare
  assuming Ord a: duality: compare x y = compare EQ (compare y x)    for all finite, fully defined x :: a, y :: a

# This needs a lemma, which is guessed by tests on integers and then proved for any type.
$ alike prove --total Inferred.hs 'elem x (reverse xs) = elem x xs' | head -n 1
proved   elem x (reverse xs) = elem x xs    for all finite, fully defined x :: a, xs :: [a]

# A lawful == need not be identity, so this is proved for Int alone.
$ alike prove --total Inferred.hs 'x == y = True => f x = f y'
proved   x == y = True => f x = f y    for all finite, fully defined x :: Int, y :: Int, f :: Int -> b
  trusted: it is read at one instance: a = Int

# A counterexample names its instance, which may follow from a functional dependency.
$ check --only commute --only swap --only put --only half | grep -E 'FAIL|instance'
FAIL refuted  tests/haskell/typing/Overloaded.hs:33: commute
       instance: a = [Int]
FAIL refuted  tests/haskell/typing/Overloaded.hs:34: swap
       instance: m = Either Bool
FAIL refuted  tests/haskell/typing/Overloaded.hs:35: put
       instance: a = Bool, m = StateT Bool Identity
FAIL refuted  tests/haskell/typing/Overloaded.hs:36: half (total)
       instance: a = Ratio Integer

# A class of the user's is tried at each declared instance. Only the second refutes this claim.
$ check --only grows
FAIL refuted  tests/haskell/typing/Overloaded.hs:38: grows
     area (grow s) == area s = False    for all s :: Dot
       instance: a = Dot
       s     = Dot
       left  = True
       right = False
1 claim: 0 as stated, 1 not as stated
[1]
$ check --only area --total --explain | grep -E 'ok|trusted:'
ok   proved   tests/haskell/typing/Overloaded.hs:37: area (total; trusted steps: 1)
       trusted: it is read at each declared instance, and a certificate has only the first: a = Square; a = Dot

# An instance that cannot be read leaves the claim open, though it holds at the others.
$ (cat tests/haskell/typing/Overloaded.hs; echo 'instance Shape () where area _ = round 1.5') >Overloaded.hs; alike check Overloaded.hs --only area --total
FAIL unknown  Overloaded.hs:37: area (total)
     area s >= 0 = True
       reason: floating point is not supported yet (Overloaded.hs, line 40)
1 claim: 0 as stated, 1 unknown
[3]

# So does one for a type that we lack. An instance for any type is tried at one that no other is for.
$ printf '%s\n' 'module M where' 'import Data.Text (Text)' 'class C a where c :: a -> Bool' 'instance C () where c _ = True' '{-# RULES "c" forall x. c x = True #-}' >M.hs
$ (cat M.hs; echo 'instance C Text') >A.hs; alike check A.hs | grep reason
       reason: `Text`, from the unknown import Data.Text on line 2, is not supported yet [..]
$ (cat M.hs; echo 'instance {-# OVERLAPPABLE #-} C a where c _ = False') >A.hs; alike check A.hs | grep instance
       instance: a = Int

# A law of a transformer follows from that of the functor inside it.
$ printf '%s\n' 'module T where' 'newtype T f a = T (f (Maybe a)) deriving Functor' >T.hs; alike prove T.hs 'fmap id (t :: T f a) = t' | grep -v trusted
proved   fmap id (t :: T f a) = t    for all t :: T f a
  assuming Functor f: identity: fmap (\x -> x) m = m    for all m :: f a

$ require ghc
$ ghc -v0 -e tests tests/haskell/typing/Accepted.hs | diff - ours
