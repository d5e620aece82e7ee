module Control.Arrow
  ( Arrow ((&&&), (***), arr, first, second), ArrowApply (app)
  , ArrowChoice ((+++), left, right, (|||)), ArrowLoop (loop), ArrowMonad (ArrowMonad)
  , ArrowPlus ((<+>)), ArrowZero (zeroArrow), Kleisli (Kleisli, runKleisli), leftApp, returnA
  , (<<<), (<<^), (>>>), (>>^), (^<<), (^>>)
  ) where

import Base
import Control.Category (Category, (<<<), (>>>))
import qualified Control.Category as Category
import Control.Monad.Fix (MonadFix (..))

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category k => Arrow k where
  arr :: (a -> b) -> k a b
  first :: k a b -> k (a, c) (b, c)
  second :: k a b -> k (c, a) (c, b)
  (***) :: k a b -> k c d -> k (a, c) (b, d)
  (&&&) :: k a b -> k a c -> k a (b, c)
  first f = f *** Category.id
  second f = Category.id *** f
  f *** g = first f >>> arr _exchange >>> first g >>> arr _exchange
  f &&& g = arr (\x -> (x, x)) >>> f *** g

_exchange :: (a, b) -> (b, a)
_exchange p = (snd p, fst p)

class Arrow k => ArrowZero k where
  zeroArrow :: k a b

class ArrowZero k => ArrowPlus k where
  (<+>) :: k a b -> k a b -> k a b

class Arrow k => ArrowChoice k where
  left :: k a b -> k (Either a c) (Either b c)
  right :: k a b -> k (Either c a) (Either c b)
  (+++) :: k a b -> k c d -> k (Either a c) (Either b d)
  (|||) :: k a c -> k b c -> k (Either a b) c
  left f = f +++ Category.id
  right f = Category.id +++ f
  f +++ g = left f >>> arr (either Right Left) >>> left g >>> arr (either Right Left)
  f ||| g = f +++ g >>> arr (either id id)

class Arrow k => ArrowApply k where
  app :: k (k a b, a) b

class Arrow k => ArrowLoop k where
  loop :: k (a, c) (b, c) -> k a b

returnA :: Arrow k => k a a
returnA = Category.id

(^>>) :: Arrow k => (a -> b) -> k b c -> k a c
f ^>> g = arr f >>> g

(>>^) :: Arrow k => k a b -> (b -> c) -> k a c
f >>^ g = f >>> arr g

(<<^) :: Arrow k => k b c -> (a -> b) -> k a c
f <<^ g = f <<< arr g

(^<<) :: Arrow k => (b -> c) -> k a b -> k a c
f ^<< g = arr f <<< g

instance Arrow (->) where
  arr f = f
  f *** g = \p -> (f (fst p), g (snd p))
  f &&& g = \x -> (f x, g x)

instance ArrowChoice (->) where
  f +++ g = either (\x -> Left (f x)) (\y -> Right (g y))
  f ||| g = either f g

instance ArrowApply (->) where
  app (f, x) = f x

instance ArrowLoop (->) where
  loop f x = let p = f (x, snd p) in fst p

newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b} deriving (Functor)

instance Applicative m => Applicative (Kleisli m a) where
  pure x = Kleisli (\_ -> pure x)
  Kleisli f <*> Kleisli g = Kleisli (\x -> f x <*> g x)

instance Monad m => Monad (Kleisli m a) where
  Kleisli f >>= k = Kleisli (\x -> f x >>= \y -> runKleisli (k y) x)

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli f . Kleisli g = Kleisli (\x -> g x >>= f)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (\x -> return (f x))
  first (Kleisli f) = Kleisli (\p -> f (fst p) >>= \y -> return (y, snd p))
  second (Kleisli f) = Kleisli (\p -> f (snd p) >>= \y -> return (fst p, y))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (\_ -> mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli f <+> Kleisli g = Kleisli (\x -> mplus (f x) (g x))

instance Monad m => ArrowChoice (Kleisli m) where
  f +++ g = (f >>> arr Left) ||| (g >>> arr Right)
  Kleisli f ||| Kleisli g = Kleisli (either f g)

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (\(Kleisli f, x) -> f x)

instance MonadFix m => ArrowLoop (Kleisli m) where
  loop (Kleisli f) = Kleisli (\x -> mfix (\p -> f (x, snd p)) >>= \p -> return (fst p))
