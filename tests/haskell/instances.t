$ cat >verdicts <<'END'
> alike check --instances --format json "$@" |
>   sed -nE 's/^\{"name": "([^"]*)".*"line": ([0-9]+), .*"lazy": "([a-z]+)", "total": "([a-z]+)".*/\2 \4 \3 \1/p'
> END

# Each instance of Instances.hs is as the comment above it says.
$ sh verdicts tests/haskell/Instances.hs >all
$ awk '$2 == "refuted" { v[$1] = "unlawful" } $2 == "unknown" && v[$1] != "unlawful" { v[$1] = "unknown" }
>   !v[$1] { v[$1] = "lawful" } END { for (line in v) print line - 1 ":-- " v[line] }' all | sort -n >found
$ grep -noE '^-- (un)?lawful' tests/haskell/Instances.hs | diff - found && wc -l <found
23
$ grep '^[0-9]* refuted' all | cut -d' ' -f4-
Monad (ManyT m): associativity
Monad (ManyT m): agreement with <*>
Monad (Checked e): agreement with <*>
Functor Counted: identity
Functor Counted: composition
Semigroup Average: associativity
Monoid Largest: left unit
Monoid Largest: right unit
Eq Near: transitivity
Ord Version: totality

# The lazy verdict stands beside.
$ grep 'Monad (State s)' all
21 proved proved Monad (State s): left unit
21 proved refuted Monad (State s): right unit
21 proved proved Monad (State s): associativity
21 proved proved Monad (State s): agreement with <*>

# The laws are checked only when they are asked for.
$ alike check tests/haskell/Instances.hs 2>&1 | grep -c 'unit'
0
[1]

# Sides that differ are equal if a written == says so, also as the results of functions. Sides that
# are the same need no ==, and one that crashes excuses nothing.
$ cat >Equal.hs <<'EOF'
> module Equal where
> data Join a = None | One a | Join (Join a) (Join a)
> items None = []
> items (One x) = [x]
> items (Join l r) = items l ++ items r
> instance Eq a => Eq (Join a) where l == r = items l == items r
> instance Semigroup (Join a) where (<>) = Join
> newtype Reader = Reader (Bool -> Join Bool)
> instance Semigroup Reader where Reader f <> Reader g = Reader (\x -> f x <> g x)
> data Tree = Leaf | Fork Tree Tree deriving Eq
> instance Semigroup Tree where (<>) = Fork
> data Tagged = Tagged Integer Bool
> instance Eq Tagged where Tagged m _ == Tagged n _ = m == n
> instance Semigroup Tagged where Tagged m t <> Tagged n _ = Tagged (m - n) t
> instance Monoid Tagged where mempty = undefined
> newtype Never = Never Bool
> instance Eq Never where _ == _ = False
> instance Semigroup Never where Never a <> Never b = Never (a && b)
> EOF
$ sh verdicts Equal.hs --only '*associativity' --only '*left unit'
7 proved refuted Semigroup (Join a): associativity
9 proved refuted Semigroup Reader: associativity
11 refuted refuted Semigroup Tree: associativity
14 refuted refuted Semigroup Tagged: associativity
15 refuted refuted Monoid Tagged: left unit
18 proved proved Semigroup Never: associativity

# A written method agrees with its default. That of stimes says nothing of numbers below 1.
$ cat >Defaults.hs <<'EOF'
> module Defaults where
> import Data.Semigroup (stimes, stimesMonoid)
> data Two a = Two a a
> instance Foldable Two where
>   foldr f z (Two x y) = f x (f y z)
>   length _ = 1
>   null _ = False
> instance Functor Two where
>   fmap f (Two x y) = Two (f x) (f y)
>   x <$ Two _ _ = Two x x
> newtype Both = Both Bool
> instance Semigroup Both where
>   Both a <> Both b = Both (a && b)
>   stimes n x = stimesMonoid n x
> instance Monoid Both where
>   mempty = Both True
>   mconcat _ = mempty
> EOF
$ sh verdicts Defaults.hs --only '*default of*' | cut -d' ' -f2,4-
proved Foldable Two: default of foldr
proved Foldable Two: default of null
refuted Foldable Two: default of length
proved Functor Two: default of <$
proved Semigroup Both: default of <>
proved Semigroup Both: default of stimes
refuted Monoid Both: default of mconcat

