module Control.Monad.Trans.Maybe
  ( MaybeT (MaybeT, runMaybeT), exceptToMaybeT, liftCallCC, liftCatch, liftListen, liftPass
  , mapMaybeT, maybeToExceptT
  ) where

import Base
import Control.Monad (liftM)
import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Trans.Except (ExceptT (..))
import Data.Functor.Classes

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

instance (Eq1 m, Eq a) => Eq (MaybeT m a) where
  MaybeT m == MaybeT n = eq1 m n

instance Functor m => Functor (MaybeT m) where
  fmap f m = mapMaybeT (fmap (fmap f)) m

instance Foldable m => Foldable (MaybeT m) where
  foldMap f (MaybeT m) = foldMap (foldMap f) m

instance Traversable m => Traversable (MaybeT m) where
  traverse f (MaybeT m) = fmap MaybeT (traverse (traverse f) m)

instance Monad m => Applicative (MaybeT m) where
  pure x = MaybeT (return (Just x))
  m <*> n = m >>= \f -> n >>= \x -> pure (f x)
  m *> n = m >>= \_ -> n

instance Monad m => Monad (MaybeT m) where
  m >>= f = MaybeT (runMaybeT m >>= maybe (return Nothing) (\x -> runMaybeT (f x)))

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  m <|> n = MaybeT (runMaybeT m >>= maybe (runMaybeT n) (\x -> return (Just x)))

instance Monad m => MonadPlus (MaybeT m)

instance MonadTrans MaybeT where
  lift m = MaybeT (liftM Just m)

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f m = MaybeT (f (runMaybeT m))

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e (MaybeT m) = ExceptT (fmap (maybe (Left e) Right) m)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT m) = MaybeT (fmap (either (\_ -> Nothing) Just) m)

liftCatch :: (m (Maybe a) -> (e -> m (Maybe a)) -> m (Maybe a))
  -> MaybeT m a -> (e -> MaybeT m a) -> MaybeT m a
liftCatch catch m handler = MaybeT (catch (runMaybeT m) (\e -> runMaybeT (handler e)))

liftListen :: forall m w a. Monad m => (m (Maybe a) -> m (Maybe a, w))
  -> MaybeT m a -> MaybeT m (a, w)
liftListen listen m =
  MaybeT (listen (runMaybeT m) >>= \(result, w) -> return $! fmap (\x -> (x, w)) result)

liftPass :: forall m w a. Monad m => (m (Maybe a, w -> w) -> m (Maybe a))
  -> MaybeT m (a, w -> w) -> MaybeT m a
liftPass pass m = MaybeT (pass (runMaybeT m >>= \result -> return $! apart result))
  where apart = maybe (Nothing, id) (\(x, f) -> (Just x, f))
