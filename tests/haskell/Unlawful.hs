-- Unlawful instances whose counterexamples are hard to write down, for oracle/instances.t.
module Unlawful where
import qualified Data.Map as M
import qualified Data.Set as Set
import Data.Bifunctor
import Data.Semigroup
import Data.List.NonEmpty (NonEmpty(..))
import Data.Ratio
import Data.Word
import Control.Monad.Trans.Class
import Control.Applicative
import Control.Monad
data P a b = a :* b | Z
instance Bifunctor P where
  bimap f g (a :* b) = f a :* g b
  bimap _ _ Z = Z
  first _ _ = Z
newtype Env = Env (M.Map Char String)
instance Semigroup Env where Env a <> Env b = Env (M.difference a b)
newtype S = S (Set.Set Int)
instance Semigroup S where
  S a <> S b = S (Set.union a b)
  stimes _ _ = S Set.empty
  sconcat (a :| _) = a
instance Monoid S where
  mempty = S Set.empty
  mconcat _ = mempty
  mappend a _ = a
newtype Q = Q Rational
instance Semigroup Q where Q a <> Q b = Q ((a + b) / 2)
newtype W = W Word8
instance Semigroup W where W a <> W b = W (a - b)
newtype Pos = Pos Int
newtype Flag = Flag Bool
newtype R a = R (Flag -> Pos -> a)
instance Functor R where fmap f (R g) = R (\(Flag b) (Pos n) -> f (g (Flag (not b)) (Pos n)))
newtype R2 a = R2 (Pos -> a)
instance Functor R2 where
  fmap f (R2 g) = R2 (\(Pos n) -> f (g (Pos (n + 1))))
newtype Tw m a = Tw (m a)
instance Functor m => Functor (Tw m) where fmap f (Tw m) = Tw (fmap f m)
instance Monad m => Applicative (Tw m) where
  pure = Tw . pure
  Tw a <*> Tw b = Tw (a <*> b)
  _ *> b = b
  a <* _ = a
  liftA2 f (Tw a) (Tw b) = Tw (liftA2 (flip f) b a)
instance Monad m => Monad (Tw m) where
  Tw m >>= k = Tw (m >>= \a -> case k a of Tw n -> n)
  _ >> b = b
instance MonadTrans Tw where lift m = Tw (m >> m)
data L a = N | C a (L a)
instance Foldable L where
  foldr _ z N = z
  foldr f z (C a r) = f a (foldr f z r)
  length _ = 0
  null _ = False
  elem _ _ = False
  sum _ = 0
  foldl _ z _ = z
  foldr1 _ (C a _) = a
  maximum (C a _) = a
  foldMap _ _ = mempty
instance Functor L where
  fmap _ N = N
  fmap f (C a r) = C (f a) (fmap f r)
  _ <$ _ = N
instance Traversable L where
  traverse _ N = pure N
  traverse f (C a r) = flip C <$> traverse f r <*> f a
  sequenceA _ = pure N
  mapM _ _ = pure N
data V = V Char deriving Eq
instance Ord V where
  compare (V a) (V b) = compare a b
  _ < _ = True
  max a _ = a
  _ <= _ = True
newtype Ph f a = Ph Int
instance Functor (Ph f) where fmap _ (Ph n) = Ph 0
data U w = U w Int
instance Monoid w => Semigroup (U w) where U a m <> U _ n = U a (m - n)
newtype K r a = K ((a -> r) -> r)
instance Num r => Functor (K r) where fmap f (K g) = K (\k -> 1 + g (k . f))
newtype R3 a = R3 ((Flag, [Pos]) -> a)
instance Functor R3 where fmap f (R3 g) = R3 (\(b, ps) -> f (g (b, [Pos (n + 1) | Pos n <- ps])))
newtype Size = Size Int
newtype Measure = Measure (Pos -> Size)
instance Semigroup Measure where
  Measure f <> Measure g = Measure (\p -> case f p of Size n -> g (Pos (n + 1)))
instance Monoid Measure where mempty = Measure (\(Pos n) -> Size n)