# The other classes. Derived instances, and those of classes without laws, make no claims.
$ cat >Classes.hs <<'EOF'
> {-# LANGUAGE GeneralizedNewtypeDeriving, StandaloneDeriving #-}
> module Classes where
> import Control.Applicative
> import Control.Monad
> import Control.Monad.Trans.Class
> import Data.Bifunctor
> data Pair a b = Pair Bool a b
> instance Bifunctor Pair where bimap f g (Pair _ x y) = Pair True (f x) (g y)
> newtype Twice m a = Twice (m a) deriving (Functor, Applicative, Monad)
> instance MonadTrans Twice where lift m = Twice (m >> m)
> newtype Last a = Last (Maybe a) deriving (Functor, Applicative, Monad, Alternative)
> instance MonadPlus Last where mplus _ m = m
> deriving instance Eq a => Eq (Last a)
> instance Show (Last a) where show _ = ""
> data Two a = Two a a deriving (Functor, Foldable)
> instance Traversable Two where traverse f (Two x y) = flip Two <$> f y <*> f x
> newtype Over f a = Over (f a) deriving (Functor, Foldable)
> instance Traversable f => Traversable (Over f) where traverse f (Over t) = Over <$> traverse f t
> EOF
$ sh verdicts Classes.hs | cut -d' ' -f2,4-
refuted Bifunctor Pair: identity
proved Bifunctor Pair: composition
proved Bifunctor Pair: default of bimap
proved MonadTrans Twice: lift keeps return
refuted MonadTrans Twice: lift keeps >>=
proved MonadPlus Last: associativity
proved MonadPlus Last: left unit
refuted MonadPlus Last: right unit
refuted MonadPlus Last: default of mplus
proved Traversable Two: identity
proved Traversable Two: composition
proved Traversable Two: agreement with fmap
refuted Traversable Two: agreement with foldMap
proved Traversable Two: default of traverse
proved Traversable (Over f): identity
proved Traversable (Over f): composition
proved Traversable (Over f): agreement with fmap
proved Traversable (Over f): agreement with foldMap
proved Traversable (Over f): default of traverse

# A class of the user's has no laws, unless it is the library's own source.
$ mkdir -p Control/Monad/Trans
$ for module in Own Control.Monad.Trans.Class; do cat >"${module//.//}.hs" <<EOF
> module $module where
> class MonadTrans t where lift :: Monad m => m a -> t m a
> newtype T m a = T (m a)
> instance MonadTrans T where lift = T
> instance Functor (T m) where fmap = undefined
> instance Applicative (T m) where { pure = undefined; (<*>) = undefined }
> instance Monad m => Monad (T m) where { return = T . return; T m >>= f = T (m >>= \x -> case f x of T n -> n) }
> EOF
> done
$ sh verdicts Own.hs Control/Monad/Trans/Class.hs --only 'MonadTrans*'
4 proved proved MonadTrans T: lift keeps return
4 proved proved MonadTrans T: lift keeps >>=

# What cannot be told is unknown: an instance that is not read; a law that holds at each monad that
# is tried, but not at all; one that overlaps leave open, which must not assume itself.
$ cat >Open.hs <<'EOF'
> {-# LANGUAGE FlexibleInstances, GADTs #-}
> module Open where
> data G a where G :: G Int
> instance Semigroup (G a) where x <> _ = x
> newtype Size f = Size (f ())
> instance (Foldable f, Functor f) => Semigroup (Size f) where
>   Size s <> Size t = if length s > 1000000 && null t then undefined else Size s
> newtype O a = O a
> instance {-# OVERLAPPABLE #-} Num a => Semigroup (O a) where O x <> O y = O (x + y)
> instance {-# OVERLAPPING #-} Semigroup (O Int) where O x <> O y = O (x - y)
> instance {-# OVERLAPPABLE #-} Num a => Semigroup a where (<>) = (-)
> EOF
$ sh verdicts Open.hs --only '*: laws' --only '*associativity' --budget 400000 | cut -d' ' -f2,4-
unknown Semigroup (G a): laws
unknown Semigroup (Size f): associativity
unknown Semigroup (O a): associativity
refuted Semigroup (O Int): associativity
unknown Semigroup a: associativity

# Under a class of the user's, a proof by == at one of its instances is none at the others.
$ cat >Own.hs <<'EOF'
> module Own where
> class Mix a where mix :: a -> a -> a
> data Same = This | That
> instance Eq Same where _ == _ = True
> instance Mix Same where mix x _ = case x of { This -> That; That -> This }
> data Plain = One | Other
> instance Mix Plain where mix x _ = case x of { One -> Other; Other -> One }
> newtype Mixed a = Mixed a
> instance Eq a => Eq (Mixed a) where Mixed x == Mixed y = x == y
> instance Mix a => Semigroup (Mixed a) where Mixed x <> Mixed y = Mixed (mix x y)
> EOF
$ sh verdicts Own.hs --only '*associativity' --budget 400000 | cut -d' ' -f2,4-
unknown Semigroup (Mixed a): associativity
